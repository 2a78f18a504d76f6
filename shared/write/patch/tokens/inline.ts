// Gives a token that holds its own modes the value that each mode wants.
import { type Data, dataAt, dataMap, isMap, type Pointer, toJson } from "../../../model/data.ts";
import type { Slot } from "../../../model/expression.ts";
import type { Token } from "../../../model/token.ts";
import { ONLY_MODE } from "../../../read/outline.ts";
import { valueKeyOf } from "../../../read/tree/shapes.ts";
import type { Job } from "../job.ts";
import type { CollectionLayout, ModeLayout } from "../layout.ts";
import { refuse } from "../refusal.ts";
import { below, type Place } from "../sites.ts";
import { splitAlpha } from "../spelling/alpha.ts";
import { Speller } from "../spelling/speller.ts";
import { sameValue } from "../spelling/text.ts";
import { writtenAs } from "../spelling/written.ts";
import { entryFor, hasOwnValue, type InlineStyle, isByFamily, valueKeyAt } from "./inline-keys.ts";
import { type Change, writeAt, writeValue } from "./value.ts";

/** A mode that takes its definition from the token. */
export interface Reader {
  readonly mode: ModeLayout;
  readonly wants: Token;
  /** The value that it has so far, and where in the token that is written. */
  readonly old: Slot | undefined;
  readonly from: Pointer;
}

export class InlineToken {
  private readonly job: Job;
  private readonly token: Place;
  private readonly style: InlineStyle;
  private readonly collection: CollectionLayout;
  private readonly valueKey: string;
  /** The token, its own value and its `alpha` as they were. */
  private readonly was: {
    readonly node: Data | undefined;
    readonly value: Data | undefined;
    readonly alpha: Data | undefined;
  };

  constructor(job: Job, token: Place, style: InlineStyle, collection: CollectionLayout) {
    this.job = job;
    this.token = token;
    this.style = style;
    this.collection = collection;
    this.valueKey = valueKeyAt(job, token);
    const node = job.files.share(token.file, token.pointer);
    this.was = { node, value: dataAt(node, [this.valueKey]), alpha: dataAt(node, ["alpha"]) };
  }

  /** With `listsAll`, a mode gets an entry even where the token's own value would do. */
  write(readers: readonly Reader[], listsAll: boolean): void {
    const keyless = readers.filter((reader) => !this.entryOf(reader.mode));
    const fallback = hasOwnValue(this.style) ? this.writeFallback(readers, keyless) : undefined;
    const moved =
      this.job.get(this.token, this.valueKey) !== this.was.value ||
      this.job.get(this.token, "alpha") !== this.was.alpha;

    // In Primer `dark-dimmed` falls back on `dark`, so the short names come first.
    const ordered = isByFamily(this.style)
      ? readers.toSorted((a, b) => a.mode.was.length - b.mode.was.length)
      : readers;
    const byEntry = new Map<string | undefined, Slot | undefined>();
    for (const reader of ordered) {
      const { mode, wants, old, from } = reader;
      const entry = this.entryOf(mode);
      if (entry) {
        if (!sameValue(old, wants.value) || (moved && hasOwnValue(this.style))) this.writeEntry(entry, reader);
        byEntry.set(mode.was, wants.value);
        continue;
      }
      const family = isByFamily(this.style) ? (/^light/i.exec(mode.was)?.[0] ?? "dark") : undefined;
      const isBorrowed = from.length > 1 && !mode.isNew && family === undefined;
      const inherited = byEntry.has(family) ? byEntry.get(family) : fallback;
      if (isBorrowed && !sameValue(old, wants.value))
        writeAt(this.job, below(this.token, ...from), this.change(reader));
      else if (!isBorrowed && (this.needsName(mode, listsAll) || !sameValue(inherited, wants.value))) {
        this.addEntry(reader);
        byEntry.set(mode.was, wants.value);
      }
    }
  }

  private entryOf({ was }: ModeLayout): Pointer | undefined {
    const entry = entryFor(this.job, this.token, this.style, was);
    return entry && this.job.get(this.token, ...entry) !== undefined ? entry : undefined;
  }

