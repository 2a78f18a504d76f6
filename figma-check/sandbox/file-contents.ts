import { localStyles } from "../../plugin/styles.ts";
import { DATA_NAMESPACE } from "../../shared/figma/steps.ts";
import { NAMESPACE } from "./scratch.ts";

/** The kinds of thing that this file has and a new one lacks. */
export async function fileContents(): Promise<string[]> {
  const { root, currentPage, variables } = figma;
  const counts = {
    "several pages": root.children.length - 1,
    layers: currentPage.children.length,
    variables: (await variables.getLocalVariableCollectionsAsync()).length,
    styles: (await localStyles()).length,
    "Tessera's data": root.getSharedPluginDataKeys(DATA_NAMESPACE).length,
    "the check's own data": root.getSharedPluginDataKeys(NAMESPACE).length,
  };
  return Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([kind]) => kind);
}
