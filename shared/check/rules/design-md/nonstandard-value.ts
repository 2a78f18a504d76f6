import { type Data, dataAt } from "../../../model/data.ts";
import { within } from "../../../model/diagnostic.ts";
import { parseCssColor } from "../../../values/color/spaces.ts";
import { asQuantity } from "../../../values/units.ts";
import { inYamlVariant } from "../../design-md.ts";
import { about, type Rule } from "../../rule.ts";
import { writtenValue } from "../../written.ts";

const LENGTH = "a length in px, rem or em";

const hasUnit = (data: Data, ...units: string[]): boolean => units.includes(asQuantity(data)?.unit ?? "none");
const isLength = (data: Data): boolean => typeof data === "number" || hasUnit(data, "px", "rem", "em");

/** What Tessera reads all the same, and Google's tool refuses. */
const FIELDS: readonly [section: string, at: string[], expected: string, fits: (data: Data) => boolean][] = [
  ["rounded", [], LENGTH, isLength],
  ["typography", ["fontSize"], LENGTH, isLength],
  ["typography", ["letterSpacing"], LENGTH, isLength],
  ["typography", ["lineHeight"], `a number or ${LENGTH}`, (data) => isLength(data) || hasUnit(data, "")],
  ["typography", ["fontWeight"], "a number", (data) => hasUnit(data, "")],
  ["typography", ["fontFamily"], "a font, not a colour", (data) => !parseCssColor(String(data).toLowerCase())],
];

export const nonstandardValue: Rule = {
  code: "nonstandard-value",
  severity: "warning",
  check: inYamlVariant(function* (document) {
    for (const [section, at, expected, fits] of FIELDS) {
      for (const { token } of document.tokensIn(section)) {
        const data = token.value && dataAt(writtenValue(token), at);
        if (data === undefined || typeof data === "object" || String(data).startsWith("{") || fits(data)) continue;
        const origin = token.origin && within(token.origin, ...at);
        yield about(token, `has "${data}", which other tools may refuse. DESIGN.md asks for ${expected}.`, origin);
      }
    }
  }),
};
