// Reads the value of a custom property as the type that it looks like, but only where that gives the same CSS back.
// Whatever else a browser takes is a keyword, which keeps its text.
import { string, url } from "css-tree/utils";
import { dataMap } from "../../../model/data.ts";
import type { Raw, Reference, Slot } from "../../../model/expression.ts";
import { DEFAULT_REM_BASE } from "../../../model/library.ts";
import type { Dialect, Token } from "../../../model/token.ts";
import { baseType, isRole, type TokenType } from "../../../model/token-type.ts";
import type { Value } from "../../../model/value.ts";
import { splitAt, splitParts } from "../../../values/css-syntax.ts";
import { cssString, cssText } from "../../../values/css-text.ts";
import { evaluate } from "../../../values/evaluate.ts";
import { Fault } from "../../../values/fault.ts";
import { inferType } from "../../../values/infer.ts";
import { bracedName } from "../../../values/raw.ts";
import { readValue } from "../../../values/read-value.ts";
import { guessType } from "../../guess-type.ts";
import { asVariable, type Component, componentsOf, print } from "../../sheet/components.ts";
import { colorOf } from "../../sheet/meaning/colors.ts";
import { isSameValue } from "../../sheet/meaning/meaning.ts";

/** A bare line height is always a ratio in CSS, and no other bare number is a length. */
const CSS_RULES: Dialect = { spec: true, unitless: "px" };

export const CSS_DIALECT: Dialect = {
  spec: false,
  unitless: "px",
  readCss: (text, type) => literalOf(text.trim(), type ?? typeOf([], [text.trim()])) ?? asKeyword(text.trim()),
};

const SAME = { name: "", remBase: DEFAULT_REM_BASE };

/** Generated code puts the text into `<style>` elements too. */
function safeText({ kind, text }: Component): string | undefined {
  if (!text.includes("<")) return undefined;
  return kind === "url"
    ? `url(${cssString(url.decode(text))})`
    : kind === "string"
      ? cssString(string.decode(text))
      : text.replaceAll("\\<", "\\3c ");
}

const asKeyword = (text: string): Value => ({ type: "keyword", value: print(componentsOf(text), safeText) });

/** Bare channels, as in `0 0% 100%`, are for a colour function, which takes no `0px`. */
const areChannels = (text: string): boolean =>
  /^[\d.% ]+$/.test(text) && /(^| )[\d.]+( |$)/.test(text) && text.includes(" ");

function computed(slot: Slot, type: TokenType | undefined, lookUp: (id: string) => Value): Value | undefined {
  const value = evaluate(slot, type, false, { dialect: CSS_DIALECT, remBase: DEFAULT_REM_BASE, valueOf: lookUp });
  return value instanceof Fault ? undefined : value;
}

/** CSS has no one property for these, or spells them with quotes that the text lacks. */
const NEVER = new Set<Value["type"]>(["string", "other", "keyword", "colorList"]);

const givesBack = (value: Value | undefined, text: string): value is Value =>
  value !== undefined && isSameValue(cssText(value) ?? "", text, SAME);

/** The value of text without references. Nothing where that type would change what it means. */
function literalOf(text: string, type: TokenType): Value | undefined {
  const [first, second] = text.length < 10_000 ? componentsOf(text) : [];
  if (type === "text")
    return first?.kind === "string" && !second ? { type: "string", value: string.decode(text) } : undefined;
  if (type === "boolean") return /^(true|false)$/.test(text) ? { type, value: text === "true" } : undefined;
  if (!first || type === "keyword" || areChannels(text)) return undefined;
  const color = type === "color" && !second ? colorOf(first, SAME) : undefined;
  if (color) return color;
  const { value: slot } = readValue(text, type, { dialect: CSS_RULES });
  const value = slot && computed(slot, type, () => asKeyword(""));
  return value && !NEVER.has(value.type) && givesBack(value, text) ? value : undefined;
}

const SYNTAX_TYPES = new Map<string, TokenType>([
  ["<color>", "color"],
  ["<length>", "dimension"],
  ["<length-percentage>", "dimension"],
  ["<number>", "number"],
  ["<integer>", "number"],
  ["<time>", "duration"],
]);

/** In these roles a percentage is written as something else. */
const RESPELLS_SHARES = new Set<TokenType | undefined>(["letterSpacing", "lineHeight", "opacity"]);

