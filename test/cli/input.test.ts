import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { zip } from "../../shared/write/zip.ts";
import { filesOf } from "../library.ts";
import { color, workspace } from "./workspace.ts";

const one = (name: string) => ({ [name]: color("#102030") });

const listing = (...paths: string[]) => ({
  version: "2025.10",
  resolutionOrder: [{ type: "set", name: "base", sources: paths.map(($ref) => ({ $ref })) }],
});

const FILES = {
  "t/a.json": one("a"),
  "t/deep/b.yaml": 'b: { $type: color, $value: "{a}" }',
  "t/package.json": one("never"),
  "t/node_modules/x/tokens.json": one("never"),
  "t/notes.txt": one("c"),
  "r/x.resolver.json": listing("parts/d.json", "caf\u00e9.json"),
  "r/parts/d.json": one("d"),
  "r/cafe\u0301.json": one("e"),
  "studio/$themes.json": [{ id: "1", name: "Main", selectedTokenSets: { core: "enabled" } }],
  "studio/core.json": { f: { type: "color", value: "#fff" } },
  "sxl/config.json": { collections: [{ name: "Core", modes: [{ name: "Main", files: { "core.json": "enabled" } }] }] },
  "sxl/core.json": one("g"),
  "packed.zip": zip(filesOf({ "top/h.json": one("h"), "__MACOSX/top/._h.json": "\0" })),
};

test.each([
  [["t"], ["a", "b"]],
  [["t/a.json"], ["a"]],
  [
    ["t/deep/b.yaml", "t/a.json", "t"],
    ["a", "b"],
  ],
  [
    ["t/a.json", "r/parts"],
    ["a", "d"],
  ],
  [["t/notes.txt"], ["c"]],
  [["r/x.resolver.json"], ["d", "e"]],
  [["studio/$themes.json"], ["f"]],
  [["sxl/config.json"], ["g"]],
  [["packed.zip"], ["h"]],
])("%j gives %j", (inputs, ids) => {
  const result = workspace(FILES).run("resolve", ...inputs);
  expect([result.status, Object.keys(result.json()).sort()]).toEqual([0, ids]);
});

test.each([
  ["missing.json", 2, "unreadable-input", { file: "missing.json" }],
  ["damaged.zip", 2, "unreadable-input", { file: "damaged.zip" }],
  ["empty", 2, "no-tokens", {}],
  ["other.json", 2, "no-tokens", { file: "other.json" }],
  ["broken.json", 1, "syntax", { file: "broken.json", line: 2, column: 8 }],
  ["broken.zip", 1, "syntax", { file: join("broken.zip", "a.json"), line: 1, column: 2 }],
  ["gap.resolver.json", 1, "missing-file", { file: "gap.resolver.json" }],
])("%s exits %i with %s", (input, status, code, place) => {
  const { run, list } = workspace({
    "damaged.zip": "PK and no more",
    "empty/readme.txt": "",
    "other.json": { name: "x" },
    "broken.json": '{\n  "a": }',
    "broken.zip": zip(filesOf({ "a.json": "{," })),
    "gap.resolver.json": listing("gone.json"),
  });
  const checked = run("check", input, "--json");
  expect([checked.status, checked.json().diagnostics[0]]).toMatchObject([status, { code, ...place }]);
  const before = list();
  const built = run("build", input, "--keep-going", "--mode", "theme=dark");
  expect(built).toMatchObject({ status, stdout: "", stderr: expect.not.stringMatching(/^\s+at /m) });
  expect(list()).toEqual(before);
});

test("an input over the limit is refused before it is read", () => {
  const { run, at } = workspace({ "t/huge.json": "" });
  truncateSync(at("t/huge.json"), 129 * 2 ** 20);
  expect(run("check", "t")).toMatchObject({ status: 2, stderr: expect.stringContaining("larger than 128 MB") });
});

test.each([["../brand/b.json"], ["linked/b.json"]])("%s is outside the input until the config allows it", (path) => {
  const { run, write, at } = workspace({ "t/x.resolver.json": listing(path), "brand/b.json": one("b") });
  symlinkSync(at("brand"), at("t/linked"), "junction");
  const refused = run("resolve", "t/x.resolver.json", "--keep-going");
  expect(refused).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("[outside-input]") });
  write({ "tessera.config.json": { allow: ["brand"] } });
  expect(Object.keys(run("resolve", "t/x.resolver.json").json())).toEqual(["b"]);
});

test("links in a folder are read once, and never out of it or in a loop", () => {
  const { run, at } = workspace({ "t/v2/a.json": one("a"), "elsewhere/b.json": one("b") });
  symlinkSync(at("t/v2"), at("t/latest"), "junction");
  symlinkSync(at("t"), at("t/v2/loop"), "junction");
  symlinkSync(at("elsewhere"), at("t/away"), "junction");
  const { tokens, definitions, diagnostics } = run("check", "t", "--json").json();
  expect({ tokens, definitions, diagnostics }).toMatchObject({
    tokens: 1,
    definitions: 1,
    diagnostics: [
      { code: "outside-input", file: join("t", "away") },
      { code: "link-loop", file: join("t", "v2", "loop") },
    ],
  });
});

test("the output folder is not input", () => {
  const { run, text } = workspace({ "a.json": one("a"), "out/old.json": one("old") });
  expect(run("build", ".", "--out", "out", "--platform", "css").status).toBe(0);
  expect(text("out/css/tokens.css").match(/--[\w-]+/g)).toEqual(["--a"]);
});
