// The edits to one token's value.
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { StyleContent, VariableValue } from "../../model/document.ts";
import type { Edit } from "../../model/edit.ts";
import { isAlias, type Slot } from "../../model/expression.ts";
import type { Library } from "../../model/library.ts";
import type { Token } from "../../model/token.ts";
import type { TokenType } from "../../model/token-type.ts";
import type { Converted, FigmaContext } from "../../read/figma/conversion.ts";
import { rawOfStyle } from "../../read/figma/style-value.ts";
import { rawOfValue } from "../../read/figma/variable-value.ts";
import { followRenames } from "../../resolve/apply-edits.ts";
import { type ByMode, combine, leafAt, mapLeaves, type Selection } from "../../resolve/by-mode.ts";
import type { Definition } from "../../resolve/definitions.ts";
import { describeModes } from "../../resolve/modes.ts";
import { type Fields, same, styleFields } from "../fields.ts";
import { mapRefs } from "../refs.ts";
import type { ObjectEntry } from "../stored/ledger.ts";
import { TRANSPARENT } from "../wanted/holders.ts";
import { itemOfRole } from "../wanted/wanted.ts";
import { type FigmaObject, type ImportedToken, kindOfEntry } from "./imported-tokens.ts";
import { type About, leftOut, type Reason, UNSAYABLE } from "./left-out.ts";
import { type Outcome, place } from "./place.ts";
import { revise, sameSlot } from "./revise.ts";
import { lossNote, slotOf } from "./slot.ts";
import type { Side, State, States, StyleState } from "./states.ts";

export interface ValueContext {
  /** With its collections and modes as they are after the edits, and its tokens as they were before. */
  readonly library: Library;
  readonly definitions: ReadonlyMap<string, ByMode<Definition | undefined>>;
  readonly states: States;
  readonly figma: FigmaContext & { readonly remBase: number };
  /** The new paths of renamed tokens. */
  readonly paths: ReadonlyMap<string, readonly string[]>;
  /** Whether a mode has reached Figma, as a mode of its collection there. */
  readonly isInFigma: (axis: number, mode: number) => boolean;
  readonly diagnostics: Diagnostic[];
}

// biome-ignore format: a plain list
const COMPOSITES: ReadonlySet<Slot["type"]> = new Set([
  "typography", "shadow", "blur", "backdropBlur", "glass", "effects", "gradient", "fill", "grid", "colorList",
]);

const UNREADABLE_LAYER: Reason = {
  cause: "the style has a layer, such as an image, that cannot be read back from Figma",
  wayOut: "Make the change in the files.",
};

const ABSENT_LAYER: Reason = {
  cause: "its layer is absent in that mode",
  wayOut: "Give the layer a colour there.",
};

export const INEXPRESSIBLE: Reason = {
  cause: "the order of the collections cannot express it",
  wayOut: "Make a variable for the part that varies, and alias that.",
};

type Change = { readonly before: Slot; readonly after: Slot } | "same" | "unseen";

/** Whose value is compared. */
interface Subject {
  /** The id of the token whose definitions the edits are about. */
  readonly id: string;
  /** The token as it is after the other edits, for a new definition to start from. */
  readonly token: Token;
  /** The token that warnings name. */
  readonly about: About;
}

/** A grid's `visible` only says whether the canvas draws it, which is no part of its value. */
function fieldsOf({ content }: StyleState): Fields {
  const drawn = content.kind === "GRID" && {
    ...content,
    grids: content.grids.map((grid) => ({ ...grid, visible: true })),
  };
  return styleFields({ name: "", description: "", content: drawn || content });
}

export class ValueEdits {
  private readonly context: ValueContext;

  constructor(context: ValueContext) {
    this.context = context;
  }

  /** `token` is as it is after the other edits. */
  of({ resolved, entries, main }: ImportedToken, token: Token): Edit[] {
    const { id, type = "other" } = resolved;
    const subject = { id, token, about: resolved.token };
    const visible = entries.filter(({ helper }) => !helper);
    if (!main) return this.ofList(subject, visible);
    if (!("content" in main.object)) return visible.flatMap((entry) => this.ofVariable(subject, type, entry, entry.id));
    return main.entry.content ? this.ofStyle(subject, main.entry.content, main.object.content) : [];
  }

  /** The edits that would give `original`, whose own object has `entry`, the value of another object. */
  toward(object: FigmaObject, token: Token, { resolved }: ImportedToken, entry: ObjectEntry): Edit[] {
    const subject = { id: resolved.id, token, about: token };
    if (!("content" in object)) return this.ofVariable(subject, resolved.type ?? "other", entry, object.id);
    return entry.content ? this.ofStyle(subject, entry.content, object.content) : [];
  }

  private ofVariable(subject: Subject, type: TokenType, entry: ObjectEntry, actualId: string): Edit[] {
    const { states, figma } = this.context;
    const changes = this.changes(
      (side) => states.variable(side === "actual" ? actualId : entry.id, side),
      (written, actual) =>
        this.isSame(written, actual)
          ? "same"
          : this.change(subject, rawOfValue(written, type, figma), rawOfValue(actual, type, figma)),
    );
    return this.placed(subject, changes, entry.role === "");
  }

