// Whether an at-rule holds on a page, and what page it asks for.
import { asQuantity, toPixels } from "../../values/units.ts";
import { type Component, componentsOf, print, splitAtCommas, withoutBlanks } from "./components.ts";
import { type Page, PREFERRED_SCHEME } from "./page.ts";
import { waysOfAll } from "./selectors.ts";
import { headOf, type Rule } from "./sheet.ts";

export interface Query {
  readonly holds: (page: Page) => boolean;
  /** The least that a page needs for it to hold, once for each way in which it can. */
  readonly needs: readonly Partial<Page>[];
}

/** A plain screen has no size, so that no breakpoint holds until one is chosen. */
const PLAIN_SCREEN = new Map([
  ["type", "screen"],
  [PREFERRED_SCHEME, "light"],
  ["color-gamut", "srgb"],
  ["dynamic-range", "standard"],
  ...["forced-colors", "inverted-colors"].map((name) => [name, "none"] as const),
  ...["hover", "any-hover"].map((name) => [name, "hover"] as const),
  ...["pointer", "any-pointer"].map((name) => [name, "fine"] as const),
]);

const usualOf = (feature: string): string | undefined =>
  PLAIN_SCREEN.get(feature) ?? (feature.startsWith("prefers-") ? "no-preference" : undefined);

const ALWAYS: Query = { holds: () => true, needs: [{}] };

const allOf = (parts: readonly Query[]): Query => ({
  holds: (page) => parts.every(({ holds }) => holds(page)),
  needs: waysOfAll(parts.map(({ needs }) => needs)),
});

const anyOf = (parts: readonly Query[]): Query => ({
  holds: (page) => parts.some(({ holds }) => holds(page)),
  needs: parts.flatMap(({ needs }) => needs),
});

/** `not`, `and` and `or`, over whatever `readTest` makes of the rest. */
function readCondition(components: readonly Component[], readTest: (test: Component) => Query): Query {
  const parts = withoutBlanks(components);
  const words = parts.map(({ text }) => text.toLowerCase());
  if (words[0] === "not") {
    const { holds } = readCondition(parts.slice(1), readTest);
    return { holds: (page) => !holds(page), needs: [{}] };
  }
  const tests = parts
    .filter((_, index) => !["and", "or", "only"].includes(words[index] ?? ""))
    .map((part) => {
      const inner = part.text === "(" ? withoutBlanks(part.children)[0]?.text.toLowerCase() : undefined;
      return inner === "(" || inner === "not" ? readCondition(part.children, readTest) : readTest(part);
    });
  return words.includes("or") ? anyOf(tests) : allOf(tests);
}

function hasValue(feature: string, wanted: string): Query {
  const usual = usualOf(feature);
  return {
    holds: ({ media }) => (media.get(feature) ?? usual) === wanted,
    needs: [wanted === usual ? {} : { media: new Map([[feature, wanted]]) }],
  };
}

/** In a media query, an em is always the browser's own 16 pixels. */
function sizeOf(text: string): number {
  const quantity = asQuantity(text);
  return quantity ? (toPixels(quantity, 16) ?? quantity.value) : Number.NaN;
}

function isBeyond(feature: string, sign: string, bound: number): Query {
  const direction = sign.startsWith(">") ? 1 : -1;
  const inclusive = sign.endsWith("=");
  return {
    holds({ media }) {
      const size = media.get(feature);
      return typeof size === "number" && (size === bound ? inclusive : (size - bound) * direction > 0);
    },
    needs: [{ media: new Map([[feature, inclusive ? bound : bound + direction]]) }],
  };
}

/** What a feature is when a query only names it. */
const WHEN_ON = new Map(Object.entries({ "forced-colors": "active", "prefers-contrast": "more", hover: "hover" }));

function readMediaTest(test: Component): Query {
  if (test.kind === "word") return /^all$/i.test(test.text) ? ALWAYS : hasValue("type", test.text.toLowerCase());
  const text = print(test.children).trim().toLowerCase();
  const [, limit, feature = "", value] = /^(?:(min|max)-)?([\w-]+) ?(?:: ?(.+))?$/.exec(text) ?? [];
  if (limit && value) return isBeyond(feature, limit === "min" ? ">=" : "<=", sizeOf(value));
  if (feature) return hasValue(feature, value ?? WHEN_ON.get(feature) ?? (/reduced/.test(feature) ? "reduce" : "on"));
  const parts = text.split(/ ?([<>]=?) ?/);
  const at = parts.findIndex((part) => /^[a-z-]+$/.test(part));
  const [name = text, before, after] = [parts[at], parts[at - 1], parts[at + 1]];
  const flipped = before?.replace(/[<>]/, (sign) => (sign === "<" ? ">" : "<"));
  if (!before && !after) return hasValue(text, "on");
  return allOf([
    after ? isBeyond(name, after, sizeOf(parts[at + 2] ?? "")) : ALWAYS,
    flipped ? isBeyond(name, flipped, sizeOf(parts[at - 2] ?? "")) : ALWAYS,
  ]);
}

const UNCONDITIONAL = new Set(["layer", "theme", "property"]);

/** The browser supports whatever it is asked about. An at-rule that cannot be judged holds only where it is chosen. */
export function queryOf(rule: Rule): Query {
  const { at = "", prelude } = rule;
  if (UNCONDITIONAL.has(at)) return ALWAYS;
  if (at === "supports") return readCondition(componentsOf(prelude), () => ALWAYS);
  if (at === "media")
    return anyOf(splitAtCommas(componentsOf(prelude)).map((one) => readCondition(one, readMediaTest)));
  const mark = headOf(rule);
  return { holds: ({ marks }) => marks.has(mark), needs: [{ marks: new Set([mark]) }] };
}
