// Measures that are written as several named ones.
import { expect, test } from "vitest";
import { load, loadTokens, resolverOf } from "../library.ts";
import { patch, remove, rename, set } from "../write/patch/patching.ts";
import { px, readOne } from "./examples.ts";
import { codeOf, inFigma } from "./targets.ts";

const TOKENS = {
  step: { type: "dimension", value: "320px" },
  phone: { type: "dimension", value: { min: "0", max: "{step}" } },
  tablet: { type: "dimension", value: { min: "{step} + 1", max: "48rem" } },
  small: { type: "dimension", value: "{phone}" },
};

test.each([
  [
    { $type: "spacing", $value: { block: px(4), inline: "1rem" } },
    { "it-block": "4px", "it-inline": "1rem" },
  ],
  [
    { type: "duration", value: { in: "0.1s", out: "80ms" } },
    { "it-in": "0.1s", "it-out": "80ms" },
  ],
  [
    { type: "number", value: { from: 0, to: 1.5 } },
    { "it-from": "0", "it-to": "1.5" },
  ],
  [{ value: { x: "2px", y: "1em" } }, { "it-x": "2px", "it-y": "1em" }],
  [
    { $type: "borderRadius", $value: { top: { left: "2px", right: "auto" } } },
    { "it-top-left": "2px", "it-top-right": "auto" },
  ],
])("%j has a property for each field", (it, css) => {
  const result = loadTokens({ it });
  expect([codeOf(result).css, result.codes]).toEqual([css, ["split-value"]]);
});

test.each([[{ unit: "px" }], [{ valeu: 4, unit: "px" }], [{ amount: 4, measure: "px" }], [{ x: "4px", y: "red" }]])(
  "%j is a wrong length, and no list of fields",
  (value) => expect(readOne("dimension", value).codes).toEqual(["invalid-value"]),
);

test("fields are computed and aliased in code and in Figma", async () => {
  const { css, swift, kotlin } = codeOf(loadTokens(TOKENS));
  expect(css).toMatchObject({ "phone-max": "var(--step)", "tablet-min": "321px", "small-max": "var(--phone-max)" });
  expect(swift).toMatch(/tabletMin: CGFloat = 321/);
  expect(kotlin).toMatch(/tabletMin.* = 321\.dp/i);
  const { document, value, exported } = await inFigma(TOKENS);
  expect([value("tablet/min"), value("tablet/max")]).toEqual([321, 768]);
  expect(await exported()).toEqual({ texts: [], codes: [] });
  (await document.edit("tablet/max")).set(800);
  expect(JSON.parse((await exported()).texts[0]).tablet.value).toEqual({ min: "{step} + 1", max: "50rem" });
});

test("each mode has its own fields, and DTCG 2025.10 has a warning", () => {
  const pair = (x: number) => ({ cell: { $type: "dimension", $value: { x: px(x), y: px(1) } } });
  const { value, diagnostics } = load({
    "a.resolver.json": resolverOf({}, { room: { tight: pair(2), airy: pair(8) } }),
  });
  expect([value("cell.x"), value("cell.x", { room: "airy" })]).toEqual([px(2), px(8)]);
  expect(diagnostics).toMatchObject([{ severity: "warning", code: "split-value" }]);
});

test.each([
  ["a removal", remove("tablet.max")],
  ["a rename", rename("tablet.max", "tablet.most")],
  ["a value in an alias", set("small.max", "9px")],
])("%s that the file cannot say of one field is left out", (_, edit) => {
  const { texts, leftOut } = patch({ "tokens.json": TOKENS }, edit);
  expect([texts, leftOut.length]).toEqual([{}, 1]);
});
