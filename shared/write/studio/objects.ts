// Tokens Studio merges a value that is an object with the one that it overrides, and fails on a field that is null.
import { type Data, isList, isMap, textAt } from "../../model/data.ts";
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import { deepEqual } from "../../model/equal.ts";
import { type TokenSet, withValue, writtenValue } from "./sets.ts";
import type { Group } from "./sources.ts";

/** The fields of a typography that have a value which says the same as none. */
const NEUTRAL: ReadonlyMap<string, string> = new Map(
  Object.entries({
    letterSpacing: "0px",
    lineHeight: "AUTO",
    paragraphSpacing: "0px",
    paragraphIndent: "0px",
    fontStyle: "normal",
    textCase: "none",
    textDecoration: "none",
  }),
);

function withoutNulls(data: Data): Data {
  if (isList(data)) return data.map(withoutNulls);
  if (!isMap(data)) return data;
  return new Map(
    Array.from(data).flatMap(([key, item]) => (item === null ? [] : [[key, withoutNulls(item)] as const])),
  );
}

export function dropNulls({ tokens }: TokenSet): void {
  for (const [name, token] of tokens) {
    const value = withoutNulls(writtenValue(token));
    if (!deepEqual(value, writtenValue(token))) tokens.set(name, withValue(token, value));
  }
}

/**
 * Gives each object a neutral value for the fields that would show through from an earlier set, and reports those
 * that have none. The groups are in the order of their sets, and `sources` may be active beside their siblings.
 */
export function coverEarlierFields(groups: readonly Group[], sources: ReadonlySet<TokenSet>): Diagnostic[] {
  const earlier = new Map<string, Set<string>>();
  const remember = ({ tokens }: TokenSet): void => {
    for (const [name, token] of tokens) {
      const value = writtenValue(token);
      if (isMap(value)) earlier.set(name, new Set([...(earlier.get(name) ?? []), ...value.keys()]));
    }
  };
  const diagnostics = new Map<string, Diagnostic>();
  const cover = (set: TokenSet): void => {
    for (const [name, written] of set.tokens) {
      const value = writtenValue(written);
      if (!isMap(value)) continue;
      const missing = [...(earlier.get(name) ?? [])].filter((field) => !value.has(field));
      const isFont = textAt(written.data, "$type") === "typography";
      const added = new Map(isFont ? [...NEUTRAL].filter(([field]) => missing.includes(field)) : []);
      if (added.size > 0) set.tokens.set(name, withValue(written, new Map([...value, ...added])));
      const showing = missing.filter((field) => !added.has(field)).map((field) => JSON.stringify(field));
      if (showing.length === 0 || diagnostics.has(name)) continue;
      const { id, origin } = written.token;
      const message = `${id} has no ${showing.join(", ")} in the set "${set.name}", so Tokens Studio keeps that of an earlier set. Give it the same fields in every mode.`;
      diagnostics.set(name, diagnose("warning", "approximate-value", message, origin, id));
    }
  };
  for (const group of groups) {
    for (const set of group) {
      cover(set);
      if (sources.has(set)) remember(set);
    }
    group.forEach(remember);
  }
  return [...diagnostics.values()];
}
