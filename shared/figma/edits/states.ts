// What a token's variable or style amounts to in each mode once its helpers are seen through: as Tessera wrote it, or
// as it is now.
import {
  type FigmaDocument,
  type FigmaVariable,
  isVariableAlias,
  type StyleContent,
  type VariableValue,
} from "../../model/document.ts";
import type { Library } from "../../model/library.ts";
import { type ByMode, combine, fork, type Selection, select } from "../../resolve/by-mode.ts";
import { modeField, modeOfField } from "../fields.ts";
import { refsIn } from "../refs.ts";
import type { ObjectEntry } from "../stored/ledger.ts";
import { kindOfEntry } from "./imported-tokens.ts";
import { inlineHelpers } from "./inline-helpers.ts";
import type { CollectionLink } from "./structure.ts";

export type Side = "written" | "actual";

/** `undefined` in a mode that never reached Figma. */
export type State<T> = ByMode<T | undefined>;

export interface StyleState {
  readonly content: StyleContent;
  /** The values that have been put into the content, by the id of their helper. */
  readonly helpers: Readonly<Record<string, VariableValue>>;
}

/** One way along aliases. */
interface Walk {
  readonly side: Side;
  /** The collection of the variable that it started from. A style has none. */
  readonly start?: string;
  readonly trail: readonly string[];
}

export class States {
  private readonly library: Library;
  private readonly links: ReadonlyMap<string, CollectionLink>;
  private readonly linksByMode: ReadonlyMap<string, CollectionLink>;
  private readonly variables: ReadonlyMap<string, FigmaVariable>;
  private readonly defaultModes: ReadonlyMap<string, string>;
  private readonly entries: ReadonlyMap<string, ObjectEntry>;
  private readonly readCells = new Set<string>();

  /** The library has its collections and modes as they are after the edits. */
  constructor(library: Library, links: States["links"], document: FigmaDocument, entries: States["entries"]) {
    this.library = library;
    this.links = links;
    this.linksByMode = new Map(
      [...links.values()].flatMap((link) => link.modes.map(({ writtenIn }) => [writtenIn, link] as const)),
    );
    this.variables = new Map(document.variables.map((variable) => [variable.id, variable]));
    this.defaultModes = new Map(document.collections.map(({ id, defaultModeId }) => [id, defaultModeId]));
    this.entries = entries;
  }

  variable(id: string, side: Side): State<VariableValue> {
    return this.follow(id, { side, start: this.variables.get(id)?.collectionId, trail: [] }, []);
  }

  style(content: StyleContent, side: Side): State<StyleState> {
    const ids = [...new Set(refsIn(content))].filter((id) => this.isSeenThrough(id));
    const states = ids.map((id) => this.follow(id, { side, trail: [] }, []));
    return combine(states, (values) => {
      if (values.includes(undefined)) return undefined;
      const helpers = new Map(ids.map((id, index) => [id, values[index] as VariableValue]));
      return { content: inlineHelpers(content, helpers), helpers: Object.fromEntries(helpers) };
    });
  }

  /** Whether the present value of a cell has gone into any state so far. */
  hasRead(id: string, modeId: string): boolean {
    return this.readCells.has(`${id}\n${modeId}`);
  }

  /** Whether the files cannot refer to a variable. A copy stands for its token only within its own collection. */
  isSeenThrough(id: string, fromCollection?: string): boolean {
    const entry = this.entries.get(id);
    const kind = entry && kindOfEntry(entry);
    if (kind === "copy") return this.variables.get(id)?.collectionId !== fromCollection;
    return kind !== undefined && kind !== "own";
  }

  private follow(given: string, walk: Walk, when: Selection): State<VariableValue> {
    const entry = this.entries.get(given);
    const id = entry?.id ?? given;
    const variable = this.variables.get(id);
    if (walk.trail.includes(id)) return undefined;
    const cell = (modeId: string, writtenIn: string, under: Selection): State<VariableValue> => {
      const written = entry?.written[modeField(writtenIn)] as VariableValue | undefined;
      // What a deleted variable no longer tells counts as unchanged.
      const value = walk.side === "actual" ? (variable?.values[modeId] ?? written) : written;
      if (walk.side === "actual") this.readCells.add(`${id}\n${modeId}`);
      if (!isVariableAlias(value) || !this.isSeenThrough(value.id, walk.start)) return value;
      return this.follow(value.id, { ...walk, trail: [...walk.trail, id] }, under);
    };

    const writtenModes = Object.keys(entry?.written ?? {}).flatMap((field) => modeOfField(field) ?? []);
    const collectionId = variable?.collectionId ?? "";
    const link = this.links.get(collectionId) ?? writtenModes.map((mode) => this.linksByMode.get(mode)).find(Boolean);
    const axis = this.library.collections.findIndex(({ name }) => name === link?.collection);
    const modes = this.library.collections[axis]?.modes;
    // A collection that the files do not have counts with its default mode, and a copy has one value in all modes.
    const isForeignCopy = entry && kindOfEntry(entry) === "copy" && collectionId !== walk.start;
    if (!link || !modes || (entry && link.isNew) || isForeignCopy) {
      const usual = this.defaultModes.get(collectionId) ?? Object.keys(variable?.values ?? {})[0] ?? "";
      return cell(usual, writtenModes.includes(usual) ? usual : (writtenModes[0] ?? usual), when);
    }
    const branch = (mode: number): State<VariableValue> => {
      const found = link.modes.find((candidate) => candidate.mode === modes[mode]?.name);
      return found && cell(found.id, found.writtenIn, select(when, axis, mode));
    };
    const decided = when[axis];
    if (decided !== undefined) return branch(decided);
    const branches = modes.map((_, mode) => branch(mode));
    return fork(axis, branches);
  }
}
