// Finds the tokens in a tree of groups, which is the shape of DTCG and of most formats before it.
import { type Data, type DataMap, dataAt, extended, isMap, textAt } from "../../model/data.ts";
import { LIMITS } from "../../model/limits.ts";
import { type Dialect, idOf, LENIENT, SPEC } from "../../model/token.ts";
import { followRef } from "../json-pointer.ts";
import type { Draft, Group, Layer } from "../outline.ts";
import { stemOf } from "../paths.ts";
import type { SourceFile } from "../source-file.ts";
import { inside, type Sources, type Spot } from "../sources.ts";
import { type Base, baseOf, leadsToGroup } from "./base.ts";
import { Expansion } from "./expansion.ts";
import { checkName, checkProperties, GROUP_KEY, isGroupProperty, reportBadBase, reportStray } from "./keys.ts";
import { NO_NOTES, readNotes } from "./notes.ts";
import { hasTokens, isChildKey, valueKeyOf } from "./shapes.ts";
import { PLAIN_NAME, simpleTokens } from "./simple.ts";
import { type Context, isNestedToken, pointerDraft, tokenDraft, typeNameOf } from "./token.ts";
import { unitKeyOf } from "./unit-key.ts";

export interface WalkOptions {
  /** The default is `SPEC` for a file whose `$schema` names 2025.10, and `LENIENT` for any other. */
  readonly dialect?: Dialect;
  /** Segments to put before every path. */
  readonly prefix?: readonly string[];
  /** Keys at the top to pass over. */
  readonly skip?: ReadonlySet<string>;
}

export interface Tree extends Layer {
  readonly groups: readonly Group[];
  /** The other files that a `$ref` has taken in whole. */
  readonly mounted: readonly SourceFile[];
}

export function walkTree(at: Spot, sources: Sources, options: WalkOptions = {}): Tree {
  const data = dataAt(sources.use(at.source), at.pointer);
  const declared = textAt(at.source.data, "$schema")?.includes("2025.10") ? SPEC : LENIENT;
  const walk = new Walk(sources, sources.counter.forPlace(at));
  if (isMap(data)) {
    const root = options.skip ? new Map(Array.from(data).filter(([key]) => !options.skip?.has(key))) : data;
    const path = options.prefix ?? [];
    // A file that is one token, as a composition is, takes its name from itself.
    const own =
      path.length === 0 && valueKeyOf(root) !== undefined ? [textAt(root, "name") ?? stemOf(at.source.path)] : path;
    walk.node(root, at, { path: own, notes: NO_NOTES, via: [], dialect: options.dialect ?? declared });
  } else if (at.source.text.trim() === "") {
    const message = `${at.source.path} is empty. Restore its tokens, or write {} if it is meant to have none.`;
    sources.report("error", "syntax", message, at);
  } else if (data !== undefined && data !== null) {
    sources.report("error", "invalid-structure", "This must be an object of groups and tokens.", at);
  }
  return { drafts: walk.distinctDrafts(), groups: walk.groups, mounted: walk.mounted };
}

class Walk {
  readonly groups: Group[] = [];
  readonly mounted: SourceFile[] = [];
  private readonly drafts: Draft[] = [];
  /** The drafts that a `$ref` has taken in, which may override others without a warning. */
  private readonly takenIn = new Set<Draft>();
  /** Only an unusual name or a `$ref` can give two tokens one id. */
  private mayRepeat = false;
  private readonly sources: Sources;
  private readonly expansion: Expansion;
  private readonly count: (id: string) => void;
  /** How many more definitions `$ref`s may take in. Below zero, that has been reported. */
  private budget: number = LIMITS.definitions;

  constructor(sources: Sources, count: Walk["count"]) {
    this.count = count;
    this.sources = sources;
    this.expansion = new Expansion(sources);
  }

  /** The last draft of each id, in the place of the first. */
  distinctDrafts(): readonly Draft[] {
    if (!this.mayRepeat) return this.drafts;
    const byId = new Map<string, Draft>();
    for (const draft of this.drafts) {
      const { id, origin } = draft;
      if (byId.get(id)?.origin?.source === origin?.source && !this.takenIn.has(draft)) {
        const message = `${id} is defined twice in this file, under names that read the same. This last one is used.`;
        this.sources.report("warning", "duplicate-token", message, origin, id);
      }
      byId.set(id, draft);
    }
    return [...byId.values()];
  }

  node(node: DataMap, at: Spot, context: Context): void {
    checkProperties(node, at, context.path, this.sources);
    const [valueKey, uri] = [valueKeyOf(node), textAt(node, "$ref")];
    if (valueKey !== undefined) this.token(node, valueKey, at, context);
    else if (uri === undefined || this.isGroup(node, uri, at, context)) this.group(node, at, context);
    else this.add(pointerDraft(node, uri, at, context), context);
  }

