// The form for one token, and the edits that what is typed into it comes to.

import { usedIds } from "../../check/uses.ts";
import { place } from "../../figma/edits/place.ts";
import type { Edit } from "../../model/edit.ts";
import { idOf, LENIENT, type Token } from "../../model/token.ts";
import { baseType, isRole, type TokenType } from "../../model/token-type.ts";
import { withValue } from "../../resolve/apply-edits.ts";
import { type ByMode, leavesOf } from "../../resolve/by-mode.ts";
import type { Resolution, ResolvedToken } from "../../resolve/resolution.ts";
import { nameOf, nameProblem, pathOf } from "./names.ts";
import { furtherAxes, type Row, rowsOf } from "./rows.ts";

/** What is absent stays as it is. */
export interface FormInput {
  /** The id of the token. Without it, the form adds one. */
  readonly token?: string;
  readonly name?: string;
  readonly type?: TokenType;
  readonly description?: string;
  /** Where a new token goes, or the axis in whose modes an existing one is to differ. */
  readonly collection?: string;
  /** By the key of a field. */
  readonly typed?: ReadonlyMap<string, string>;
}

export interface Form {
  readonly name: string;
  readonly nameProblem?: string;
  readonly type: TokenType | undefined;
  readonly types: readonly TokenType[];
  readonly description: string;
  readonly collection: string | undefined;
  readonly collections: readonly string[];
  readonly rows: readonly Row[];
  /** The id that the token has afterwards. */
  readonly id: string;
  /** Of no use while there is a problem. */
  readonly edits: readonly Edit[];
}

// biome-ignore format: a plain list
const USUAL_TYPES: readonly TokenType[] = [
  "color", "dimension", "number", "string", "boolean", "fontFamily", "fontWeight",
  "typography", "shadow", "border", "strokeStyle", "gradient", "duration", "cubicBezier", "transition", "template",
];

/** A role is on offer where the files have a word for it. A token that others use keeps its kind of value. */
function typesFor(resolution: Resolution, old: ResolvedToken | undefined): TokenType[] {
  const roles = Array.from(resolution.tokens.values(), ({ token }) => token.type).filter(isRole);
  const all = [...new Set([...USUAL_TYPES, ...roles, ...(old?.type ? [old.type] : [])])];
  if (!old?.type) return all;
  const base = baseType(old.type);
  const isFixed = usedIds(resolution).has(old.id) || ["typography", "template", "composition"].includes(base);
  return all.filter((type) => (isFixed ? baseType(type) === base : type !== "typography" && type !== "template"));
}

/** The token that shares most of a path, whose type and collection a new one is likely to have. */
function nearestTo(path: readonly string[], { tokens }: Resolution): ResolvedToken | undefined {
  let nearest: ResolvedToken | undefined;
  let most: number = 0;
  for (const each of tokens.values()) {
    const shared = path.findIndex((key, index) => key !== each.token.path[index]);
    if (shared <= most) continue;
    nearest = each;
    most = shared;
  }
  return nearest;
}

export function formOf(resolution: Resolution, input: FormInput): Form {
  const { library, tokens } = resolution;
  const old = input.token === undefined ? undefined : tokens.get(input.token);
  const name = input.name ?? nameOf(old?.token.path ?? []);
  const path = old && name === nameOf(old.token.path) ? old.token.path : pathOf(name);
  const neighbour = old ? undefined : nearestTo(path, resolution);
  const types = typesFor(resolution, old);
  const type = input.type ?? (old ? old.type : (types.find((each) => each === neighbour?.type) ?? "color"));
  const description = input.description ?? old?.token.notes.description ?? "";

  const axes = old ? furtherAxes(resolution, old) : [...library.collections.keys()];
  const chosen = axes.find((each) => library.collections[each]?.name === input.collection);
  const axis = old ? chosen : (chosen ?? leavesOf(neighbour?.definitions).find(Boolean)?.collection ?? axes[0]);
  const token: Token = {
    ...(old?.token ?? { references: [], value: undefined, dialect: LENIENT, origin: undefined }),
    id: idOf(path),
    path,
    type,
    typeIsImplied: type === old?.type && old?.token.typeIsImplied === true,
    typeIsLabel: false,
    notes: { ...old?.token.notes, description: description || undefined },
  };
  const rows = rowsOf({ resolution, old, token, axis, typed: input.typed ?? new Map() });
  return {
    name,
    nameProblem: nameProblem(resolution, path, old?.id),
    type,
    types,
    description,
    collection: library.collections[axis ?? -1]?.name,
    collections: axes.flatMap((each) => library.collections[each]?.name ?? []),
    rows: leavesOf(rows),
    id: token.id,
    edits: old ? changes(resolution, old, token, rows) : additions(resolution, axis, token, leavesOf(rows)),
  };
}

const FIRST_COLLECTION = { name: "tokens", modes: [{ name: "default" }] };

function additions({ library }: Resolution, axis: number | undefined, token: Token, rows: readonly Row[]): Edit[] {
  const known = library.collections[axis ?? -1];
  const { name: collection, modes } = known ?? FIRST_COLLECTION;
  const adds = modes.flatMap(({ name: mode }, index): Edit[] => {
    const slot = rows[index]?.slot;
    return slot ? [{ kind: "add", collection, mode, definition: withValue(token, slot) }] : [];
  });
  return known ? adds : [{ kind: "addCollection", name: collection, modes: modes.map(({ name }) => name) }, ...adds];
}

function changes({ library }: Resolution, old: ResolvedToken, token: Token, rows: ByMode<Row>): Edit[] {
  const { id, definitions } = old;
  const type = token.type === old.type ? undefined : token.type;
  const placed = place(rows, ({ slot }) => slot ?? "same", { library, definitions, token });
  const edits = placed.edits.map((edit): Edit => (edit.kind === "set" ? { ...edit, type } : edit));
  const { description } = token.notes;
  if (description !== (old.token.notes.description || undefined)) {
    edits.push({ kind: "annotate", token: id, notes: { description } });
  }
  if (token.id !== id) edits.push({ kind: "rename", token: id, path: token.path });
  return edits;
}
