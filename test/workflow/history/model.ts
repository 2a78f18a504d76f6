// What a Figma file should hold: the last import's tokens, under the edits that have not been given up.
import { isDeepStrictEqual as same } from "node:util";
import { spread } from "./file-changes.ts";
import {
  AXES,
  axesOf,
  axisOf,
  type Definition,
  defaultOf,
  modesOf,
  nameOf,
  ownAxes,
  type Slot,
  type Source,
  type Token,
  tokenOf,
  written,
} from "./source.ts";

/** A mode for some axes. The others are at their default. */
export type Selection = Record<string, Slot>;

export interface Edit {
  readonly key: number;
  /** `name` for a rename. */
  readonly slot: Slot;
  readonly value: Definition | string;
  /** What the files said when the edit was made or last kept. If they say something else, that is a conflict. */
  basis: Definition | string;
  /** It is to a default mode and has been the token's only value, so modes without a definition may share it. */
  wasOnlyValue?: boolean;
  /** Its cell has at some time stood for something else, so it may be held by the stored files and not by the cell. */
  wasCarried?: boolean;
}

/** What the files say of a token's name, or of its value in a slot. */
function inFiles({ definitions, group, leaf }: Token, slot: Slot, source: Source) {
  if (slot === "name") return `${group}.${leaf}`;
  const defaults = axesOf(source).map(defaultOf).reverse();
  const others = slot === "base" ? [] : defaults.filter((each) => axisOf(each) !== axisOf(slot));
  return [...(source.modes.includes(slot) ? [slot] : []), ...others, "base"]
    .map((each) => definitions[each])
    .find(Boolean);
}

export class Model {
  imported: Source;
  edits: Edit[] = [];
  /** Tokens as they still are in Figma, because their row was unticked. One that is `undefined` was never made. */
  unticked = new Map<number, Token | undefined>();

  editOf(key: number, slot: Slot) {
    return this.edits.find((edit) => edit.key === key && edit.slot === slot);
  }

  /** The axes in whose modes a token was edited. */
  editedAxes(key: number) {
    return this.edits.filter((edit) => edit.key === key && edit.slot.includes("=")).map(({ slot }) => axisOf(slot));
  }

  /** What an edit would replace. */
  basisOf(key: number, slot: Slot) {
    return inFiles(this.unticked.get(key) ?? tokenOf(this.imported, key), slot, this.imported);
  }

  edit(key: number, slot: Slot, value: Edit["value"]) {
    const earlier = this.editOf(key, slot);
    this.edits = [
      ...this.edits.filter((edit) => edit !== earlier),
      { key, slot, value, basis: this.basisOf(key, slot) },
    ];
  }

