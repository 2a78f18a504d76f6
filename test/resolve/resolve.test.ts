import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { axesOf, leafAt, leavesOf } from "../../shared/resolve/by-mode.ts";
import { fixModes } from "../../shared/resolve/modes.ts";
import { linkToken } from "../../shared/resolve/resolution.ts";
import { load, loadTokens, resolverOf } from "../library.ts";

type Definitions = Record<string, number | string>;

const numbers = (values: Definitions) =>
  Object.fromEntries(Object.entries(values).map(([name, $value]) => [name, { $type: "number", $value }]));
const mapValues = <A, B>(record: Record<string, A>, map: (value: A) => B) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
const loadAxes = (base: Definitions, axes: Record<string, Record<string, Definitions>>) =>
  load({
    "a.resolver.json": resolverOf(
      numbers(base),
      mapValues(axes, (modes) => mapValues(modes, numbers)),
    ),
  });

describe("against merging first and following aliases afterwards", () => {
  /** A value is a number, or a sum of references. Nothing where one is missing or leads in a circle. */
  function follow(merged: Definitions, name: string, trail: string[] = []): number | undefined {
    const value = merged[name];
    if (typeof value !== "string") return value;
    if (trail.includes(name)) return undefined;
    const terms = value.split(" + ").map((term) => follow(merged, term.slice(1, -1), [...trail, name]) ?? Number.NaN);
    const sum = terms.reduce((a, b) => a + b);
    return Number.isNaN(sum) ? undefined : sum;
  }

  const NAMES = ["a", "b", "c", "d", "e"];
  const reference = fc.constantFrom(...NAMES).map((name) => `{${name}}`);
  const value = fc.oneof(
    fc.nat(9),
    fc.nat(9),
    reference,
    fc.tuple(reference, reference).map((pair) => pair.join(" + ")),
  );
  const mode = fc.dictionary(fc.constantFrom(...NAMES), value, { maxKeys: 5 });
  const collections = fc.array(fc.array(mode, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 4 });

  test("every token agrees in every combination, and each that has no value is reported", () => {
    const property = fc.property(collections, (given) => {
      const axes = Object.fromEntries(
        given.map((modes, axis) => [`c${axis}`, Object.fromEntries(modes.map((tokens, at) => [`m${at}`, tokens]))]),
      );
      const { resolution, diagnostics } = loadAxes({}, axes);
      const said = diagnostics.filter(({ code }) => code !== "missing-in-mode" && code !== "hidden-definition");
      const selections = given.reduce<number[][]>(
        (all, modes) => all.flatMap((start) => modes.map((_, at) => [...start, at])),
        [[]],
      );
      const broken = new Set<string>();
      for (const selection of selections) {
        const merged: Definitions = Object.assign({}, ...selection.map((at, axis) => given[axis]?.[at]));
        for (const name of NAMES) {
          const expected = follow(merged, name) ?? (name in merged ? "broken" : "absent");
          const found = leafAt(resolution.tokens.get(name)?.values ?? "absent", [0, ...selection]);
          expect(found).toEqual(typeof expected === "number" ? { type: "number", value: expected } : expected);
          if (expected === "broken") broken.add(name);
        }
      }
      const named = (name: string) =>
        said.some(({ token, message }) => token === name || message.includes(`→ ${name}`));
      expect(NAMES.filter(named)).toEqual(NAMES.filter((name) => broken.has(name)));
    });
    fc.assert(property, { seed: 7, numRuns: 400 });
  });
});

describe("faults in some modes", () => {
  test("a cycle in one mode names that mode and leaves the others whole", () => {
    const { errors, value } = loadAxes({ a: 1, b: "{a}" }, { theme: { day: {}, night: { a: "{b}" } } });
    expect(errors.map(({ message }) => message)).toEqual([
      "a is part of an alias cycle with theme=night: a → b → a. Give one of them a value.",
    ]);
    expect([value("b"), value("b", { theme: "night" })]).toEqual([1, undefined]);
  });

  test("aliases that swap direction between modes are no cycle", () => {
    const { diagnostics, value } = loadAxes({}, { theme: { day: { a: 1, b: "{a}" }, night: { a: "{b}", b: 2 } } });
    expect([diagnostics, value("b"), value("a", { theme: "night" })]).toEqual([[], 1, 2]);
  });

  test("a token that a mode lacks is a warning, and an alias of it there is an error", () => {
    const { diagnostics } = loadAxes({ b: "{a}" }, { theme: { day: { a: 1 }, night: {} } });
    expect(diagnostics.map(({ severity, message }) => `${severity}: ${message}`)).toEqual([
      "error: b refers to {a}, which is not defined with theme=night. Define it there too.",
      "warning: a is not defined with theme=night. Define it there, or in a base set.",
    ]);
  });
});

test("modes are chosen by their own names or in kebab case, and a wrong choice lists the right ones", () => {
  const { library, value } = loadAxes({ a: 1 }, { "Color Scheme": { Light: {}, darkDimmed: { a: 2 } } });
  expect(value("a", { "color-scheme": "dark-dimmed" })).toBe(2);
  expect(fixModes(library, [["size", "s"]])).toBe('There is no axis "size". The axes are "Color Scheme".');
  expect(fixModes(library, [["Color Scheme", "x"]])).toContain('Its modes are "Light", "darkDimmed".');
});

test("a kept alias does not fork with its target, and a formula does", () => {
  const { resolution } = loadAxes({ a: 1, b: "{a}", c: "{a} * 2" }, { theme: { day: {}, night: { a: 2 } } });
  const linked = [...resolution.tokens.values()].map((token) => leavesOf(linkToken(resolution, token, () => true)));
  expect(linked.slice(1)).toMatchObject([[{ type: "reference", target: "a" }], [{ value: 2 }, { value: 4 }]]);
});

describe("size", () => {
  test("with 12 axes of 4 modes, a token asks only about the axes that it depends on", () => {
    const modesOf = (axis: number) =>
      Object.fromEntries(
        [0, 1, 2, 3].map((mode) => [`m${mode}`, { [`t${axis}`]: mode, ...(mode > 0 && { last: axis * 10 + mode }) }]),
      );
    const axes = Object.fromEntries(Array.from({ length: 12 }, (_, axis) => [`x${axis}`, modesOf(axis)]));
    const { resolution, value, diagnostics } = loadAxes({ last: -1, alias: "{last}", sum: "{t2} + {t9}" }, axes);
    expect(axesOf(resolution.tokens.get("sum")?.values)).toEqual([3, 10]);
    expect(leavesOf(resolution.tokens.get("alias")?.values)).toHaveLength(37);
    const modes = { x2: "m3", x9: "m1" };
    expect([value("sum", modes), value("alias", modes), value("alias"), diagnostics]).toEqual([4, 91, -1, []]);
  });

  const chain = (end: unknown) =>
    JSON.stringify(
      Object.fromEntries(
        Array.from({ length: 100_000 }, (_, at) => [`t${at}`, { $value: at < 99_999 ? `{t${at + 1}}` : end }]),
      ),
    );

  test("a chain of 100,000 aliases resolves", () => {
    const { resolution, diagnostics } = loadTokens(chain(7));
    expect([resolution.tokens.get("t0")?.values, diagnostics]).toEqual([{ type: "number", value: 7 }, []]);
  }, 60_000);

  test("a cycle of 100,000 aliases is one short error", () => {
    const { diagnostics } = loadTokens(chain("{t0}"));
    expect(diagnostics).toHaveLength(1);
    expect(diagnostics[0]?.message).toMatch(/t10 → \(99988 more\) → t99999 → t0\./);
  }, 60_000);
});
