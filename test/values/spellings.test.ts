import { describe, expect, test } from "vitest";
import { loadTokens } from "../library.ts";
import { BLUE, INK, layer, ms, percent, px, RED, readOne, rem, srgb } from "./examples.ts";

/** The type's name, the value in the file, and the value that `resolve` prints. */
type Row = [type: string, given: unknown, printed: unknown];

function spellings(title: string, rows: Row[]) {
  describe(title, () => {
    test.each(rows)("%s %j", (type, given, printed) => {
      const { value, codes } = readOne(type, given);
      // Which spellings are guesses has tests of its own.
      expect({ value, codes: codes.filter((code) => code !== "guessed-type") }).toEqual({ value: printed, codes: [] });
    });
  });
}

const each = (type: string, given: unknown[], printed: unknown): Row[] => given.map((value) => [type, value, printed]);
const inSpace = (colorSpace: string, ...components: unknown[]) => ({ colorSpace, components, alpha: 1 });

spellings("colours", [
  ...each("color", ["#f00", " #FF0000 ", "#ff0000ff", "#f00f", "Red", "#f00;", "RGB(255, 0, 0)"], RED),
  ...each("color", ["rgb(100% 0% 0%)", "rgb(300 -5 0)", { r: 1, g: 0, b: 0 }, { r: 255, g: 0, b: 0 }], RED),
  ...each("color", ["#ff000033", "rgba(255,0,0,.2)", "rgb(255 0 0 / 20%)", "rgba(#f00, 0.2)"], srgb(1, 0, 0, 0.2)),
  ...each(
    "color",
    [
      { r: 1, g: 0, b: 0, a: 0.2 },
      { hex: "#ff0000", alpha: 0.2 },
      { hex: "#ff0000", opacity: 0.2 },
    ],
    srgb(1, 0, 0, 0.2),
  ),
  ...each("color", ["hsl(180, 50%, 25%)", "hsla(0.5turn 50% 25%)", "hsl(-180 50% 25%)"], inSpace("hsl", 180, 50, 25)),
  ["color", { colorSpace: "HSL", components: ["None", "50%", "25"] }, inSpace("hsl", "none", 50, 25)],
  ["color", "hwb(10 20% 30%)", inSpace("hwb", 10, 20, 30)],
  ["color", "lab(50% 20 -30)", inSpace("lab", 50, 20, -30)],
  ["color", "lch(50 20 30)", inSpace("lch", 50, 20, 30)],
  ["color", "oklab(0.5 0.1 -0.1)", inSpace("oklab", 0.5, 0.1, -0.1)],
  ["color", "oklch(50% 0.1 none)", inSpace("oklch", 0.5, 0.1, "none")],
  ["color", "color(display-p3 1 0 0)", inSpace("display-p3", 1, 0, 0)],
  ["color", "color(xyz 0.1 0.2 0.3)", inSpace("xyz-d65", 0.1, 0.2, 0.3)],
  ["color", "transparent", srgb(0, 0, 0, 0)],
  ["color", "color-mix(in srgb, red 25%, blue)", srgb(0.25, 0, 0.75)],
  ["color", "currentColor", "currentColor"],
  ["color", "var(--ink)", "var(--ink)"],
  ...each("colorList", [["red", "{ink}"], [{ $value: "red" }, { $value: "{ink}" }], "red, {ink}"], [RED, INK]),
  ["color", ["red", "blue"], [RED, BLUE]],
]);

const LENGTHS =
  "dimension spacing sizing borderWidth borderRadius fontSize letterSpacing paragraphSpacing paragraphIndent";

spellings("lengths", [
  ...LENGTHS.split(" ").flatMap((type): Row[] => [
    ...each(type, [6, "6", "6px", "6 PX", "6dp", "{pad}", "{two} * 3"], px(6)),
    [type, "-.5rem", rem(-0.5)],
    [type, "150%", percent(150)],
  ]),
  ..."em ex ch cap ic lh rlh vw vh vmin vmax dvh svw lvh vi vb cqw cqmin pt pc in cm mm q"
    .split(" ")
    .map((unit): Row => ["dimension", `2${unit}`, { value: 2, unit }]),
  ["dimension", "−4px", px(-4)],
  ...each("spacing", ["6px -6px", "6 -6", "{pad} -{pad}", [6, -6], "{two} * 3 -6"], [px(6), px(-6)]),
  ["spacing", "0 auto", [px(0), "auto"]],
  ["fontSize", "smaller", "smaller"],
]);

