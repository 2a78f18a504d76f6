// Where each mode that the edits leave is in the sheets, and the changes to the selectors of modes.
import { type Edit, editsOf } from "../../../model/edit.ts";
import { kebabCase, wordsOf } from "../../../names/words.ts";
import { isFileMark, pageAt, rootModeName, type SheetAxis, type SheetMode } from "../../../read/formats/css/axes.ts";
import { modeInName } from "../../../read/formats/css/mode-names.ts";
import { appliesOn } from "../../../read/sheet/cascade.ts";
import { type Component, componentsOf } from "../../../read/sheet/components.ts";
import { isPlain, merged, type Page } from "../../../read/sheet/page.ts";
import { chainOf, isCustom, type Rule } from "../../../read/sheet/sheet.ts";
import type { FileDeclaration } from "../../../read/sheet/sheets.ts";
import { configDialect } from "../dialects/config.ts";
import type { CollectionLayout, ModeLayout } from "../layout.ts";
import { refuse } from "../refusal.ts";
import type { SheetEdit } from "./edit.ts";

/** A mode after the edits. */
export interface ModeHome {
  readonly name: string;
  /** Absent for a new mode. */
  readonly found?: SheetMode;
  /** The selector for a rule of its own, where it has none. */
  readonly selector: string;
}

/** A collection after the edits. */
export interface AxisHome {
  /** Its index in the wanted library. */
  readonly index: number;
  readonly layout: CollectionLayout;
  /** Its index among the axes of the sheets, if it is one of them. */
  readonly axis?: number;
  readonly modes: readonly ModeHome[];
  readonly defaultMode: number;
}

const kebab = (name: string): string => kebabCase(wordsOf(name));

const classFor = (axis: string, mode: string): string | undefined =>
  [kebab(mode), `${axis}-${kebab(mode)}`].find((name) => {
    const read = modeInName(name);
    return read.isTelling && read.axis === axis && read.mode === kebab(mode);
  });

/** In the manner of the other modes of its axis. */
function selectorFor(axis: SheetAxis | undefined, { was, name }: CollectionLayout, mode: string): string {
  const byClass =
    !axis?.attribute && axis?.modes.some(({ page }) => [...page.marks].some((mark) => mark.startsWith(".")));
  const className = byClass && classFor(kebab(name), mode);
  const attribute = (was === name && axis?.attribute) || `data-${kebab(name)}`;
  return className ? `.${className}` : `[${attribute}="${kebab(mode)}"]`;
}

export function homesOf({ job, model }: SheetEdit): AxisHome[] {
  return job.wanted.library.collections.flatMap(({ name, defaultMode }, index) => {
    const layout = job.layout.find((each) => each.name === name && each.modes.length > 0);
    if (!layout) return [];
    const axis = layout.before ? model.axes.findIndex((each) => each.name === layout.was && each.modes.length > 1) : -1;
    const found = model.axes[axis];
    const modes = layout.modes.map(({ was, name: mode, isNew }) => ({
      name: mode,
      found: isNew ? undefined : found?.modes.find((each) => each.name === was),
      selector: selectorFor(found, layout, mode),
    }));
    return { index, layout, axis: found ? axis : undefined, modes, defaultMode };
  });
}

/** The page with one axis on one of its ways, and the others in their defaults. */
export const pageOn = ({ model }: SheetEdit, axis: number, way: Page): Page =>
  merged([pageAt({ base: model.base, axes: model.axes.filter((_, index) => index !== axis) }, []), way]);

/** The rules that set properties on a page, each by its declarations. */
export const rulesOn = ({ model }: SheetEdit, page: Page): (readonly FileDeclaration[])[] =>
  [...model.sheets.cascade.rules].flatMap(([rule, all]) => {
    const declarations = all.filter(isCustom);
    return declarations.length > 0 && rule.at !== "property" && appliesOn(rule, page) ? [declarations] : [];
  });

const within = (components: readonly Component[]): Component[][] => [
  [...components],
  ...components.flatMap(({ children }) => (children.length > 0 ? within(children) : [])),
];

/** Changes the words in the selectors of all rules that `change` has other text for. */
function inSelectors(
  edit: SheetEdit,
  change: (word: Component, before: readonly Component[]) => string | undefined,
): boolean {
  let found = false;
  const rules = new Map(
    edit.model.sheets.cascade.declarations.flatMap(({ rule, file }) =>
      chainOf(rule).map((each) => [each, file] as const),
    ),
  );
  for (const [{ at, start, open }, file] of rules) {
    for (const siblings of at ? [] : within(componentsOf(file.text.slice(start, open)))) {
      for (const [index, word] of siblings.entries()) {
        const text = change(
          word,
          siblings.slice(0, index).filter(({ kind }) => kind !== "space"),
        );
        if (text !== undefined) edit.splices.replace(file, { start: start + word.start, end: start + word.end }, text);
        found ||= text !== undefined;
      }
    }
  }
  return found;
}

