// Decides which of a document's variables and styles become tokens, with what type and under what path.
import { type FigmaDocument, type FigmaStyle, type FigmaVariable, isVariableAlias } from "../../model/document.ts";
import type { TokenType } from "../../model/token-type.ts";
import { UniqueNames } from "../../model/unique.ts";
import type { FigmaContext } from "./conversion.ts";
import { type Family, valueIn } from "./families.ts";
import type { AcceptedRoles } from "./number-roles.ts";
import { rawOfStyle } from "./style-value.ts";
import { assignPaths, type Named } from "./token-paths.ts";
import { plainTypeOf, typeVariables, type Use } from "./variable-types.ts";
import { rawOfValue } from "./variable-value.ts";

export interface Survey {
  /** The name of each collection that is read: the local ones, then those of libraries. */
  readonly names: ReadonlyMap<Family, string>;
  readonly stylesName: string;
  /** By the id of each variable that is read. */
  readonly types: ReadonlyMap<string, TokenType>;
  readonly paths: ReadonlyMap<FigmaVariable | FigmaStyle, readonly string[]>;
}

interface Entry {
  readonly variable: FigmaVariable;
  readonly family: Family;
  readonly values: readonly unknown[];
}

const STYLE_RANKS = { PAINT: 3, TEXT: 4, EFFECT: 5, GRID: 6 } as const;

function rankOf({ remote, deleted }: FigmaVariable): number {
  if (deleted) return 2;
  return remote ? 1 : 0;
}

const isLocal = ({ root, extensions }: Family): boolean => [root, ...extensions].some(({ remote }) => !remote);

/** Library variables and deleted ones are read only where something refers to them, unless `everything` is. */
export function survey(
  document: FigmaDocument,
  families: readonly Family[],
  everything: boolean,
  roles?: AcceptedRoles,
): Survey {
  const { entries, uses } = neededEntries(document, families, everything);
  const untyped = entries.map(({ variable: { id, type, scopes }, values }) => {
    const targets = values.filter(isVariableAlias).map((alias) => alias.id);
    return { id, type, scopes, values, targets };
  });

  const needed = new Set(entries.map(({ family }) => family));
  const isEmptyButLocal = (family: Family): boolean => isLocal(family) && document.collections.includes(family.root);
  const read = families.filter((family) => needed.has(family) || isEmptyButLocal(family));
  const unique = new UniqueNames();
  const localFirst = read.toSorted((a, b) => Number(a.root.remote) - Number(b.root.remote));
  const names = new Map(localFirst.map((family) => [family, unique.take(family.root.name)]));

  const items: (Named & { readonly owner: FigmaVariable | FigmaStyle })[] = [];
  for (const { variable, family } of entries)
    items.push({ owner: variable, name: variable.name, qualifier: names.get(family) ?? "", rank: rankOf(variable) });
  for (const style of document.styles) {
    const { kind } = style.content;
    items.push({ owner: style, name: style.name, qualifier: kind.toLowerCase(), rank: STYLE_RANKS[kind] });
  }
  const paths = new Map(Array.from(assignPaths(items), ([{ owner }, path]) => [owner, path]));
  return { names, stylesName: unique.take("Styles"), types: typeVariables(untyped, uses, roles), paths };
}

function neededEntries(
  { styles, colorProfile: profile }: FigmaDocument,
  families: readonly Family[],
  everything: boolean,
): { entries: Entry[]; uses: Use[] } {
  const entries = new Map<string, Entry>();
  const needed = new Set<string>();
  for (const family of families) {
    const local = isLocal(family);
    for (const variable of family.variables) {
      entries.set(variable.id, {
        variable,
        family,
        values: family.modes.map((mode) => valueIn(variable, mode)?.value),
      });
      if (everything || (local && !variable.deleted)) needed.add(variable.id);
    }
  }

  // The conversions know every place that can refer to a variable, so a dry run of them finds the references.
  const uses: Use[] = [];
  const tokenOf: FigmaContext["tokenOf"] = (id, type) => {
    needed.add(id);
    uses.push({ id, type });
    return { id, type };
  };
  for (const { content } of styles) rawOfStyle(content, { profile, tokenOf });
  for (const id of needed) {
    const { variable, values = [] } = entries.get(id) ?? {};
    for (const value of values) {
      if (isVariableAlias(value)) needed.add(value.id);
      else if (variable && typeof value === "object")
        rawOfValue(value, plainTypeOf(variable.type), { profile, tokenOf });
    }
  }
  return { entries: Array.from(entries.values()).filter(({ variable }) => needed.has(variable.id)), uses };
}
