// What the user is told when a token needs another object than the one it has.
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { Ref } from "../refs.ts";
import { keyOf } from "../wanted/wanted.ts";
import type { Identity } from "./identity.ts";
import type { MergedObjects } from "./merged-objects.ts";

export interface Replacement {
  readonly from: Ref;
  readonly to: Ref;
  /** It keeps its type, so whatever used the old one can use the new one. */
  readonly isMove: boolean;
  readonly note: Diagnostic;
}

/** `asides` gives the new name of each old variable. */
export function replacementsIn({ variables }: MergedObjects, asides: ReadonlyMap<Ref, string>): Replacement[] {
  return variables.flatMap(({ ref, wanted, replaces, skipped }) => {
    if (!replaces || skipped) return [];
    const { id, type } = replaces.actual;
    const isMove = type === wanted.type;
    const cause = isMove ? `moves to "${wanted.collection.name}"` : `changes from ${type} to ${wanted.type}`;
    const outcome = isMove
      ? "What used it in this file is bound to the new one"
      : "What cannot take the new type stays bound to it";
    const message = `${wanted.token} ${cause}, which needs a new variable. The old one becomes "${asides.get(id)}". ${outcome}, and other files keep the old one.`;
    const settled = `${wanted.token} was imported while a file could not be read, and ${cause}. ${outcome}, and the old variable is removed.`;
    const note =
      isMove && replaces.entry?.provisional
        ? diagnose("info", "variable-replaced", settled, undefined, wanted.token)
        : diagnose("warning", "variable-replaced", message, undefined, wanted.token);
    return { from: id, to: ref, isMove, note };
  });
}

/** Nothing can be pointed from a variable to a style, or from one kind of style to another, so the old object stays. */
export function kindChanges({ variables, styles }: MergedObjects, identity: Identity): Diagnostic[] {
  const styleOf = (kind: string): string => `${kind === "EFFECT" ? "an" : "a"} ${kind.toLowerCase()} style`;
  function formerKind(token: string): string | undefined {
    for (const kind of ["variable", "style"] as const) {
      const entry = identity.entries.get(keyOf(kind, token));
      if (!entry || entry.orphan || identity.isClaimed(entry.id)) continue;
      const style = identity.styles.get(entry.id);
      if (style) return styleOf(style.content.kind);
      if (identity.variables.has(entry.id)) return "a variable";
    }
    return undefined;
  }

  return [...variables, ...styles].flatMap((item) => {
    const { token, role } = item.wanted;
    const former = role === "" && !item.skipped ? formerKind(token) : undefined;
    if (former === undefined) return [];
    const present = item.kind === "style" ? styleOf(item.content.kind) : "a variable";
    const message = `${token} changes from ${former} to ${present}. Layers that use the old one keep its old value until you give them the new one.`;
    return diagnose("warning", "kind-changed", message, undefined, token);
  });
}
