// The definitions that give a variable or a style that was made in Figma its value in every mode.
import { type Edit, editsOf } from "../../model/edit.ts";
import type { Slot } from "../../model/expression.ts";
import type { Token } from "../../model/token.ts";
import type { Converted } from "../../read/figma/conversion.ts";
import { rawOfStyle } from "../../read/figma/style-value.ts";
import { rawOfValue } from "../../read/figma/variable-value.ts";
import { followRenames, withValue } from "../../resolve/apply-edits.ts";
import { axesOf, type ByMode, fork, isFork, leavesOf, mapLeaves, restrict, select } from "../../resolve/by-mode.ts";
import { describeModes } from "../../resolve/modes.ts";
import { modeField } from "../fields.ts";
import { refsIn } from "../refs.ts";
import type { ObjectEntry } from "../stored/ledger.ts";
import type { Addition } from "./additions.ts";
import type { FigmaObject, ImportedToken } from "./imported-tokens.ts";
import { leftOut } from "./left-out.ts";
import { sameSlot } from "./revise.ts";
import { lossNote, slotOf } from "./slot.ts";
import type { State } from "./states.ts";
import { INEXPRESSIBLE, type ValueContext, ValueEdits } from "./values.ts";

type Add = Extract<Edit, { kind: "add" }>;

export interface DefinitionContext extends ValueContext {
  readonly entries: ReadonlyMap<string, ObjectEntry>;
  /** By their ids in the source. */
  readonly imported: ReadonlyMap<string, ImportedToken>;
}

/** The addition's token has its final path by now. `home` is the collection for a value that does not vary. */
export function newDefinitions(addition: Addition, home: string, context: DefinitionContext): Add[] {
  const original = originalOf(addition.object, context);
  if (original) return likeOriginal(addition, original, context);
  const slots = filled(slotsOf(addition, context), context);
  return slots === undefined ? [] : layered(slots as ByMode<Slot>, addition.token, home, context);
}

interface Original {
  readonly imported: ImportedToken;
  readonly entry: ObjectEntry;
}

/** The token that an object is a duplicate of: it uses that one's helpers, and is of its kind and its collection. */
function originalOf(object: FigmaObject, { entries, imported: all }: DefinitionContext): Original | undefined {
  const helpers = refsIn(object).flatMap((id) => entries.get(id) ?? []);
  const [owner, another] = new Set(helpers.filter(({ helper, orphan }) => helper && !orphan).map(({ token }) => token));
  const imported = owner !== undefined && another === undefined ? all.get(owner) : undefined;
  const entry = imported?.entries.find(({ role }) => role === "");
  if (!imported || !entry || leavesOf(imported.resolved.values).includes("broken")) return undefined;
  const isAlike =
    "content" in object
      ? object.content.kind === entry.content?.kind
      : Object.keys(object.values).some((mode) => modeField(mode) in entry.written);
  return isAlike ? { imported, entry } : undefined;
}

/** The original's definitions with what differs. Its formulas say what no literals could, where two axes meet. */
function likeOriginal({ object, token }: Addition, { imported, entry }: Original, context: DefinitionContext): Add[] {
  const { id, token: usual } = imported.resolved;
  const typed = ({ type, typeIsImplied, dialect }: Token): Token => ({ ...token, type, typeIsImplied, dialect });
  const edits = new ValueEdits(context).toward(object, typed(usual), imported, entry);
  const values = new Map(editsOf(edits, "set").map(({ definition, value }) => [definition, value]));
  const overrides = editsOf(edits, "add");
  const winners = new Set(leavesOf(context.definitions.get(id)).map((definition) => definition?.token));

  return context.library.collections.flatMap(({ name: collection, modes }) =>
    modes.flatMap(({ name: mode, tokens }): Add[] => {
      const override = overrides.find((edit) => edit.collection === collection && edit.mode === mode);
      if (override) return [{ kind: "add", collection, mode, definition: override.definition }];
      const source = tokens.get(id);
      if (!source?.value || !winners.has(source)) return [];
      const value = values.get(source) ?? followRenames(source.value, context.paths);
      return [{ kind: "add", collection, mode, definition: withValue(typed(source), value) }];
    }),
  );
}

function slotsOf({ object, token, unit }: Addition, { states, figma, diagnostics }: DefinitionContext): State<Slot> {
  const context = { ...figma, unit };
  const read = (converted: Converted): Slot | undefined => {
    const { slot, losses } = slotOf(converted);
    for (const loss of losses) diagnostics.push(lossNote(loss, token));
    return slot;
  };
  if ("content" in object) {
    const contents = states.style(object.content, "actual");
    return mapLeaves(contents, (state) => state && read(rawOfStyle(state.content, context)));
  }
  return mapLeaves(states.variable(object.id, "actual"), (value) =>
    value === undefined ? undefined : read(rawOfValue(value, token.type ?? "other", context)),
  );
}

/** A mode that never reached Figma takes the default's value, so that the token has no gap. */
function filled(slots: State<Slot>, context: DefinitionContext): State<Slot> {
  if (!isFork(slots)) return slots;
  const branches = slots.branches.map((branch) => filled(branch, context));
  const usual = branches[context.library.collections[slots.axis]?.defaultMode ?? 0] ?? branches.find(Boolean);
  return fork(
    slots.axis,
    branches.map((branch) => branch ?? usual),
  );
}

/** From the last axis back: a mode that settles the value gets a definition, and the others share what is left. */
function layered(slots: ByMode<Slot>, token: Token, home: string, { library, diagnostics }: DefinitionContext): Add[] {
  const axes = isFork(slots) ? axesOf(slots) : [library.collections.findIndex(({ name }) => name === home)];
  let adds: Add[] = [];
  let rest: ByMode<Slot> | undefined = slots;
  for (const axis of axes.toReversed()) {
    const collection = library.collections[axis];
    const tree: ByMode<Slot> | undefined = rest;
    if (!collection || !tree) break;
    const branches: ByMode<Slot>[] = collection.modes.map((_, mode) => restrict(tree, select([], axis, mode)));
    rest = [branches[collection.defaultMode], ...branches].find(isFork);
    const own = collection.modes.flatMap(({ name: mode }, index): Add[] => {
      const branch = branches[index] as ByMode<Slot>;
      if (!isFork(branch)) {
        return [{ kind: "add", collection: collection.name, mode, definition: withValue(token, branch) }];
      }
      if (!sameSlot(branch, rest)) {
        const edit = `The value that ${token.id} has with ${describeModes(library, select([], axis, index))}`;
        diagnostics.push(leftOut(edit, INEXPRESSIBLE, token));
      }
      return [];
    });
    adds = [...own, ...adds];
  }
  return adds;
}