  /** The edits as they bear on a version. One to the only value of a token that starts to vary is one to each mode. */
  #editsOn(next: Source) {
    return this.edits.flatMap((edit) => {
      const token = tokenOf(next, edit.key);
      const [axis] = token ? ownAxes(next, token) : [];
      if (edit.slot !== "base" || !axis) return [edit];
      const slots = modesOf(next, axis).filter((slot) => !this.editOf(edit.key, slot));
      return slots.map((slot) => ({ ...edit, slot, wasOnlyValue: true }));
    });
  }

  /** Whether a version has the token and the mode of an edit. The default mode outlasts its axis. */
  static reaches(source: Source, { key, slot }: Edit) {
    const isThere = !slot.includes("=") || source.modes.includes(slot) || slot === defaultOf(axisOf(slot));
    return isThere && tokenOf(source, key) !== undefined;
  }

  static #clashes(next: Source, edit: Edit) {
    return Model.reaches(next, edit) && !same(inFiles(tokenOf(next, edit.key), edit.slot, next), edit.basis);
  }

  /** The edits whose token a version has changed too, in the same mode and to something else. */
  conflicts(next: Source) {
    return this.#editsOn(next).filter(
      (edit) => Model.#clashes(next, edit) && !same(inFiles(tokenOf(next, edit.key), edit.slot, next), edit.value),
    );
  }

  /** The carried edits whose token or mode a version takes away. The preview may give these up, by name. */
  placeless(next: Source) {
    return this.edits.filter(
      (edit) =>
        edit.slot !== "name" && edit.wasCarried && Model.reaches(this.imported, edit) && !Model.reaches(next, edit),
    );
  }

  /** The edits whose token or mode a version brings back. */
  returning(next: Source) {
    return this.edits.filter((edit) => !Model.reaches(this.imported, edit) && Model.reaches(next, edit));
  }

  keep(edit: Edit, next: Source) {
    edit.basis = inFiles(tokenOf(next, edit.key), edit.slot, next);
  }

  /** Takes in a version. In a conflict the files win, but for the tokens in `keep`. */
  import(next: Source, keep: readonly number[] = []) {
    const definitionsIn = (source: Source, key: number) =>
      tokenOf(source, key) && written(source, tokenOf(source, key));
    for (const edit of this.edits)
      edit.wasCarried ||= !same(definitionsIn(this.imported, edit.key), definitionsIn(next, edit.key));
    const kept = this.conflicts(next).filter(({ key }) => keep.includes(key));
    this.edits = [
      ...this.#editsOn(next).filter((edit) => !Model.#clashes(next, edit)),
      ...kept.map((edit) => ({ ...edit, basis: inFiles(tokenOf(next, edit.key), edit.slot, next) })),
    ];
    for (const edit of this.edits)
      if (edit.slot.includes("=") && !axesOf(next).includes(axisOf(edit.slot))) edit.wasOnlyValue = true;
    this.imported = structuredClone(next);
    this.unticked = new Map();
  }

  /** The last import with the edits written into it, as an export should have them. */
  exported() {
    const source = structuredClone(this.imported);
    const edits = this.edits.filter((edit) => Model.reaches(source, edit));
    for (const { key, slot, value } of edits.sort((a, b) => a.slot.localeCompare(b.slot))) {
      const token = tokenOf(source, key);
      if (typeof value === "string") [token.group, token.leaf] = value.split(".");
      else if (!source.modes.includes(slot)) token.definitions.base = value;
      else {
        token.definitions[slot] = value;
        if (source.layout === "loose" && token.definitions.base) spread(source, token, axisOf(slot));
      }
    }
    return source;
  }

  /** A token's name in Figma. */
  name(key: number) {
    const token = this.unticked.get(key) ?? this.imported.tokens.find((each) => each.key === key);
    return ((this.editOf(key, "name")?.value as string) ?? nameOf(token)).replace(".", "/");
  }

  /** A token's definition in some modes. There are two where an edit to the default mode may or may not fill another. */
  #definitions(token: Token, selection: Selection, edits: readonly Edit[]) {
    const editIn = (slot: Slot) => edits.find((edit) => edit.key === token.key && edit.slot === slot);
    const possible = [];
    for (const axis of Object.keys(AXES).reverse()) {
      const [slot, fallback] = [selection[axis] ?? defaultOf(axis), defaultOf(axis)];
      if (editIn(slot)) return [...possible, editIn(slot).value];
      const hasLeft = !this.imported.modes.includes(slot);
      const own = token.definitions[hasLeft ? fallback : slot];
      if (editIn(fallback) && (hasLeft || (!own && editIn(fallback).wasOnlyValue)))
        possible.push(editIn(fallback).value);
      if (own) return [...possible, own];
    }
    return [...possible, editIn("base")?.value ?? token.definitions.base];
  }

  /**
   * The values that a token may have in some modes. Figma follows an alias to an edit. Of a formula it holds only the
   * result, which may have been worked out with or without each edit.
   */
  values(key: number, selection: Selection, place: "figma" | "export" | "files" | "formula"): number[] {
    const token = (place === "figma" && this.unticked.get(key)) || tokenOf(this.imported, key);
    const edits = { figma: [this.edits], export: [this.edits], files: [[]], formula: [[], this.edits] }[place];
    return [...new Set(edits.flatMap((some) => this.#definitions(token, selection, some)))].flatMap((definition) => {
      if ("literal" in definition) return [definition.literal];
      if ("alias" in definition) return this.values(definition.alias, selection, place);
      return this.values(definition.twice, selection, place === "figma" ? "formula" : place).map((value) => value * 2);
    });
  }
}
