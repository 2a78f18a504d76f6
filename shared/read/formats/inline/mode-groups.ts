import { deepEqual } from "../../../model/equal.ts";
import type { Raw } from "../../../model/expression.ts";
import { ONLY_MODE } from "../../outline.ts";
import type { Sources } from "../../sources.ts";
import { connectedGroups } from "../connected.ts";
import { type Variants, variantIn } from "./token-keys.ts";

/** Modes that belong to one axis. */
export interface ModeGroup {
  readonly modes: readonly string[];
  readonly defaultMode: string;
}

const namedModes = ({ byMode }: Variants): string[] => [...byMode.keys()].filter((mode) => mode !== ONLY_MODE);

/** Two collections may each have a `Mode 1`, and are separate axes all the same. */
const keysOf = (member: Variants): string[] =>
  member.collection === undefined ? namedModes(member).map((mode) => `mode ${mode}`) : [`in ${member.collection}`];

/** The group of each token. Modes that no token shares are independent, such as `compact` and `dark`. */
export function groupModes(all: readonly Variants[], sources: Sources): Map<Variants, ModeGroup> {
  const groups = new Map<Variants, ModeGroup>();
  for (const members of connectedGroups(all, keysOf)) {
    const named = [...new Set(members.flatMap(namedModes))];
    const stated = members.some(({ byMode }) => byMode.has(ONLY_MODE));
    const equal = stated ? [] : named.filter((mode) => members.every((member) => equalsFallback(member, mode)));
    const defaultMode = equal.find((mode) => mode.toLowerCase() === "light") ?? equal[0] ?? ONLY_MODE;
    const group = { modes: equal.length > 0 ? named : [ONLY_MODE, ...named], defaultMode };
    for (const member of members) groups.set(member, group);
    reportStrays(members, sources);
  }
  return groups;
}

const comparable = (raw: Raw): Raw => (typeof raw === "string" && raw.startsWith("#") ? raw.toLowerCase() : raw);

function equalsFallback(variants: Variants, mode: string): boolean {
  const { fallback } = variants;
  const { raw, modifiers } = variantIn(variants, mode) ?? fallback;
  return deepEqual(comparable(raw), comparable(fallback.raw)) && deepEqual(modifiers?.raw, fallback.modifiers?.raw);
}

/** Among fewer tokens, a mode that only one of them sets is no surprise. */
const MANY = 10;

/** Where tokens list their modes in full, a mode on a single token is likely a slip. */
function reportStrays(members: readonly Variants[], sources: Sources): void {
  if (members.length < MANY) return;
  const counts = new Map<string, number>();
  for (const mode of members.flatMap(namedModes)) counts.set(mode, (counts.get(mode) ?? 0) + 1);
  if ([...counts.values()].some((count) => count > 1 && count < members.length / 2)) return;
  for (const { byMode } of members) {
    for (const [mode, { id, origin }] of byMode) {
      if (counts.get(mode) !== 1) continue;
      const message = `${id} is the only one of ${members.length} tokens with a mode "${mode}". It is read as a mode. If it is a slip, remove or rename it.`;
      sources.report("warning", "stray-mode", message, origin, id);
    }
  }
}