  private ofList(subject: Subject, entries: readonly ObjectEntry[]): Edit[] {
    const { states, figma } = this.context;
    const items: (ObjectEntry | undefined)[] = [];
    for (const entry of entries) if (kindOfEntry(entry) === "item") items[itemOfRole(entry.role) ?? 0] = entry;
    const list = (side: Side): State<readonly VariableValue[]> =>
      combine(
        // An item that was never written is the same on both sides.
        Array.from(items, (item) => (item ? states.variable(item.id, side) : TRANSPARENT)),
        (values) => (values.includes(undefined) ? undefined : (values as VariableValue[])),
      );
    const convert = (values: readonly VariableValue[]): Converted => {
      const converted = values.map((value) => rawOfValue(value, "color", figma));
      return {
        type: "colorList",
        raw: converted.map(({ raw }) => raw ?? null),
        losses: converted.flatMap(({ losses }) => losses),
      };
    };
    const changes = this.changes(list, (written, actual) =>
      this.isSame(written, actual) ? "same" : this.change(subject, convert(written), convert(actual)),
    );
    return this.placed(subject, changes, true);
  }

  private ofStyle(subject: Subject, writtenContent: StyleContent, actualContent: StyleContent): Edit[] {
    const { states, figma } = this.context;
    const compare = (written: StyleState, actual: StyleState): Change => {
      if (this.isSame(fieldsOf(written), fieldsOf(actual))) {
        const helpers = Object.keys(actual.helpers).filter((id) => id in written.helpers);
        const isMasked = helpers.some((id) => !this.isSame(written.helpers[id], actual.helpers[id]));
        return isMasked ? this.leaveOut(subject, ABSENT_LAYER) : "same";
      }
      const before = rawOfStyle(written.content, figma);
      if (before.losses.some(({ code }) => code === "unknown-shape")) return this.leaveOut(subject, UNREADABLE_LAYER);
      return this.change(subject, before, rawOfStyle(actual.content, figma));
    };
    const state = (side: Side) => states.style(side === "actual" ? actualContent : writtenContent, side);
    return this.placed(subject, this.changes(state, compare), true);
  }

  private changes<T>(state: (side: Side) => State<T>, compare: (written: T, actual: T) => Change): ByMode<Change> {
    return combine([state("written"), state("actual")], ([written, actual]) =>
      written === undefined || actual === undefined ? "unseen" : compare(written, actual),
    );
  }

  /** Aliases are the same if they lead to the same token, whose variable may have been made again. */
  private isSame(written: unknown, actual: unknown): boolean {
    const tokenOf = (id: string): string => this.context.figma.tokenOf(id, "other")?.id ?? id;
    return same(written, actual) || same(mapRefs(written, tokenOf), mapRefs(actual, tokenOf));
  }

  private change({ about }: Subject, written: Converted, actual: Converted): Change {
    const [before, after] = [slotOf(written), slotOf(actual)];
    const losses = after.losses.filter((loss) => !after.slot || !before.losses.some((old) => same(old, loss)));
    for (const loss of losses) this.context.diagnostics.push(lossNote(loss, about));
    // A loss has said why nothing changes.
    if (!after.slot || (losses.length > 0 && sameSlot(before.slot, after.slot))) return "same";
    return { before: before.slot ?? { type: "keyword", value: "initial" }, after: after.slot };
  }

  private leaveOut({ about }: Subject, reason: Reason): "same" {
    this.context.diagnostics.push(leftOut(`A change to the value of ${about.id}`, reason, about));
    return "same";
  }

  private placed(subject: Subject, changes: ByMode<Change>, onlyInFigma: boolean): Edit[] {
    const { library, definitions, diagnostics, isInFigma, figma } = this.context;
    const { id, token, about } = subject;
    const outcomeOf = (change: Change, definition: Token | undefined, when: Selection): Outcome => {
      if (onlyInFigma && when.some((mode, axis) => mode !== undefined && !isInFigma(axis, mode))) return "unseen";
      if (typeof change === "string") return change;
      const { before, after } = change;
      const source = definition && this.sourceOf(definition, after, when);
      if (!source) return after;
      const value = revise(source, before, after, figma.remBase);
      if (!sameSlot(source, value)) return value;
      // The files have the new value already, unless they cannot tell it from the old one.
      const isLost = sameSlot(source, revise(source, after, before, figma.remBase));
      return isLost ? this.leaveOut(subject, UNSAYABLE) : "same";
    };
    // A copy stands for its mode alone, so the other modes are as they were.
    const seen = onlyInFigma ? changes : mapLeaves(changes, (change) => (change === "unseen" ? "same" : change));
    const { edits, unplaced } = place(seen, outcomeOf, { library, definitions: definitions.get(id), token });
    for (const when of unplaced) {
      const edit = `The value that ${about.id} has only with ${describeModes(library, when)}`;
      diagnostics.push(leftOut(edit, INEXPRESSIBLE, about));
    }
    return [...edits];
  }

  /** A definition's value, with its references renamed. A style that aliases a composite has that one's fields. */
  private sourceOf(definition: Token, after: Slot, when: Selection): Slot | undefined {
    const { definitions, library, paths } = this.context;
    const modes = library.collections.map(({ defaultMode }, axis) => when[axis] ?? defaultMode);
    const isComposite = COMPOSITES.has(after.type);
    const seen = new Set<Slot>();
    let slot = definition.value;
    while (slot && isComposite && isAlias(slot) && !seen.has(slot)) {
      seen.add(slot);
      slot = leafAt(definitions.get(slot.target), modes)?.token.value;
    }
    return slot && followRenames(slot, paths);
  }
}