  private change({ wants, old, mode }: Reader): Change {
    return {
      value: wants.value ?? refuse("it has no value"),
      old,
      speller: new Speller(this.job, this.token.file, wants, mode),
    };
  }

  /** A mode exists only while some token names it, and the default only while it has a name other than `default`. */
  private needsName(mode: ModeLayout, listsAll: boolean): boolean {
    const { formerDefault } = this.collection;
    if (mode.name === ONLY_MODE || isByFamily(this.style) || "darkKey" in this.style) return false;
    const gainsName = mode.was === ONLY_MODE;
    return (
      listsAll || gainsName || (mode.isNew && formerDefault !== undefined && this.entryOf(formerDefault) !== undefined)
    );
  }

  /** The token's own value follows the default mode, where it is that mode's value or a copy of it. */
  private writeFallback(readers: readonly Reader[], keyless: readonly Reader[]): Slot | undefined {
    const { job, token, collection } = this;
    const users = keyless.filter(({ from }) => from.length === 1);
    const former = collection.formerDefault && this.entryOf(collection.formerDefault);
    const isCopy = !former || looksTheSame(job.get(token, ...former), this.was.value);
    const usual = isCopy ? readers.find(({ mode }) => mode === collection.defaultMode) : undefined;
    const [first] = users;
    const leader =
      usual ?? (users.every(({ wants }) => sameValue(wants.value, first?.wants.value)) ? first : undefined);
    const old = first?.old ?? (collection.defaultMode === collection.formerDefault ? usual?.old : undefined);
    if (!leader) return old;
    if (!sameValue(old, leader.wants.value)) writeValue(job, token, [this.valueKey], { ...this.change(leader), old });
    return leader.wants.value;
  }

  private addEntry(reader: Reader): void {
    const { job, token, style } = this;
    const entry = entryFor(job, token, style, reader.mode.name) ?? refuse('its token has room only for a "dark" value');
    const model = dataAt(this.was.node, reader.from);
    // Among tokens for each mode, the new one is only a value: the ids beside the others are their own.
    const inToken = "modesKey" in style ? reader.from.slice(entry.length) : [];
    if (model !== undefined) job.set(below(token, ...entry, ...inToken), model);
    this.writeEntry(entry, reader);
  }

  /** An entry is a value, or in Primer an object that replaces the token's `$value`, its `alpha` or both. */
  private writeEntry(entry: Pointer, reader: Reader): void {
    const { job, token } = this;
    const place = below(token, ...entry);
    const data = job.get(place);
    const valueKey = "modesKey" in this.style && isMap(data) ? valueKeyOf(data) : undefined;
    if (valueKey) {
      writeAt(job, below(place, valueKey), this.change(reader));
      return;
    }
    const tokenAlpha = job.get(token, "alpha");
    const isObject = isMap(data) && (data.has("$value") || (data.size === 1 && data.has("alpha")));
    const change = this.change(reader);
    const isFaded = change.value.type === "modifiedColor" && isByFamily(this.style);
    if (!isFaded && tokenAlpha === undefined && this.was.alpha === undefined && !(isObject && data.has("alpha"))) {
      writeAt(job, isObject ? below(place, "$value") : place, change);
      return;
    }
    const { color, alpha: given } = splitAlpha(change.value);
    const alpha = given ?? (tokenAlpha === undefined ? undefined : 1);
    const old = change.old?.type === "modifiedColor" ? change.old.color : change.old;
    const written = isObject ? (data.get("$value") ?? this.was.value) : data;
    const value = change.speller.spell(color, writtenAs(old, written));
    const own = alpha === tokenAlpha && !(isObject && data.has("alpha")) ? undefined : alpha;
    if (!isObject) job.set(place, own === undefined ? value : dataMap({ $value: value, alpha: own }));
    else {
      job.set(below(place, "$value"), value);
      if (own === undefined) job.remove(below(place, "alpha"));
      else job.set(below(place, "alpha"), own);
    }
  }
}

const looksTheSame = (a: Data = null, b: Data = null): boolean => toJson(a).toLowerCase() === toJson(b).toLowerCase();
