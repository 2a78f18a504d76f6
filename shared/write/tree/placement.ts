// Other tools do not compute, so a computed token needs its result written into each mode that changes it. A resolver
// can say so as long as one choice of mode at a time settles the value: the last collection's, else the one before…
import { deepEqual } from "../../model/equal.ts";
import type { Token } from "../../model/token.ts";
import type { ByMode } from "../../resolve/by-mode.ts";
import { axesOf, type Case, casesOf, isFork, mapLeaves, type Selection } from "../../resolve/by-mode.ts";
import { firstDefined, type Gap, type Resolution, type ResolvedToken } from "../../resolve/resolution.ts";
import type { Form } from "./form.ts";

export interface Home {
  readonly collection: number;
  readonly mode: number;
}

/** A definition in one mode that holds it. */
export interface Held extends Home {
  readonly token: Token;
  readonly forms: ByMode<Form | Gap>;
}

/** A token as it is written in one file. */
export interface Entry extends Home {
  readonly token: Token;
  readonly form: Form;
  /** Set on a copy: the modes whose own definition it replaces. */
  readonly from?: readonly Home[];
}

export interface Placement {
  readonly entries: readonly Entry[];
  /** The axes on which other tools get the default mode's value, because a resolver cannot say more. */
  readonly frozen: readonly number[];
}

interface Wanted {
  readonly held: Held;
  readonly form: Form;
}

export function place(resolved: ResolvedToken, held: readonly Held[], resolution: Resolution): Placement {
  const atHome = held.flatMap(({ forms, ...home }) => {
    const form = firstDefined<Form>(forms, resolution.defaults);
    return form ? [{ ...home, form }] : [];
  });
  if (!held.some(({ forms }) => isFork(forms))) return { entries: atHome, frozen: [] };
  const entries = spread(resolved, held, atHome, resolution);
  if (entries) return { entries, frozen: [] };
  return { entries: atHome, frozen: [...new Set(held.flatMap(({ forms }) => axesOf(forms)))].sort((a, b) => a - b) };
}

const allows = (when: Selection, { collection, mode }: Home): boolean => (when[collection] ?? mode) === mode;
const isAt = (a: Home, b: Home): boolean => a.collection === b.collection && a.mode === b.mode;

/** What each combination of modes must get. `undefined` is no token at all, and a broken one may get anything. */
function wantedCases({ definitions }: ResolvedToken, held: readonly Held[]): Case<Wanted | undefined>[] {
  const tree = mapLeaves(
    definitions,
    (definition, when) => {
      const winner = held.find(
        (item) => item.token === definition?.token && item.collection === definition.collection && allows(when, item),
      );
      if (!winner) return "absent";
      const withOwner = (form: Form | Gap): Wanted | Gap => (typeof form === "string" ? form : { held: winner, form });
      return mapLeaves(winner.forms, withOwner, when, Object.is);
    },
    [],
    Object.is,
  );
  return casesOf<Wanted | Gap>(tree).flatMap(({ leaf, when }) =>
    leaf === "broken" ? [] : [{ leaf: leaf === "absent" ? undefined : leaf, when }],
  );
}

/** Settles the cases from the last collection to the first. Nothing where some are left that no one mode settles. */
function spread(
  resolved: ResolvedToken,
  held: readonly Held[],
  atHome: readonly Entry[],
  { library }: Resolution,
): Entry[] | undefined {
  let open = wantedCases(resolved, held);
  const entries: Entry[] = [];
  const displaced = new Map<Home, ReadonlySet<Case<Wanted | undefined>>>();
  const carried = new Set<Home>();

  for (const [collection, { modes }] of [...library.collections.entries()].reverse()) {
    const decides = open.some(({ when }) => when[collection] !== undefined);
    const unsettled: Home[] = [];
    for (const mode of modes.keys()) {
      const home = { collection, mode };
      const cases = open.filter(({ when }) => allows(when, home));
      const own = atHome.find((entry) => isAt(entry, home));
      const wanted = cases[0]?.leaf;
      const settles = wanted && cases.every(({ leaf }) => deepEqual(leaf?.form, wanted.form));
      if (own && (settles || cases.length === 0)) entries.push({ ...own, form: wanted?.form ?? own.form });
      else if (settles && decides) {
        const from = [...displaced].flatMap(([origin, its]) => (cases.some((item) => its.has(item)) ? [origin] : []));
        for (const origin of from) carried.add(origin);
        entries.push({ ...home, token: wanted.held.token, form: wanted.form, from });
      } else {
        if (own) displaced.set(home, new Set(cases));
        unsettled.push(home);
      }
    }
    open = open.filter(({ when }) => unsettled.some((home) => allows(when, home)));
  }
  const complete = open.every(({ leaf }) => leaf === undefined) && carried.size === displaced.size;
  return complete ? entries.filter((entry) => !isSpare(entry, entries, library.collections)) : undefined;
}

/** A copy that says what a set before it says already, with nothing else in between. */
function isSpare(entry: Entry, entries: readonly Entry[], collections: Resolution["library"]["collections"]): boolean {
  if (entry.from?.length !== 0) return false;
  const before = entries.filter(({ collection }) => collection < entry.collection);
  const isSet = ({ collection }: Entry): boolean => collections[collection]?.modes.length === 1;
  return before.some(isSet) && before.every(({ form }) => deepEqual(form, entry.form));
}
