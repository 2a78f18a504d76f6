import type { InspectedLayer, Section } from "../../shared/code/snippets/layer.ts";
import { CodePanel } from "../../shared/workflow/code-panel.ts";
import type { Current } from "../../shared/workflow/current.ts";
import type { Workspace } from "./workspace.ts";

export function codePanelOperations(workspace: Workspace) {
  const panels = new WeakMap<Current, CodePanel>();
  return {
    sectionsFor(layer: InspectedLayer, language: string): Section[] {
      const current = workspace.current(undefined);
      const panel = panels.get(current) ?? new CodePanel(workspace.file, current);
      panels.set(current, panel);
      return panel.sections(layer, language);
    },

    /** Whether the file, as it was last read, has the layer's own variables and styles under their present names. */
    knowsLayer({ used, remote }: InspectedLayer): boolean {
      const { variables, styles } = workspace.file.snapshot.document;
      const wanted = new Map([...used.variables, ...used.styles].map(({ id, name }) => [id, name]));
      for (const id of remote) wanted.delete(id);
      for (const { id, name } of [...variables, ...styles]) if (wanted.get(id) === name) wanted.delete(id);
      return wanted.size === 0;
    },
  };
}
