import { resolverOf } from "../library.ts";

export const of = ($type: string, $value: unknown, more: object = {}) => ({ $type, $value, ...more });

/** A token overridden on two axes, an alias of it, one that mixes both axes, and one with a gap. */
export const TWO_AXES = resolverOf(
  {
    ink: of("color", "#111111"),
    text: of("color", "{ink}"),
    pad: of("dimension", "8px"),
    inset: of("dimension", "{pad}"),
    line: of("border", { color: "{text}", width: "{pad}", style: "solid" }),
    still: of("number", 3),
  },
  {
    theme: { light: {}, dark: { ink: of("color", "#eeeeee"), pad: of("dimension", "10px"), glow: of("number", 1) } },
    density: { roomy: {}, cosy: {}, compact: { pad: of("dimension", "4px") } },
  },
);

const drop = { color: "{ink}", offsetX: "0px", offsetY: "2px", blur: "8px", spread: "0px" };

/** A token of each type, with references inside the composites. */
export const EVERY_TYPE = {
  ink: of("color", "#102030"),
  gap: of("spacing", "8px"),
  sides: of("spacing", "4px 8px"),
  fluid: of("fontSize", "clamp(1rem, 0.5rem + 1vw, 2rem)"),
  fade: of("opacity", "40%"),
  quick: of("duration", "200ms"),
  curve: of("cubicBezier", [0.2, 0, 0, 1]),
  bounce: of("spring", { mass: 1, stiffness: 100, damping: 10 }),
  face: of("fontFamily", ["Work Sans", "sans-serif"]),
  slanted: of("fontWeight", "Semi Bold Italic"),
  track: of("letterSpacing", "-2%"),
  shout: of("textCase", "upper"),
  label: of("text", 'It\'s #{1 + 1}, "quoted"'),
  on: of("boolean", true),
  icon: of("link", "icons/a b.svg"),
  photo: of("image", { url: "photo.png", scaleMode: "FILL" }),
  dashes: of("strokeStyle", { dashArray: ["{gap}", "2px"], lineCap: "round" }),
  edge: of("border", { color: "{ink}", width: "1px", style: "{dashes}" }),
  hover: of("transition", { duration: "{quick}", delay: "0ms", timingFunction: "{curve}" }),
  lift: of("shadow", drop),
  body: of("typography", {
    fontFamily: "{face}",
    fontSize: "16px",
    fontWeight: 700,
    lineHeight: "24px",
    letterSpacing: "{track}",
    textCase: "{shout}",
  }),
  sky: of("gradient", "radial-gradient(circle, {ink} 0%, #ffffff 100%)"),
  dial: of("gradient", "conic-gradient(from 90deg, {ink}, #ffffff)"),
  layers: of("fill", ["{ink}", "linear-gradient(90deg, #ff0000, #0000ff)", "#ffffff"]),
  soft: of("blur", "4px"),
  frost: of("backdrop-blur", "16px"),
  card: of("effects", [
    { type: "dropShadow", ...drop },
    { type: "blur", radius: "2px" },
    { type: "backdrop-blur", radius: "20px" },
  ]),
  page: of("grid", { pattern: "COLUMNS", count: 12, gutterSize: "{gap}", alignment: "STRETCH" }),
  chart: of("color", ["{ink}", "#ff0000"]),
  row: of("template", { backgroundColor: "{ink}", rounded: "6px" }),
};

/** Names, modes and descriptions that would end a comment, a string or a selector. */
export const HOSTILE = resolverOf(
  {
    ratio: of("number", 2, { $description: "one\ntwo */ --leak: 1; /* see img/*.png\r</style></script>\u2028#{x}" }),
    'a;b"*/': of("text", '"; } </style></script> \\ \n `x`', { $deprecated: "*/ gone \n --leak: 1;" }),
    ...JSON.parse('{ "__proto__": { "$type": "number", "$value": 3 } }'),
    "2xl": of("dimension", "4px"),
    "🎨": of("color", "#ff0000"),
    größe: of("dimension", "5px"),
    default: of("number", 4),
  },
  { '1 "]{ axis': { "../a*/": {}, "100": { default: of("number", 5) } } },
);
