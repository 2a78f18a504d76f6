import { expect, test } from "vitest";
import { add, color, patch, set } from "./patching.ts";

const srgb = (components: number[], more: object = {}) => ({ colorSpace: "srgb", components, ...more });
const px = (value: number) => ({ value, unit: "px" });

test.each([
  ["color", "#aabbcc", "#336699", "#336699"],
  ["color", "#AABBCC", "#ccddee", "#CCDDEE"],
  ["color", "#abc", "#ccddef", "#ccddef"],
  ["color", "#aabbcc", "rgb(51 102 153 / 0.4)", "#33669966"],
  ["color", "#aabbccff", "#336699", "#336699ff"],
  ["color", "#aabbcc", "rgb(51 102 153 / 0.0375)", "rgb(51 102 153 / 0.0375)"],
  ["color", "red", "#336699", "#336699"],
  ["color", "rgb(1, 2, 3)", "#336699", "rgb(51, 102, 153)"],
  ["color", "rgb(1,2,3)", "rgb(1 2 3 / 0.5)", "rgba(1,2,3,0.5)"],
  ["color", "rgb(0% 0% 0% / 10%)", "rgb(51 0 0 / 0.25)", "rgb(20% 0% 0% / 25%)"],
  ["color", "hsl(10deg, 20%, 30%)", "hsl(200 20% 50%)", "hsl(200deg, 20%, 50%)"],
  ["color", "oklch(62.0% 0.1 250)", "oklch(0.62 0.15 250 / 0.5)", "oklch(62.0% 0.15 250 / 0.5)"],
  ["color", "color(display-p3 1 0 0)", "color(display-p3 0 0.5 0)", "color(display-p3 0 0.5 0)"],
  ["color", srgb([0, 0, 0], { hex: "#000000" }), "#336699", srgb([0.2, 0.4, 0.6], { hex: "#336699" })],
  ["color", srgb([0, 0, 0]), "rgb(0 0 0 / 0.5)", srgb([0, 0, 0], { alpha: 0.5 })],
  ["color", { r: 255, g: 0, b: 0 }, "#336699", { r: 51, g: 102, b: 153 }],
  ["dimension", "0.75rem", "1.25rem", "1.25rem"],
  ["dimension", { value: 1, unit: "rem" }, "2rem", { value: 2, unit: "rem" }],
  ["spacing", 8, "12px", 12],
  ["spacing", "8", "12px", "12"],
  ["dimension", "0", "12px", "12px"],
  ["opacity", "40%", 0.25, "25%"],
  ["opacity", 40, 0.25, 25],
  ["opacity", 40, 0.01, 0.01],
  ["number", "1.5", 2, "2"],
  ["duration", "0.2s", "0.5s", "0.5s"],
  ["boolean", "false", true, "true"],
  ["fontWeight", "bold", 600, "semi-bold"],
  ["fontWeight", "400", 600, "600"],
  ["fontFamily", "'Work Sans', serif", ["Open Sans", "serif"], "'Open Sans', serif"],
  ["fontFamily", ["Lora"], "Inter", ["Inter"]],
  ["cubicBezier", "ease", [0, 0, 1, 0.5], "cubic-bezier(0, 0, 1, 0.5)"],
  ["shadow", "0 1px 2px #0003,0 0 1px red", "0 4px 2px #0003, 0 0 1px red", "0 4px 2px #0003, 0 0 1px red"],
  [
    "shadow",
    { x: "0", y: "3", blur: "6", color: "#000", type: "dropShadow" },
    "inset 0 4px 6px 1px #000",
    { x: "0", y: "4", blur: "6", color: "#000", type: "innerShadow", spread: "1px" },
  ],
  [
    "typography",
    { family: "Lora", size: px(14), lineHeight: "150%", own: 1 },
    { fontFamily: "Lora", fontSize: "16px", lineHeight: "120%", own: 1 },
    { family: "Lora", size: px(16), lineHeight: "120%", own: 1 },
  ],
  [
    "gradient",
    "linear-gradient(90deg, #F00 0%, #00F 100%)",
    "linear-gradient(45deg, red, #ccddee)",
    "linear-gradient(45deg, #F00 0%, #CCDDEE 100%)",
  ],
])("a %s written %j and set to %j becomes %j", ($type, $value, value, expected) => {
  expect(patch({ "t.json": { a: { $type, $value } } }, set("a", value)).json["t.json"].a.$value).toEqual(expected);
});

const studio = (modify: object) => ({ $extensions: { "studio.tokens": { modify } } });

test.each([
  ["an alias takes the file's spelling", color("{ink}"), "#ccddee", color("#CCDDEE")],
  ["a pointer stays one", color({ $ref: "#/ink/$value" }), "{pen}", color({ $ref: "#/pen/$value" })],
  ["a token that is only a pointer", { $ref: "#/ink" }, "#ccddee", { $value: "#CCDDEE" }],
  [
    "a modifier goes with its formula",
    color("{ink}", studio({ type: "darken", value: "0.2" })),
    "#ccddee",
    color("#CCDDEE"),
  ],
  [
    "an alpha modifier takes the new amount",
    color("{ink}", studio({ type: "alpha", value: "0.2" })),
    "rgba({pen}, 0.5)",
    color("{pen}", studio({ type: "alpha", value: "0.5" })),
  ],
  ["an alpha beside the value", color("{ink}", { alpha: 0.2 }), "rgba({ink}, 0.5)", color("{ink}", { alpha: 0.5 })],
  ["an alpha that is no longer needed", color("{ink}", { alpha: 0.2 }), "{pen}", color("{pen}")],
])("%s", (_, a, value, expected) => {
  const tokens = { ink: color("#AABBCC"), pen: color("#000000"), a };
  expect(patch({ "t.json": tokens }, set("a", value)).json["t.json"]).toEqual({ ...tokens, a: expected });
});

test.each([
  [
    "DTCG 2025.10",
    { a: color(srgb([0, 0, 0], { hex: "#000000" })) },
    add("b", "color", "#336699"),
    color(srgb([0.2, 0.4, 0.6], { hex: "#336699" })),
  ],
  ["DTCG 2025.10", { a: color(srgb([0, 0, 0])) }, add("b", "spacing", "4px"), { $type: "dimension", $value: px(4) }],
  ["draft DTCG", { a: color("#000000") }, add("b", "dimension", "4px"), { $type: "dimension", $value: "4px" }],
  [
    "Tokens Studio",
    { a: { value: "2", type: "spacing" } },
    add("b", "spacing", "4px"),
    { value: "4", type: "spacing" },
  ],
  [
    "Tokens Studio",
    { a: { value: "2", type: "spacing" } },
    add("b", "shadow", "0 1px 2px #336699"),
    { value: { x: "0", y: "1px", blur: "2px", spread: "0", color: "#336699", type: "dropShadow" }, type: "boxShadow" },
  ],
  [
    "Style Dictionary 3",
    { a: { value: "#000" }, c: { value: "{a.value}" } },
    add("b", "color", "{c}", undefined, { description: "Hi" }),
    { value: "{c.value}", comment: "Hi" },
  ],
])("a new token among %s", (_, tokens, edit, expected) => {
  expect(patch({ "t.json": tokens }, edit).json["t.json"].b).toEqual(expected);
});
