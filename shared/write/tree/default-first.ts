import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { Collection, Library } from "../../model/library.ts";
import { defaultModeOf } from "../../read/outline.ts";

/** The indices of a collection's modes, for a format that takes the first mode as the default. */
export const defaultFirst = ({ modes, defaultMode }: Collection): number[] => [
  defaultMode,
  ...[...modes.keys()].filter((mode) => mode !== defaultMode),
];

/** The collections that will be read with another default, because a mode's name counts for more than its place. */
export function lostDefaults({ collections }: Library, label: string): Diagnostic[] {
  return collections.flatMap((collection) => {
    const modes = defaultFirst(collection).map((mode) => ({ name: collection.modes[mode]?.name ?? "" }));
    const taken = defaultModeOf({ modes });
    const message = `${label} cannot name a default mode. "${modes[0]?.name}" comes first in "${collection.name}", but Tessera will take "${modes[taken]?.name}" by its name.`;
    return taken === 0 ? [] : diagnose("warning", "default-mode", message);
  });
}
