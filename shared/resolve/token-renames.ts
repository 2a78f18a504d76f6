// Which token of one version of a library is which of the next. A wrong pair makes layers follow an unrelated token, so
// an equal value alone is only ever a question.
import { toJson } from "../model/data.ts";
import type { Reference, Slot } from "../model/expression.ts";
import { groupBy } from "../model/group-by.ts";
import type { Token } from "../model/token.ts";
import { baseType, isRole } from "../model/token-type.ts";
import type { Value } from "../model/value.ts";
import { guessType } from "../read/guess-type.ts";
import { toData } from "../values/to-data.ts";
import { type ByMode, isFork, leavesOf } from "./by-mode.ts";
import { type Gap, isGap, type Resolution, type ResolvedToken } from "./resolution.ts";

export interface TokenRenames {
  /** From an id in the earlier version to a different id in the later one. */
  readonly tokens: ReadonlyMap<string, string>;
  /** New tokens that may be one of some vanished ones, with no evidence but an equal value, or with several to choose. */
  readonly ambiguous: ReadonlyMap<string, readonly string[]>;
}

/** A collection's modes, under their names in the later version. */
export interface SharedModes {
  readonly names: readonly string[];
  /** The modes that both versions have. */
  readonly shared: readonly string[];
  readonly defaultMode: number;
}

export interface VersionToMatch {
  readonly resolution: Resolution;
  /** One for each collection. */
  readonly modes: readonly SharedModes[];
}

/** What is known of the tokens from outside the two versions. */
export interface OutsideEvidence {
  /** Renames that are certain, by the earlier id. */
  readonly certain?: ReadonlyMap<string, string>;
  /** Ids that the earlier version lacks, and that have an identity from a version before it. */
  readonly returning?: ReadonlySet<string>;
}

/** The definitions of one mode, in the earlier version and in the later. */
export type ModePair = readonly [ReadonlyMap<string, Token>, ReadonlyMap<string, Token>];

const MOST_CANDIDATES = 8;

export const valueText = (value: Value | Gap): string =>
  isGap(value) ? value : `${value.type} ${toJson(toData(value))}`;

/** A value as it is written, wherever that is, with its references under the names that `renamed` gives. */
export function writtenText(slot: Slot | undefined, renamed: (id: string) => string = (id) => id): string {
  if (!slot) return "broken";
  return JSON.stringify(slot, (key, part: unknown) => {
    if (key === "at" || key === "hex") return undefined;
    if (key === "target" && typeof part === "string") return renamed(part);
    return part instanceof Map ? [...part] : part;
  });
}

/** A tree as text, over the modes that both versions have. Where they have none in common, the default stands for all. */
function textOverModes<T>(tree: ByMode<T>, modes: readonly SharedModes[], textOf: (leaf: T) => string): string {
  if (!isFork(tree)) return textOf(tree);
  const { names, shared, defaultMode } = modes[tree.axis] as SharedModes;
  const textIn = (mode: number): string => textOverModes(tree.branches[mode] as ByMode<T>, modes, textOf);
  const texts = shared.map((name) => textIn(names.indexOf(name)));
  if (new Set(texts).size > 1) return `(${texts.map((text, index) => `${shared[index]}: ${text}`).join(", ")})`;
  return texts[0] ?? textIn(defaultMode);
}

const COLOR_ROLES: readonly (readonly [role: string, words: RegExp])[] = [
  ["fill", /^(background|bg|surface|fill)$/],
  ["text", /^(foreground|fg|text|label|icon)$/],
  ["stroke", /^(border|stroke|outline)$/],
  ["shadow", /^shadow$/],
];

const STATES: readonly RegExp[] = [
  /^(default|rest|enabled)$/,
  /^hover(ed)?$/,
  /^focus(ed)?$/,
  /^(active|pressed|selected|checked)$/,
  /^(disabled|inactive)$/,
  /^readonly$/,
  /^(invalid|error)$/,
  /^visited$/,
];

/** The words of a token's path, from its end. */
const wordsOf = ({ token: { path } }: ResolvedToken): string[] =>
  path
    .flatMap((segment) => segment.split(/[\s_-]+|(?<=\p{Ll})(?=\p{Lu})/u))
    .map((word) => word.toLowerCase())
    .reverse();

