import { createHash } from "node:crypto";
import type { FontName } from "../typings.ts";
import { defaultFonts } from "./fonts.ts";
import { History, RecordTable } from "./history.ts";
import {
  aliasedIds,
  blankNode,
  type CollectionRecord,
  type NodeRecord,
  type StyleRecord,
  type VariableRecord,
} from "./records.ts";

export type ColorProfile = "LEGACY" | "SRGB" | "DISPLAY_P3";

export const keyFor = (id: string): string => createHash("sha1").update(id).digest("hex");

/** The contents of one Figma file. It holds data and keeps indexes; the rules are in `api/`. */
export class Document {
  colorProfile: ColorProfile = "SRGB";
  readonly history = new History();
  readonly collections = new RecordTable<CollectionRecord>(this.history);
  readonly styles = new RecordTable<StyleRecord>(this.history);
  readonly nodes = new RecordTable<NodeRecord>(this.history);
  readonly images = new Map<string, Uint8Array>();
  /** The fonts of the machine on which the file is open. */
  fonts: readonly FontName[] = defaultFonts;
  currentPageId = "0:1";
  /** The user's selection on each page. It is not part of the file. */
  readonly selections = new Map<string, string[]>();
  /** Values by owner's id, scope and key. */
  readonly pluginData = new Map<string, Map<string, Map<string, string>>>();

  readonly #variables = new RecordTable<VariableRecord>(this.history);
  readonly #removed = new RecordTable<VariableRecord>(this.history);
  readonly #byFoldedName = new Map<string, Set<VariableRecord>>();
  readonly #instances = new Map<unknown, Set<NodeRecord>>();
  readonly #idPrefix: number;
  #lastId = 0;
  #referenced: Set<string> | undefined;

  constructor(idPrefix = 1) {
    this.#idPrefix = idPrefix;
    this.nodes.set("0:0", blankNode("0:0", "DOCUMENT", "Document"));
    this.placeNode(blankNode(this.currentPageId, "PAGE", "Page 1"), this.root);
  }

  get root(): NodeRecord {
    return this.node("0:0");
  }

  node(id: string): NodeRecord {
    const node = this.nodes.get(id);
    if (!node) throw new Error(`The document has no node with the id ${id}.`);
    return node;
  }

  children(node: NodeRecord): NodeRecord[] {
    return node.childIds.map((id) => this.node(id));
  }

  descendants(node: NodeRecord): NodeRecord[] {
    return this.children(node).flatMap((child) => [child, ...this.descendants(child)]);
  }

  noteInstance(instance: NodeRecord): void {
    const { mainId } = instance.values;
    this.#instances.set(mainId, (this.#instances.get(mainId) ?? new Set()).add(instance));
  }

  instancesOf(mainId: string): NodeRecord[] {
    const noted = [...(this.#instances.get(mainId) ?? [])];
    return noted.filter((node) => this.nodes.get(node.id) === node && node.values.mainId === mainId);
  }

  /** `index` counts the children as they are before the move. */
  placeNode(node: NodeRecord, parent: NodeRecord, index = parent.childIds.length): void {
    const earlier = parent.childIds.slice(0, index).filter((id) => id !== node.id).length;
    this.#detach(node);
    node.parentId = parent.id;
    parent.childIds.splice(earlier, 0, node.id);
    this.nodes.set(node.id, node);
  }

  removeNode(node: NodeRecord): void {
    this.#detach(node);
    for (const { id } of [node, ...this.descendants(node)]) this.nodes.delete(id);
  }

  #detach(node: NodeRecord): void {
    const parent = this.nodes.get(node.parentId ?? "");
    if (parent) parent.childIds = parent.childIds.filter((id) => id !== node.id);
  }

  newId(): string {
    return `${this.#idPrefix}:${++this.#lastId}`;
  }

  /** Called after every write. */
  changed(): void {
    this.#referenced = undefined;
  }

  /** Takes back the last step, or takes it again, and says whether there was one. */
  step(direction: "undo" | "redo"): boolean {
    if (!this.history[direction]()) return false;
    this.changed();
    this.#byFoldedName.clear();
    for (const variable of this.#variables.values()) this.addVariable(variable);
    if (!this.nodes.has(this.currentPageId)) this.currentPageId = this.root.childIds[0] ?? "";
    return true;
  }

  /** A removed variable lingers for as long as something refers to it (VAR-18). */
  variable(id: string): VariableRecord | undefined {
    const variable = this.#variables.get(id);
    return variable && (!this.#removed.has(id) || this.#referencedIds().has(id)) ? variable : undefined;
  }

  variables(): VariableRecord[] {
    return [...this.#variables.values()].filter(({ id }) => this.variable(id));
  }

  addVariable(variable: VariableRecord): void {
    this.#variables.set(variable.id, variable);
    if (!variable.deletedButReferenced) this.namesakes(variable.variableCollectionId, variable.name).add(variable);
  }

  renameVariable(variable: VariableRecord, name: string): void {
    this.namesakes(variable.variableCollectionId, variable.name).delete(variable);
    variable.name = name;
    this.addVariable(variable);
  }

  removeVariable(variable: VariableRecord): void {
    this.namesakes(variable.variableCollectionId, variable.name).delete(variable);
    variable.deletedButReferenced = true;
    this.#removed.set(variable.id, variable);
    for (const collection of this.family(variable.variableCollectionId)) {
      const index = collection.variableIds.indexOf(variable.id);
      if (index >= 0) collection.variableIds.splice(index, 1);
      delete collection.variableOverrides?.[variable.id];
    }
  }

  /** The variables of a collection that have this name, in any case. */
  namesakes(collectionId: string, name: string): Set<VariableRecord> {
    const key = `${collectionId}\n${name.toLowerCase()}`;
    const found = this.#byFoldedName.get(key) ?? new Set();
    this.#byFoldedName.set(key, found);
    return found;
  }

  extensionsOf(collectionId: string): CollectionRecord[] {
    return [...this.collections.values()].filter((each) => each.parentVariableCollectionId === collectionId);
  }

  /** A collection, then its extensions at any depth. */
  family(collectionId: string): CollectionRecord[] {
    const collection = this.collections.get(collectionId);
    return collection ? [collection, ...this.extensionsOf(collectionId).flatMap(({ id }) => this.family(id))] : [];
  }

  dataOf(owner: string, scope: string): Map<string, string> {
    const scopes = this.pluginData.get(owner) ?? new Map<string, Map<string, string>>();
    const values = scopes.get(scope) ?? new Map<string, string>();
    this.pluginData.set(owner, scopes.set(scope, values));
    this.history.keep(values);
    return values;
  }

  #referencedIds(): Set<string> {
    this.#referenced ??= this.history.unrecorded(() => this.#findReferenced());
    return this.#referenced;
  }

  #findReferenced(): Set<string> {
    const live = [...this.#variables.values()].filter(({ id }) => !this.#removed.has(id));
    const ids = new Set(
      aliasedIds([live, ...[this.collections, this.styles, this.nodes].map((map) => [...map.values()])]),
    );
    for (const id of ids) for (const next of aliasedIds(this.#variables.get(id))) ids.add(next);
    return ids;
  }
}
