// An edit belongs to its token and mode, and not to the cell that holds it. A merge field by field keeps it only while
// that cell goes on meaning the same, so the edits whose cells do not are found here, to be merged as tokens.
import { deepEqual } from "../../model/equal.ts";
import { groupBy } from "../../model/group-by.ts";
import { isFork } from "../../resolve/by-mode.ts";
import { editedValueFields, isValueField, objectFields } from "../fields.ts";
import { refsIn } from "../refs.ts";
import type { Settings } from "../stored/ledger.ts";
import { isReassigned } from "./layout.ts";
import type { Plan } from "./plan.ts";
import type { PlanInput, Survey } from "./survey.ts";

export function displacedEdits(
  input: PlanInput,
  { merged, identity, layout }: Survey,
  settings: Settings,
): Plan["displaced"] {
  const { edited, ledger, renames, resolution } = input;
  const displaced = new Map<string, number>();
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
    const losesPlace = isRearranged || (showsOtherModes && isFork(resolution.tokens.get(id)?.definitions));
    const conflicts = differences.filter(({ conflict }) => conflict).length;
    // A token that has left the files, or that Figma cannot hold any more, keeps its objects with their edits.
    if (items.length > 0 && (losesPlace || conflicts > 0)) displaced.set(token, losesPlace ? Infinity : conflicts);
  }
  return displaced;
}