function candidatesFor(path: readonly string[], text: string): (TokenType | undefined)[] {
  const isFormula = /^(calc|clamp|min|max|round)\(/i.test(text);
  const guess = guessType(path, isFormula ? "1px" : text);
  return [
    text.includes("%") && RESPELLS_SHARES.has(guess) ? undefined : guess,
    inferType(text),
    "color",
    ...(isFormula ? (["dimension", "number", "duration"] as const) : []),
    /^(ease(-in)?(-out)?|linear)$/.test(text) && /eas|timing|curve/.test(path.join()) ? "cubicBezier" : undefined,
    /^["']/.test(text) ? "text" : /^(true|false)$/.test(text) ? "boolean" : undefined,
    /\d(px|r?em)[ /].*[a-z"']$/i.test(text) ? "typography" : undefined,
    /\dm?s /.test(text) ? "transition" : undefined,
  ];
}

/** The type of a property, from all the values that it has. `syntax` is that of its `@property`. */
export function typeOf(path: readonly string[], texts: readonly string[], syntax?: string): TokenType {
  const fitting = texts.map((text) => candidatesFor(path, text).filter((type) => type && literalOf(text, type)));
  const stated = SYNTAX_TYPES.get(syntax?.trim() ?? "");
  const all = fitting.flat().filter((type) => type !== undefined);
  const candidates = stated ? [...all.filter((type) => baseType(type) === stated), stated, ...all] : all;
  const fitsAll = (type: TokenType): boolean =>
    texts.every((text, index) => fitting[index]?.length === 0 || literalOf(text, type));
  return [...new Set(candidates)].find(fitsAll) ?? "keyword";
}

/** What the properties that a value uses are, on one page. */
export type Sample = (name: string) => { readonly text: string; readonly type: TokenType } | undefined;

interface Surroundings {
  /** The id of a property that is a token. */
  readonly idOf: (name: string) => string | undefined;
  readonly samples: readonly Sample[];
}

type Reading = Pick<Token, "type" | "value" | "references">;

/** Text and the names of properties, by turns. */
function piecesOf(value: readonly Component[], isToken: (name: string) => boolean): string[] {
  const marked = print(value, (component) => {
    const name = asVariable(component)?.name;
    return name !== undefined && isToken(name) ? `\0${name}\0` : component.text.includes("\0") ? "\ufffd" : undefined;
  });
  // What replaces a `var()` never joins the word after it.
  return marked
    .split("\0")
    .map((piece, index) => (index % 2 === 0 && index > 0 && /^[\w%.-]/.test(piece) ? ` ${piece}` : piece));
}

/** The text of a value on each page where all that it uses has a value. */
export function textsOf(value: readonly Component[], { idOf, samples }: Surroundings): Map<string, Sample> {
  const pieces = piecesOf(value, (name) => idOf(name) !== undefined);
  const texts = new Map<string, Sample>();
  for (const sample of pieces.length > 1 ? samples : samples.slice(0, 1)) {
    const filled = pieces.map((piece, index) => (index % 2 === 0 ? piece : sample(piece)?.text));
    if (!filled.includes(undefined)) texts.set(filled.join(""), sample);
  }
  return texts;
}

export const readAlias = (target: string): Reading => {
  const value: Reference = { type: "reference", target, at: [] };
  return { type: undefined, value, references: [value] };
};

/** In text, a reference could be any part of a shadow. Here its target's type tells which. */
function shadowLayers(text: string, typeOfId: (id: string) => TokenType | undefined): Raw {
  const isColor = (part: string): boolean =>
    typeOfId(bracedName(part) ?? "") === "color" || !/^(inset$|[-+.\d{]|calc\()/i.test(part);
  return splitAt(text, ",").map((layer): Raw => {
    const parts = splitParts(layer);
    const [offsetX = "", offsetY, blur = "0px", spread = "0px"] = parts.filter(
      (part) => !isColor(part) && part !== "inset",
    );
    const fields = { color: parts.find(isColor), offsetX, offsetY, blur, spread, inset: parts.includes("inset") };
    return offsetY === undefined ? layer : dataMap(fields);
  });
}

/** An alias, a formula or a composite where that computes what a browser does, else text that waits for its references. */
export function readWritten(
  value: readonly Component[],
  type: TokenType,
  surroundings: Surroundings,
  hasSiblings: boolean,
): Reading {
  const { idOf } = surroundings;
  const pieces = piecesOf(value, (name) => idOf(name) !== undefined);
  const [text = "", used] = pieces;
  if (used === undefined) return { type, value: literalOf(text, type) ?? asKeyword(text), references: [] };

  const names = new Map(
    pieces.flatMap((piece, index) => (index % 2 === 1 ? [[idOf(piece) ?? "", piece] as const] : [])),
  );
  const texts = [...textsOf(value, surroundings)];
  const holds = ({ type: as, value: slot }: Reading): boolean =>
    texts.every(([expected, sample]) => {
      const lookUp = (id: string): Value => {
        const { text: own = "", type: ownType = "keyword" } = sample(names.get(id) ?? "") ?? {};
        return literalOf(own, ownType) ?? asKeyword(own);
      };
      const result = slot && computed(slot, as, lookUp);
      return givesBack(result, expected) && result.type === (literalOf(expected, type)?.type ?? "keyword");
    });

  if (pieces.length === 3 && text === "" && pieces[2] === "") {
    const alias = readAlias(idOf(used) ?? "");
    const typed = { ...alias, type };
    // Its name may add a role to its target's type, and its other modes may need another type altogether.
    const adds = (other: TokenType = "keyword"): boolean =>
      other !== type && (hasSiblings || (isRole(type) && baseType(type) === baseType(other)));
    return texts.some(([, sample]) => adds(sample(used)?.type)) && holds(typed) ? typed : alias;
  }
  const braced = pieces.map((piece, index) => (index % 2 === 0 ? piece : `{${idOf(piece)}}`)).join("");
  const typeOfId = (id: string): TokenType | undefined => texts[0]?.[1](names.get(id) ?? "")?.type;
  const link = (id: string): string | undefined => (names.has(id) ? id : undefined);
  const { value: slot, references } = readValue(type === "shadow" ? shadowLayers(braced, typeOfId) : braced, type, {
    dialect: CSS_RULES,
    link,
  });
  const structured = { type, value: slot, references };
  if (slot && slot.type !== "deferred" && texts.length > 0 && holds(structured)) return structured;

  const linked = pieces.map((piece, index) =>
    index % 2 === 0 ? piece : { type: "reference" as const, target: idOf(piece) ?? "", at: [] },
  );
  return {
    type,
    value: { type: "deferred", raw: { type: "interpolation", pieces: linked } },
    references: linked.filter((piece) => typeof piece !== "string"),
  };
}