  private isGroup(node: DataMap, uri: string, at: Spot, { path }: Context): boolean {
    const hasChildren = Array.from(node).some(([key, child]) => isChildKey(key) && isMap(child));
    return hasChildren || path.length === 0 || leadsToGroup(uri, inside(at, "$ref"), this.sources);
  }

  private token(node: DataMap, valueKey: string, at: Spot, context: Context): void {
    const draft = tokenDraft(node, valueKey, at, context);
    this.add(draft, context);
    for (const [key, child] of node) {
      if (!isNestedToken(key, child, valueKey)) continue;
      const message = `${draft.id} is a token and also holds the token "${key}". Both are read, but DTCG wants the first as "$root".`;
      this.mayRepeat = true;
      this.sources.report("warning", "token-in-token", message, inside(at, key), draft.id);
      this.node(child, inside(at, key), { ...context, path: [...context.path, key] });
    }
  }

  private add(draft: Draft, { via }: Context): void {
    this.count(draft.id);
    this.drafts.push(draft);
    if (via.length > 0) this.takenIn.add(draft);
  }

  private group(node: DataMap, at: Spot, outer: Context): void {
    const { path } = outer;
    const typeName = typeNameOf(node);
    const notes = readNotes(node, outer.notes, false);
    const stated = unitKeyOf(node);
    const unit = stated ? { name: stated.unit, isOwn: false } : outer.unit;
    const context = { ...outer, typeName: typeName ?? outer.typeName, notes, unit };

    const base = baseOf(node, at, context);
    if (base?.uri === "") reportBadBase(base, path, this.sources);
    else if (base && base.id === undefined) this.mount(base, context);
    const extension = base?.uri && base.id !== undefined ? { id: base.id, origin: base.origin } : undefined;
    // An empty group is noted because another may extend it.
    if (typeName !== undefined || extension || notes !== NO_NOTES || (node.size === 0 && path.length > 0)) {
      const isEmpty = !base && path.length > 0 && [...node.keys()].every((key) => GROUP_KEY.test(key));
      const emptyAt = isEmpty && node.has("$type") ? at : undefined;
      this.groups.push({ path, typeName, notes, extends: extension, isEmpty, emptyAt });
    }

    const simpleToken = simpleTokens(at, context);
    node.forEach((child, key) => {
      const draft = isMap(child) && !unit && PLAIN_NAME.test(key) ? simpleToken(key, child) : undefined;
      if (draft) this.add(draft, context);
      else if (!isGroupProperty(key, child) && key !== stated?.key) this.child(key, child, inside(at, key), context);
    });
  }

  private child(key: string, child: Data, at: Spot, group: Context): void {
    const { path, typeName, notes, via, dialect, unit } = group;
    // Files without `$` keep a group's extensions among its children.
    if (isMap(child) && ((isChildKey(key) && key !== "extensions") || hasTokens(child))) {
      this.mayRepeat ||= !PLAIN_NAME.test(key);
      if (dialect.spec) checkName(key, at, this.sources);
      this.node(child, at, { path: extended(path, key), typeName, notes, via, dialect, unit });
    } else reportStray(key, child, at, path, this.sources);
  }

  /** Takes in a group that lies outside the library, as if it were written here. */
  private mount({ uri, origin }: Base, context: Context): void {
    const target = followRef(uri, origin, this.sources);
    if (!target || this.budget < 0) return;
    const { spot, data } = target;
    // The outermost `$ref` is counted with all that it leads to.
    const size = context.via.length === 0 ? this.expansion.sizeOf(data, spot) : 0;
    const refuse = (code: string, reason: string): undefined =>
      this.sources.report("error", code, `${idOf(context.path) || "This file"} takes in "${uri}", ${reason}.`, origin);
    if (!isMap(data) || valueKeyOf(data) !== undefined) {
      refuse("missing-target", "where there is no group. Correct the pointer");
    } else if (context.via.includes(data)) {
      refuse("extends-cycle", "which leads back here. Remove one of the references");
    } else if (Math.max(context.via.length, context.path.length) >= LIMITS.nesting || size > this.budget) {
      refuse("limit", `which passes the limit of ${LIMITS.definitions} definitions or ${LIMITS.nesting} levels`);
      this.budget = -1;
    } else {
      this.budget -= size;
      this.mayRepeat = true;
      if (spot.pointer.length === 0) this.mounted.push(spot.source);
      this.node(data, spot, { ...context, via: [...context.via, data] });
    }
  }
}
