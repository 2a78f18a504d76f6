// Values that tools which only join text let teams ship.
import { expect, test } from "vitest";
import { exportTokens } from "../../shared/workflow/export.ts";
import { loadTokens } from "../library.ts";
import { TestDocument } from "../workflow/document.ts";
import { patch, set } from "../write/patch/patching.ts";

const rings = {
  line: { value: "2px", type: "dimension" },
  white: { value: "#ffffff", type: "color" },
  ring: { value: "inset 0 0 0 {line.value} {white.value}", type: "color" },
  edge: { value: "{line} solid #000000", type: "borderWidth" },
  pad: { value: "{line} {line}", type: "spacing" },
};

test("a shadow or a border under the type of a part is read whole, with one warning", () => {
  const read = loadTokens(rings);
  expect(read.value("ring")).toMatchObject({ inset: true, spread: { value: 2, unit: "px" } });
  expect(read.value("edge")).toMatchObject({ style: "solid", width: { value: 2, unit: "px" } });
  expect(read.diagnostics).toMatchObject([
    { code: "type-mismatch", message: expect.stringMatching(/^ring .* edge\.$/) },
  ]);
});

test("such a shadow is imported without an edit, and exported as text", async () => {
  const document = new TestDocument();
  await document.import(rings);
  expect(exportTokens(await document.open()).changes).toEqual([]);
  const { json } = patch({ "t.json": rings }, set("ring", "inset 0 0 0 4px {white}"));
  expect(json["t.json"].ring).toEqual({ value: "inset 0 0 0 4px {white}", type: "color" });
});

test.each([
  [[{ duration: "1s" }], { duration: { value: 1, unit: "s" } }],
  [
    [{ property: "color", duration: "{fast}", "timing-function": [0.2, 0, 0, 1], delay: "0s" }, "opacity 1s"],
    "color 150ms cubic-bezier(0.2, 0, 0, 1) 0s, opacity 1s",
  ],
])("a list of transitions: %j", ($value, expected) => {
  const read = loadTokens({ fast: { $type: "duration", $value: "150ms" }, all: { $type: "transition", $value } });
  expect([read.value("all"), read.codes]).toMatchObject([expected, []]);
});

test("a colour for each side, and a position in words, are a token for each field", () => {
  const read = loadTokens({
    ink: { $type: "color", $value: "#000000" },
    edge: { $type: "color", $value: { top: "transparent", bottom: "{ink}" } },
    icon: { $type: "dimension", $value: { x: "right", offset: "4px" } },
  });
  expect([read.value("edge.bottom"), read.value("icon.x"), read.errors]).toEqual([read.value("ink"), "right", []]);
});
