// Turns what each property says in each combination of modes into definitions in collections.
import { addToGroup, groupBy } from "../../../model/group-by.ts";
import { PastLimit } from "../../../model/limits.ts";
import { appliesOn, pagesOf } from "../../sheet/cascade.ts";
import { usesLightDark } from "../../sheet/computed.ts";
import type { Page } from "../../sheet/page.ts";
import type { Rule } from "../../sheet/sheet.ts";
import type { FileDeclaration } from "../../sheet/sheets.ts";
import { type Modes, pageAt } from "./axes.ts";
import type { Properties, Written } from "./written.ts";

/** A definition of a property, or of a private token that holds its values for one mode of a later axis. */
export interface Definition {
  readonly name: string;
  /** For a private token, the modes that it is for. */
  readonly part: readonly string[];
  /** Absent where it holds in every mode. */
  readonly place?: { readonly axis: number; readonly mode: number };
  readonly written: Written;
  /** The part that it is an alias of. `written` then only tells where that is. */
  readonly aliasOf?: readonly string[];
}

export interface Arranged {
  readonly definitions: readonly Definition[];
  /** The axes that each property may vary with. */
  readonly axesOf: ReadonlyMap<string, readonly number[]>;
  /** The declarations that count in some combination of modes. */
  readonly winners: ReadonlySet<FileDeclaration>;
}

/** Each is a run of the cascade. */
const MOST_COMBINATIONS = 4096;

/** Every choice of a mode for each of some axes. The last axis changes most slowly. */
export function combinationsOf(sizes: ReadonlyMap<number, number>): number[][] {
  if ([...sizes.values()].reduce((product, size) => product * size, 1) > MOST_COMBINATIONS)
    throw new PastLimit(
      `A property varies over more than ${MOST_COMBINATIONS} combinations of modes, which is the limit.`,
    );
  return [...sizes].reduce<number[][]>(
    (earlier, [axis, size]) =>
      Array.from({ length: size }, (_, mode) =>
        earlier.map((when) => Object.assign([], when, { [axis]: mode })),
      ).flat(),
    [[]],
  );
}

const keysOf = ({ marks, attributes, media }: Page): string[] => [...marks, ...attributes.keys(), ...media.keys()];

function axesOfRule(rule: Rule, modes: Modes): number[] {
  const asked = new Set(pagesOf(rule).flatMap(keysOf));
  const usually = appliesOn(rule, pageAt(modes, []));
  return modes.axes.flatMap((axis, index) => {
    const turns = (mode: number): boolean =>
      appliesOn(rule, pageAt(modes, Object.assign([], { [index]: mode }))) !== usually;
    const matters = axis.modes.some(({ page }, mode) => keysOf(page).some((key) => asked.has(key)) || turns(mode));
    return matters && axis.modes.length > 1 ? index : [];
  });
}

export function arrange(properties: Properties, modes: Modes): Arranged {
  const { cascade, byName, switches } = properties;
  const ofRules = new Map(Array.from(cascade.rules.keys(), (rule) => [rule, axesOfRule(rule, modes)]));
  const ofSchemes = modes.axes.flatMap((axis, index) => (axis.modes.some(({ page }) => page.scheme) ? index : []));
  const direct = (name: string): number[] => (byName.get(name) ?? []).flatMap(({ rule }) => ofRules.get(rule) ?? []);
  const axesOf = new Map<string, number[]>();
  for (const [name, declarations] of byName) {
    const all = [name, ...properties.decidersOf(declarations)].flatMap(direct);
    if (!switches.has(name))
      axesOf.set(
        name,
        [...new Set([...all, ...(usesLightDark(declarations) ? ofSchemes : [])])].sort((a, b) => a - b),
      );
  }

  const tables = new Map<string, Table>();
  const winners = new Set<FileDeclaration>();
  for (const group of groupBy(axesOf, ([, axes]) => [axes.join()]).values()) {
    const read = properties.readerOf(new Set(group.map(([name]) => name)));
    const sizes = new Map(group[0]?.[1].map((axis) => [axis, modes.axes[axis]?.modes.length ?? 1]));
    for (const when of combinationsOf(sizes)) {
      const written = read(pageAt(modes, when));
      for (const [name] of group) addToGroup(tables, name, written.get(name));
      for (const { declaration } of written.values()) winners.add(declaration);
    }
  }
  const definitions = [...axesOf].flatMap(([name, axes]) => split(name, [], tables.get(name) ?? [], axes, modes, true));
  return { definitions, axesOf, winners };
}

/** What a property says in each of `combinationsOf` its axes. */
type Table = (Written | undefined)[];

const isAlike = (a: Table, b: Table): boolean => a.every((written, index) => written?.text === b[index]?.text);
const isUniform = (table: Table): boolean => table.every((written) => written?.text === table[0]?.text);

/**
 * A later collection overrides an earlier one. So the modes of the last axis each get the one value that they have, or
 * leave the property to the earlier axes. Where they differ in how it varies with those, each needs a private token.
 */
function split(
  name: string,
  part: readonly string[],
  table: Table,
  axes: readonly number[],
  modes: Modes,
  isWhole = false,
): Definition[] {
  const axis = axes.at(-1);
  const last = modes.axes[axis ?? -1];
  if (axis === undefined || !last) return table[0] ? [{ name, part, written: table[0] }] : [];
  const size = table.length / last.modes.length;
  const slices = last.modes.map((_, mode) => table.slice(mode * size, (mode + 1) * size));
  const usual = slices[last.defaultMode] ?? [];
  const earlier = axes.slice(0, -1);
  // A value that each mode of its one axis states for itself belongs to that axis, although they agree.
  const isRestated = isWhole && size === 1 && table.some((written) => written?.declaration !== table[0]?.declaration);
  if (!isRestated && slices.every((slice) => isAlike(slice, usual))) return split(name, part, usual, earlier, modes);

  const hasGap = slices.some((slice) => slice.every((written) => !written));
  const underneath = hasGap ? undefined : [usual, ...slices].find((slice) => !isUniform(slice));
  const own = slices.flatMap((slice, mode): Definition[] => {
    const place = { axis, mode };
    const written = slice.find(Boolean);
    if (!written || (underneath && isAlike(slice, underneath))) return [];
    if (isUniform(slice)) return [{ name, part, place, written }];
    const aliasOf = [...part, `${last.name}-${last.modes[mode]?.name}`];
    return [...split(name, aliasOf, slice, earlier, modes), { name, part, place, written, aliasOf }];
  });
  return [...(underneath ? split(name, part, underneath, earlier, modes) : []), ...own];
}
