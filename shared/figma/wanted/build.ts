import type { FigmaVariable, FontName, VariableValue } from "../../model/document.ts";
import type { Notes } from "../../model/token.ts";
import type { Value } from "../../model/value.ts";
import { leafAt, leavesOf, mapLeaves } from "../../resolve/by-mode.ts";
import { isGap } from "../../resolve/resolution.ts";
import { CODE_PLATFORMS, takesScopes } from "../fields.ts";
import { Drafting } from "../styles/drafting.ts";
import { FontBook } from "../styles/fonts.ts";
import { STYLE_BUILDERS } from "../styles/kinds.ts";
import type { Catalog, VariableListing } from "./catalog.ts";
import { HOLDERS, TRANSPARENT } from "./holders.ts";
import { type Composite, Composites } from "./linked.ts";
import { scopesOfRole, statedScopes } from "./scopes.ts";
import { cellsOfToken } from "./variable.ts";
import type { Cell, Shelf, Wanted, WantedStyle, WantedVariable } from "./wanted.ts";
import { type Job, type Setting, Workshop } from "./workshop.ts";

export interface Brief extends Setting {
  readonly catalog: Catalog;
  readonly fonts: readonly FontName[];
  /** Where each variable is, or is to be created. */
  readonly shelfOf: (variable: VariableListing) => Shelf;
  /** Whether the document has the object already. */
  readonly exists: (key: string) => boolean;
  /** The names that the generated code gives a token. */
  readonly codeNames: (id: string) => FigmaVariable["codeSyntax"];
}

/** Types whose place in Figma is on the canvas, so that an import owes no note about them. */
const FOR_LAYERS = new Set<Value["type"]>(["template", "composition"]);

/** Values that Figma has no variable or style for. */
const NO_OBJECT = new Set<Value["type"]>(["border", "strokeStyle", "transition", "other"]);

export function buildWanted(brief: Brief): Wanted {
  const { catalog, resolution } = brief;
  const shop = new Workshop(brief);
  const composites = linkComposites(brief);
  const variables = catalog.variables.map((listing) => buildVariable(listing, composites, shop, brief));

  const heldBack = new Set<string>();
  for (const { id, values } of resolution.tokens.values()) if (leavesOf(values).every(isGap)) heldBack.add(id);
  const [book, images, styles] = [new FontBook(brief.fonts), new Map<string, string>(), [] as WantedStyle[]];
  for (const listing of catalog.styles) {
    const { key, role, name, resolved, kind } = listing;
    const frozen = brief.exists(key) && leavesOf(resolved.values).includes("broken");
    const drafting = new Drafting(listing, composites.get(resolved.id) ?? "broken", shop, book, images);
    const content = frozen ? undefined : STYLE_BUILDERS[kind](drafting);
    if (content)
      styles.push({ key, role, name, token: resolved.id, description: describe(resolved.token.notes), content });
    else heldBack.add(resolved.id);
  }

  for (const { resolved, value } of catalog.others) {
    if (FOR_LAYERS.has(value.type)) continue;
    if (!NO_OBJECT.has(value.type)) shop.cannotHold(resolved.token, value);
    else
      shop.say(
        "info",
        "no-figma-object",
        resolved.token,
        `is a ${resolved.token.unknownType ?? value.type}, for which Figma has no variable or style. It stays in the files.`,
      );
  }
  const helpers = [...shop.variables.values()].filter(({ token }) => !heldBack.has(token));
  return {
    variables: [...variables, ...helpers],
    styles,
    images,
    fonts: book.used,
    heldBack,
    diagnostics: shop.diagnostics,
  };
}

function linkComposites({ catalog, resolution }: Brief): Map<string, Composite> {
  const lists = catalog.variables.filter(({ item }) => item !== undefined);
  const ids = new Set([...catalog.styles, ...lists].map(({ resolved }) => resolved.id));
  const composites = new Composites(resolution);
  return new Map(
    resolution.dependencyOrder.filter(({ id }) => ids.has(id)).map((token) => [token.id, composites.add(token)]),
  );
}

function buildVariable(
  listing: VariableListing,
  composites: ReadonlyMap<string, Composite>,
  shop: Workshop,
  brief: Brief,
): WantedVariable {
  const { key, role, name, resolved, holder, item } = listing;
  const { token, values, type: tokenType } = resolved;
  const { notes } = token;
  const shelf = brief.shelfOf(listing);

  const candidates = [leafAt(values, []), ...leavesOf(values)].filter((leaf): leaf is Value => !isGap(leaf));
  let filler: VariableValue | undefined;
  for (const value of candidates)
    filler ??= holder.literal(value.type === "colorList" ? (value.items[item ?? 0] ?? value) : value, brief);
  const job: Job = { token, holder, owner: key, name, role, filler: filler ?? TRANSPARENT };
  const cells =
    item === undefined
      ? cellsOfToken(resolved, shelf, job, shop)
      : cellsOfItem(composites.get(token.id) ?? "broken", item, shelf, job, shop);

  const ownScopes = notes.scopes && statedScopes(holder.type, notes.scopes);
  if (notes.scopes && !ownScopes && takesScopes(holder.type)) {
    shop.say(
      "warning",
      "invalid-scopes",
      token,
      `has the scopes ${notes.scopes.join(", ")}, which a ${holder.type} variable cannot have. They are left out.`,
    );
  }
  const isRatio = holder === HOLDERS.number && candidates.some((value) => value.type === "number" && value.value !== 0);
  const own = { WEB: notes.codeSyntax?.web, iOS: notes.codeSyntax?.ios, ANDROID: notes.codeSyntax?.android };
  const generated = item === undefined ? brief.codeNames(token.id) : {};
  const description = describe(notes);
  const stated = {
    description: description || undefined,
    scopes: ownScopes,
    hidden: notes.hidden ?? notes.private,
    ...own,
  };
  return {
    key,
    role,
    name,
    token: token.id,
    type: holder.type,
    shelf,
    cells,
    description,
    scopes: ownScopes ?? scopesOfRole(holder.type, tokenType, isRatio),
    hidden: Boolean(notes.hidden || notes.private),
    codeSyntax: Object.fromEntries(CODE_PLATFORMS.map((platform) => [platform, own[platform] ?? generated[platform]])),
    stated: Object.entries(stated).flatMap(([field, value]) => (value === undefined ? [] : field)),
  };
}

function cellsOfItem(list: Composite, item: number, shelf: Shelf, job: Job, shop: Workshop): Cell[] {
  const tree = mapLeaves(list, (value, when) => {
    const part = isGap(value) ? value : value.type === "colorList" ? value.items[item] : undefined;
    return shop.cells(part ?? "absent", job, when);
  });
  return shop.row(tree, shelf, job);
}

/** The line that shows a deprecation to designers. */
export function deprecationLine({ deprecated }: Notes): string {
  if (!deprecated) return "";
  const { message, replacement } = deprecated;
  const advice = replacement && !message?.includes(replacement) ? ` Use ${replacement}.` : "";
  return `Deprecated${message ? `: ${message}` : "."}${advice}`;
}

const describe = (notes: Notes): string => [deprecationLine(notes), notes.description].filter(Boolean).join("\n");
