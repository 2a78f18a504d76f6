// Which modes come into Figma, given the pricing plan's cap on them.
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { Collection } from "../../model/library.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import { resolve } from "../../resolve/resolve.ts";
import type { Settings } from "../stored/ledger.ts";
import type { WantedCollection } from "../wanted/wanted.ts";
import type { CollectionLayout } from "./layout.ts";
import { type FoundCollection, findModes } from "./modes.ts";
import { type Change, modeKey, type OverCap } from "./plan.ts";

export interface ChosenModes {
  /** Of the modes that are chosen, each collection's default first. */
  readonly resolution: Resolution;
  /** One for each collection of the library. */
  readonly collections: readonly WantedCollection[];
  /** One for each mode that gets a collection of its own. */
  readonly modeCollections: readonly WantedCollection[];
  readonly overCap: readonly OverCap[];
  /** The new modes that the user has left out. */
  readonly changes: readonly Change[];
  readonly diagnostics: readonly Diagnostic[];
}

export function chooseModes(
  full: Resolution,
  layout: CollectionLayout,
  settings: Settings,
  skip?: ReadonlySet<string>,
): ChosenModes {
  const cap = settings.limits?.modes ?? Infinity;
  const modeCollections: WantedCollection[] = [];
  const overCap: OverCap[] = [];
  const changes: Change[] = [];
  const diagnostics: Diagnostic[] = [];

  const reduced = full.library.collections.map((collection): Collection => {
    const { name, hidden } = collection;
    const names = collection.modes.map((mode) => mode.name);
    const picked = settings.modes?.find(([other]) => other === name)?.[1].filter((mode) => names.includes(mode));
    const found = layout.find({ name }, 0);
    const { order, room } = candidates(collection, found, picked, cap);
    const present = found && findModes(names, found);
    const isUnticked = (mode: string): boolean => Boolean(skip?.has(modeKey(name, mode))) && !present?.has(mode);
    const unticked = order.slice(1, room).filter(isUnticked);
    for (const mode of unticked) {
      const row = { key: modeKey(name, mode), name: mode, collection: name, details: [], included: false };
      changes.push({ ...row, action: "create", kind: "mode" });
    }
    const chosen = order.slice(0, room).filter((mode) => !unticked.includes(mode));
    const leftOut = names.filter((mode) => !chosen.includes(mode));
    if (room < names.length) overCap.push({ collection: name, modes: names, chosen, room });
    if (settings.overCap === "split") {
      for (const mode of leftOut.filter((each) => !unticked.includes(each)))
        modeCollections.push({ name, modes: [mode], onlyMode: mode, hidden });
    } else if (leftOut.length > 0) diagnostics.push(leftOutNote(collection, leftOut, room));
    const modes = chosen.flatMap((mode) => collection.modes[names.indexOf(mode)] ?? []);
    return { ...collection, defaultMode: 0, modes };
  });

  const collections = reduced.map(({ name, modes, hidden }, axis) => ({
    axis,
    name,
    hidden,
    modes: modes.map((mode) => mode.name),
  }));
  const unchanged = reduced.every(({ modes }, axis) =>
    full.library.collections[axis]?.modes.every((mode, index) => mode === modes[index]),
  );
  if (unchanged) return { resolution: full, collections, modeCollections, overCap, changes, diagnostics };

  const resolution = resolve({ ...full.library, collections: reduced }, { remBase: full.remBase });
  for (const { id, token } of full.tokens.values()) {
    if (resolution.tokens.has(id)) continue;
    const message = `${id} is defined only in modes that Figma does not get.`;
    diagnostics.push(diagnose("warning", "mode-left-out", message, token.origin, id));
  }
  return { resolution, collections, modeCollections, overCap, changes, diagnostics };
}

function leftOutNote({ name, modes }: Collection, leftOut: readonly string[], room: number): Diagnostic {
  const cause =
    room < modes.length
      ? `This file's plan has room for ${room} of the ${modes.length} modes of "${name}"`
      : `Not all modes of "${name}" are chosen`;
  const message = `${cause}, so Figma does not get ${leftOut.join(", ")}. They stay in the files and in the code.`;
  return diagnose("warning", "mode-left-out", message);
}

/** The modes in the order of their claim to a place, and how many places there are. */
function candidates(
  { modes, defaultMode }: Collection,
  found: FoundCollection | undefined,
  picked: readonly string[] | undefined,
  cap: number,
): { order: string[]; room: number } {
  const names = modes.map(({ name }) => name);
  const usual = modes[defaultMode]?.name;
  const present = found && findModes(names, found);
  const placeOf = (mode: string): number => {
    const actual = present?.get(mode);
    return found && actual ? found.actual.modes.indexOf(actual) : -1;
  };
  const foreign = found?.actual.modes.filter(
    (mode) =>
      !found.entry?.modes.some(({ id }) => id === mode.id) && !names.some((name) => present?.get(name) === mode),
  );
  // A designer's own modes take up places, except a sole one, which the default takes over.
  const room = Math.max(1, cap - (found?.actual.modes.length === 1 ? 0 : (foreign?.length ?? 0)));
  // After a change to a smaller plan, the modes past the cap are read-only (VAR-5).
  const asked = picked?.length && room < names.length ? picked : names;
  // A mode that Figma has would go stale without its values, so it gets them while there is room.
  const writable = names.filter((mode) => (asked.includes(mode) || placeOf(mode) >= 0) && placeOf(mode) < cap);
  const rank = (mode: string): number => {
    if (!asked.includes(mode)) return 3;
    if (mode === usual) return 0;
    // Where not all fit, those that Figma has already keep their places.
    return placeOf(mode) >= 0 && writable.length > room ? 1 : 2;
  };
  const order = writable.toSorted((a, b) => rank(a) - rank(b));
  return { order: order.length > 0 ? order : names.slice(0, 1), room };
}
