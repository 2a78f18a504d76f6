// Accounts for the declarations that give no token its value, and for what was guessed. Each kind is said once.
import { abridged } from "../../../model/abridged.ts";
import type { Diagnostic, Severity } from "../../../model/diagnostic.ts";
import { groupBy } from "../../../model/group-by.ts";
import { appliesOn, pagesOf } from "../../sheet/cascade.ts";
import { print, variablesIn } from "../../sheet/components.ts";
import { isUnset } from "../../sheet/computed.ts";
import { merged } from "../../sheet/page.ts";
import { chainOf, headOf, isCustom } from "../../sheet/sheet.ts";
import { diagnoseAt, type FileDeclaration } from "../../sheet/sheets.ts";
import { selectorsFor } from "../../sheet/situations.ts";
import { FILE_RULE, pageAt, samplePages } from "./axes.ts";
import { modesOn } from "./mode-names.ts";
import type { SheetModel } from "./model.ts";

const listed = (names: readonly string[]): string => abridged([...new Set(names)], 3);

const ruleOf = ({ rule }: FileDeclaration): string =>
  chainOf(rule)
    .filter(({ at }) => at !== FILE_RULE && at !== "layer" && at !== "supports")
    .map((each) => (each.at ? headOf(each) : each.prelude.replace(/, .*/s, "")).replace(/^(.{40}).+/s, "$1…"))
    .join(" ");

const counted = ({ length }: readonly unknown[]): string =>
  `${length} ${length === 1 ? "declaration" : "declarations"}`;

function about(some: readonly FileDeclaration[], severity: Severity, code: string, message: string): Diagnostic[] {
  const [first] = some;
  return first ? [diagnoseAt(severity, code, message, first.file, first.start)] : [];
}

export function reportOn(model: SheetModel): Diagnostic[] {
  const { sheets, properties, winners, definitions, identities, guessed, axes } = model;
  const said = new Set(Array.from(winners, ({ name, value }) => `${name}: ${print(value)}`));
  const lost = sheets.cascade.declarations.filter(
    (declaration) =>
      isCustom(declaration) &&
      !winners.has(declaration) &&
      !properties.switches.has(declaration.name) &&
      !isUnset(declaration) &&
      declaration.syntax === undefined,
  );
  const usual = pageAt(model, []);
  const pages = [
    ...samplePages(model),
    ...axes.flatMap(({ modes }) => modes.flatMap(({ ways }) => ways.map((way) => merged([model.base, way])))),
  ];
  const isInModes = new Map(
    Array.from(sheets.cascade.rules.keys(), (rule) => [rule, [usual, ...pages].some((page) => appliesOn(rule, page))]),
  );
  const kinds = groupBy(lost, ({ rule, name, value }) => {
    if (!isInModes.get(rule)) return ["elsewhere"];
    if (value.length === 0 || said.has(`${name}: ${print(value)}`)) return [];
    return identities.has(name) ? ["hidden"] : ["unreadable"];
  });
  const [elsewhere = [], hidden = [], unreadable = []] = ["elsewhere", "hidden", "unreadable"].map((kind) =>
    kinds.get(kind),
  );
  const mayBeModes = [...groupBy(elsewhere, ({ rule }) => [rule])].filter(
    ([rule, own]) => own.every(({ name }) => identities.has(name)) && pagesOf(rule).some(modesOn),
  );
  const overriding = mayBeModes.flatMap(([, own]) => own);
  const doubtful = new Set(mayBeModes.map(([rule]) => rule));
  const others = elsewhere.filter(({ rule }) => !doubtful.has(rule));
  const dangling = definitions.flatMap(({ written: { declaration, value } }) =>
    variablesIn(value).flatMap(({ name }) => (identities.has(name) ? [] : { declaration, name })),
  );
  const namesOf = (some: readonly { readonly name: string }[]): string => listed(some.map(({ name }) => name));

  return [
    ...about(
      others,
      "info",
      "unread-rule",
      `Not read: ${counted(others)} for single components or conditions that are no mode, in ${listed(others.map(ruleOf))}. A token is set on the root.`,
    ),
    ...about(
      overriding,
      "warning",
      "unread-rule",
      `Not read: ${counted(overriding)} in ${listed(overriding.map(ruleOf))}, with other values for ${namesOf(overriding)}. Those rules are not taken for modes. For a mode, write one as [data-theme="name"].`,
    ),
    ...about(
      hidden,
      "warning",
      "hidden-definition",
      `No output has ${counted(hidden)} of ${namesOf(hidden)}: in every mode, another one wins. Remove the one that loses, or if whole files are modes, state "collections" in tessera.config.json.`,
    ),
    ...about(
      unreadable,
      "warning",
      "unread-rule",
      `Not read: ${namesOf(unreadable)}, since a block of declarations or a stray bracket is no value.`,
    ),
    ...about(
      dangling.map(({ declaration }) => declaration),
      "warning",
      "missing-alias-target",
      `No rule for the root or a mode sets ${namesOf(dangling)}, so var() stays as text in ${namesOf(dangling.map(({ declaration }) => declaration))}. Add the sheet that is missing.`,
    ),
    ...about(
      guessed.flatMap(({ rules }) => rules.flatMap((rule) => sheets.cascade.rules.get(rule) ?? [])),
      "warning",
      "guessed-modes",
      `The tokens in ${listed(guessed.flatMap(({ page }) => selectorsFor(page)))} are read as those of the root or of a mode, although no name says so. Write :root or [data-theme="name"] to be sure.`,
    ),
  ];
}
