// The cells of one token's variable.
import type { ComposedColor } from "../../model/document.ts";
import { variableAlias } from "../../model/document.ts";
import { isAlias, type Slot } from "../../model/expression.ts";
import type { Token } from "../../model/token.ts";
import type { Value } from "../../model/value.ts";
import {
  type ByMode,
  combine,
  isFork,
  leavesOf,
  mapLeaves,
  restrict,
  type Selection,
  select,
} from "../../resolve/by-mode.ts";
import type { Definition } from "../../resolve/definitions.ts";
import { isNested, withNamesFilled } from "../../resolve/nested.ts";
import { type Gap, isGap, linkDefinition, type ResolvedToken } from "../../resolve/resolution.ts";
import { same } from "../fields.ts";
import type { CellBuilder, CellJob } from "./cell-builder.ts";
import { HOLDERS } from "./holders.ts";
import { type Cell, keyOf, type WantedCollection } from "./wanted.ts";

/** The definition that counts in each combination of modes. */
type Winners = ByMode<Definition | undefined>;

/** The index of the last collection that defines a token, which is where its variable is created. */
export const homeOf = ({ definitions }: ResolvedToken): number =>
  isFork(definitions) ? definitions.axis : (definitions?.collection ?? 0);

export function cellsOfToken(
  { definitions }: ResolvedToken,
  collection: WantedCollection,
  job: CellJob,
  builder: CellBuilder,
): Cell[] {
  const written = (definition: Definition, on: WantedCollection): Cell[] => {
    const layer = isFork(definitions)
      ? { ...job, role: `${job.role} ${builder.collectionOf(definition.collection).name}` }
      : job;
    return builder.row(cellsOfDefinition(definition.token, job, builder), on, layer);
  };

  /** What the collections up to the one at the top of `winners` give, as a helper in that collection. */
  function earlier(winners: Winners): Cell {
    if (winners === undefined) return { value: job.filler, absent: true };
    const on = builder.collectionOf(isFork(winners) ? winners.axis : winners.collection);
    return builder.helper(job, on, [], () =>
      isFork(winners) ? overrides(winners.branches, on) : written(winners, on),
    );
  }

  function overrides(branches: readonly Winners[], on: WantedCollection): Cell[] {
    return branches.map((branch, mode) => {
      if (isFork(branch) || !branch || branch.collection !== on.axis) return earlier(branch);
      const tree = restrict(cellsOfDefinition(branch.token, job, builder), select([], branch.collection, mode));
      return builder.single(tree, { ...job, role: `${job.role} ${on.name}` }, [on.modes[mode] ?? ""]);
    });
  }

  if (!isFork(definitions)) return definitions ? written(definitions, collection) : [];
  if (definitions.axis === collection.axis) return overrides(definitions.branches, collection);
  // The variable stays where it is, because other files are bound to its id.
  const cell = earlier(definitions);
  return collection.modes.map(() => cell);
}

function cellsOfDefinition(token: Token, job: CellJob, builder: CellBuilder): ByMode<Cell> {
  const { resolution } = builder.context;
  if (isNested(token)) {
    const cellsOf = (named: Token, when: Selection): ByMode<Cell> =>
      isNested(named) ? builder.cells("broken", job) : restrict(cellsOfDefinition(named, job, builder), when);
    return mapLeaves(withNamesFilled(token, resolution.tokens), cellsOf);
  }
  const composed = token.value && composedCells(token.value, job, builder);
  if (composed) return composed;
  const values = linkDefinition(resolution, token, () => false) as ByMode<Value | Gap>;
  const target = token.value && isAlias(token.value) ? resolution.tokens.get(token.value.target) : undefined;
  if (target && givesSame(values, target, job, builder)) return { value: variableAlias(keyOf("variable", target.id)) };
  return mapLeaves(values, (value) => builder.cells(value, job));
}

/** Whether an alias in Figma gives what the alias in the file does. A type or a scale between them may change that. */
function givesSame(values: ByMode<Value | Gap>, target: ResolvedToken, job: CellJob, builder: CellBuilder): boolean {
  const theirs = builder.context.aliasable.get(target.id);
  if (!theirs || !builder.canAlias(target.id, theirs, job.token) || theirs.type !== job.holder.type) return false;
  const agreement = combine([values, target.values], ([own = "absent", other = "absent"]) => {
    if (isGap(own) || isGap(other)) return isGap(other);
    if (own === other && theirs === job.holder) return true;
    return same(job.holder.literal(own, builder.context), theirs.literal(other, builder.context));
  });
  return agreement === true;
}

/** `rgba({ink}, 0.4)` as a colour that stays linked to `ink` (VAR-22). */
function composedCells(slot: Slot, job: CellJob, builder: CellBuilder): ByMode<Cell> | undefined {
  const { resolution, limits } = builder.context;
  if (slot.type !== "modifiedColor" || limits.noComposedColors || job.holder !== HOLDERS.color) return undefined;
  const { color, modifiers } = slot;
  const [modifier] = modifiers;
  if (modifier?.operation !== "alpha" || modifiers.length > 1) return undefined;
  const base = isAlias(color) ? resolution.tokens.get(color.target) : undefined;
  if (!base || !builder.canAlias(base.id, HOLDERS.color, job.token)) return undefined;
  // Whether the opacity replaces the colour's own alpha or multiplies it is not documented.
  // For an opaque colour the two are the same.
  if (!leavesOf(base.values).every((value) => !isGap(value) && value.type === "color" && value.alpha === 1)) {
    return undefined;
  }

  const compose = (opacity: ComposedColor["opacity"]): Cell => ({
    value: { color: variableAlias(keyOf("variable", base.id)), opacity },
  });
  const { amount } = modifier;
  if (amount.type === "number") return compose(Math.min(100, Math.max(0, amount.value * 100)));
  const share = isAlias(amount) ? resolution.tokens.get(amount.target) : undefined;
  const isShare = (value: Value | Gap): boolean =>
    !isGap(value) && value.type === "number" && value.value >= 0 && value.value <= 1;
  if (!share || !leavesOf(share.values).every(isShare)) return undefined;
  const opacities = builder.cells({ type: "reference", target: share.id, at: [] }, { ...job, holder: HOLDERS.opacity });
  return mapLeaves(opacities, ({ value }) => compose(value as ComposedColor["opacity"]));
}
