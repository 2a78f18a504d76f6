import { toJson } from "../../model/data.ts";
import type { Value } from "../../model/value.ts";
import { casesOf } from "../../resolve/by-mode.ts";
import { type Gap, isGap } from "../../resolve/resolution.ts";
import { cssText } from "../../values/css-text.ts";
import { toData } from "../../values/to-data.ts";
import { about, type Rule } from "../rule.ts";
import { definitionsOf } from "../uses.ts";

const textOf = (value: Value | Gap): string => (isGap(value) ? value : (cssText(value) ?? toJson(toData(value))));

export const duplicateValue: Rule = {
  code: "duplicate-value",
  severity: "off",
  *check({ resolution }) {
    const holders = new Map<string, string>();
    for (const resolved of resolution.tokens.values()) {
      const { id, token, type, values } = resolved;
      const isLiteral = definitionsOf(resolved).every(({ value, references }) => value && references.length === 0);
      if (!isLiteral || type === "boolean") continue;
      const key = JSON.stringify([type, casesOf(values).map(({ leaf, when }) => [when, textOf(leaf)])]);
      const holder = holders.get(key);
      if (holder === undefined) holders.set(key, id);
      else yield about(token, `has the same value as ${holder}. Write {${holder}}, or remove one.`);
    }
  },
};