const stateOf = (token: ResolvedToken): RegExp | undefined =>
  wordsOf(token)
    .map((word) => STATES.find((pattern) => pattern.test(word)))
    .find(Boolean);

/** What a token is for: its declared role, else the one that its name suggests. */
function roleOf(resolved: ResolvedToken): string | undefined {
  const { type, token } = resolved;
  if (isRole(type)) return type;
  if (type === "number" || type === "dimension") return [guessType(token.path, 1)].find(isRole);
  if (type !== "color") return undefined;
  return wordsOf(resolved)
    .map((word) => COLOR_ROLES.find(([, pattern]) => pattern.test(word))?.[0])
    .find(Boolean);
}

const kindOf = ({ type }: ResolvedToken): string => (type ? baseType(type) : "");

function sameRole(a: ResolvedToken, b: ResolvedToken): boolean {
  const [one, other] = [stateOf(a), stateOf(b)];
  if (one && other && one !== other) return false;
  const [left, right] = [roleOf(a), roleOf(b)];
  return left && right ? left === right : kindOf(a) === kindOf(b);
}

/** An override need not repeat the `$id` of the definition that it overrides. */
const stableIdOf = ({ token, definitions }: ResolvedToken): string | undefined =>
  token.notes.stableId ?? leavesOf(definitions).find((each) => each?.token.notes.stableId)?.token.notes.stableId;

const groupOf = ({ token }: ResolvedToken): string => token.path.slice(0, -1).join(".");
const lastSegment = ({ token }: ResolvedToken): string => token.path.at(-1) ?? "";

/** The groups that a rename has moved: `a.b.c` to `x.b.c` takes `a.b` to `x.b`, and `a` to `x`. */
function groupMoves(from: ResolvedToken | undefined, to: ResolvedToken | undefined): [string, string][] {
  const [old, next] = [from?.token.path ?? [], to?.token.path ?? []];
  const moves: [string, string][] = [];
  for (let kept = 1; kept < old.length && old.at(-kept) === next.at(-kept); kept++)
    moves.push([old.slice(0, -kept).join("."), next.slice(0, -kept).join(".")]);
  return moves;
}

/** What a vanished token and a new one have in common if they are one. Without a key, a token is not compared. */
type Key = (token: ResolvedToken, isEarlier: boolean) => string | undefined;

const byKey = (tokens: Iterable<ResolvedToken>, keyOf: (token: ResolvedToken) => string | undefined) =>
  groupBy(tokens, (token) => [keyOf(token)].filter((key) => key !== undefined));

export class TokenMatch {
  private readonly before: VersionToMatch;
  private readonly after: VersionToMatch;
  private readonly modePairs: readonly ModePair[];
  private readonly gone: Set<ResolvedToken>;
  private readonly fresh: Set<ResolvedToken>;
  private readonly renames = new Map<string, string>();

  constructor(before: VersionToMatch, after: VersionToMatch, modePairs: readonly ModePair[]) {
    this.before = before;
    this.after = after;
    this.modePairs = modePairs;
    this.gone = new Set(before.resolution.tokens.values());
    this.fresh = new Set(after.resolution.tokens.values());
  }

  /** Goes through the evidence, strongest first. */
  run({ certain, returning }: OutsideEvidence): TokenRenames {
    this.match(stableIdOf);
    if (certain?.size) this.match(({ id }, isEarlier) => (isEarlier ? certain.get(id) : id));
    this.match(({ id }) => id);
    for (const token of this.fresh) if (returning?.has(token.id)) this.fresh.delete(token);
    this.match(({ id, token }, isEarlier) => (isEarlier ? token.notes.deprecated?.replacement : id));
    // Each rename is evidence for more: for the aliases of that token, and for the rest of its group.
    for (let known = -1; known < this.renames.size && this.gone.size > 0 && this.fresh.size > 0; ) {
      known = this.renames.size;
      this.matchByNextEvidence();
    }
    return { tokens: this.renames, ambiguous: this.questions() };
  }

