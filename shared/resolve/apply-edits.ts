import { type Data, isList, isMap } from "../model/data.ts";
import { type Edit, editsOf } from "../model/edit.ts";
import type { Reference, Slot } from "../model/expression.ts";
import type { Collection, Library } from "../model/library.ts";
import { idOf, type Token } from "../model/token.ts";
import type { TokenType } from "../model/token-type.ts";
import { BRACED } from "../values/raw.ts";

/** A copy of a value with each reference replaced. */
export function mapReferences<T>(node: T, map: (reference: Reference) => Reference): T {
  if (typeof node !== "object" || node === null) return node;
  if (Array.isArray(node)) return node.map((item) => mapReferences(item, map)) as T;
  if (node instanceof Map) return new Map(Array.from(node, ([key, item]) => [key, mapReferences(item, map)])) as T;
  if ("type" in node && node.type === "reference") return map(node as unknown as Reference) as T;
  return Object.fromEntries(Object.entries(node).map(([key, item]) => [key, mapReferences(item, map)])) as T;
}

/** A composition keeps its references as the text that they were written in. */
function mapNames(data: Data, map: (id: string) => string): Data {
  if (isList(data)) return data.map((item) => mapNames(item, map));
  if (isMap(data)) return new Map(Array.from(data, ([key, item]) => [key, mapNames(item, map)]));
  return typeof data === "string" ? data.replace(BRACED, (_, name: string) => `{${map(name)}}`) : data;
}

/** The ids of the tokens that a definition cannot do without. */
export function targetsOf({ value, references }: Token): string[] {
  const targets = references.map(({ target }) => target);
  if (value?.type === "composition") mapNames(value.data, (id) => targets[targets.push(id) - 1] ?? id);
  return targets;
}

/** A value whose references lead to the new paths of renamed tokens. */
export function followRenames(value: Slot, paths: ReadonlyMap<string, readonly string[]>): Slot {
  if (paths.size === 0) return value;
  if (value.type === "composition")
    return { ...value, data: mapNames(value.data, (id) => idOf(paths.get(id) ?? [id])) };
  return mapReferences(value, (reference) => {
    const path = paths.get(reference.target);
    return path ? { ...reference, target: idOf(path) } : reference;
  });
}

export function referencesIn(value: Slot): Reference[] {
  const references: Reference[] = [];
  mapReferences(value, (reference) => references[references.push(reference) - 1] ?? reference);
  return references;
}

/** A definition with another value. */
export function withValue(token: Token, value: Slot): Token {
  return { ...token, value, references: referencesIn(value), inherited: undefined };
}

/** Only an alias can do with a wrong type, so an edit that gives one a value of its own corrects the type too. */
export function withTrueType(edit: Edit, mislabelled: ReadonlyMap<Token, TokenType>): Edit {
  const type = edit.kind === "set" && !edit.type ? mislabelled.get(edit.definition) : undefined;
  return edit.kind === "set" && type && edit.value.type !== "reference" ? { ...edit, type } : edit;
}

/** The library as it is after some edits. A definition that they do not touch stays the same object. */
export function applyEdits(library: Library, edits: readonly Edit[]): Library {
  if (edits.length === 0) return library;
  const revise = reviser(edits);
  const removed = new Set(editsOf(edits, "remove").map(({ token }) => token));
  const gone = new Set(editsOf(edits, "removeCollection").map(({ collection }) => collection));

  const kept = library.collections
    .filter(({ name }) => !gone.has(name))
    .map((collection) => reshape(collection, edits));
  const added = editsOf(edits, "addCollection").map(({ name, modes }) => ({
    name,
    defaultMode: 0,
    modes: modes.map((mode) => ({ name: mode, tokens: new Map<string, Token>() })),
  }));
  const collections = [...kept, ...added].map((collection) => ({
    ...collection,
    modes: collection.modes.map(({ name, tokens }) => {
      const revised = [...tokens.values()].filter(({ id }) => !removed.has(id)).map(revise);
      return { name, tokens: new Map(revised.map((token) => [token.id, token])) };
    }),
  }));
  for (const { collection, mode, definition } of editsOf(edits, "add")) {
    const modes = collections.find(({ name }) => name === collection)?.modes;
    modes?.find(({ name }) => name === mode)?.tokens.set(definition.id, definition);
  }
  return { ...library, collections };
}

function reshape(collection: Collection, all: readonly Edit[]): Collection {
  const edits = all.filter((edit) => "collection" in edit && edit.collection === collection.name);
  const usual = collection.modes[collection.defaultMode];
  const staying = collection.modes.filter(
    ({ name }) => !editsOf(edits, "removeMode").some(({ mode }) => mode === name),
  );
  const modes = [
    ...staying.map(({ name, tokens }) => ({
      name: editsOf(edits, "renameMode").find(({ mode }) => mode === name)?.name ?? name,
      tokens,
    })),
    ...editsOf(edits, "addMode").map(({ name }) => ({ name, tokens: usual?.tokens ?? new Map<string, Token>() })),
  ];
  const name = editsOf(edits, "renameCollection")[0]?.name ?? collection.name;
  return { ...collection, name, modes, defaultMode: Math.max(0, usual ? staying.indexOf(usual) : 0) };
}

function reviser(edits: readonly Edit[]): (token: Token) => Token {
  const values = new Map(editsOf(edits, "set").map(({ definition, value }) => [definition, value]));
  const types = new Map(editsOf(edits, "set").map(({ definition, type }) => [definition, type]));
  const paths = new Map(editsOf(edits, "rename").map(({ token, path }) => [token, path]));
  const notes = new Map(editsOf(edits, "annotate").map((edit) => [edit.token, edit.notes]));
  const revised = new Map<Token, Token>();

  return (original) => {
    let token = revised.get(original);
    if (token) return token;
    const [value, path, patch] = [values.get(original), paths.get(original.id), notes.get(original.id)];
    token = original;
    if (value) token = withValue(token, value);
    else if (token.value && paths.size > 0 && targetsOf(token).some((target) => paths.has(target))) {
      token = { ...withValue(token, followRenames(token.value, paths)), inherited: token.inherited };
    }
    const type = types.get(original);
    if (type) token = { ...token, type, typeIsImplied: false, typeIsLabel: false, unknownType: undefined };
    if (path) token = { ...token, id: idOf(path), path, notes: { ...token.notes, figmaName: undefined } };
    const replacement = paths.get(token.notes.deprecated?.replacement ?? "");
    if (replacement)
      token = {
        ...token,
        notes: { ...token.notes, deprecated: { ...token.notes.deprecated, replacement: idOf(replacement) } },
      };
    if (patch) token = { ...token, notes: { ...token.notes, ...patch } };
    revised.set(original, token);
    return token;
  };
}
