import { fileURLToPath } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { generate } from "../../../shared/code/generate.ts";
import { launchChromium } from "../../browser/chromium.ts";
import { filesAt, load, loadTokens } from "../../library.ts";
import { HOSTILE_TEXT, KIT } from "./inputs.ts";
import { descriptorOf, type Stage, stageOf, typeErrors } from "./toolchain.ts";

const example = generate(load(filesAt(fileURLToPath(new URL("../../../examples/mosaic", import.meta.url)))).resolution);
const kit = generate(load({ "kit.resolver.json": KIT }).resolution, { platforms: ["css", "vue"], prefix: "ds" });
const componentsOf = ({ files }: typeof kit) => files.filter(({ path }) => path.startsWith("vue/"));

test("compositions make vue a default platform, with a file of three blocks for each", () => {
  expect(componentsOf(example).map(({ path }) => path)).toEqual(["vue/Icon.vue", "vue/Button.vue", "vue/Card.vue"]);
  for (const { template, scriptSetup, styles } of componentsOf(example).map(descriptorOf)) {
    expect([template?.type, scriptSetup?.lang, ...styles.map(({ module }) => module)]).toEqual([
      "template",
      "ts",
      true,
    ]);
  }
  expect(componentsOf(generate(loadTokens({ a: { $type: "number", $value: 1 } }).resolution))).toEqual([]);
});

test("the scripts and templates pass a type check, which a wrong prop does not", () => {
  const all = [...componentsOf(example), ...componentsOf(kit)];
  const wrong = all
    .filter(({ path }) => path === "vue/Card.vue")
    .map(({ text }) => ({ path: "vue/Wrong.vue", text: text.replace('"secondary"', '"tertiary"') }));
  expect(
    typeErrors([...all, ...wrong])
      .trim()
      .split("\n"),
  ).toEqual([expect.stringMatching(/Wrong\.vue.*tertiary/)]);
});

test.each([
  [{ styles: { box: { fill: "{nothing}" } } }, "error missing-target", 0],
  [{ styles: { other: {} } }, "error unknown-class", 0],
  [{ structure: { children: [{ tag: "INSTANCE", component: "Lost" }] } }, "error unknown-component", 0],
  [{ transitions: [] }, "warning unsupported-key", 1],
  [{ structure: { element: "iframe" } }, "warning unsupported-element", 1],
  [{ structure: { children: [{ tag: "TEXT", styles: { gap: 2 } }] } }, "warning not-in-css", 1],
])("%j is a located %s", (changes, expected, files) => {
  const { resolution } = loadTokens({ $type: "composition", name: "Box", structure: { class: "box" }, ...changes });
  const output = generate(resolution, { platforms: ["vue"] });
  expect(output.diagnostics.map(({ severity, code, line }) => line && `${severity} ${code}`)).toEqual([expected]);
  expect(output.files).toHaveLength(files);
});

test("an axis of true and false is a boolean prop, also on an instance", () => {
  const fold = {
    $type: "composition",
    props: { open: ["False", "True"] },
    structure: { class: "fold" },
    adapters: [{ when: { open: "True" }, styles: { fold: { opacity: 0.5 } } }],
  };
  const children = [{ tag: "INSTANCE", component: "fold", props: { open: "True" } }];
  const { resolution } = loadTokens({ fold, page: { $type: "composition", structure: { children } } });
  const { files } = generate(resolution, { platforms: ["vue"] });
  for (const line of ["open?: boolean", "open: false,", "props.open && $style['fold--open-true']"])
    expect(files[0]?.text).toContain(line);
  expect(files[1]?.text).toContain('<Fold :open="true" />');
});

test.each([
  [{ visible: "shown" }, { visible: false }],
  [{ text: "label" }, { characters: "Other" }],
])("on a layer with %j, the style %j is reported, and left out as it is in Figma", (wiring, styles) => {
  const { resolution } = loadTokens({
    $type: "composition",
    name: "Box",
    componentProperties: { shown: { type: "BOOLEAN", default: true }, label: { type: "TEXT", default: "Hi" } },
    structure: { children: [{ tag: "TEXT", ...wiring, styles }] },
  });
  const { files, diagnostics } = generate(resolution, { platforms: ["vue"] });
  expect(diagnostics).toMatchObject([{ code: "unsupported-key", message: expect.stringContaining("decides it") }]);
  expect(files[0]?.text).not.toMatch(/display: none|Other/);
});

test("file rules name the files, and imports follow them", () => {
  const holding = (path: string, id: string) => ({ path, holds: (token: { id: string }) => token.id === id });
  const files = [holding("atoms/Spot.vue", "dot"), holding("forms/Tag.vue", "chip")];
  const output = generate(load({ "kit.resolver.json": KIT }).resolution, { platforms: ["vue"], files });
  expect(output.files.map(({ path }) => path)).toEqual(["vue/atoms/Spot.vue", "vue/forms/Tag.vue"]);
  expect(output.files[1]?.text).toContain("import Dot from '../atoms/Spot.vue'");
});

