import { expect, test } from "vitest";
import { load } from "../../library.ts";
import { patch, rename, set } from "../../write/patch/patching.ts";

const gray = (level: number) => ({ colorSpace: "srgb", components: [level, level, level], alpha: 1 });
const base = { ink: "#000000", paper: { r: 1, g: 1, b: 1, a: 1 }, space: { s: "4px", m: "8px", l: 16 } };

test("plain values are tokens, with references, types from their names, and modes from their files", () => {
  const reading = load({
    "base.json": base,
    "light.json": { text: "{ink}" },
    "dark.json": { text: { $ref: "base.json#/paper" } },
    "lint.json": { strict: true, level: "warn", width: 120 },
    "server.json": { port: 80 },
    "type.json": { family: { body: "Inter" } },
  });
  expect([reading.format, reading.codes]).toEqual(["plain-values", ["inferred-modes", "guessed-type", "guessed-type"]]);
  expect(Object.keys(reading.tokens())).toEqual([
    "ink",
    "paper",
    "space.s",
    "space.m",
    "space.l",
    "family.body",
    "text",
  ]);
  expect([reading.value("text"), reading.value("text", { theme: "dark" })]).toEqual([gray(0), gray(1)]);
  expect(reading.value("space.l")).toEqual({ value: 16, unit: "px" });
});

test.each([
  ["settings", { "a.json": { port: 80, retries: 3, timeout: "5s" } }, []],
  ["a web manifest", { "a.json": { name: "App", display: "standalone", theme_color: "#ffffff" } }, []],
  ["a copy beside token files", { "a.json": { a: { $value: 1 } }, "out.json": base }, ["a"]],
])("%s is not read as plain values", (_, files, ids) => {
  expect(Object.keys(load(files).tokens())).toEqual(ids);
});

test("the config can arrange such files", () => {
  const collections = [{ name: "brand", modes: { acme: ["x/*.json"], globex: ["y.json"] } }];
  const reading = load({
    "tessera.config.json": { collections },
    "x/a.json": { ink: "#000" },
    "y.json": { ink: "#fff" },
  });
  expect([reading.codes, reading.value("ink", { brand: "globex" })]).toEqual([[], gray(1)]);
});

test("a path from the top of the project is followed, with one warning for its file", () => {
  const to = (name: string) => ({ $ref: `core/base.json#/${name}` });
  const reading = load({ "core/base.json": base, "web/roles.json": { text: to("ink"), page: to("paper") } });
  expect(reading.diagnostics.filter(({ code }) => code !== "guessed-type")).toMatchObject([
    { severity: "warning", message: expect.stringContaining('"../core/base.json"') },
  ]);
  expect(reading.value("page")).toEqual(gray(1));
});

test("edits stay plain", () => {
  const { json, leftOut } = patch(
    { "t.json": { ...base, text: "{ink}" } },
    set("space.s", "2px"),
    rename("ink", "pen"),
  );
  const space = { ...base.space, s: "2px" };
  expect([leftOut, json]).toEqual([[], { "t.json": { pen: "#000000", paper: base.paper, space, text: "{pen}" } }]);
});