spellings("numbers", [
  ...each("number", [0.4, "0.4", "40%", "4e-1", "2 / 5"], 0.4),
  ...each("opacity", [0.4, "40%", 40, "{half} * 0.8"], 0.4),
  ...each("lineHeight", [1.5, "1.5", "3 / {two}"], 1.5),
  ...each("lineHeight", [24, "24", "24px", "{two} * 12"], px(24)),
  ...each("lineHeight", ["150%", "{half} * 3"], percent(150)),
  ...each("lineHeight", ["AUTO", "normal"], "normal"),
  ...each("aspect-ratio", ["3/2", "3 : 2", 1.5], 1.5),
  ["z-index", "Auto", "auto"],
]);

spellings("text and switches", [
  ["text", "© 2026 {word}, 1 + 2", "© 2026 icons, 1 + 2"],
  ["text", "{two} + 2", "2 + 2"],
  ["text", 5, "5"],
  ...["Dear {reader},", '{"a": 1}', "$5 off; ", "{{name}}", ""].map((text): Row => ["string", text, text]),
  ...each("boolean", [true, "true", 1, "on", " Yes ", "enable"], true),
  ...each("boolean", [false, "false", 0, "off", "no", "disable"], false),
]);

spellings("fonts", [
  ...each(
    "fontFamily",
    ["'Work Sans', serif", '"Work Sans",serif;', "{face}, serif", ["{face}", "serif"], "['Work Sans', 'serif']"],
    ["Work Sans", "serif"],
  ),
  ...each("fontWeight", [700, "700", "BOLD", "Condensed Bold", "700 Italic", "W7", "{two} * 350"], 700),
  ...each("fontStyle", ["italic", "Italic"], "italic"),
  ...each("textCase", ["uppercase", "UPPER"], "uppercase"),
  ...["none", "lowercase", "capitalize", "small-caps"].map((word): Row => ["textCase", word, word]),
  ...each("textDecoration", ["line-through", "STRIKETHROUGH"], "line-through"),
  ...each(
    "typography",
    [
      "italic 700 20px/1.5 {face}",
      { fontFamilies: "{face}", "font-size": "20", fontWeight: "Bold Italic", lineHeight: "1.5", letterSpacing: "" },
      { fontFamily: "{face}", fontSize: "{heading.fontSize}", fontStyle: "Bold Italic", lineHeight: 1.5 },
    ],
    { fontFamily: "Work Sans", fontSize: px(20), fontWeight: 700, lineHeight: 1.5, fontStyle: "italic" },
  ),
  [
    "typography",
    { letterSpacing: "-1%", paragraphIndent: 4, textDecoration: "underline" },
    { letterSpacing: percent(-1), paragraphIndent: px(4), textDecoration: "underline" },
  ],
]);

const EVEN = { duration: ms(100), delay: ms(0), timingFunction: [0, 0, 1, 1] };
const SPRING = { mass: 1, stiffness: 100, damping: 15, velocity: 0 };

spellings("motion", [
  ...each("duration", [150, "150", "150MS", "{fast} * 1.5", "{fast} + 0.05s"], ms(150)),
  ["duration", "0.15s", { value: 0.15, unit: "s" }],
  ...each("cubicBezier", ["cubic-bezier(.42, 0, 1, 1)", "0.42, 0, 1, 1", "ease-in", "EASE_IN"], [0.42, 0, 1, 1]),
  ...each("easing", ["spring(1, 100, 15, 0)", "gentle"], SPRING),
  ["cubicBezier", [0, "{two}", 1, 1], [0, 2, 1, 1]],
  ["cubicBezier", "steps(4, end)", "steps(4, end)"],
  ...each("transition", ["100ms linear", "{fast} {even}", { duration: 100, easing: "linear" }], EVEN),
  ["transition", "opacity {fast} linear 5ms", { ...EVEN, delay: ms(5), property: "opacity" }],
  ["transition", { duration: "{fast}", easing: "gentle" }, { ...EVEN, timingFunction: SPRING }],
]);

const LINE = { color: INK, width: px(6), style: "solid" };
const DASHES = { dashArray: [px(4), px(2)], lineCap: "round" };