describe("mounted in Chromium", () => {
  let browser: Browser;
  let stage: Stage;
  beforeAll(async () => {
    browser = await launchChromium();
    stage = await stageOf(browser, kit.files);
  });
  afterAll(() => browser.close());
  afterEach(() => expect(stage.complaints).toEqual([]));

  test.each([
    [{}, ["row", "0px", "0px"], ["700", "1", "auto"], "none"],
    [{ tone: "strong" }, ["column", "1px", "1px"], ["700", "0", "stretch"], "flex"],
    [{ edge: "strong" }, ["row", "0px", "0px"], ["400", "1", "auto"], "none"],
    [{ tone: "strong", edge: "strong" }, ["column", "0px", "3px"], ["400", "0", "stretch"], "flex"],
  ])("adapters apply in order, on axes that share their values: %j", async (props, root, label, mark) => {
    await stage.show("Chip", props);
    expect(await stage.computed("button", "flex-direction", "border-top-width", "border-bottom-width")).toEqual(root);
    expect(await stage.computed("span", "font-weight", "flex-grow", "align-self")).toEqual(label);
    expect(await stage.computed("button > div", "display", "background-color")).toEqual([mark, "rgb(0, 0, 255)"]);
  });

  test.each([
    [{}, ["8px", "rgb(255, 255, 255)"]],
    [{ "data-theme": "dark" }, ["8px", "rgb(0, 0, 0)"]],
    [{ "data-theme": "dark", "data-density": "compact" }, ["2px", "rgb(0, 0, 0)"]],
  ])("math and private tokens follow the modes %j", async (attributes, expected) => {
    await stage.show("Chip", {}, attributes);
    expect(await stage.computed("button", "padding-left", "background-color")).toEqual(expected);
  });

  test("a component is in one state at a time", async () => {
    const { page } = stage;
    const look = () => stage.computed("button", "opacity", "border-radius");
    await stage.show("Chip");
    expect(await look()).toEqual(["0.9", "0px"]);
    await page.keyboard.press("Tab");
    expect(await look()).toEqual(["1", "2px"]);
    await stage.show("Chip");
    await page.hover("button");
    expect(await look()).toEqual(["1", "1px"]);
    await page.mouse.down();
    expect(await look()).toEqual(["0.3", "0px"]);
    await page.mouse.up();

    await stage.show("Chip", { state: "loading" });
    await page.hover("button");
    expect([await look(), await page.textContent("span")]).toEqual([["0.5", "0px"], "Wait"]);
    await stage.show("Chip", { state: "loading", disabled: true });
    await page.hover("button");
    expect([await look(), await page.textContent("span")]).toEqual([["0.4", "0px"], "Go"]);
    expect(await page.isDisabled("button")).toBe(true);
  });

  test("an element that is no control is disabled by a class, and instances get their props", async () => {
    await stage.show("Panel");
    expect(await stage.computed("> div", "gap", "display", "flex-direction")).toEqual(["normal", "flex", "column"]);
    expect(await stage.computed("h2 + div", "background-color")).toEqual(["rgb(0, 255, 0)"]);
    expect(await stage.computed("button:disabled", "flex-direction")).toEqual(["column"]);
    await stage.show("Panel", { disabled: true });
    expect(await stage.computed('> [aria-disabled="true"]', "gap")).toEqual(["5px"]);
  });

  test("a variant does not reach the same component in its slot", async () => {
    await stage.show("Panel", { tone: "loud" }, {}, ["Panel", {}]);
    expect(await stage.computed("> div > h2", "color")).toEqual(["rgb(255, 0, 0)"]);
    expect(await stage.computed("> div > div h2", "color")).toEqual(["rgb(16, 32, 48)"]);
  });

  test("text and names from a composition stay text", async () => {
    await stage.show("Transition2");
    expect(await stage.page.locator("span").allTextContents()).toEqual([HOSTILE_TEXT, HOSTILE_TEXT]);
    expect(await stage.computed("span + span", "font-family")).toEqual(['"v-bind(boom)", "</style>"']);
    await stage.show("The2ScriptTransition", { class2: '"{{x}}"', _2X: "a-b", key2: false });
    expect(await stage.computed("> div", "opacity", "padding")).toEqual(["0.5", "2px"]);
    expect(await stage.page.locator("span").count()).toBe(1);
    expect(componentsOf(kit).flatMap((file) => descriptorOf(file).cssVars)).toEqual([]);
  });
});
