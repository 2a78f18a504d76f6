// Token files in JavaScript.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are the text of scripts.
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { looksLikeTokens, mayBeTokenScript } from "../../shared/read/scripts.ts";
import { dropOf } from "../../ui/files/take-in.ts";
import { filesOf, load } from "../library.ts";
import { TestDocument } from "../workflow/document.ts";
import { color, workspace } from "./workspace.ts";

const SPACE = 'module.exports = { space: { 1: { value: "4px", type: "spacing" } } };';
const CARD = { card: { pad: { value: "{space.1.value}" } } };
/** Leaves a file behind if it is run. */
const TELLTALE = `require("node" + ":fs").writeFileSync("ran", "");\n${SPACE}`;

describe("a script that is not run", () => {
  test.each([
    ["space.js", SPACE, true],
    ["ink.mjs", "export const ink = { $type: 'color', $value: pick('ink') };", true],
    ["size.ts", "const step = (n: number) => ({ value: `${n}rem` });\nexport default { s: step(1) };", true],
    ["base.js", "export default { scale: { value: 1.1, comment: 'Ratio' } };", true],
    ["theme.js", "export default { colors: { text: '#000', page: '#fff', link: '#07c' } };", true],
    ["tailwind.config.js", "export default { colors: { text: '#000', page: '#fff', link: '#07c' } };", false],
    ["node_modules/a/space.js", SPACE, false],
    ["space.test.js", SPACE, false],
    ["built.js", `/** Do not edit directly */\n${SPACE}`, false],
    ["build.js", `const fs = require("fs");\n${SPACE}`, false],
    ["options.js", 'export default [{ value: "a", label: "A" }]; const state = { value: "" };', false],
    ["index.js", 'Object.defineProperty(exports, "__esModule", { value: true });', false],
  ])("%s looks like tokens, or not", (path, text, expected) => {
    expect(mayBeTokenScript(path) && looksLikeTokens(new TextEncoder().encode(text))).toBe(expected);
  });

  test("is named, whatever folders the config lists", () => {
    const { run, write, list } = workspace({
      "t/card.json": CARD,
      "t/space.js": TELLTALE,
      "t/util.js": "exports.a = 1",
    });
    const collections = [{ name: "all", files: ["t"] }];
    for (const config of [{ input: "t" }, { input: "t", include: ["**"] }, { collections }]) {
      write({ "tessera.config.json": config });
      const found = run("check", "--json")
        .json()
        .diagnostics.filter(({ code }) => code === "unread-script");
      expect(found).toMatchObject([{ file: "t/space.js", message: expect.stringContaining('"include"') }]);
    }
    expect(list()).not.toContain("ran");
  });

  test("is not run as an operand, or for a config that lies in the input", () => {
    const config = { collections: [{ name: "all", files: ["space.js"] }] };
    const { run, list } = workspace({ "t/space.js": TELLTALE, "t/tessera.config.json": config });
    expect(run("resolve", "t/space.js")).toMatchObject({ status: 2, stderr: expect.stringContaining("is a script") });
    expect(run("resolve", "t")).toMatchObject({ status: 1, stderr: expect.stringContaining("[unread-script]") });
    expect(list()).not.toContain("ran");
  });

  test("is named in a zip, and changes no path there", () => {
    const entries = filesOf({ "t/ink.json": { ink: color("#111111") }, "space.js": SPACE, "util.js": "exports.a = 1" });
    const read = load({ "t.zip": zipSync(Object.fromEntries(entries.map(({ path, bytes }) => [path, bytes]))) });
    expect(read.diagnostics).toMatchObject([{ code: "unread-script", file: "space.js" }]);
    expect(read.files.map(({ path }) => path)).toEqual(["ink.json"]);
  });

  test("is named by the plugin, and never stored", async () => {
    const picked = filesOf({
      "ink.json": { ink: color("#111111") },
      "space.js": SPACE,
      "util.js": "exports.a = 1",
    }).map(({ path, bytes }) => Object.assign(new File([bytes], path), { webkitRelativePath: `t/${path}` }));
    const { files } = (await dropOf(picked)).input;
    const document = new TestDocument();
    expect(load([...files]).diagnostics).toMatchObject([{ code: "unread-script", file: "space.js" }]);
    await document.drop(files, { folder: "t" });
    await document.drop(filesOf({ "more.json": { page: color("#ffffff") }, "space.js": SPACE }), { add: true });
    const { source, given } = (await document.open()).stored;
    expect([...source, ...given.waiting].map(({ path }) => path)).toEqual(["ink.json", "more.json"]);
  });
});

describe("a script that the config names", () => {
  const px = (value: number) => ({ $value: { value, unit: "px" } });

  test.each([
    ["space.js", SPACE, { input: "t", include: ["**/*.{json,js}"] }],
    [
      "space.cjs",
      `console.log("hello"); setInterval(() => {}, 9);\n${SPACE}`,
      { input: ["t/card.json", "t/space.cjs"] },
    ],
    [
      "space.js",
      "export default { space: { 1: { value: `${2 * 2}px` } } };",
      { input: "t", include: ["*.js", "*.json"] },
    ],
    [
      "space.mjs",
      'export const space = { 1: { value: "4px" } };',
      { collections: [{ name: "a", files: ["t/*.mjs", "t"] }] },
    ],
    [
      "space.js",
      'exports.__esModule = true; exports.default = { space: { 1: { value: "4px" } } };',
      { collections: [{ name: "a", modes: { only: ["t/space.js", "t/card.json"] } }] },
    ],
  ])("%s is read: %s", (name, text, config) => {
    const result = workspace({ "t/card.json": CARD, [`t/${name}`]: text, "tessera.config.json": config }).run(
      "resolve",
    );
    expect([result.json()["card.pad"], result.stderr]).toMatchObject([px(4), ""]);
  });

  test.each([
    ['const a = 1;\nthrow new Error("no scale");', /t\/a\.js:2:7 .*failed when it was run: no scale/],
    ["module.exports = {", /t\/a\.js.*failed when it was run: Unexpected end/],
    ["module.exports = () => ({});", /not an object, but of the type function/],
    ["process.exit(3);", /ended with status 3/],
    ['module.exports = { ink: { type: "color", value: undefined } };', /t\/a\.js {2}ink has null/],
  ])("a fault is told: %s", (text, message) => {
    const { run } = workspace({ "t/a.js": text, "tessera.config.json": { input: "t/a.js" } });
    expect(run("resolve")).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });

  test("--watch follows it and what it imports", async () => {
    const script = (name: string) => `import { ink } from "../ink.mjs"; export default { ${name}: { value: ink } };`;
    const { start, write, text } = workspace({
      "ink.mjs": 'export const ink = "#111111";',
      "t/a.mjs": script("ink"),
      "tessera.config.json": { input: "t", include: ["*.mjs"], out: "out", platforms: ["css"] },
    });
    const { stderr } = start("build", "--watch");
    const css = () => text("out/css/tokens.css");
    const soon = (value: () => string) => expect.poll(value, { timeout: 60_000 });
    await soon(css).toContain("--ink: #111111");
    write({ "ink.mjs": "export const ink = " });
    await soon(stderr).toContain("[script-failed]");
    write({ "ink.mjs": 'export const ink = "#222222";' });
    await soon(css).toContain("--ink: #222222");
    write({ "t/a.mjs": script("text") });
    await soon(css).toContain("--text: #222222");
  });
});