spellings("borders", [
  ...each("border", ["6px solid {ink}", "{pad} solid {ink}", "{pad} {ink}", "#369 solid 6px"], LINE),
  ...each(
    "border",
    [
      { color: "{ink}", width: 6 },
      { borderColor: "#369", borderWidth: "6px" },
    ],
    LINE,
  ),
  ["border", "solid {ink}", { ...LINE, width: px(1) }],
  ["border", { ...LINE, style: "hidden" }, { ...LINE, style: "hidden" }],
  ["border", { ...LINE, strokeStyle: "dotted" }, { ...LINE, style: "dotted" }],
  ["border", { ...LINE, style: "dashed", dash: 4, gap: 2, dashCap: "ROUND" }, { ...LINE, style: DASHES }],
  ...each(
    "strokeStyle",
    [
      { dashPattern: [4, 2], cap: "round" },
      { dash: 4, gap: 2, dashCap: "round" },
    ],
    DASHES,
  ),
]);

const DROP = layer(INK, 0, 1, 6, 0);
const BLUR = { radius: px(6) };

spellings("effects", [
  ...each(
    "shadow",
    [
      "0 1px 6px #369",
      "0 1px {pad} {ink}",
      "{ink} 0 1px 6px 0",
      "drop-shadow(0 1px 6px #369)",
      { x: 0, y: "1", radius: 6, color: "{ink}", type: "DROP_SHADOW" },
      { $x: 0, $y: 1, $blur: "{pad}", $spread: 0, $color: "#369", $type: "dropShadow" },
      [{ offset: { x: 0, y: 1 }, blur: 6, color: "#369" }],
    ],
    DROP,
  ),
  ...each("shadow", ["inset 0 1px 6px {ink}", { ...DROP, type: "innerShadow" }, { ...DROP, inset: "inset" }], {
    ...DROP,
    inset: true,
  }),
  ["shadow", { ...DROP, blendMode: "MULTIPLY" }, { ...DROP, blendMode: "MULTIPLY" }],
  ["shadow", "0 1px 6px rgb(51, 102, 153), {lift}", [DROP, layer(RED, 0, 1, 2)]],
  ["shadow", "none", []],
  ["shadow", "var(--ring), 0 0 red", "var(--ring), 0 0 red"],
  ...["blur", "backdrop-blur"].flatMap((type) =>
    each(type, [6, "6px", "{pad}", { blur: 6 }, { radius: "{pad}" }], BLUR),
  ),
  ["glass", { visible: true, radius: 6, refraction: 0.5 }, { ...BLUR, refraction: 0.5, visible: true }],
  [
    "effects",
    [{ ...DROP, type: "dropShadow" }, { type: "LAYER_BLUR", radius: 6 }, { type: "backdrop-blur", blur: 6 }, "{lift}"],
    [DROP, { type: "blur", ...BLUR }, { type: "backdropBlur", ...BLUR }, layer(RED, 0, 1, 2)],
  ],
]);

const stops = (...pairs: [unknown, number][]) => pairs.map(([color, position]) => ({ color, position }));
const FADE = stops([INK, 0], [RED, 1]);
const COLUMNS = { pattern: "columns", count: 12, gutterSize: px(6), alignment: "stretch" };

spellings("paints and grids", [
  ...each("gradient", ["linear-gradient({ink}, red)", "linear-gradient(90deg, #369 0%, red 100%);"], FADE),
  ["gradient", { type: "linear", angle: 90, stops: stops(["{ink}", 0], ["red", 1]) }, FADE],
  ["gradient", "linear-gradient(red, {ink}, blue 80%)", stops([RED, 0], [INK, 0.4], [BLUE, 0.8])],
  ["gradient", "linear-gradient(red 60%, blue 0)", stops([RED, 0.6], [BLUE, 0.6])],
  ["gradient", "linear-gradient(red 10px, blue)", "linear-gradient(red 10px, blue)"],
  ...each("img", ["a b.png", "url('a b.png')", { url: "a b.png" }], "a b.png"),
  ["link", "./icons/{word}.svg", "./icons/icons.svg"],
  ["fill", "{ink}", INK],
  ["fill", { type: "solid", color: "red", opacity: 0.5 }, srgb(1, 0, 0, 0.5)],
  ["fill", ["url(a.png)", "linear-gradient({ink}, red)", "blue"], ["a.png", { type: "linear", stops: FADE }, BLUE]],
  ["grid", { pattern: "COLUMNS", count: "12", gutterSize: "{pad}", alignment: "STRETCH" }, COLUMNS],
  ["grid", [COLUMNS, { pattern: "GRID", sectionSize: 8 }], [COLUMNS, { pattern: "grid", sectionSize: px(8) }]],
]);

