import { describe, expect, test } from "vitest";
import { load, loadTokens, resolverOf } from "../library.ts";

const text = ($value: string) => ({ $type: "string", $value });
const number = ($value: number | string) => ({ $type: "number", $value });

const BASE = {
  size: { day: { a: number(1), b: number(2) }, night: { a: number(3), b: number(4) }, 8: number(80) },
  step: { $type: "dimension", $value: "8px" },
  word: { day: text("a"), night: text("b") },
  font: { a: { $type: "fontFamily", $value: "Inter" }, b: { $type: "fontFamily", $value: "Lora" } },
};
const AXES = {
  scheme: { day: { scheme: text("day") }, night: { scheme: text("night") } },
  brand: { a: { brand: text("a") }, b: { brand: text("b") } },
};
const loadWith = (tokens: object) => load({ "a.resolver.json": resolverOf({ ...BASE, ...tokens }, AXES) });
const CHOICES = ["day", "night"].flatMap((scheme) => ["a", "b"].map((brand) => ({ scheme, brand })));

describe("a reference inside a name", () => {
  test.each([
    ["{size.{scheme}.a}", [1, 1, 3, 3]],
    ["{size.{scheme}.{brand}}", [1, 2, 3, 4]],
    ["{size.day.{word.{scheme}}}", [1, 1, 2, 2]],
    ["{size.night.{letter}}", [3, 3, 4, 4]],
    ["{size.{scheme}.b} * 10 + {size.day.a}", [21, 21, 41, 41]],
    ["{size.{step}}", [80, 80, 80, 80]],
  ])("%s", (written, expected) => {
    const { errors, value } = loadWith({
      letter: text("{word.{scheme}}"),
      user: number("{probe}"),
      probe: number(written),
    });
    expect([errors, CHOICES.map((modes) => value("user", modes))]).toEqual([[], expected]);
  });

  test("in a field, and in a token without a type", () => {
    const { value } = loadWith({
      body: { $type: "typography", $value: { fontFamily: "{font.{brand}}", fontSize: "9px" } },
      bare: { $value: "{font.{brand}}" },
    });
    expect([value("body", { brand: "b" }).fontFamily, value("bare", { brand: "b" })]).toEqual(["Lora", "Lora"]);
  });

  test.each([
    ["{word.{brand}}", "missing-target", "(with brand=a) refers to {word.a}"],
    ["{size.{shceme}.a}", "missing-target", "Did you mean {scheme}?"],
    ["{size.{probe}}", "alias-cycle", "probe → probe"],
    ["{pro{tail}}", "alias-cycle", "probe → probe"],
  ])("%s is reported", (written, code, words) => {
    const [first] = loadWith({ tail: text("be"), probe: number(written) }).errors;
    expect(first).toMatchObject({ code, token: "probe", message: expect.stringContaining(words) });
  });

  test.each(["{count, plural, one {item} other {items}}", "{a {b} c}"])("%s stays text", (written) => {
    expect(loadTokens({ probe: text(written) }).value("probe")).toBe(written);
  });
});
