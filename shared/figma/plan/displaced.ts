// An edit belongs to its token and mode, and not to the cell that holds it. A merge field by field keeps it only while
// that cell goes on meaning the same, so the edits whose cells do not are found here, to be merged as tokens.
import { deepEqual } from "../../model/equal.ts";
import { groupBy } from "../../model/group-by.ts";
import { isFork } from "../../resolve/by-mode.ts";
import { editedValueFields, isValueField, objectFields } from "../fields.ts";
import { refsIn } from "../refs.ts";
import type { Settings } from "../stored/ledger.ts";
import { type CollectionLayout, isReassigned, type Part } from "./layout.ts";
import type { Displaced, Plan } from "./plan.ts";
import type { PlanInput, Survey } from "./survey.ts";

export function displacedEdits(
  input: PlanInput,
  { merged, identity, layout, chosen }: Survey,
  settings: Settings,
): Plan["displaced"] {
  const { edited, ledger, renames, resolution } = input;
  const displaced = new Map<string, Displaced>();
  if (edited.size === 0) return displaced;
  const objects = groupBy([...merged.variables, ...merged.styles], ({ wanted }) => [wanted.token]);
  const entries = groupBy(ledger.objects, ({ token, orphan }) => (orphan || !edited.has(token) ? [] : [token]));
  const showsOtherModes =
    !deepEqual(settings.modes, ledger.settings.modes) || layout.parts.some(({ modes }) => modes.some(isReassigned));

  for (const [token, own] of entries) {
    const id = renames.tokens.get(token) ?? token;
    const items = objects.get(id) ?? [];
    const editedEntries = own.filter(({ id, written }) => {
      const object = identity.objectOf(id);
      return object && editedValueFields(written, objectFields(object)).length > 0;
    });
    const differences = items.flatMap(({ merge }) =>
      [...merge.differences].flatMap(([field, difference]) => (isValueField(field) ? difference : [])),
    );
    const isRearranged =
      items.some(({ actual, skipped }) => !actual && !skipped) ||
      editedEntries.some((entry) => !items.some(({ ref }) => ref === entry.id)) ||
      (editedEntries.some(({ helper }) => helper) &&
        differences.some(({ before, after }) => !deepEqual(refsIn(before), refsIn(after))));
    const conflicts = differences.filter(({ conflict }) => conflict).length;
    const variable = items.find(({ kind, wanted }) => kind === "variable" && wanted.role === "");
    // The copies in the collections that stand for one mode are worked out from the files, and know of no edit.
    const differs = [...(variable?.merge.edits.keys() ?? [])].some(isValueField);
    const isCopied = chosen.modeCollections.length > 0 && differs;
    // An edit may also hold for modes that Figma does not show, and stays in those when the files overrule or adopt it here.
    const isAdopted = !differs && editedEntries.some(({ role }) => role === "");
    const goesFurther = chosen.overCap.length > 0 && variable !== undefined && (conflicts > 0 || isAdopted);
    const varies = isFork(resolution.tokens.get(id)?.definitions);
    // The cell of a new mode would get the files' value, although the edit may be to the token's only one.
    const gainsMode = !varies && differs && differences.some(({ before }) => before === undefined);
    const losesPlace =
      isRearranged ||
      gainsMode ||
      isCopied ||
      goesFurther ||
      items.some((item) => item.kind === "variable" && changesDefault(item.part, layout)) ||
      (showsOtherModes && varies);
    // A style whose fields all stay may still have been changed by the files, in a mode that Figma does not show.
    const isWhole = variable !== undefined || (chosen.overCap.length > 0 && differences.length === 0);
    // A token that has left the files, or that Figma cannot hold any more, keeps its objects with their edits.
    if (items.length === 0 || !(losesPlace || isWhole || conflicts > 0)) continue;
    displaced.set(token, { conflicts: losesPlace ? Infinity : conflicts, isWhole });
  }
  return displaced;
}

/** Whether a collection is leaving the files, and its first mode, which then stands for all, was not their default. */
function changesDefault({ foreign, ref, modes }: Part, { entries }: CollectionLayout): boolean {
  const entry = foreign ? entries.find(({ id, orphan }) => id === ref && !orphan) : undefined;
  return entry !== undefined && entry.modes[0]?.id !== modes[0]?.ref;
}
