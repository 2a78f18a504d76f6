// The three-way merge of libraries, token by token: what we have changed since a base, as edits to their version.
import { type Outcome, place } from "../figma/edits/place.ts";
import { sameSlot } from "../figma/edits/revise.ts";
import { type Choices, isKept, type OwnEdit } from "../figma/plan/plan.ts";
import { type Diagnostic, diagnose } from "../model/diagnostic.ts";
import { type Edit, type EditableNotes, editsOf } from "../model/edit.ts";
import type { Slot } from "../model/expression.ts";
import { allDefinitions, type Collection, type Library } from "../model/library.ts";
import { idOf, type Token } from "../model/token.ts";
import { applyEdits, followRenames, targetsOf, withValue } from "../resolve/apply-edits.ts";
import { type ByMode, casesOf, combine, fork, isFork, leafAt, mapLeaves, type Selection } from "../resolve/by-mode.ts";
import { type Definition, winningDefinitions } from "../resolve/definitions.ts";
import { describeModes } from "../resolve/modes.ts";
import type { Resolution, ResolvedToken } from "../resolve/resolution.ts";
import { findRenames, type Renames } from "../resolve/versions.ts";
import { toRgba } from "../values/color/spaces.ts";
import { slotText } from "../write/patch/spelling/text.ts";

export interface ThreeVersions {
  readonly base: Resolution;
  readonly ours: Resolution;
  readonly theirs: Resolution;
  /** From the base to theirs. */
  readonly renames: Renames;
}

export interface MergedEdit extends OwnEdit {
  /** The token's id in our version. */
  readonly ourToken?: string;
}

export interface LibraryMerge {
  /** They lead from their version to the merged one. A deletion of ours is not among them, so theirs is offered again. */
  readonly edits: readonly Edit[];
  readonly differences: readonly MergedEdit[];
  /** The edits that have no place in their version. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Where a collection and each of its modes are in another library, as far as they are. */
interface Counterpart {
  readonly axis: number;
  readonly modes: readonly number[];
}

type Paths = ReadonlyMap<string, readonly string[]>;

/** What we have done to a token's value in some modes. */
type ValueChange = { readonly before: Slot | undefined; readonly after: Token } | "same";

const NOTES: readonly (keyof EditableNotes)[] = ["description", "scopes", "hidden", "codeSyntax"];

const inverse = (map: ReadonlyMap<string, string> = new Map()): Map<string, string> =>
  new Map(Array.from(map, ([from, to]) => [to, from]));

const indexOf = (items: readonly { readonly name: string }[], name: string | undefined): number =>
  items.findIndex((item) => item.name === name);

const counterpartIn = ({ collections }: Library, name: string | undefined, modes: readonly (string | undefined)[]) => {
  const axis = indexOf(collections, name);
  return { axis, modes: modes.map((mode) => indexOf(collections[axis]?.modes ?? [], mode)) };
};

/** A tree over another library's modes. Of an axis that is gone the default remains, and a mode that is new has `fresh`. */
function translate<T>(
  tree: ByMode<T>,
  [from, to]: readonly [Library, Library],
  counterparts: readonly Counterpart[],
  fresh?: T,
): ByMode<T> {
  if (!isFork(tree)) return tree;
  const { axis, modes } = counterparts[tree.axis] as Counterpart;
  const branch = (mode: number): ByMode<T> =>
    translate(tree.branches[mode] as ByMode<T>, [from, to], counterparts, fresh);
  const usual = branch(from.collections[tree.axis]?.defaultMode ?? 0);
  const branches = to.collections[axis]?.modes.map((_, mode) =>
    modes.includes(mode) ? branch(modes.indexOf(mode)) : (fresh ?? usual),
  );
  return branches && modes.some((mode) => mode >= 0) ? fork(axis, branches, Object.is) : usual;
}

/** What we have done to a definition that served all modes, and so serves a new one too, whatever overrides we have added. */
function changeOfOnlyValue(
  old: ResolvedToken | undefined,
  ours: ResolvedToken,
  changes: ByMode<ValueChange>,
): ValueChange {
  const only = old?.definitions;
  if (!only || isFork(only)) return "same";
  const remains = casesOf(ours.definitions).find(({ leaf }) => leaf?.collection === only.collection);
  return remains ? leafAt(changes, remains.when) : "same";
}

const shown = (slot: Slot): OwnEdit["ours"] => ({
  text: slotText(slot),
  color: slot.type === "color" ? toRgba(slot as Parameters<typeof toRgba>[0]) : undefined,
});

const shownNote = (note: EditableNotes[keyof EditableNotes]): OwnEdit["ours"] => ({
  text: typeof note === "object" ? Object.values(note).filter(Boolean).join(", ") : String(note ?? ""),
});

export const mergeEdits = (versions: ThreeVersions, choices: Choices): LibraryMerge =>
  new Merger(versions, choices).run();

class Merger {
  private readonly versions: ThreeVersions;
  private readonly choices: Choices;
  /** From the base to ours. */
  private readonly ourRenames: Renames;
  private readonly baseIds: ReadonlyMap<string, string>;
  private readonly edits: Edit[] = [];
  private readonly differences: MergedEdit[] = [];
  private readonly diagnostics: Diagnostic[] = [];