  /** Stops at the first kind of evidence that pairs anything, so that weaker kinds get only what is left. */
  private matchByNextEvidence(): void {
    const written = this.writtenValues();
    const moved = this.movedReferences();
    const and =
      (part: Key): Key =>
      (token, isEarlier) => {
        const [value, other] = [written(token, isEarlier), part(token, isEarlier)];
        return value === undefined || other === undefined ? undefined : `${other}\n${value}`;
      };
    const stages = [
      () => this.match(and(moved)),
      // Where a token has plainly moved to another group, a user that has gone elsewhere has changed its mind.
      () => this.matchInOtherGroup(and),
      () => this.match(moved, sameRole),
      () => this.matchInSameGroupOrOther(and),
      () => this.matchRestOfMovedGroups(),
    ];
    const known = this.renames.size;
    for (const stage of stages) if (this.renames.size === known) stage();
  }

  /** Pairs the tokens that are alone with their key on each side. */
  private match(keyOf: Key, fits: (from: ResolvedToken, to: ResolvedToken) => boolean = () => true): void {
    if (this.gone.size === 0 || this.fresh.size === 0) return;
    const later = byKey(this.fresh, (token) => keyOf(token, false));
    for (const [key, [from, otherFrom]] of byKey(this.gone, (token) => keyOf(token, true))) {
      const [to, otherTo] = later.get(key) ?? [];
      if (from && to && !otherFrom && !otherTo && fits(from, to)) this.pair(from, to);
    }
  }

  private pair(from: ResolvedToken, to: ResolvedToken): void {
    this.gone.delete(from);
    this.fresh.delete(to);
    if (from.id !== to.id) this.renames.set(from.id, to.id);
  }

  /** A token's definitions as they are written, after the renames that are known. */
  private writtenValues(): Key {
    const texts = new Map<ResolvedToken, string>();
    const renames = new Map(this.renames);
    return (token, isEarlier) => {
      const renamed = (id: string): string => (isEarlier && renames.get(id)) || id;
      const text =
        texts.get(token) ??
        textOverModes(token.definitions, (isEarlier ? this.before : this.after).modes, (definition) =>
          definition ? writtenText(definition.token.value, renamed) : "absent",
        );
      texts.set(token, text);
      return text === "broken" || text === "absent" ? undefined : text;
    };
  }

  /** A vanished token and a new one share a key if all that referred to the one, and is still there, refers to the other. */
  private movedReferences(): Key {
    const gone = new Set(Array.from(this.gone, ({ id }) => id));
    const successors = new Map<string, string | undefined>();
    const placeOf = ({ at }: Reference): string => at.join("/");
    for (const [earlier, later] of this.modePairs) {
      for (const { id, references } of earlier.values()) {
        const next = references.some(({ target }) => gone.has(target)) && later.get(this.renames.get(id) ?? id);
        if (!next || next.references.length !== references.length) continue;
        for (const [index, reference] of references.entries()) {
          const [from, to] = [reference.target, next.references[index] as Reference];
          if (!gone.has(from) || placeOf(reference) !== placeOf(to)) continue;
          successors.set(from, !successors.has(from) || successors.get(from) === to.target ? to.target : undefined);
        }
      }
    }
    return ({ id }, isEarlier) => (isEarlier ? successors.get(id) : id);
  }

  /** An equal value, and a path that has kept more than its last segment. */
  private matchInOtherGroup(withValue: (part: Key) => Key): void {
    const depth = [...this.gone].reduce((most, { token }) => Math.max(most, token.path.length), 0);
    for (let skipped = 0; skipped < depth - 1; skipped++) {
      const rest: Key = ({ token: { path } }) =>
        path.length > Math.max(2, skipped + 1) ? path.with(skipped, "").join(".") : undefined;
      this.match(withValue(rest), sameRole);
    }
    for (let length = depth; length > 1; length--) {
      const end: Key = ({ token: { path } }) => (path.length >= length ? path.slice(-length).join(".") : undefined);
      const follows = this.followsItsGroup();
      this.match(withValue(end), (from, to) => sameRole(from, to) && follows(from, to));
    }
  }

