// Sound inputs in every format, for the fuzzer to change.
import { fileURLToPath } from "node:url";
import { stringify } from "yaml";
import { WRITERS } from "../../shared/write/writers.ts";
import { EVERY_TYPE, of, TWO_AXES } from "../code/web-inputs.ts";
import { filesAt, filesOf, load } from "../library.ts";

export type Texts = Record<string, string>;

const textsOf = (files: ReturnType<typeof filesOf>): Texts =>
  Object.fromEntries(files.map(({ path, bytes }) => [path, new TextDecoder().decode(bytes)]));

export const MOSAIC = filesAt(fileURLToPath(new URL("../../examples/mosaic", import.meta.url)));

const modify = { type: "mix", value: "0.25", space: "lch", color: "#ffffff" };
const SPELLINGS = {
  pad: of("dimension", "0.5rem"),
  sum: of("spacing", "floor({pad} * 1.4) + 2 ^ 3 / max(1, 2)"),
  ratio: of("number", "roundTo(10 / 3, 2)"),
  ink: of("color", "oklch(60% 0.1 250 / 0.5)"),
  wide: of("color", { colorSpace: "display-p3", components: [1, 0.5, 0], alpha: 0.5 }),
  veil: of("color", "rgba({ink}, 0.4)"),
  blend: of("color", "color-mix(in srgb, {ink} 40%, hsl(10deg 20% 30%))"),
  tint: of("color", "{ink}", { $extensions: { "studio.tokens": { modify } } }),
  lift: of("shadow", "inset 0 1px 2px {ink}, 0 0 4px 1px #0008"),
  edge: of("border", "1px solid {ink}"),
  body: of("typography", "italic 700 16px/1.5 Inter, serif"),
  hover: of("transition", "200ms cubic-bezier(0.2, 0, 0, 1) 1s"),
  part: of("number", { $ref: "#/wide/$value/components/1" }),
  base: { one: of("number", 1, { $extensions: { mode: { dark: 2 } } }) },
  heir: { $extends: "{base}", two: { $ref: "#/ratio" } },
};

const variable = (id: string, resolvedType: string, first: unknown, second: unknown) => ({
  id,
  name: `group/${id}`,
  variableCollectionId: "c",
  resolvedType,
  scopes: ["ALL_SCOPES"],
  valuesByMode: { 1: first, 2: second },
});
const modes = ["Day", "Night"].map((name, index) => ({ modeId: String(index + 1), name }));
const REST_REPLY = {
  variableCollections: { c: { id: "c", name: "Theme", modes, defaultModeId: "1", variableIds: ["a", "b", "c"] } },
  variables: {
    a: variable("a", "FLOAT", 2, 4),
    b: variable("b", "FLOAT", { type: "VARIABLE_ALIAS", id: "a" }, 8),
    c: variable("c", "COLOR", { r: 1, g: 0, b: 0, a: 1 }, { r: 0, g: 0, b: 1, a: 0.5 }),
  },
};

const SPECIFY = {
  four: of("integerNumber", { default: 4 }),
  gap: of("spacing", { default: { unit: "px", value: { $alias: "four", $mode: "default" } } }),
  red: of("color", {
    day: { model: "rgb", red: 255, green: 0, blue: 0, alpha: 1 },
    night: { model: "hsb", hue: 120, saturation: 50, brightness: 80, alpha: 1 },
  }),
};

const WRITTEN: readonly Record<string, unknown>[] = [
  { "tokens.json": EVERY_TYPE },
  { "tokens.json": SPELLINGS },
  { "tokens.yaml": stringify(SPELLINGS) },
  { "a.resolver.json": TWO_AXES },
  { "reply.json": REST_REPLY },
  { "specify.json": SPECIFY },
  { "theme.json": { space: [0, 4], colors: { ink: "#000", red: [null, "#f00"], modes: { night: { ink: "#fff" } } } } },
  { "size.json": { size: { pad: { value: "1.5", darkValue: "2" }, wide: { value: "{size.pad.value}" } } } },
  { "light.json": { ink: of("color", "#000") }, "dark.json": { ink: of("color", "#fff") } },
];

/** What each writer makes of a library with modes is an example of its format. */
function converted(): Texts[] {
  const { resolution } = load({ "a.resolver.json": TWO_AXES });
  return WRITERS.map(({ write }) => Object.fromEntries(write(resolution).files.map(({ path, text }) => [path, text])));
}

export const EXAMPLES: readonly Texts[] = [
  textsOf(MOSAIC),
  ...WRITTEN.map((files) => textsOf(filesOf(files))),
  ...converted(),
];
