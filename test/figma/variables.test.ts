import { expect, test } from "vitest";
import { aliasOf, type SampleFile, sampleFile, wrong } from "./fixtures.ts";

const red = { r: 1, g: 0, b: 0 };

test.each<[string, string, (file: SampleFile) => unknown]>([
  ["VAR-1", "invalid variable name", (f) => f.add("FLOAT", 0, "a.b")],
  ["VAR-1", "invalid variable name", (f) => f.add("FLOAT", 0, "{a}")],
  ["VAR-1", "longer than 40", (f) => f.collection.addMode("m".repeat(41))],
  ["VAR-1", "Limited to 5000", (f) => Array.from({ length: 5001 }, () => f.add("FLOAT"))],
  ["VAR-2", "in createVariable: name cannot be empty", (f) => f.add("FLOAT", 0, "")],
  ["VAR-2", "duplicate variable name", (f) => [f.add("FLOAT", 0, "a"), f.add("COLOR", red, "a")]],
  ["VAR-2", "in set_name: duplicate", (f) => Object.assign(f.add("FLOAT"), { name: f.add("FLOAT").name })],
  ["VAR-3", "invalid variable name", (f) => f.add("FLOAT", 0, "a/$root")],
  ["VAR-3", "invalid variable name", (f) => f.add("FLOAT", 0, "a//b")],
  ["VAR-3", "duplicate mode name", (f) => f.collection.addMode("Mode 1")],
  ["VAR-3", "longer than 255", (f) => f.figma.variables.createVariableCollection("c".repeat(256))],
  ["VAR-3", "last mode", (f) => f.collection.removeMode(f.mode)],
  ["VAR-8", "Mismatched variable resolved type", (f) => f.add("FLOAT", "4")],
  ["VAR-8", "Mismatched variable resolved type", (f) => f.add("COLOR", aliasOf(f.add("FLOAT")))],
  ["VAR-8", "not defined for variable", (f) => f.add("FLOAT").setValueForMode("9:9", 1)],
  ["BOX-7", "Expected finite number, received NaN", (f) => f.add("FLOAT", Number.NaN)],
  ["BOX-7", "less than or equal to 1", (f) => f.add("COLOR", { ...red, g: 1.01 })],
  ["VAR-11", "'hex'", (f) => f.add("COLOR", wrong({ ...red, hex: "#f00" }))],
  ["VAR-11", "Cannot find a variable", (f) => f.add("FLOAT", { type: "VARIABLE_ALIAS", id: "VariableID:9:9" })],
  ["BOX-8", "no setter for property", (f) => Object.assign(f.add("FLOAT"), { resolvedType: "STRING" })],
  ["VAR-13", "Invalid scope", (f) => Object.assign(f.add("COLOR"), { scopes: ["GAP"] })],
  ["VAR-14", "Cannot set scopes", (f) => Object.assign(f.add("BOOLEAN"), { scopes: [] })],
  ["VAR-15", "ALL_SCOPES", (f) => Object.assign(f.add("FLOAT"), { scopes: ["ALL_SCOPES", "GAP"] })],
  ["VAR-15", "ALL_FILLS", (f) => Object.assign(f.add("COLOR"), { scopes: ["ALL_FILLS", "TEXT_FILL"] })],
  ["VAR-16", "not found", (f) => f.add("FLOAT").removeVariableCodeSyntax("WEB")],
  ["VAR-21", "Cannot set scopes", (f) => Object.assign(f.add("TIMING"), { scopes: [] })],
  ["VAR-8", "Mismatched", (f) => f.add("TIMING", aliasOf(f.add("FLOAT")))],
  ["VAR-22", "must be a variable alias", (f) => f.add("COLOR", wrong({ color: red, opacity: 40 }))],
  ["DYN-1", "documentAccess: dynamic-page", (f) => f.figma.variables.getLocalVariables()],
  ["DYN-3", "dynamic-page", (f) => f.figma.variables.createVariable("a", f.collection.id, "FLOAT")],
])("%s refuses: %s", (rule, message, act) => {
  expect(() => act(sampleFile())).toThrow(message);
  expect(() => act(sampleFile())).toThrow(`(${rule})`);
});

test("VAR-2, VAR-3: a group may share a variable's name, and case alone only warns", () => {
  const { add, simulator, collection } = sampleFile();
  for (const name of ["fade", "fade/low", "Fade"]) add("FLOAT", 0, name);
  expect(collection.variableIds).toHaveLength(3);
  expect(simulator.warnings).toEqual(['"Fade" and "fade" differ only by case (VAR-3)']);
});

test.each([
  ["starter", 1],
  ["professional", 10],
  ["organization", 20],
  ["enterprise", 40],
] as const)("VAR-4, VAR-5: the %s plan has %i modes", (plan, limit) => {
  const { collection } = sampleFile({ plan });
  for (let i = 1; i < limit; i++) collection.addMode(`m${i}`);
  expect(() => collection.addMode("more")).toThrow(`in addMode: Limited to ${limit} modes only`);
});

test("VAR-5: after a downgrade, the modes past the cap are read-only", async () => {
  const { simulator, collection, add } = sampleFile();
  const [dark, { id }] = [collection.addMode("Dark"), add("FLOAT")];
  const variable = await sampleFile({
    plan: "starter",
    document: simulator.save(),
  }).figma.variables.getVariableByIdAsync(id);
  expect(() => variable?.setValueForMode(dark, 1)).toThrow("cannot modify modes beyond limit of 1");
});

