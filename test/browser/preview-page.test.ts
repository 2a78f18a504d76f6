// The page of `npm run preview`, beside Tessera.
import { expect, test } from "vitest";
import { designed } from "../code/snippets/code-panel.ts";
import { Simulator } from "../figma/index.ts";
import { Contents } from "../workflow/document.ts";
import { namesIn, pluginSuite, soon } from "./plugin-suite.ts";

const open = pluginSuite();

async function pageOn(simulator: Simulator) {
  const { page } = await open(simulator);
  const answer = (text?: string) => text !== undefined && page.once("dialog", (dialog) => dialog.accept(text));
  return {
    page,
    /** `text` answers the question that follows. */
    press(name: string | RegExp, text?: string) {
      answer(text);
      return page.getByRole("button", { name, exact: true }).click();
    },
    choose(name: string, option: string, text?: string) {
      answer(text);
      return page.getByRole("combobox", { name }).selectOption({ label: option });
    },
    rows: (name: string) => soon(() => page.getByRole("table", { name }).getByRole("rowheader").allTextContents()),
  };
}

test("variables are added, renamed, duplicated and deleted, each as one undo step", async () => {
  const simulator = new Simulator();
  const { page, press, choose, rows } = await pageOn(simulator);
  expect(await page.getByRole("button", { name: "Undo" }).isDisabled()).toBe(true);
  await press("Add collection", "Sizes");
  await choose("Add variable", "float", "gap");
  await press("0", "12");
  await press("Rename gap", "space/gap");
  await press("Duplicate space/gap");
  await press("Duplicate space/gap");
  await press("Delete space/gap");
  await rows("Sizes").toEqual(["space/gap 2", "space/gap 3"]);
  expect([new Contents(simulator).cells("space/gap 3"), simulator.undoSteps]).toEqual([[12], 7]);

  await press("Rename space/gap 2", "space/gap 3");
  await page.getByRole("alert").getByText("duplicate variable name").waitFor();

  await press("Undo");
  await rows("Sizes").toEqual(["space/gap", "space/gap 2", "space/gap 3"]);
  await page.keyboard.press("Control+z");
  await rows("Sizes").toEqual(["space/gap", "space/gap 2"]);
  await press("Redo");
  await page.keyboard.press("Control+Shift+z");
  await rows("Sizes").toEqual(["space/gap 2", "space/gap 3"]);
  expect(namesIn(simulator)).toEqual(["space/gap 2", "space/gap 3"]);
});

test("a duplicate has all that its original has, and styles are added, renamed and deleted", async () => {
  const { simulator } = await designed({
    "tokens.json": {
      on: { $type: "boolean", $value: true },
      size: { $type: "fontSize", $value: "20px", $description: "Don't & do" },
      body: { $type: "typography", $value: { fontFamily: "Lora", fontSize: "{size}" }, $description: "<b>" },
      lift: { $type: "shadow", $value: "0 2px {size} 1px #000" },
    },
  });
  const { press, choose, rows } = await pageOn(simulator);
  for (const name of ["on", "size", "body", "lift"]) await press(`Duplicate ${name}`);
  await choose("Add style", "paint", "new");
  await press("Rename new", "paper");
  await choose("Add style", "grid", "columns");
  await press("Delete columns");
  await rows("Styles").toEqual(["body", "lift", "body 2", "lift 2", "paper"]);

  const now = new Contents(simulator);
  const contentOf = (name: string) => ({ ...(now.variable(name) ?? now.style(name)), id: "", key: "", name: "" });
  for (const name of ["on", "size", "body", "lift"]) expect(contentOf(`${name} 2`)).toEqual(contentOf(name));
});

test("the Code panel follows the selection, the language and the file", async () => {
  const tokens = { ink: { $type: "color", $value: "#102030" } };
  const { simulator, figma, paint } = await designed({ "tokens.json": tokens });
  figma.createEllipse().fills = [paint("ink")];
  const { page, press, choose } = await pageOn(simulator);
  const panel = page.getByRole("region", { name: "Code panel" });
  const code = () => soon(() => panel.locator("pre").allTextContents());

  await press("Code panel");
  await panel.getByText("Select one layer").waitFor();
  await press(/^Ellipse/);
  await code().toEqual(["background: var(--ink);"]);
  await press("Rename ink", "paper");
  await code().toEqual(["background: var(--paper);"]);
  await choose("Language", "SwiftUI");
  await code().toEqual([expect.stringContaining("Color.paper")]);

  await press("Plugin window");
  await page.frameLocator("iframe").getByRole("tablist").waitFor();
});