  constructor(versions: ThreeVersions, choices: Choices) {
    this.versions = versions;
    this.choices = choices;
    this.ourRenames = findRenames(versions.base, versions.ours);
    this.baseIds = inverse(this.ourRenames.tokens);
  }

  run(): LibraryMerge {
    const { base, ours, theirs } = this.versions;
    const names = ours.library.collections.map((collection) => this.mergeCollection(collection));
    const merged = applyEdits(theirs.library, this.edits);
    const inMerged = names.map(({ name, modes }) => counterpartIn(merged, name, modes));
    const inOurs = base.library.collections.map(({ name, modes }) => {
      const ourName = this.ourRenames.collections.get(name) ?? name;
      const renamed = this.ourRenames.modes.get(ourName);
      return counterpartIn(
        ours.library,
        ourName,
        modes.map((mode) => renamed?.get(mode.name) ?? mode.name),
      );
    });
    const paths = this.mergeNames();
    const definitions = winningDefinitions(merged);

    for (const token of ours.tokens.values()) {
      const old = this.inBase(token);
      const their = this.inTheirs(token);
      if (!old && !their) {
        this.addToken(token, merged, inMerged, paths.ours);
        continue;
      }
      const before = translate(old?.definitions, [base.library, ours.library], inOurs);
      const changes = combine([before, token.definitions], ([was, is]): ValueChange => {
        const value = was?.token.value && followRenames(was.token.value, paths.base);
        const after = is?.token.value && withValue(is.token, followRenames(is.token.value, paths.ours));
        return after && !sameSlot(value, after.value) ? { before: value, after } : "same";
      });
      if (their) this.mergeNotes(old?.token, token.token, their.token);
      if (changes === "same") continue;
      this.reportPlaceless(token, changes, their ? inMerged : undefined);
      if (!their) continue;
      const there = translate(changes, [ours.library, merged], inMerged, changeOfOnlyValue(old, token, changes));
      this.mergeValue(token, their, there, { library: merged, definitions: definitions.get(their.id) }, paths.theirs);
    }
    this.followOurRenames(paths.theirs);
    return { edits: this.edits, differences: this.differences, diagnostics: this.diagnostics };
  }

  private inBase({ id }: ResolvedToken): ResolvedToken | undefined {
    const isAnothers = this.ourRenames.tokens.has(id) && !this.baseIds.has(id);
    return isAnothers ? undefined : this.versions.base.tokens.get(this.baseIds.get(id) ?? id);
  }

  private inTheirs(token: ResolvedToken): ResolvedToken | undefined {
    const { theirs, renames } = this.versions;
    const id = this.inBase(token)?.id ?? token.id;
    return theirs.tokens.get(renames.tokens.get(id) ?? id) ?? theirs.tokens.get(token.id);
  }

  /** Notes a difference, and says whether our side stays. */
  private keeps(difference: Omit<MergedEdit, "key" | "kept">): boolean {
    const key = ["edit", difference.name, difference.field, difference.mode].join("\n");
    const kept = isKept(key, difference.conflict, this.choices);
    this.differences.push({ ...difference, key, kept });
    return kept;
  }

  private keepsName(name: string, [was, ours, theirs]: readonly [string, string, string], ourToken?: string): boolean {
    const sides = { ours: { text: ours }, theirs: { text: theirs }, conflict: theirs !== was };
    return ours !== was && ours !== theirs && this.keeps({ name, field: "name", ourToken, ...sides });
  }

  private keepsNew(name: string): boolean {
    return this.keeps({ name, field: "", ours: { text: "added" }, conflict: false });
  }