spellings("references inside strings", [
  ...each(
    "color",
    [
      "rgba({ink}, 0.4)",
      "rgba( {ink} , 40% )",
      "rgba({ink}, {two} / 5)",
      "{ink}66",
      "{ink}, 0.4",
      "oklch({ink} / 0.4)",
      "hsla({ink}, 40%)",
    ],
    {
      ...INK,
      alpha: 0.4,
    },
  ),
  ["color", "rgb(from {ink} r g b / {half})", { ...INK, alpha: 0.5 }],
  ["color", "hsl({two}, {half}, 10%)", inSpace("hsl", 2, 50, 10)],
  ...each("dimension", ["{pad.value}", "{pad.$value}", "{ pad }", "$pad", "{{ pad }}", "{pad};"], px(6)),
  ["dimension", "{heading.fontSize} - $pad", px(14)],
  ["string", "(min-width: {heading.fontSize})", "(min-width: 20px)"],
]);

test.each([
  ["linear-gradient(to right, red, blue)", { kind: "linear", angle: 90 }],
  ["linear-gradient({two}deg, red, blue)", { kind: "linear", angle: 2 }],
  ["conic-gradient(from 0.25turn, red, blue)", { kind: "conic", angle: 90 }],
  [
    "repeating-radial-gradient(circle at top, red, blue)",
    { kind: "radial", geometry: "circle at top", repeating: true },
  ],
])("%s keeps its geometry", (text, details) => {
  expect(readOne("gradient", text).printed.$extensions).toEqual({ tessera: details });
});

test("a template has its styles under `styles` or as its value, and a composition is kept whole", () => {
  const styles = { fill: "#f00", padding: "4 10", direction: "row" };
  const structure = { tag: "FRAME", class: "chip" };
  const { tokens, diagnostics } = loadTokens({
    a: { $type: "template", name: "Toolbar", styles },
    b: { $type: "template", $value: styles },
    c: { type: "composition", value: styles },
    chip: { $type: "composition", structure },
  });
  const template = { $type: "template", $value: { fill: RED, padding: [px(4), px(10)], direction: "row" } };
  expect(tokens()).toMatchObject({ a: template, b: template, c: template, chip: { $value: { structure } } });
  expect(diagnostics).toEqual([]);
});

test.each<[string, unknown, unknown, string]>([
  ["color", "ff0000", RED, "hex-without-hash"],
  ["color", 336699, INK, "hex-without-hash"],
  ["duration", { value: 2 }, { value: 2, unit: "ms" }, "nonstandard-unit"],
  ["number", "6px", px(6), "number-with-unit"],
  ["fontWeight", "Outline", 400, "nonstandard-weight"],
  ["colr", "#f00", RED, "unknown-type"],
  ["typography", { fontWeight: 700, verticalTrim: "CAP_HEIGHT" }, { verticalTrim: "CAP_HEIGHT" }, "unused-key"],
  ["border", { ...LINE, strokeAlign: "inside" }, { strokeAlign: "inside" }, "unused-key"],
])("%s %j is used, with a warning", (type, given, value, code) => {
  expect(readOne(type, given)).toMatchObject({ value, codes: [code] });
});

test.each<[string, unknown, string]>([
  ["dimension", "1,5px", "the comma may be a decimal point or a separator"],
  ["dimension", { value: "2rem", unit: "px" }, "is not a length"],
  ["color", "#12345", 'has "#12345", which is not a colour'],
  ["color", "red; color: blue", "is not a colour"],
  ["color", null, "is not a colour"],
  ["opacity", -1, "an opacity from 0 to 1"],
  ["boolean", "maybe", "true or false"],
  ["grid", { pattern: "hexagons" }, "one of grid, columns, rows"],
  ["dimension", "{heading.color}", 'points to "color" in {heading}, whose value has no such part'],
])("%s %j is refused", (type, given, words) => {
  const { printed, message } = readOne(type, given);
  expect(printed).toBeUndefined();
  expect(message).toContain(words);
});