/** The root gets a selector, as in `:root, [data-theme="day"]`, where the other modes would not tell its name. */
function nameRoot(edit: SheetEdit, { modes, defaultMode }: AxisHome): void {
  const { name = "", found, selector } = modes[defaultMode] ?? {};
  const others = modes.filter((_, mode) => mode !== defaultMode).map((mode) => kebab(mode.name));
  const isTold = found && (!found.ways.every(isPlain) || kebab(name) === rootModeName(others));
  if (others.length === 0 || isTold) return;
  const rules = rulesOn(edit, pageAt(edit.model, [])).flatMap(([first]) => (first && !first.rule.at ? first : []));
  const { file, rule } = rules[0] ?? refuse("the root has no rule that could name it");
  edit.splices.insert(file, rule.start + file.text.slice(rule.start, rule.open).trimEnd().length, `, ${selector}`);
}

function renameMode(edit: SheetEdit, home: AxisHome, layout: ModeLayout): void {
  const mode = home.modes.find(({ name }) => name === layout.name);
  const ways = mode?.found?.ways ?? [];
  configDialect.manifest?.renameMode?.(edit.job, home.layout, layout);
  const className = classFor(kebab(home.layout.name), layout.name) ?? kebab(layout.name);
  const { attribute } = edit.model.axes[home.axis ?? -1] ?? {};
  // A root without a selector of its own may still be named in a `:not()`.
  const isClass = (name: string): boolean => name === layout.was || ways.some(({ marks }) => marks.has(`.${name}`));
  const isSetBy = (name: string): boolean => name === attribute || ways.some(({ attributes }) => attributes.has(name));
  inSelectors(edit, ({ kind, text }, before) => {
    if (before.at(-1)?.text === ".") return isClass(text) ? className : undefined;
    const value = kind === "string" ? text.slice(1, -1) : text;
    const isSet = before.at(-1)?.text === "=" && value === layout.was && isSetBy(before[0]?.text ?? "");
    return isSet ? text.replace(value, kebab(layout.name)) : undefined;
  });
}

function removeModes(edit: SheetEdit, layout: CollectionLayout, gone: readonly ModeLayout[]): void {
  const { job, model, splices } = edit;
  const index = model.axes.findIndex(({ name }) => name === layout.was);
  const axis = model.axes[index];
  if (!axis) return;
  const isGone = ({ name }: SheetMode): boolean => gone.some(({ was }) => was === name);
  const pagesOf = (modes: readonly SheetMode[]): Page[] =>
    modes.flatMap(({ ways }) => ways.map((way) => pageOn(edit, index, way)));
  const staying = [pageOn(edit, index, merged([])), ...pagesOf(axis.modes.filter((mode) => !isGone(mode)))];
  const [leaving, isUsed] = [
    pagesOf(axis.modes.filter(isGone)),
    (rule: Rule) => staying.some((page) => appliesOn(rule, page)),
  ];
  const ofFiles = (pages: readonly Page[]): string[] => pages.flatMap(({ marks }) => [...marks].filter(isFileMark));
  const files = ofFiles(leaving).filter((mark) => !ofFiles(staying).includes(mark));
  for (const [rule, [first]] of model.sheets.cascade.rules) {
    if (!first || isUsed(rule) || !leaving.some((page) => appliesOn(rule, page))) continue;
    if (files.some((mark) => mark.endsWith(` ${first.file.path}`))) job.files.delete(first.file.path);
    else splices.removeRule(first.file, rule);
  }
  for (const mode of gone) configDialect.manifest?.removeMode?.(job, layout, { ...mode, own: [], homes: [] });
}

export function writeModes(edit: SheetEdit, homes: readonly AxisHome[]): void {
  const { job, model } = edit;
  const each = <K extends Edit["kind"]>(kind: K, work: (change: Extract<Edit, { kind: K }>) => void): void => {
    for (const change of editsOf(job.edits, kind)) job.attempt([change], () => work(change));
  };
  const layoutOf = (was: string): CollectionLayout =>
    job.layout.find((layout) => layout.was === was) ?? refuse("it is not in the sheets");
  const homeOf = (was: string): AxisHome =>
    homes.find(({ layout }) => layout.was === was) ?? refuse("it is not in the sheets");

  each("removeMode", ({ collection, mode }) =>
    removeModes(
      edit,
      layoutOf(collection),
      layoutOf(collection).removed.filter(({ was }) => was === mode),
    ),
  );
  each("removeCollection", ({ collection }) => removeModes(edit, layoutOf(collection), layoutOf(collection).removed));
  each("renameMode", ({ collection, mode }) => {
    const home = homeOf(collection);
    const layout = home.layout.modes.find(({ was }) => was === mode);
    if (layout && home.axis !== undefined) renameMode(edit, home, layout);
  });
  each("renameCollection", ({ collection, name }) => {
    const { axis = -1, layout } = homeOf(collection);
    const { attribute } = model.axes[axis] ?? {};
    configDialect.manifest?.renameCollection?.(job, layout);
    inSelectors(edit, ({ text }, before) =>
      before.length === 0 && text === attribute ? `data-${kebab(name)}` : undefined,
    );
  });
  for (const home of homes) {
    const changes = job.edits.filter(
      (change) => /Mode$/.test(change.kind) && "collection" in change && change.collection === home.layout.was,
    );
    if (changes.length > 0) job.attempt(changes, () => nameRoot(edit, home));
  }
}
