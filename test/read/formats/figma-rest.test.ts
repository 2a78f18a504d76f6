import { expect, test } from "vitest";
import { corpusPath, hasCorpus } from "../../corpus.ts";
import { filesAt, load } from "../../library.ts";
import { alias, px } from "../figma/documents.ts";

const variable = (id: string, valuesByMode: object) => ({
  id,
  name: `gap/${id}`,
  variableCollectionId: "c",
  resolvedType: "FLOAT",
  scopes: ["GAP"],
  valuesByMode,
});
const modes = [
  { modeId: "1", name: "Tight" },
  { modeId: "2", name: "Loose" },
];
const density = { id: "c", name: "Density", modes, defaultModeId: "2", variableIds: ["b", "a"] };
const [a, b] = [variable("a", { 1: 2, 2: 4 }), variable("b", { 1: alias("a"), 2: 8 })];
const meta = { variableCollections: { c: density }, variables: { a, b } };

test.each([
  ["whole", { status: 200, error: false, meta }],
  ["without its wrapper", meta],
  ["with lists", { variableCollections: [density], variables: [a, b] }],
])("a reply is read %s", (_, reply) => {
  const read = load({ "reply.json": reply });
  expect([read.format, read.modes, read.codes]).toEqual(["figma-rest", { Density: ["Tight", "Loose"] }, []]);
  expect(Object.keys(read.tokens())).toEqual(["gap.b", "gap.a"]);
  expect([read.value("gap.b"), read.value("gap.b", { Density: "Tight" })]).toEqual([px(8), px(2)]);
});

test("an extension's value is found among its overrides", () => {
  const touch = {
    name: "Touch",
    modes: [{ modeId: "t", name: "Loose", parentModeId: "2" }],
    parentVariableCollectionId: "c",
    variableOverrides: { a: { t: 12 } },
  };
  const read = load({ "reply.json": { ...meta, variableCollections: { c: density, e: touch } } });
  expect(read.value("gap.a", { Density: "Touch Loose" })).toEqual(px(12));
  const token = read.library.collections[0]?.modes[2]?.tokens.get("gap.a");
  expect(token?.origin?.pointer).toEqual(["variableCollections", "e", "variableOverrides", "a", "t"]);
});

test("a fault has its place in the file", () => {
  const text = `{ "variableCollections": { "c": ${JSON.stringify(density)} }, "variables": {
    "a": { "name": "a", "variableCollectionId": "c", "resolvedType": "FLOAT", "valuesByMode": { "1": 2,
      "2": { "type": "VARIABLE_ALIAS", "id": "gone" } } },
    "b": { "name": "b" } } }`;
  expect(load({ "reply.json": text }).diagnostics).toMatchObject([
    { code: "invalid-structure", file: "reply.json", line: 4 },
    { code: "missing-target", file: "reply.json", line: 3, column: 12, token: "a" },
    { code: "unitless-number", file: "reply.json", line: 2, token: "a" },
  ]);
});

test("tokens that are named like a reply's keys are not one", () => {
  const tokens = { variableCollections: { a: { $value: 1 } }, variables: { b: { $value: 2 } } };
  expect(load({ "tokens.json": tokens }).format).toBe("dtcg");
});

test.skipIf(!hasCorpus)("figma-rest-primer", () => {
  const read = load(filesAt(corpusPath("figma-rest-primer")));
  expect([read.definitions, read.library.collections.length]).toEqual([1409, 19]);
  // Nine variables alias ids that the file does not have.
  expect(new Set(read.errors.map(({ code }) => code))).toEqual(new Set(["missing-target"]));
  expect(new Set(read.errors.map(({ token }) => token)).size).toBe(9);
  expect(read.codes.filter((code) => code === "deleted-variable")).toHaveLength(10);

  const muted = (mode: string) =>
    read.value("bgColor.muted", { mode }).components.map((channel: number) => Math.round(channel * 255));
  expect(muted("light")).toEqual([0xf6, 0xf8, 0xfa]);
  expect(muted("dark")).toEqual([0x15, 0x1b, 0x23]);
});

test("an alias whose id is no text is quoted as the file has it", () => {
  const odd = variable("b", { 1: { type: "VARIABLE_ALIAS", id: { key: 1 } }, 2: 8 });
  const { diagnostics } = load({ "reply.json": { ...meta, variables: { a, b: odd } } });
  expect(diagnostics).toMatchObject([{ code: "unknown-shape", message: expect.stringContaining('"id":{"key":1}') }]);
});
