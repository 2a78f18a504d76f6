// Layers that between them reach every line that the SwiftUI and Compose snippets can write.
import { load, resolverOf } from "../../library.ts";
import { token } from "../native-inputs.ts";
import { codePanel, designed } from "./code-panel.ts";

const shadow = { color: "{ink}", offsetX: "0px", offsetY: "2px", blur: "4px", spread: "0px" };
const stops = [0, 1].map((position) => ({ color: "{ink}", position }));

const MEASURES = { ink: token("color", "#102030"), sm: token("spacing", "8px"), count: token("number", 40) };

const TOKENS = {
  ...MEASURES,
  ramp: token("color", ["#000000", "#ffffff"]),
  size: token("fontSize", "20px"),
  veil: token("opacity", 0.5),
  shown: token("boolean", true),
  title: token("text", "Hello"),
  face: token("fontFamily", "Inter"),
  heading: token("typography", { fontFamily: "Inter", fontWeight: 700, fontSize: "20px" }),
  raised: token("shadow", [shadow, { ...shadow, inset: true }]),
  soft: token("blur", "4px"),
  sweep: token("gradient", stops),
  layered: token("fill", ["{sweep}", "{ink}"]),
};

const THEME = { light: { paper: token("color", "#ffffff") }, dark: { paper: token("color", "#000000") } };

type File = Awaited<ReturnType<typeof designed>>;
type Layers = Record<string, { readonly id: string }>;

const bind = ({ variable }: File, node, fields: Record<string, string>) => {
  for (const [field, name] of Object.entries(fields)) node.setBoundVariable(field, variable(name));
  return node;
};

async function everything(file: File): Promise<Layers> {
  const { figma, variable, paint, styleId } = file;
  const alias = (name: string) => figma.variables.createVariableAlias(variable(name));
  const frame = (fields: object, bound = {}) =>
    bind(file, Object.assign(figma.createFrame(), { fills: [], ...fields }), bound);
  const text = (fields: object, bound = {}) =>
    bind(file, Object.assign(figma.createText(), { characters: '"$a"', ...fields }), bound);
  const styled = async (node, styles: Record<string, string>) => {
    for (const [slot, name] of Object.entries(styles)) await node[`set${slot}StyleIdAsync`](styleId(name));
    return node;
  };
  const black = { r: 0, g: 0, b: 0, a: 1 };
  const gradient = (type: string) => ({
    type: `GRADIENT_${type}`,
    gradientTransform: [
      [1, 0, 0],
      [0, 1, 0],
    ],
    gradientStops: [0, 1].map((position) => ({ position, color: black, boundVariables: { color: alias("ink") } })),
  });
  const cast = { color: black, offset: { x: 0, y: -2 }, radius: 1, visible: true, blendMode: "NORMAL" };
  const effects = [
    ...["DROP_SHADOW", "INNER_SHADOW"].map((type) => ({ type, ...cast, boundVariables: { radius: alias("sm") } })),
    { type: "LAYER_BLUR", blurType: "NORMAL", radius: 3, visible: true },
  ];
  const paddings = { paddingTop: "sm", paddingRight: "sm", paddingBottom: "sm", paddingLeft: "sm" };
  return {
    row: frame(
      { layoutMode: "HORIZONTAL", fills: [paint("paper")], strokes: [paint("ramp/2")] },
      { ...paddings, itemSpacing: "sm", minWidth: "sm", maxWidth: "count", cornerRadius: "sm", opacity: "veil" },
    ),
    column: frame(
      { layoutMode: "VERTICAL" },
      { itemSpacing: "count", paddingTop: "sm", height: "count", topLeftRadius: "sm", visible: "shown" },
    ),
    styles: await styled(frame({}, { opacity: "count" }), { Fill: "layered", Stroke: "sweep", Effect: "raised" }),
    blurred: await styled(frame({}), { Effect: "soft" }),
    effects: frame({ effects }),
    gradients: frame({ fills: ["LINEAR", "RADIAL", "ANGULAR"].map(gradient) }),
    heading: await styled(text({}, { characters: "title" }), { Text: "heading", Fill: "sweep", Effect: "raised" }),
    shaded: text({ fills: [gradient("LINEAR")] }),
    font: text(
      { fills: [paint("paper")], textDecoration: "UNDERLINE" },
      { fontFamily: "face", fontSize: "size", lineHeight: "count", letterSpacing: "sm" },
    ),
    relative: text(
      { lineHeight: { unit: "PERCENT", value: 150 }, letterSpacing: { unit: "PERCENT", value: 25 } },
      { fontSize: "size" },
    ),
  };
}

async function gallery(input: object, draw: (file: File) => Promise<Layers>, language: string) {
  const files = { "a.resolver.json": input };
  const file = await designed(files);
  const layers = await draw(file);
  const endings: (() => void)[] = [];
  const show = await codePanel(file.simulator, (end) => endings.push(end));
  const snippets: Record<string, string> = {};
  for (const [name, layer] of Object.entries(layers)) {
    const sections = await show(layer, language);
    snippets[name] = sections.SwiftUI ?? sections.Compose ?? "";
  }
  for (const end of endings) end();
  return { resolution: load(files).resolution, snippets };
}

/** Each layer's snippet by its name, with the tokens whose generated code it goes with. */
export const fullGallery = (language: string) => gallery(resolverOf(TOKENS, { theme: THEME }), everything, language);

/** A text in a file that has no token for a font. */
export const bareGallery = (language: string) =>
  gallery(
    resolverOf(MEASURES, {}),
    async (file) => ({ sized: bind(file, file.figma.createText(), { fontSize: "sm" }) }),
    language,
  );

/** A text whose line height is in pixels in one mode, and relative in the other. */
export const mixedGallery = (language: string) => {
  const measures = (size: string, leading: string) => ({
    size: token("fontSize", size),
    leading: token("lineHeight", leading),
  });
  const density = { roomy: measures("20px", "28px"), compact: measures("12px", "125%") };
  return gallery(
    resolverOf({ face: TOKENS.face }, { density }),
    async (file) => ({ mixed: bind(file, file.figma.createText(), { fontSize: "size", lineHeight: "leading" }) }),
    language,
  );
};
