// Units and scales that a file does not state.
import { expect, test } from "vitest";
import { load, loadTokens } from "../library.ts";
import { ms, px, readBySpec, rem, srgb } from "./examples.ts";

test.each([
  [{ box: { width: { value: 25 } } }, "box.width", px(25), "25px"],
  [{ it: { $type: "dimension", $value: "1.5" } }, "it", px(1.5), "1.5px"],
  [{ fade: { delay: { value: 2 } } }, "fade.delay", ms(2), "2ms"],
  [{ it: { type: "duration", value: 0.3 } }, "it", ms(0.3), "0.3ms"],
  [{ it: { type: "opacity", value: 40 } }, "it", 0.4, "40%"],
  [{ it: { type: "typography", value: { lineHeight: 24 } } }, "it", { lineHeight: px(24) }, "24px"],
  [{ it: { type: "color", value: { r: 51, g: 0, b: 0 } } }, "it", srgb(0.2, 0, 0), "0 to 255"],
  [{ it: { type: "color", value: { r: 1, g: 1, b: 1 } } }, "it", srgb(1, 1, 1), "0 to 1"],
  [
    { it: { value: { h: 10, s: 0.5, l: 0.4 } } },
    "it",
    { colorSpace: "hsl", components: [10, 50, 40], alpha: 1 },
    "0 to 1",
  ],
])("%j is a guess", (tokens, id, expected, words) => {
  const { value, diagnostics } = loadTokens(tokens);
  expect(value(id)).toEqual(expected);
  expect(diagnostics).toMatchObject([
    { severity: "warning", code: "guessed-type", token: id, message: expect.stringContaining(words) },
  ]);
});

test.each([
  [{ size: { it: { value: 2 } } }, "size.it", rem(2)],
  [{ time: { it: { value: 200 } } }, "time.it", ms(200)],
  [{ it: { type: "spacing", value: "8" } }, "it", px(8)],
  [{ it: { type: "lineHeights", value: 24 } }, "it", px(24)],
  [{ it: { type: "dimension", value: 0 } }, "it", px(0)],
  [{ it: { type: "color", value: { r: 0.2, g: 0, b: 1 } } }, "it", srgb(0.2, 0, 1)],
  [{ it: { type: "color", value: { r: 1, g: 1, b: 1, hex: "#010101" } } }, "it", srgb(1 / 255, 1 / 255, 1 / 255)],
])("%j is stated by its format or by its value", (tokens, id, expected) => {
  const { value, codes } = loadTokens(tokens);
  expect([value(id), codes]).toEqual([expected, []]);
});

test("Tokens Studio's names for types state no unit in files that are written for Style Dictionary", () => {
  const { diagnostics } = loadTokens({ columns: { type: "sizing", value: 12 }, wide: { value: "{columns.value}" } });
  expect(diagnostics).toMatchObject([{ code: "guessed-type", token: "columns" }]);
});

test("guesses of one kind are one warning, over all files", () => {
  const gaps = (...names: string[]) => ({ gap: Object.fromEntries(names.map((name) => [name, { value: 4 }])) });
  const { diagnostics } = load({ "a.json": gaps("a", "b", "c", "d"), "b.json": gaps("e", "f", "g", "h") });
  expect(diagnostics).toMatchObject([{ file: "a.json", line: 4, token: "gap.a" }]);
  expect(diagnostics[0].message).toMatch(/goes for gap\.b, .* gap\.f and 2 more\.$/);
});

test("DTCG 2025.10 has its own warning for a missing unit, and no second one", () => {
  expect(readBySpec("dimension", 4).codes).toEqual(["nonstandard-unit"]);
});
