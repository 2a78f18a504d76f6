// Any plugin can write to shared plugin data, so a stored ledger is checked before it is used.
import type { StyleContent } from "../../model/document.ts";
import type { Fields } from "../fields.ts";
import type { Ledger } from "./ledger.ts";

/** More than any library fills. Planning looks for every part up to the last that the ledger names. */
const PARTS = 10_000;

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === "string";
const isCount: Check = (value) => typeof value === "number" && value >= 0;
const isPositive: Check = (value) => typeof value === "number" && value > 0;
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const shaped =
  (checks: Readonly<Record<string, Check>>): Check =>
  (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.entries(checks).every(([key, check]) => check((value as Fields)[key]));

const isNumber: Check = (value) => typeof value === "number";
const isColor = shaped({ r: isNumber, g: isNumber, b: isNumber });
const isRow = shaped({ 0: isNumber, 1: isNumber, 2: isNumber });
const isPaint = shaped({
  type: isText,
  color: optional(isColor),
  gradientStops: optional(listOf(shaped({ position: isNumber, color: isColor }))),
  gradientTransform: optional((rows) => listOf(isRow)(rows) && shaped({ 1: isRow })(rows)),
});
const CONTENTS: Readonly<Record<StyleContent["kind"], Check>> = {
  TEXT: shaped({ text: shaped({ lineHeight: shaped({}), letterSpacing: shaped({}) }) }),
  EFFECT: shaped({ effects: listOf(shaped({ type: isText, color: optional(isColor) })) }),
  PAINT: shaped({ paints: listOf(isPaint) }),
  GRID: shaped({ grids: listOf(shaped({ pattern: isText })) }),
};
const isContent: Check = (value) =>
  Object.entries(CONTENTS).some(([kind, check]) => check(value) && (value as Fields).kind === kind);

const checkLedger = shaped({
  settings: shaped({
    limits: optional(shaped({ modes: optional(isPositive), noSmallCapitals: optional(listOf(isText)) })),
    modes: optional(listOf(shaped({ 0: isText, 1: listOf(isText) }))),
    prefix: optional(isText),
    remBase: optional(isPositive),
  }),
  collections: listOf(
    shaped({
      id: isText,
      collection: isText,
      part: (part) => isCount(part) && Number(part) < PARTS,
      onlyMode: optional(isText),
      written: shaped({}),
      modes: listOf(shaped({ id: isText, mode: isText, name: optional(isText), adoptedName: optional(isText) })),
    }),
  ),
  objects: listOf(
    shaped({
      id: isText,
      kind: (kind) => kind === "variable" || kind === "style",
      token: isText,
      role: isText,
      content: optional(isContent),
      written: shaped({}),
    }),
  ),
  renamed: optional(listOf(shaped({ 0: isText, 1: isText }))),
  behind: optional(listOf(isText)),
  behindStructure: optional(listOf(shaped({ collection: isText, mode: optional(isText) }))),
  images: (images) => shaped({})(images) && Object.values(images as Fields).every(isText),
});

export const isLedger = (value: unknown): value is Ledger => checkLedger(value);
