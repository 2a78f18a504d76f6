// The variables and styles that the ledger does not know: they were made in Figma.
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { FigmaDocument, FigmaStyle, FigmaVariable } from "../../model/document.ts";
import { groupBy } from "../../model/group-by.ts";
import { allDefinitions } from "../../model/library.ts";
import { idOf, type Token } from "../../model/token.ts";
import type { Units } from "../../read/figma/conversion.ts";
import { type DocumentOptions, readDocument } from "../../read/figma/document.ts";
import { type AcceptedRoles, NO_ROLES } from "../../read/figma/number-roles.ts";
import { firstDefined, type Resolution, type ResolvedToken } from "../../resolve/resolution.ts";
import { refsIn } from "../refs.ts";
import { withFollowers } from "../roles/accepted.ts";
import type { ObjectEntry } from "../stored/ledger.ts";
import { leftOut, type Reason } from "./left-out.ts";

export interface Addition {
  readonly object: FigmaVariable | FigmaStyle;
  /** As a document without a source would give it, for its type and notes. */
  readonly token: Token;
  readonly collectionName: string;
  readonly unit?: Units["unit"];
}

export const STYLES = "Styles";

const VALUELESS: Reason = {
  cause: "it has nothing that a token can hold",
  wayOut: "Give it a plain value, a colour, a gradient or a shadow.",
};

export function findAdditions(
  document: FigmaDocument,
  entries: ReadonlyMap<string, ObjectEntry>,
  options: DocumentOptions,
  diagnostics: Diagnostic[],
): Addition[] {
  const isNew = ({ id }: { readonly id: string }): boolean => !entries.has(id);
  const local = document.variables.filter(({ remote, deleted }) => !remote && !deleted);
  const used = new Set([...local, ...document.styles].filter(({ id }) => !entries.get(id)?.orphan).flatMap(refsIn));
  const byId = new Map(document.variables.map((variable) => [variable.id, variable]));
  for (const id of used) for (const next of refsIn(byId.get(id)?.values)) used.add(next);
  const objects = [
    ...document.variables.filter(({ id, remote, deleted }) => (!remote && !deleted) || used.has(id)),
    ...document.styles,
  ].filter(isNew);
  if (objects.length === 0) return [];

  const tokens = new Map(
    Array.from(allDefinitions(readDocument(document, options).library), (token) => [token.notes.stableId, token]),
  );
  const names = new Map(document.collections.map(({ id, name }) => [id, name]));
  const roles = withFollowers(options.roles ?? NO_ROLES, document);
  return objects.flatMap((object) => {
    const read = tokens.get(object.id);
    if (!read) {
      diagnostics.push(leftOut(`The addition of "${object.name}"`, VALUELESS, { id: idOf(object.name.split("/")) }));
      return [];
    }
    const isAccepted = read.type !== "number" && read.type === roles.get(object.id);
    const token = isAccepted ? { ...read, typeIsAccepted: true } : read;
    const collectionName = "collectionId" in object ? (names.get(object.collectionId) ?? "Deleted") : STYLES;
    return [{ object, token, collectionName, unit: options.unit }];
  });
}

/**
 * A number or a string without scopes says nothing of what it is for. Among tokens that are all lengths, or all
 * fonts, it is one too, and a length takes their unit. A number that the user has kept plain stays so.
 */
export function likeSiblings(
  additions: readonly Addition[],
  { tokens, defaults }: Resolution,
  roles: AcceptedRoles,
): Addition[] {
  if (additions.length === 0) return [];
  const groupOf = ({ path }: Token): string => idOf(path.slice(0, -1));
  const groups = groupBy(tokens.values(), ({ token }) => (token.path.length > 1 ? [groupOf(token)] : []));
  const models = new Map<string, ResolvedToken>();
  for (const [group, [first, ...others]] of groups) {
    if (first && others.every(({ type }) => type === first.type)) models.set(group, first);
  }
  return additions.map((addition) => {
    const { token } = addition;
    const model = models.get(groupOf(token));
    const value = model && firstDefined(model.values, defaults);
    if (!model?.type || !value) return addition;
    const isUnscoped =
      (token.notes.scopes ?? []).every((scope) => scope === "ALL_SCOPES") && token.references.length === 0;
    const adopts =
      isUnscoped &&
      !roles.has(addition.object.id) &&
      ((token.type === "number" && value.type === "dimension") ||
        (token.type === "string" && value.type === "fontFamily"));
    return {
      ...addition,
      token: adopts ? { ...token, type: model.type } : token,
      unit: value.type === "dimension" && value.unit === "rem" ? "rem" : addition.unit,
    };
  });
}
