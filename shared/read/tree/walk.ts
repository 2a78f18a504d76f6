// Finds the tokens in a tree of groups, which is the shape of DTCG and of most formats before it.
import { type Data, type DataMap, dataAt, isMap, textAt } from "../../model/data.ts";
import { LIMITS } from "../../model/limits.ts";
import { nearest } from "../../model/nearest.ts";
import { type Dialect, idOf, type Notes } from "../../model/token.ts";
import { followRef, parseRef, type RefTarget } from "../json-pointer.ts";
import type { Draft, DraftModifiers, Group, Layer } from "../outline.ts";
import { stemOf } from "../paths.ts";
import type { SourceFile } from "../source-file.ts";
import { inside, type Sources, type Spot } from "../sources.ts";
import { MODIFIERS, NO_NOTES, readNotes, unknownKeysOf } from "./notes.ts";
import { hasTokens, isChildKey, valueKeyOf } from "./shapes.ts";

export const LENIENT: Dialect = { spec: false, unitless: "px" };
export const SPEC: Dialect = { spec: true, unitless: "px" };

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

interface Context {
  readonly path: readonly string[];
  readonly typeName?: string;
  readonly notes: Notes;
  /** The groups that `$ref`s have led through to get here. */
  readonly via: readonly DataMap[];
}

export function walkTree(at: Spot, sources: Sources, options: WalkOptions = {}): Tree {
  const data = dataAt(sources.use(at.source), at.pointer);
  const declared = textAt(at.source.data, "$schema")?.includes("2025.10") ? SPEC : LENIENT;
  const walk = new Walk(sources, options.dialect ?? declared);
  if (isMap(data)) {
    const root = options.skip ? new Map(Array.from(data).filter(([key]) => !options.skip?.has(key))) : data;
    const path = options.prefix ?? [];
    // A file that is one token, as a composition is, takes its name from itself.
    const own =
      path.length === 0 && valueKeyOf(root) !== undefined ? [textAt(root, "name") ?? stemOf(at.source.path)] : path;
    walk.node(root, at, { path: own, notes: NO_NOTES, via: [] });
  } else if (data !== undefined && data !== null) {
    sources.report("error", "invalid-structure", "This must be an object of groups and tokens.", at);
  }
  return { drafts: [...walk.drafts.values()], groups: walk.groups, mounted: walk.mounted };
}

const GROUP_KEYS =
  /^\$(type|description|extensions|extends|deprecated|private|ref|schema|defs|id|name|version|comment|metadata|themes)$/;

class Walk {
  readonly drafts = new Map<string, Draft>();
  readonly groups: Group[] = [];
  readonly mounted: SourceFile[] = [];
  private readonly sources: Sources;
  private readonly dialect: Dialect;
  private visits = 0;

  constructor(sources: Sources, dialect: Dialect) {
    this.sources = sources;
    this.dialect = dialect;
  }

  node(node: DataMap, at: Spot, context: Context): void {
    const valueKey = valueKeyOf(node);
    if (valueKey !== undefined) {
      this.token(node, valueKey, at, context);
      return;
    }
    const uri = textAt(node, "$ref");
    const target = uri === undefined ? undefined : followRef(uri, inside(at, "$ref"), this.sources);
    const hasChildren = uri !== undefined && Array.from(node).some(([key, child]) => isChildKey(key) && isMap(child));
    if (uri === undefined || hasChildren || context.path.length === 0 || this.isGroup(target))
      this.group(node, at, context, target);
    else this.add(node, new Map([["$ref", uri]]), at, context, readNotes(node, context.notes, false));
  }

  private isGroup(target: RefTarget | undefined, depth = 0): boolean {
    if (!target || !isMap(target.data) || target.spot.pointer.includes("$value") || depth > LIMITS.nesting)
      return false;
    const uri = textAt(target.data, "$ref");
    if (valueKeyOf(target.data) !== undefined) return false;
    if (hasTokens(target.data) || target.data.has("$extends")) return true;
    if (uri !== undefined) return this.isGroup(followRef(uri, target.spot, this.sources), depth + 1);
    return Array.from(target.data.values()).some((child) => isMap(child) && child.has("$ref"));
  }

  private token(node: DataMap, valueKey: string, at: Spot, context: Context): void {
    const isNested = (key: string, child: Data): boolean =>
      valueKey !== "" &&
      key !== valueKey &&
      isChildKey(key) &&
      isMap(child) &&
      (child.has("$value") || (child.has("value") && child.has("type")));
    const own = readNotes(node, context.notes, true);
    const unknownKeys =
      valueKey === "" ? undefined : unknownKeysOf(node, (key, child) => key === valueKey || isNested(key, child));
    const origin = valueKey === "" ? at : inside(at, valueKey);
    this.add(
      node,
      node.get(valueKey) ?? (valueKey === "" ? node : null),
      origin,
      context,
      unknownKeys ? { ...own, unknownKeys } : own,
      at,
    );

    const id = idOf(context.path);
    for (const [key, child] of node) {
      if (!isMap(child) || !isNested(key, child)) continue;
      const message = `${id} is a token and also holds the token "${key}". Both are read, but DTCG wants the first as "$root".`;
      this.sources.report("warning", "token-in-token", message, inside(at, key), id);
      this.node(child, inside(at, key), { ...context, path: [...context.path, key] });
    }
  }

