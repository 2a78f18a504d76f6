// Puts each new value where the modes that want it read it, and no other mode does.
import { type Edit, editsOf } from "../../../model/edit.ts";
import { groupBy } from "../../../model/group-by.ts";
import type { Token } from "../../../model/token.ts";
import type { Job } from "../job.ts";
import { adoptHome, type CollectionLayout, type ModeLayout } from "../layout.ts";
import { refuse } from "../refusal.ts";
import { type Home, keyOfPlace, type Site } from "../sites.ts";
import { Speller } from "../spelling/speller.ts";
import { sameValue } from "../spelling/text.ts";
import { InlineToken, type Reader } from "./inline.ts";
import { entryFor, type InlineStyle, inlineStyleOf, valueKeyAt } from "./inline-keys.ts";
import { bestHome, createToken, placeFor } from "./new-token.ts";
import { writeValue } from "./value.ts";

type Add = Extract<Edit, { kind: "add" }>;

const hasModes = (job: Job, site: Site | undefined): boolean =>
  site !== undefined && inlineStyleOf(job, site) !== undefined;

/** Changes definitions where they are. Those of tokens with modes in them wait until all of a token's are known. */
export function writeSets(job: Job): void {
  for (const edit of editsOf(job.edits, "set")) {
    const { definition, value } = edit;
    job.attempt([edit], () => {
      const site = job.siteOf(definition) ?? refuse("it is not written in any file");
      if (hasModes(job, site)) return;
      const mode = job.layout.flatMap(({ modes }) => modes).find(({ had }) => had.get(definition.id) === definition);
      const speller = new Speller(job, site.file, definition, mode);
      if (job.get(site) === undefined)
        createToken(job, site, { definition: { ...definition, value }, mode, leads: false });
      else writeValue(job, site, site.value, { value, old: job.valueOf(definition), speller });
    });
  }
}

export function writeDefinitions(job: Job): void {
  const sets = groupBy(editsOf(job.edits, "set"), ({ definition }) => [definition]);
  const adds = groupBy(editsOf(job.edits, "add"), ({ collection }) => [collection]);
  for (const collection of job.layout) {
    const writer = new CollectionWriter(job, collection);
    const modeEdits = job.edits.filter(
      (edit) => edit.kind.endsWith("Mode") && "collection" in edit && edit.collection === collection.was,
    );
    const byToken = groupBy<Edit, string>(adds.get(collection.name) ?? [], (edit) => [(edit as Add).definition.id]);
    const formerIds = new Map<string, string>();
    for (const definition of new Set(collection.modes.flatMap(({ had }) => [...had.values()]))) {
      const [id, own] = [job.newId(definition.id), sets.get(definition) ?? []];
      const stays = collection.modes.some(({ wants }) => wants.has(id));
      if (stays && (own.length > 0 || modeEdits.length > 0) && hasModes(job, job.siteOf(definition)))
        byToken.set(id, [...(byToken.get(id) ?? []), ...own]);
      formerIds.set(id, definition.id);
    }
    for (const [id, edits] of byToken) {
      const isNew = edits.some((edit) => edit.kind === "add" && !edit.like);
      job.attempt(edits.length > 0 ? edits : modeEdits, () =>
        writer.write(id, isNew ? undefined : formerIds.get(id), edits),
      );
    }
  }
}

/** One token in one mode. */
interface Want {
  readonly mode: ModeLayout;
  readonly wants: Token;
  readonly had: Token | undefined;
  readonly site: Site | undefined;
  readonly add: Add | undefined;
}

class CollectionWriter {
  private readonly job: Job;
  private readonly collection: CollectionLayout;
  private habitOnce?: { readonly style?: InlineStyle; readonly listsAll: boolean };

  constructor(job: Job, collection: CollectionLayout) {
    this.job = job;
    this.collection = collection;
  }

  write(id: string, formerId: string | undefined, edits: readonly Edit[]): void {
    const { job } = this;
    const all = this.collection.modes.flatMap((mode): Want[] => {
      const [wants, had] = [mode.wants.get(id), formerId === undefined ? undefined : mode.had.get(formerId)];
      const add = editsOf(edits, "add").find((edit) => edit.mode === mode.name);
      return wants ? [{ mode, wants, had, site: had && job.siteOf(had, mode), add }] : [];
    });
    // Modes that read the same token in the same file are settled together. So are those that have none yet.
    for (const sharers of groupBy(all, ({ site }) => [site && keyOfPlace(site)]).values()) {
      const site = sharers[0]?.site;
      const style = site && inlineStyleOf(job, site);
      if (site && style) this.inline(site, style, sharers, false);
      else if (sharers.some(({ add }) => add)) this.separate(sharers, site);
    }
  }

