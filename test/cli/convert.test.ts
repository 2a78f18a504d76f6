import { expect, test } from "vitest";
import { color, EXAMPLE, workspace } from "./workspace.ts";

const TOKENS = { "tokens.json": { ink: color("#336699") } };

test.each([
  ["dtcg", "tokens.resolver.json"],
  ["dtcg-draft", "style-dictionary.config.json"],
  ["tokens-studio", "$themes.json"],
  ["sxl", "config.json"],
  ["figma", "theme/dark.tokens.json"],
])("the example as %s has the same colour in a mode", (format, file) => {
  const { run, list } = workspace();
  expect(run("convert", EXAMPLE, "--to", format, "--out", "out").status).toBe(0);
  expect(list("out")).toContain(file);
  const { components } = run("resolve", "out", "--mode", "theme=dark").json()["color.surface.page"].$value;
  expect(components.map((share: number) => Math.round(share * 255))).toEqual([0x18, 0x17, 0x15]);
});

test("every token that a format cannot hold is named, however many there are", () => {
  const names = ["a", "b", "c", "d", "e"];
  const times = Object.fromEntries(names.map((name) => [name, { $type: "duration", $value: "1s" }]));
  const { status, stdout, stderr } = workspace({ "t.json": times }).run(
    "convert",
    "t.json",
    "--to",
    "design-md",
    "--out",
    "out",
  );
  expect([status, stdout]).toEqual([0, "Wrote 1 file to out, as DESIGN.md.\n"]);
  expect(stderr).toContain("[not-written] 5 tokens: a, b, c, d, e");
});

test("after an error nothing is written, unless --keep-going", () => {
  const { run, list } = workspace({ "tokens.json": { ink: color("#336699"), bad: color("{gone}") } });
  expect(run("convert", "tokens.json", "--out", "out").status).toBe(1);
  expect(list()).toEqual(["tokens.json"]);
  expect(run("convert", "tokens.json", "--out", "out", "--keep-going").status).toBe(1);
  expect(Object.keys(run("resolve", "out").json())).toEqual(["ink"]);
});

test("an output folder inside the input is not read again", () => {
  const { run } = workspace(TOKENS);
  const convert = () => run("convert", ".", "--to", "sxl", "--out", "out");
  expect([convert(), convert()].map(({ status, stderr }) => [status, stderr])).toEqual([
    [0, ""],
    [0, ""],
  ]);
});

test.each([
  [["--to", "sxl"], "--out"],
  [["--to", "figam", "--out", "out"], 'Did you mean "figma"?'],
  [["--to", "sxl", "--out", "."], "tokens.json is part of the input"],
])("%j is refused", (flags, message) => {
  const { run, list } = workspace(TOKENS);
  const { status, stderr } = run("convert", "tokens.json", ...flags);
  expect([status, list()]).toEqual([2, ["tokens.json"]]);
  expect(stderr).toContain(message);
});
