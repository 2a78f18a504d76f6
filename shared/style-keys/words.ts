// The words that some style keys take in place of a value.
import { plainName } from "../values/raw.ts";

/** CSS declarations, by property. */
export type Declarations = Readonly<Record<string, string>>;

export interface Word {
  /** The value of the key's Figma property, which is also a spelling of the word. */
  readonly figma: string | boolean;
  readonly css: Declarations;
  /** Replaces `css` where the key's axis is not the one along which the parent lays out its children. */
  readonly across?: Declarations;
  readonly synonyms?: readonly string[];
}

export type Words = Readonly<Record<string, Word>>;

const word = (figma: Word["figma"], css: Declarations, ...synonyms: string[]): Word => ({ figma, css, synonyms });

export const DIRECTIONS: Words = {
  row: word("HORIZONTAL", { display: "flex", "flex-direction": "row" }),
  column: word("VERTICAL", { display: "flex", "flex-direction": "column" }, "col"),
  grid: word("GRID", { display: "grid" }),
  none: word("NONE", { display: "block" }),
};

export const WRAPS: Words = {
  nowrap: word("NO_WRAP", { "flex-wrap": "nowrap" }, "false"),
  wrap: word("WRAP", { "flex-wrap": "wrap" }, "true"),
};

const alignments = (property: string): Words => ({
  start: word("MIN", { [property]: "flex-start" }, "flex-start", "left", "top"),
  center: word("CENTER", { [property]: "center" }, "middle"),
  end: word("MAX", { [property]: "flex-end" }, "flex-end", "right", "bottom"),
});

export const JUSTIFICATIONS: Words = {
  ...alignments("justify-content"),
  "space-between": word("SPACE_BETWEEN", { "justify-content": "space-between" }),
};

export const ALIGNMENTS: Words = {
  ...alignments("align-items"),
  baseline: word("BASELINE", { "align-items": "baseline" }),
  // Figma has no such alignment (NOD-3). There, each child fills the axis.
  stretch: word("MIN", { "align-items": "stretch" }),
};

export const sizings = (side: "width" | "height"): Words => ({
  fixed: { ...word("FIXED", { flex: "none" }), across: {} },
  hug: word("HUG", { [side]: "fit-content" }, "auto", "fit-content"),
  fill: { ...word("FILL", { flex: "1" }, "100%"), across: { "align-self": "stretch" } },
});

export const OVERFLOWS: Words = {
  visible: word(false, { overflow: "visible" }),
  hidden: word(true, { overflow: "hidden" }, "clip"),
};

export const POSITIONS: Words = {
  relative: word("AUTO", { position: "relative" }, "static"),
  absolute: word("ABSOLUTE", { position: "absolute" }),
};

export const STROKE_ALIGNMENTS: Words = {
  inside: word("INSIDE", { "box-sizing": "border-box" }),
  center: word("CENTER", { "box-sizing": "border-box" }),
  outside: word("OUTSIDE", { "box-sizing": "content-box" }),
};

export const TEXT_ALIGNMENTS: Words = {
  left: word("LEFT", { "text-align": "left" }, "start"),
  center: word("CENTER", { "text-align": "center" }),
  right: word("RIGHT", { "text-align": "right" }, "end"),
  justify: word("JUSTIFIED", { "text-align": "justify" }),
};

export const VERTICAL_ALIGNMENTS: Words = {
  top: word("TOP", { "align-content": "start" }),
  middle: word("CENTER", { "align-content": "center" }),
  bottom: word("BOTTOM", { "align-content": "end" }),
};

/** The word that a spelling means. Letter case and separators never matter. */
export function wordFor(words: Words, spelling: string): string | undefined {
  const wanted = plainName(spelling.trim());
  const spells = ([name, { figma, synonyms = [] }]: [string, Word]): boolean =>
    [name, String(figma), ...synonyms].some((each) => plainName(each) === wanted);
  return Object.entries(words).find(spells)?.[0];
}