  /** How the collection's tokens hold their modes, if any does. */
  private get habit(): NonNullable<CollectionWriter["habitOnce"]> {
    const { job, collection } = this;
    const { formerDefault } = collection;
    for (const definition of this.habitOnce ? [] : (formerDefault?.had.values() ?? [])) {
      const site = job.siteOf(definition);
      const style = site && inlineStyleOf(job, site);
      const entry = site && style && entryFor(job, site, style, formerDefault?.was ?? "");
      if (!site || !style) continue;
      const isOneOff = "inValue" in style && !job.project.dialect.inline;
      this.habitOnce = {
        style: "extension" in style || "darkKey" in style || isOneOff ? style : job.project.dialect.inline,
        listsAll: entry !== undefined && job.get(site, ...entry) !== undefined,
      };
      break;
    }
    this.habitOnce ??= { listsAll: !collection.before && collection.modes.length > 1 };
    return this.habitOnce;
  }

  private inline(site: Site, style: InlineStyle, sharers: readonly Want[], listsAll: boolean): void {
    const { job } = this;
    const own = [valueKeyAt(job, site)];
    const readers = sharers.map(
      ({ mode, wants, had, site: at }): Reader => ({ mode, wants, old: job.valueOf(had), from: at?.value ?? own }),
    );
    new InlineToken(job, site, style, this.collection).write(readers, listsAll);
  }

  /** Gives different values to modes that share a definition without modes in it, or that have none. */
  private separate(sharers: readonly Want[], site: Site | undefined): void {
    const { job, collection } = this;
    const changed = sharers.filter(({ add }) => add);
    const isOutranked = changed.some(({ add }) => add && job.outranked.has(add));
    const isHoused = ({ mode, wants }: Want): boolean => bestHome(job, mode.own, wants) !== undefined;
    const leader = changed.find(({ mode }) => mode === collection.defaultMode) ?? changed[0];
    const dissenters = sharers.filter(({ wants }) => !sameValue(wants.value, leader?.wants.value));
    const common =
      collection.modes[0]?.homes.filter((home) => collection.modes.every(({ homes }) => homes.includes(home))) ?? [];
    const isEverywhere = sharers.length === collection.modes.length;
    if (!leader) return;
    const base = site?.home ?? (isEverywhere ? bestHome(job, common, leader.wants) : undefined);

    const isOnlyOne = collection.modes.length === 1 && base !== undefined;
    if (!isOutranked && !isOnlyOne && !(this.habit.style && !site) && changed.every(isHoused)) {
      for (const want of changed) this.put(want, bestHome(job, want.mode.own, want.wants));
      return;
    }
    // The default mode often has no file of its own. It then takes the shared one, and the others get overrides.
    const takesBase = base && !isOutranked && leader.mode === collection.defaultMode && (!site || !isHoused(leader));
    const style = this.habit.style ?? job.project.dialect.inline;
    const others = takesBase ? dissenters : changed;
    const homes =
      this.habit.style && !isOutranked ? [undefined] : others.map((want) => this.homeFor(want, isOutranked));
    if (homes.every((home) => home !== undefined)) {
      // The overrides take their spelling from the shared definition, so that changes last.
      for (const [index, want] of others.entries()) this.put(want, homes[index]);
      if (takesBase) this.put(leader, base);
    } else if (base && style && site?.value.length !== 0) {
      const at = site ?? this.put(leader, base);
      const readers = site ? sharers : sharers.map((want) => ({ ...want, had: leader.wants }));
      this.inline(at, style, readers, this.habit.listsAll);
    } else if (base && !site && dissenters.length === 0) this.put(leader, base);
    else refuse(`${job.project.dialect.label} has no place for a value that is only for this mode`);
  }

  private homeFor({ mode, wants }: Want, afresh: boolean): Home | undefined {
    const { job, collection } = this;
    const known = afresh ? this.added.get(mode) : bestHome(job, mode.own, wants);
    const home = known ?? job.project.dialect.manifest?.addHome?.(job, collection, mode);
    if (home && !known) this.added.set(mode, adoptHome(mode, home));
    return home;
  }

  private readonly added = new Map<ModeLayout, Home>();

  private put({ mode, wants, had, site, add }: Want, given: Home | undefined): Site {
    const { job } = this;
    const { place, home } = placeFor(job, given ?? refuse("its mode has no file"), wants.path);
    const isThere = site !== undefined && site.home === home && job.get(site) !== undefined;
    const birth = {
      definition: wants,
      mode,
      like: had ?? add?.like,
      leads: !(had ?? add?.like) || mode === this.collection.defaultMode,
    };
    job.attempt(add ? [add] : [], () => {
      if (!isThere || !wants.value) createToken(job, place, birth);
      else
        writeValue(job, site, site.value, {
          value: wants.value,
          old: job.valueOf(had),
          speller: new Speller(job, site.file, wants, mode),
        });
    });
    return { ...place, home, value: [valueKeyAt(job, place)] };
  }
}