test("VAR-6: a new mode copies the default, and the next mode succeeds a removed default", () => {
  const { collection, add, mode } = sampleFile();
  const gap = add("FLOAT", 4);
  const dark = collection.addMode("Dark");
  collection.removeMode(mode);
  expect([collection.defaultModeId, gap.valuesByMode]).toEqual([dark, { [dark]: 4 }]);
});

test.each([
  ["VAR-7", "STRING", undefined, "String value"],
  ["VAR-7", "BOOLEAN", undefined, false],
  ["VAR-7", "COLOR", undefined, { r: 1, g: 1, b: 1, a: 1 }],
  ["VAR-7", "COLOR", red, { r: 1, g: 0, b: 0, a: 1 }],
  ["VAR-10", "FLOAT", 0.4, 0.4000000059604645],
  ["VAR-20", "TIMING", 0.25, 0.25],
  ["VAR-20", "EASING", { type: "EASE_IN" }, { type: "EASE_IN" }],
] as const)("%s: a %s given %j reads %j", (_, type, given, read) => {
  const { add, mode } = sampleFile();
  expect(add(type, given).valuesByMode[mode]).toEqual(read);
});

test("VAR-9: an alias that closes a cycle is ignored, unless no choice of modes reaches it", () => {
  const { add, mode, collection, simulator } = sampleFile();
  const dark = collection.addMode("Dark");
  const a = add("FLOAT", 1);
  const b = add("FLOAT", aliasOf(a));
  const writes = simulator.writes;
  a.setValueForMode(mode, aliasOf(b));
  a.setValueForMode(mode, aliasOf(a));
  a.setValueForMode(dark, aliasOf(b));
  expect(a.valuesByMode).toEqual({ [mode]: 1, [dark]: aliasOf(b) });
  expect(simulator.writes - writes).toBe(3);
});

test("VAR-9: a cycle through any mode of another collection counts", () => {
  const { figma, add, mode } = sampleFile();
  const other = figma.variables.createVariableCollection("Density");
  const [a, b] = [add("FLOAT", 1), figma.variables.createVariable("b", other, "FLOAT")];
  b.setValueForMode(other.addMode("Compact"), aliasOf(a));
  a.setValueForMode(mode, aliasOf(b));
  expect(a.valuesByMode[mode]).toBe(1);
});

test("VAR-15, VAR-17: scopes read back in another order, and each look-up is a new object", async () => {
  const { figma, add } = sampleFile();
  const variable = Object.assign(add("FLOAT"), { scopes: ["WIDTH_HEIGHT", "GAP"] });
  const again = await figma.variables.getVariableByIdAsync(variable.id);
  expect([again === variable, again?.scopes]).toEqual([false, ["GAP", "WIDTH_HEIGHT"]]);
});

test("VAR-18: a removed variable lingers while it is aliased", async () => {
  const { figma, add, mode, collection } = sampleFile();
  const old = add("FLOAT", 1, "old");
  const user = add("FLOAT", aliasOf(old), "user");
  const names = async () => (await figma.variables.getLocalVariablesAsync()).map(({ name }) => name);
  old.remove();
  expect([await names(), collection.variableIds]).toEqual([["old", "user"], [user.id]]);
  expect(() => old.setValueForMode(mode, 2)).toThrow("does not exist");
  user.setValueForMode(mode, 2);
  expect(await names()).toEqual(["user"]);
  expect(() => old.name).toThrow("does not exist");
});

test("VAR-19: an extension inherits and overrides", async () => {
  const { simulator, collection, add, mode } = sampleFile();
  const gap = add("FLOAT", 4);
  const brand = collection.extend("Brand");
  const own = brand.defaultModeId;
  expect([brand.modes[0]?.parentModeId, brand.variableIds, "addMode" in brand]).toEqual([mode, [gap.id], false]);
  gap.setValueForMode(own, 8);
  expect([gap.valuesByMode, brand.variableOverrides]).toEqual([{ [mode]: 4 }, { [gap.id]: { [own]: 8 } }]);
  expect(simulator.resolve(gap.id, { [brand.id]: own })).toBe(8);
  gap.removeOverrideForMode(own);
  expect(await gap.valuesByModeForCollectionAsync(wrong(brand))).toEqual({ [own]: 4 });
  expect(() => sampleFile({ plan: "organization" }).collection.extend("Brand")).toThrow("outside of enterprise plan");
});

test("VAR-21, VAR-22: a file can lack motion variables and composed colours", () => {
  const { add } = sampleFile({ motionVariables: false, composedColors: false });
  expect(() => add("EASING")).toThrow("not currently available");
  expect(() => add("COLOR", { color: aliasOf(add("COLOR")), opacity: 40 })).toThrow("not supported");
});

test.each([
  [1, 0.5],
  [0.5, 0.25],
])("VAR-22: alpha %d at 50 percent resolves to %d", (a, resolved) => {
  const { simulator, add } = sampleFile();
  const veil = add("COLOR", { color: aliasOf(add("COLOR", { ...red, a })), opacity: aliasOf(add("FLOAT", 50)) });
  expect(simulator.resolve(veil.id)).toEqual({ ...red, a: resolved });
});