  /** Carries over what we have added to a collection or renamed in it, and gives the names that it has afterwards. */
  private mergeCollection(ours: Collection): { name?: string; modes: (string | undefined)[] } {
    const { base, theirs, renames } = this.versions;
    const was = inverse(this.ourRenames.collections).get(ours.name) ?? ours.name;
    const old = base.library.collections.find(({ name }) => name === was);
    const names = ours.modes.map(({ name }) => name);
    const their = old
      ? theirs.library.collections.find(({ name }) => name === (renames.collections.get(was) ?? was))
      : likeOurs(ours, theirs.library);
    if (!their) {
      if (old || !this.keepsNew(`collection ${ours.name}`)) return { modes: names.map(() => undefined) };
      this.edits.push({ kind: "addCollection", name: ours.name, modes: names });
      return { name: ours.name, modes: names };
    }

    const collection = their.name;
    const isFree = (items: readonly { readonly name: string }[], name: string): boolean => indexOf(items, name) < 0;
    const isRenamed =
      old &&
      isFree(theirs.library.collections, ours.name) &&
      this.keepsName(`collection ${collection}`, [was, ours.name, collection]);
    if (isRenamed) this.edits.push({ kind: "renameCollection", collection, name: ours.name });
    const formerModes = inverse(this.ourRenames.modes.get(ours.name));
    const modes = names.map((name) => {
      const former = formerModes.get(name) ?? name;
      if (names.length === 1 && their.modes.length === 1) return their.modes[0]?.name;
      if (!isFree(their.modes, name) && former === name && !renames.modes.get(collection)?.has(name)) return name;
      if (!old || isFree(old.modes, former)) {
        if (!this.keepsNew(`mode ${name}`)) return undefined;
        this.edits.push({ kind: "addMode", collection, name });
        return name;
      }
      const mode = renames.modes.get(collection)?.get(former) ?? former;
      if (isFree(their.modes, mode) || !isFree(their.modes, name)) return mode;
      if (!this.keepsName(`mode ${mode}`, [former, name, mode])) return mode;
      this.edits.push({ kind: "renameMode", collection, mode, name });
      return name;
    });
    return { name: isRenamed ? ours.name : collection, modes };
  }

  /** Carries over our renames, and gives for each version the final paths of the tokens that it calls otherwise. */
  private mergeNames(): Record<"base" | "ours" | "theirs", Paths> {
    const { ours, theirs } = this.versions;
    const paths = { base: new Map<string, readonly string[]>(), ours: new Map(), theirs: new Map() };
    for (const token of ours.tokens.values()) {
      const [old, their] = [this.inBase(token), this.inTheirs(token)];
      if (!old || !their || (old.id === token.id && old.id === their.id)) continue;
      const isOurs = !theirs.tokens.has(token.id) && this.keepsName(their.id, [old.id, token.id, their.id], token.id);
      const { path } = (isOurs ? token : their).token;
      if (isOurs) this.edits.push({ kind: "rename", token: their.id, path });
      paths.base.set(old.id, path);
      paths.ours.set(token.id, path);
      paths.theirs.set(their.id, path);
      if (their.id === token.id && !theirs.tokens.has(old.id)) paths.theirs.set(old.id, path);
    }
    return paths;
  }

  /** Beside a file of ours that has a token's new name, a file of theirs may refer to it by its former one. */
  private followOurRenames(paths: Paths): void {
    const { theirs } = this.versions;
    const former = new Set([...paths.keys()].filter((id) => !theirs.tokens.has(id)));
    if (former.size === 0) return;
    const edited = new Set(editsOf(this.edits, "set").map(({ definition }) => definition));
    for (const definition of allDefinitions(theirs.library)) {
      if (!definition.value || edited.has(definition) || !targetsOf(definition).some((id) => former.has(id))) continue;
      this.edits.push({ kind: "set", definition, value: followRenames(definition.value, paths) });
    }
  }

  private addToken(token: ResolvedToken, merged: Library, counterparts: readonly Counterpart[], paths: Paths): void {
    const { library } = this.versions.ours;
    const ours = token.token.value ? shown(token.token.value) : { text: "" };
    if (!this.keeps({ name: token.id, token: token.id, ourToken: token.id, field: "value", ours, conflict: false }))
      return;
    for (const [index, { modes, defaultMode }] of library.collections.entries()) {
      const { axis, modes: images } = counterparts[index] as Counterpart;
      const home = merged.collections[axis] ?? lastSet(merged) ?? merged.collections.at(-1);
      for (const [mode, { name }] of home?.modes.entries() ?? []) {
        const own = modes[images.includes(mode) ? images.indexOf(mode) : defaultMode]?.tokens.get(token.id);
        if (!own?.value || !home) continue;
        const definition = { ...withValue(own, followRenames(own.value, paths)), origin: undefined };
        this.edits.push({ kind: "add", collection: home.name, mode: name, definition });
      }
    }
  }

