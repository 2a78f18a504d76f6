import { expect, test } from "vitest";
import { readCompositions } from "../../shared/style-keys/composition/read.ts";
import { stylesOfVariant, variantName, variantsOf } from "../../shared/style-keys/composition/variants.ts";
import { EXAMPLE } from "../cli/workspace.ts";
import { filesAt, load } from "../library.ts";

test("the example's compositions read without a remark, each after those that it uses", () => {
  const readings = readCompositions(load(filesAt(EXAMPLE)).resolution);
  expect(Array.from(readings, ([id, { diagnostics }]) => [id, diagnostics])).toEqual([
    ["Icon", []],
    ["Button", []],
    ["Card", []],
  ]);
  const button = readings.get("Button").composition;
  const variants = variantsOf(button);
  expect([variants.length, variantName(variants[0]), variantName(variants[10])]).toEqual([
    12,
    "variant=primary, size=md, state=default",
    "variant=secondary, size=sm, state=hover",
  ]);
  const styles = stylesOfVariant(button, variants[10]).get("button");
  expect(["fill", "paddingLeft", "stroke", "gap"].map((key) => styles.get(key).linked.target)).toEqual([
    "color.surface.selected",
    "size.2",
    "color.line.strong",
    "space.gap",
  ]);
});

const frame = (...children: object[]) => ({ structure: { tag: "FRAME", class: "chip", children } });
const tens = Array.from({ length: 11 }, (_, index) => `v${index}`);

function read(fields: object) {
  const text = JSON.stringify(
    { $type: "composition", name: "Chip", props: { tone: ["plain"] }, ...frame(), ...fields },
    null,
    1,
  );
  const { resolution } = load({ "chip.json": text, "tokens.json": { accent: { $type: "color", $value: "#f00" } } });
  const { composition, diagnostics } = readCompositions(resolution).get("Chip");
  return { composition, found: diagnostics.map((each) => ({ ...each, at: text.split("\n")[each.line - 1].trim() })) };
}

test.each([
  [{ styles: { chop: { gap: 1 } } }, "unknown-class", '"chop": {', 'Did you mean "chip"?'],
  [{ styles: { chip: { fill: "{acent}" } } }, "missing-target", '"fill": "{acent}"', "Did you mean {accent}?"],
  [frame({ tag: "TEXT", visible: "shown" }), "unknown-property", '"visible": "shown"', "no BOOLEAN property"],
  [{ adapters: [{ when: { size: "sm" } }] }, "unknown-property", '"size": "sm"', "no axis"],
  [{ adapters: [{ when: { tone: "loud" } }] }, "unknown-property", '"tone": "loud"', 'no value of "tone"'],
  [frame({ tag: "INSTANCE", component: "Star" }), "unknown-component", '"component": "Star"', "no component"],
  [frame({ tag: "INSTANCE", component: "Chip" }), "invalid-composition", '"structure": {', "leads back to it"],
  [{ props: { a: tens, b: tens, c: tens } }, "too-many-variants", '"props": {', "1331 variants"],
  [{ props: { a: ["x, y"] } }, "invalid-composition", '"a": [', 'no ","'],
])("%j is refused", (fields, code, at, message) => {
  expect(read(fields)).toMatchObject({
    composition: undefined,
    found: [{ severity: "error", code, file: "chip.json", at, message: expect.stringContaining(message) }],
  });
});

test("what is not supported is named, and the rest is read", () => {
  const layers = frame({ tag: "VECTOR", class: "mark" }, { tag: "TEXT", text: "Hi" });
  const { composition, found } = read({
    ...layers,
    transitions: [],
    themeBinding: {},
    styles: { mark: { cursor: "x" } },
  });
  expect(found.map(({ severity, message }) => `${severity} ${/"\w+"/.exec(message)}`)).toEqual([
    'warning "transitions"',
    'warning "themeBinding"',
    'warning "VECTOR"',
    'warning "cursor"',
  ]);
  expect(composition.root.children).toMatchObject([{ tag: "TEXT", class: "text", characters: "Hi" }]);
});
