// Which files define the same tokens, closely enough to be modes of one another.
import { deepEqual } from "../../../model/equal.ts";
import { connectedGroups } from "../connected.ts";
import {
  areSiblings,
  isInContainer,
  isNamedAsMode,
  isOverride,
  modeWordsOf,
  namesASize,
  sharesAWord,
} from "./mode-names.ts";
import type { TokenFile } from "./token-files.ts";

export interface Cluster {
  readonly files: readonly TokenFile[];
  /** The pairs among them that are alike. */
  readonly pairs: readonly Pair[];
}

export type Pair = readonly [TokenFile, TokenFile];

export function sharedCount(a: TokenFile, b: TokenFile): number {
  const [small, large] = a.byId.size < b.byId.size ? [a, b] : [b, a];
  let count = 0;
  for (const id of small.byId.keys()) if (large.byId.has(id)) count++;
  return count;
}

/** Whether each holds at least half of the other's tokens. */
export const arePeers = (a: TokenFile, b: TokenFile): boolean =>
  sharedCount(a, b) * 2 >= Math.max(a.byId.size, b.byId.size);

/** More shared tokens than happen by accident. */
const SEVERAL = 3;

function areAlike([a, b]: Pair): boolean {
  if (isOverride(a.path, b.path)) return false;
  const shared = sharedCount(a, b);
  const least = Math.min(a.byId.size, b.byId.size);
  const most = Math.max(a.byId.size, b.byId.size);
  if (isNamedAsMode(a.path, b.path)) return shared * 2 >= least;
  if (!areSiblings(a.path, b.path)) return false;
  if (shared >= SEVERAL) return shared * 2 > most;
  return shared === most && (shared > 1 || sharesAWord(a.path, b.path));
}

/** Each file is compared with the first and the latest holder of each of its tokens, which keeps the work linear. */
function overlappingPairs(files: readonly TokenFile[]): Pair[] {
  const first = new Map<string, TokenFile>();
  const latest = new Map<string, TokenFile>();
  return files.flatMap((file) => {
    const others = new Set<TokenFile>();
    for (const id of file.byId.keys()) {
      const head = first.get(id);
      const tail = latest.get(id);
      if (head && tail) others.add(head).add(tail);
      else first.set(id, file);
      latest.set(id, file);
    }
    return Array.from(others, (other): Pair => [other, file]);
  });
}

/**
 * A file that is named as a mode may take a token or two from each of many files. It is like all of those if they
 * hold half of its tokens between them.
 */
function scatteredPairs(files: readonly TokenFile[]): Pair[] {
  const isMode = ({ path }: TokenFile): boolean =>
    modeWordsOf(path).length > 0 || isInContainer(path) || namesASize(path);
  const modes = files.filter(isMode);
  const others = modes.length > 0 ? files.filter((file) => !isMode(file)) : [];
  const holders = new Map(others.flatMap((file) => Array.from(file.byId.keys(), (id) => [id, file] as const)));
  return modes.flatMap((file) => {
    const overridden = [...file.byId.keys()].flatMap((id) => holders.get(id) ?? []);
    return overridden.length * 2 >= file.byId.size ? Array.from(new Set(overridden), (base): Pair => [base, file]) : [];
  });
}

/** Files that agree in every value are copies, unless their names say otherwise. */
function varies([a, b]: Pair): boolean {
  if (isNamedAsMode(a.path, b.path)) return true;
  for (const [id, { raw }] of a.byId) if (!deepEqual(raw, b.byId.get(id)?.raw ?? raw)) return true;
  return false;
}

export function clustersOf(files: readonly TokenFile[]): Cluster[] {
  const pairsOf = new Map(files.map((file): [TokenFile, Pair[]] => [file, []]));
  const alike = [...overlappingPairs(files).filter(areAlike), ...scatteredPairs(files)];
  for (const pair of alike) for (const file of pair) pairsOf.get(file)?.push(pair);
  return connectedGroups(files, (file) => pairsOf.get(file) ?? [])
    .map((members) => ({ files: members, pairs: [...new Set(members.flatMap((file) => pairsOf.get(file) ?? []))] }))
    .filter(({ pairs }) => pairs.some(varies));
}
