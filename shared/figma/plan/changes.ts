// The list that the user previews. A helper's changes show as those of the variable or style that it serves.
import { groupBy } from "../../model/group-by.ts";
import { modeOfField } from "../fields.ts";
import type { Ref } from "../steps.ts";
import type { Identity } from "./identity.ts";
import type { Change, Detail } from "./plan.ts";
import { type LookUp, labelOf, show } from "./show.ts";
import type { Values } from "./value-steps.ts";
import { detailKey, type StyleWork, type VariableWork, type Works } from "./works.ts";

export function objectChanges(
  { variables, styles }: Works,
  identity: Identity,
  after: ReadonlyMap<Ref, Values>,
): Change[] {
  const byRef = new Map(variables.map((work) => [work.ref, work]));
  const lookUpBefore: LookUp = (ref) => {
    const variable = identity.variables.get(ref);
    return variable && { name: variable.name, value: Object.values(variable.values)[0] };
  };
  const lookUpAfter: LookUp = (ref) => {
    const work = byRef.get(ref);
    return work
      ? { name: work.wanted.name, value: after.get(ref)?.[work.part.modes[0]?.ref ?? ""] }
      : lookUpBefore(ref);
  };
  const helpers = groupBy(variables, ({ wanted: { owner } }) => (owner === undefined ? [] : [owner]));

  function detailsOf(work: VariableWork | StyleWork, valuesOnly: boolean): Detail[] {
    const modes = "part" in work ? work.part.modes : [];
    const isHelper = "part" in work && work.wanted.owner !== undefined;
    return [...work.merge.differences].flatMap(([field, { before, after: value, conflict, taken }]) => {
      const mode = modes.find(({ ref }) => ref === modeOfField(field));
      if (field === "name" || (!mode && "part" in work && (valuesOnly || isHelper))) return [];
      const detail = {
        key: detailKey(work.wanted.key, field),
        after: show(value, lookUpAfter),
        conflict,
        included: taken,
      };
      const shownBefore = work.actual && before !== undefined ? show(before, lookUpBefore) : undefined;
      const label = isHelper ? `value of ${work.wanted.name}` : mode ? "value" : labelOf(field);
      return [{ ...detail, field: label, mode: modes.length > 1 ? mode?.mode : undefined, before: shownBefore }];
    });
  }

  return [...variables.filter(({ wanted }) => wanted.owner === undefined), ...styles].flatMap((work): Change[] => {
    const { wanted, actual, entry, merge, skipped } = work;
    const [variable, renaming] = ["part" in work ? work : undefined, merge.differences.get("name")];
    const details = [work, ...(helpers.get(wanted.key) ?? [])].flatMap((each) => detailsOf(each, !actual));
    const known = identity.entries.get(wanted.key);
    const wasDeleted =
      known !== undefined && !known.orphan && !identity.variables.has(known.id) && !identity.styles.has(known.id);
    const fresh = variable?.replaces ? "replace" : wasDeleted ? "restore" : "create";
    if (actual && !renaming && details.length === 0) return [];
    return [
      {
        key: wanted.key,
        action: !actual ? fresh : renaming ? "rename" : "update",
        kind: variable ? "variable" : "style",
        name: String(renaming?.after ?? actual?.name ?? wanted.name),
        previousName: renaming && (actual ?? variable?.replaces?.actual)?.name,
        token: wanted.token,
        collection: variable?.part.shelf.name,
        type: "part" in work ? work.wanted.type : work.content.kind,
        adopted: actual !== undefined && entry === undefined,
        details,
        included: !skipped,
      },
    ];
  });
}