  /** Where tokens beside a vanished one have moved together, one that only ends like it, somewhere else, is another. */
  private followsItsGroup(): (from: ResolvedToken, to: ResolvedToken) => boolean {
    const moves = Array.from(this.renames, ([from, to]) =>
      groupMoves(this.before.resolution.tokens.get(from), this.after.resolution.tokens.get(to)),
    );
    const byGroup = groupBy(moves.flat(), ([from]) => [from]);
    return ({ token: { path } }, to) => {
      const nearest = path.map((_, up) => byGroup.get(path.slice(0, -up - 1).join("."))).find(Boolean) ?? [];
      return nearest.length < 2 || nearest.flat().some((group) => group === "" || to.id.startsWith(`${group}.`));
    };
  }

  /** An equal value, with the same last segment or the same group, where nothing else could be meant. */
  private matchInSameGroupOrOther(withValue: (part: Key) => Key): void {
    const moves = this.movedGroups();
    const keys = [
      withValue(lastSegment),
      withValue((token, isEarlier) => (isEarlier ? (moves.get(groupOf(token)) ?? groupOf(token)) : groupOf(token))),
    ];
    const candidatesAmong = (others: ReadonlySet<ResolvedToken>, areEarlier: boolean) => {
      const indexes = keys.map((key) => [key, byKey(others, (token) => key(token, areEarlier))] as const);
      return (token: ResolvedToken): ResolvedToken[] => {
        const found = indexes.flatMap(
          ([key, index]) => index.get(key(token, !areEarlier) ?? "")?.slice(0, MOST_CANDIDATES + 1) ?? [],
        );
        // So many with one value leave no single one, whatever their roles.
        return found.length > MOST_CANDIDATES ? found : [...new Set(found)].filter((other) => sameRole(token, other));
      };
    };
    const follows = this.followsItsGroup();
    const [successorsOf, predecessorsOf] = [candidatesAmong(this.fresh, false), candidatesAmong(this.gone, true)];
    for (const from of [...this.gone]) {
      const [to, rival] = successorsOf(from);
      if (to && !rival && predecessorsOf(to).length === 1 && follows(from, to)) this.pair(from, to);
    }
  }

  /** Where a group's tokens have gone under their own names, if they all went to one group and none has stayed. */
  private movedGroups(): Map<string, string | undefined> {
    const { tokens: earlier } = this.before.resolution;
    const { tokens: later } = this.after.resolution;
    const moves = new Map<string, string | undefined>();
    for (const [id, next] of this.renames) {
      const [from, to] = [earlier.get(id) as ResolvedToken, later.get(next) as ResolvedToken];
      if (lastSegment(from) !== lastSegment(to)) continue;
      const agrees = !moves.has(groupOf(from)) || moves.get(groupOf(from)) === groupOf(to);
      moves.set(groupOf(from), agrees ? groupOf(to) : undefined);
    }
    if (moves.size > 0) for (const token of later.values()) moves.delete(groupOf(token));
    return moves;
  }

  /** Where at least half of a group has gone to another, a token whose value changed on the way went there too. */
  private matchRestOfMovedGroups(): void {
    const moves = this.movedGroups();
    if (moves.size === 0) return;
    const members = byKey(this.before.resolution.tokens.values(), groupOf);
    for (const group of moves.keys()) {
      const all = members.get(group) ?? [];
      if (all.filter(({ id }) => this.renames.has(id)).length * 2 < all.length) moves.delete(group);
    }
    this.match((token, isEarlier) => {
      const group = isEarlier ? moves.get(groupOf(token)) : groupOf(token);
      return group === undefined ? undefined : `${group}\n${lastSegment(token)}`;
    }, sameRole);
  }

  /** The new tokens that resolve to the values of some vanished ones. */
  private questions(): Map<string, string[]> {
    const questions = new Map<string, string[]>();
    if (this.gone.size === 0 || this.fresh.size === 0) return questions;
    const values = ({ values }: ResolvedToken, { modes }: VersionToMatch): string | undefined =>
      [textOverModes(values, modes, valueText)].find((text) => !isGap(text));
    const candidates = byKey(this.gone, (token) => values(token, this.before));
    for (const token of this.fresh) {
      const rivals = candidates.get(values(token, this.after) ?? "")?.slice(0, MOST_CANDIDATES);
      const ids = rivals?.map(({ id }) => id);
      if (ids) questions.set(token.id, ids);
    }
    return questions;
  }
}
