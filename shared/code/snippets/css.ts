import type { Linked } from "../../resolve/resolution.ts";
import { piecesOf } from "../css/pieces.ts";
import { AS_GIVEN, pieceText } from "../css/spelling.ts";
import { sidesText } from "../styles/print.ts";
import { CORNERS, type Look, PADDINGS, WEIGHTS } from "./look.ts";
import type { Snippet } from "./snippet.ts";

type Declaration = readonly [property: string, value: string | undefined];

const SIZES = Object.entries({
  width: "width",
  minWidth: "min-width",
  maxWidth: "max-width",
  height: "height",
  minHeight: "min-height",
  maxHeight: "max-height",
});

const GAPS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  HORIZONTAL: { itemSpacing: "column-gap", counterAxisSpacing: "row-gap" },
  VERTICAL: { itemSpacing: "row-gap", counterAxisSpacing: "column-gap" },
  GRID: { gridRowGap: "row-gap", gridColumnGap: "column-gap" },
};

/** The property for the main piece of an effect, by its type, and for the other pieces, by their suffix. */
const EFFECTS: Readonly<Record<string, string>> = {
  blur: "filter",
  backdropBlur: "backdrop-filter",
  glass: "backdrop-filter",
  "-blur": "filter",
  "-backdrop-blur": "backdrop-filter",
};

/** The text of each piece, by its suffix. */
function pieces(look: Look, value: Linked | undefined): Map<string, string> {
  const namesOf = (id: string): ReadonlyMap<string, string> => look.termOf(id)?.css() ?? new Map();
  const reference = (id: string, suffix: string): string => {
    look.named.add(id);
    return `var(${namesOf(id).get(suffix)})`;
  };
  const spelling = { palette: AS_GIVEN, remBase: undefined, url: String, reference };
  const all = value ? piecesOf(value, undefined, (id) => [...namesOf(id).keys()]) : [];
  return new Map(all.map((piece) => [piece.suffix, pieceText(piece, spelling)]));
}

function length(look: Look, field: string): string {
  const bound = look.bound(field);
  const type = bound && look.valueOf(bound).type;
  if (type === "dimension") return pieces(look, bound).get("") ?? "";
  if (type === "number") return `calc(${pieces(look, bound).get("")} * 1px)`;
  return look.number(field) === 0 ? "0" : `${look.number(field)}px`;
}

const sides = (look: Look, fields: readonly string[]): string => sidesText(fields.map((field) => length(look, field)));

function layout(look: Look): Declaration[] {
  const { layoutMode, layoutWrap } = look.layer.values;
  const gaps = Object.entries(GAPS[String(layoutMode)] ?? {}).filter(([field]) => look.bound(field));
  const wraps = layoutWrap === "WRAP";
  if (gaps.length === 0) return [];
  return [
    ["display", layoutMode === "GRID" ? "grid" : "flex"],
    ["flex-direction", layoutMode === "VERTICAL" ? "column" : undefined],
    ["flex-wrap", wraps ? "wrap" : undefined],
    ...gaps.map(([field, property]): Declaration => {
      return [field === "itemSpacing" && !wraps ? "gap" : property, length(look, field)];
    }),
  ];
}

function border(look: Look): Declaration[] {
  const paint = look.anyBound(WEIGHTS) ? look.any("strokes") : look.linked("strokes");
  if (!paint) return [];
  const { type } = look.valueOf(paint);
  if (type !== "color" && (type !== "gradient" || look.layer.isText)) return [];
  const [color, top, all] = [pieces(look, paint).get(""), length(look, "strokeTopWeight"), sides(look, WEIGHTS)];
  if (look.layer.isText) return [["-webkit-text-stroke", `${top} ${color}`]];
  return [
    ["border", type === "color" ? `${top} solid ${color}` : `${top} solid`],
    ["border-width", all === top ? undefined : all],
    ["border-image", type === "color" ? undefined : `${color} 1`],
  ];
}

function fill(look: Look): Declaration[] {
  const paint = look.linked("fills");
  const texts = pieces(look, paint);
  if (!paint) return [];
  if (look.layer.isText && look.valueOf(paint).type === "color") return [["color", texts.get("")]];
  return [
    ["background", texts.get("")],
    ["background-size", texts.get("-size")],
    ["background-clip", look.layer.isText ? "text" : undefined],
    ["color", look.layer.isText ? "transparent" : undefined],
  ];
}

function font(look: Look): Declaration[] {
  const texts = pieces(look, look.linked("text"));
  return Array.from(texts, ([suffix, text]): Declaration => {
    const property = suffix === "-paragraph-spacing" ? "margin-block-end" : suffix.slice(1) || "font";
    return [property, text === "0px" ? undefined : text];
  });
}

function effects(look: Look): Declaration[] {
  const effect = look.linked("effects");
  // `text-shadow` takes no spread, and `box-shadow` would shade the text's box.
  if (!effect || (look.layer.isText && look.valueOf(effect).type !== "blur")) return [];
  const { type } = look.valueOf(effect);
  return Array.from(pieces(look, effect), ([suffix, text]) => [EFFECTS[suffix || type] ?? "box-shadow", text]);
}

function opacity(look: Look): string | undefined {
  const bound = look.bound("opacity");
  if (!bound || look.valueOf(bound).type !== "number") return undefined;
  const text = pieces(look, bound).get("");
  // Figma reads a plain number as a percentage (BND-5).
  return look.termOf(bound.target)?.type === "opacity" ? text : `calc(${text} / 100)`;
}

export const cssSnippet: Snippet = {
  title: "CSS",
  language: "CSS",
  nameOf: (term) => Array.from(term.css().values(), (name) => `var(${name})`)[0],
  write(look) {
    const declarations: Declaration[] = [
      ...layout(look),
      ...SIZES.map(([field, property]): Declaration => [property, look.bound(field) && length(look, field)]),
      ["padding", look.anyBound(PADDINGS) ? sides(look, PADDINGS) : undefined],
      ...border(look),
      ["border-radius", look.anyBound(CORNERS) ? sides(look, CORNERS) : undefined],
      ...fill(look),
      ...font(look),
      ...effects(look),
      ["opacity", opacity(look)],
    ];
    return declarations.flatMap(([property, value]) => (value ? [`${property}: ${value};`] : []));
  },
};