  private mergeNotes(old: Token | undefined, ours: Token, theirs: Token): void {
    const kept = NOTES.filter((field) => {
      const [was, our, their] = [old?.notes[field], ours.notes[field], theirs.notes[field]];
      if (sameSlot(was, our) || sameSlot(our, their)) return false;
      const sides = { ours: shownNote(our), theirs: shownNote(their), conflict: !sameSlot(was, their) };
      return this.keeps({ name: theirs.id, token: theirs.id, ourToken: ours.id, field, ...sides });
    });
    const notes = Object.fromEntries(kept.map((field) => [field, ours.notes[field]]));
    if (kept.length > 0) this.edits.push({ kind: "annotate", token: theirs.id, notes });
  }

  private mergeValue(
    ours: ResolvedToken,
    theirs: ResolvedToken,
    changes: ByMode<ValueChange>,
    { library, definitions }: { readonly library: Library; readonly definitions: ByMode<Definition | undefined> },
    paths: Paths,
  ): void {
    const outcomeOf = (change: ValueChange, definition: Token | undefined, when: Selection): Outcome => {
      const their = definition?.value && followRenames(definition.value, paths);
      const value = change === "same" ? undefined : change.after.value;
      if (change === "same" || !value || sameSlot(value, their)) return "same";
      const mode = when.flatMap((index, axis) => library.collections[axis]?.modes[index ?? -1]?.name ?? []).join(", ");
      const sides = { ours: shown(value), theirs: their && shown(their), conflict: !sameSlot(change.before, their) };
      const where = { name: theirs.id, token: theirs.id, ourToken: ours.id, field: "value", mode: mode || undefined };
      return this.keeps({ ...where, ...sides }) ? value : "same";
    };
    const path = paths.get(theirs.id) ?? theirs.token.path;
    const token = { ...theirs.token, id: idOf(path), path };
    const { edits, unplaced } = place(changes, outcomeOf, { library, definitions, token });
    const oldType = this.inBase(ours)?.token.type;
    const type = ours.token.type === oldType || ours.token.type === theirs.token.type ? undefined : ours.token.type;
    for (const edit of edits) this.edits.push(edit.kind === "set" && type ? { ...edit, type } : edit);
    for (const when of unplaced)
      this.giveUp(ours, describeModes(library, when), "the order of their collections cannot express it");
  }

  /** Without `counterparts`, their version lacks the token. */
  private reportPlaceless(
    token: ResolvedToken,
    changes: ByMode<ValueChange>,
    counterparts?: readonly Counterpart[],
  ): void {
    const { library } = this.versions.ours;
    const remains = (mode: number | undefined, axis: number): boolean => {
      const modes = counterparts?.[axis]?.modes ?? [];
      if (mode === undefined || (modes[mode] ?? -1) >= 0) return true;
      return mode === library.collections[axis]?.defaultMode && modes.every((image) => image < 0);
    };
    const values = mapLeaves(changes, (change) => (change === "same" ? undefined : change.after.value));
    for (const { leaf: value, when } of casesOf(values)) {
      if (!value || (counterparts && when.every(remains))) continue;
      const cause = counterparts ? "they no longer have that mode" : "they no longer have the token";
      this.giveUp(token, describeModes(library, when), cause, value);
    }
  }

  private giveUp({ id }: ResolvedToken, modes: string, cause: string, value?: Slot): void {
    const edit = `The edit to ${id}${modes && ` with ${modes}`}${value ? ` (${slotText(value)})` : ""}`;
    const message = `${edit} has no place in these files, because ${cause}. An import of them gives it up, and only an export from before that import has it.`;
    this.diagnostics.push(diagnose("warning", "edit-left-out", message, undefined, id));
  }
}

const lastSet = ({ collections }: Library): Collection | undefined =>
  collections.findLast(({ modes }) => modes.length === 1);

/** Their collection for one that is new on our side: that of its name or its modes, or for a plain set their last. */
function likeOurs(ours: Collection, theirs: Library): Collection | undefined {
  const isPlain = ours.modes.length === 1;
  const namesake = theirs.collections.find(({ name }) => name === ours.name);
  if (isPlain) return namesake?.modes.length === 1 ? namesake : (lastSet(theirs) ?? namesake);
  return namesake ?? theirs.collections.find(({ modes }) => ours.modes.every(({ name }) => indexOf(modes, name) >= 0));
}