  private add(node: DataMap, raw: Data, origin: Spot, context: Context, notes: Notes, at = origin): void {
    const { path, typeName: groupTypeName, via } = context;
    const id = idOf(path);
    const earlier = this.drafts.get(id)?.origin;
    if (earlier?.source === origin.source && via.length === 0) {
      this.sources.report(
        "warning",
        "duplicate-token",
        `${id} is defined twice in this file, under names that read the same. This last one is used.`,
        origin,
        id,
      );
    }
    const typeName = textAt(node, "$type") ?? textAt(node, "type");
    const modifiers =
      notes.extensions &&
      modifiersOf(notes.extensions, inside(at, node.has("$extensions") ? "$extensions" : "extensions"));
    this.drafts.set(id, { id, path, raw, origin, typeName, groupTypeName, modifiers, notes, dialect: this.dialect });
  }

  private group(node: DataMap, at: Spot, outer: Context, target: RefTarget | undefined): void {
    const { path } = outer;
    const typeName = textAt(node, "$type") ?? textAt(node, "type");
    const notes = readNotes(node, outer.notes, false);
    const context = { ...outer, typeName: typeName ?? outer.typeName, notes };

    const base = this.base(node, at, context, target);
    if (typeName !== undefined || base || notes !== NO_NOTES)
      this.groups.push({ path, typeName, notes, extends: base });

    for (const [key, child] of node) {
      if (isMap(child) && (isChildKey(key) || (!GROUP_KEYS.test(key) && hasTokens(child)))) {
        if (this.dialect.spec && key !== "$root" && /^\$|[{}.]|^$/.test(key)) {
          this.sources.report(
            "warning",
            "invalid-name",
            `The name "${key}" is used, but DTCG 2025.10 allows no ".", "{", "}" or leading "$" in one.`,
            inside(at, key),
          );
        }
        this.node(child, inside(at, key), { ...context, path: [...path, key] });
      } else if (!GROUP_KEYS.test(key)) this.stray(key, node, at, path);
    }
  }

  /** Takes in a group of another file at once. One in the same library is left for when all files are merged. */
  private base(node: DataMap, at: Spot, context: Context, ofRef: RefTarget | undefined): Group["extends"] {
    const key = node.has("$extends") ? "$extends" : "$ref";
    if (!node.has(key)) return undefined;
    const [uri, origin] = [(textAt(node, key) ?? textAt(node, key, "$ref") ?? "").trim(), inside(at, key)];
    const braced = /^\{([^{}]+)\}$/.exec(uri)?.[1];
    if (braced !== undefined || !/#|\.\w+$/.test(uri) || uri === "") return { id: idOf([braced ?? uri]), origin };
    const { file, pointer } = parseRef(uri);
    const root = at.pointer.slice(0, Math.max(0, at.pointer.length - context.path.length));
    const inTree = root.length > 0 && root.every((segment, index) => pointer[index] === segment);
    if (file === "" && !/^(\$defs|definitions)$/.test(pointer[0] ?? "") && context.via.length === 0) {
      return { id: idOf(inTree ? pointer.slice(root.length) : pointer), origin };
    }
    const target = key === "$ref" ? ofRef : followRef(uri, origin, this.sources);
    if (target) this.mount(target, uri, origin, context);
    return undefined;
  }

  private mount({ spot, data }: RefTarget, uri: string, origin: Spot, context: Context): void {
    const refuse = (code: string, reason: string): undefined =>
      this.sources.report("error", code, `${idOf(context.path) || "This file"} takes in "${uri}", ${reason}.`, origin);
    if (!isMap(data) || valueKeyOf(data) !== undefined)
      refuse("missing-target", "where there is no group. Correct the pointer");
    else if (context.via.includes(data)) refuse("extends-cycle", "which leads back here. Remove one of the references");
    else if (context.via.length >= LIMITS.nesting || this.visits + data.size > LIMITS.definitions) {
      if (this.visits !== Infinity)
        refuse("limit", `which passes the limit of ${LIMITS.definitions} definitions or ${LIMITS.nesting} levels`);
      this.visits = Infinity;
    } else {
      this.visits += data.size;
      if (spot.pointer.length === 0) this.mounted.push(spot.source);
      this.node(data, spot, { ...context, via: [...context.via, data] });
    }
  }

  /** Something in a group that is neither a token nor a group. */
  private stray(key: string, node: DataMap, at: Spot, path: readonly string[]): void {
    const id = idOf(path);
    if (nearest(key, ["$value"]) && key.startsWith("$") && path.length > 0) {
      this.sources.report(
        "error",
        "missing-value",
        `${id} has "${key}" but no "$value". Correct the key.`,
        inside(at, key),
        id,
      );
    } else if (!/^(type|description|comment|name|version|title|\$.*|_.*|\/\/.*)$/.test(key) && node.get(key) !== null) {
      const name = idOf([...path, key]);
      this.sources.report(
        "warning",
        "not-a-token",
        `${name} is skipped: it is neither a group nor a token. Write a token as { "$value": … }.`,
        inside(at, key),
        name,
      );
    }
  }
}

function modifiersOf(extensions: DataMap, at: Spot): DraftModifiers | undefined {
  for (const { place, space } of MODIFIERS) {
    const raw = dataAt(extensions, place);
    if (raw) return { raw, space, origin: inside(at, ...place) };
  }
  return undefined;
}
