import { expect, test } from "vitest";
import { generate } from "../../../shared/code/generate.ts";
import { generateComponent } from "../../../shared/workflow/compositions.ts";
import { openFile } from "../../../shared/workflow/open-file.ts";
import { withTessera } from "../../figma/tessera.ts";
import type { ComponentNode, ComponentSetNode } from "../../figma/typings.ts";
import { load } from "../../library.ts";
import { codePanel, designed } from "./code-panel.ts";

const FILES = {
  "tokens.json": {
    gap: { $type: "spacing", $value: "8px" },
    chip: {
      $type: "composition",
      name: "Chip",
      props: { tone: ["plain", "loud"], state: ["default", "disabled"] },
      componentProperties: { label: { type: "TEXT", default: "Chip" } },
      structure: { class: "chip", children: [{ tag: "TEXT", text: "label" }] },
      styles: { chip: { direction: "row", gap: "{gap}" } },
    },
  },
};

test("auto layout gives a flex box, a stack, and a column", async () => {
  const { simulator, figma, variable } = await designed(FILES);
  const frame = figma.createFrame();
  frame.layoutMode = "VERTICAL";
  frame.setBoundVariable("itemSpacing", variable("gap"));
  frame.setBoundVariable("maxWidth", variable("gap"));
  const show = await codePanel(simulator);
  expect(await show(frame, "css")).toEqual({
    CSS: "display: flex;\nflex-direction: column;\ngap: var(--gap);\nmax-width: var(--gap);",
  });
  expect(await show(frame, "swiftui")).toEqual({
    SwiftUI: "VStack(spacing: Spacing.gap) {\n    // …\n}\n.frame(maxWidth: Spacing.gap)",
  });
  expect(await show(frame, "kotlin")).toEqual({
    Compose: `Column(
    modifier = Modifier
        .widthIn(max = DSSpacing.Gap),
    verticalArrangement = Arrangement.spacedBy(DSSpacing.Gap),
) {
    // …
}`,
  });
});

test("Vue gives the tag of a set, a variant or an instance, and the file that a build gives", async () => {
  const { simulator, figma } = await designed(FILES, { prefix: "ds" });
  await withTessera(simulator, async (ask) => generateComponent(ask, await openFile(ask), "chip"));
  const set = figma.currentPage.children[0] as ComponentSetNode;
  set.name = "Renamed";
  const [plain, , , loud] = set.children as ComponentNode[];
  const label = Object.keys(set.componentPropertyDefinitions).find((key) => key.startsWith("label#")) ?? "";
  const instance = plain.createInstance();
  instance.setProperties({ [label]: "Buy" });
  const [namesake, other] = ["Chip", "Other"].map((name) => Object.assign(figma.createComponent(), { name }));
  const frame = figma.createFrame();

  const show = await codePanel(simulator);
  const [built] = generate(load(FILES).resolution, { platforms: ["vue"], prefix: "ds" }).files;
  const file = built?.text.slice(built.text.indexOf("<template>"));
  expect(await show(set, "vue")).toEqual({ Usage: "<Chip />", "Chip.vue": file });
  expect((await show(loud, "vue")).Usage).toBe('<Chip tone="loud" disabled />');
  expect((await show(instance, "vue")).Usage).toBe('<Chip label="Buy" />');
  expect((await show(instance, "css")).CSS).toBe("display: flex;\ngap: var(--ds-gap);");
  expect((await show(namesake, "vue")).Usage).toBe("<Chip />");
  expect(await show(other, "vue")).toEqual({ Tessera: expect.stringContaining('no composition named "Other"') });
  expect(await show(frame, "vue")).toEqual({ Tessera: expect.stringContaining("Select one") });
});
