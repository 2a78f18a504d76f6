// Finds the axes of some sheets, and for each mode the pages that are in it.
import { plainName } from "../../../values/raw.ts";
import { ONLY_MODE, UNNAMED_AXIS } from "../../outline.ts";
import { appliesOn, type Cascade, conditionOf } from "../../sheet/cascade.ts";
import { print } from "../../sheet/components.ts";
import { computedValues, usesLightDark } from "../../sheet/computed.ts";
import { DARK_PAGE, isPlain, keyOf, merged, type Page, PLAIN_PAGE } from "../../sheet/page.ts";
import { isCustom, type Rule } from "../../sheet/sheet.ts";
import type { FileDeclaration } from "../../sheet/sheets.ts";
import { type Situation, situationsOf } from "../../sheet/situations.ts";
import { followsSystem, isOfColor, joined, type ModeName, modesOn } from "./mode-names.ts";

export interface SheetMode {
  readonly name: string;
  /** Each page that is in this mode: by a class, by an attribute, by a media query. */
  readonly ways: readonly Page[];
  /** The page on which its values are read. */
  readonly page: Page;
}

export interface SheetAxis {
  readonly name: string;
  readonly modes: readonly SheetMode[];
  readonly defaultMode: number;
  /** The attribute that sets it, if one does. */
  readonly attribute?: string;
}

/** An axis whose modes are files. */
export interface FileAxis {
  readonly name: string;
  readonly modes: ReadonlyMap<string, Page>;
  readonly defaultMode: string;
}

export interface Modes {
  /** What every page has. It is plain unless the sheets keep all their tokens under some selector. */
  readonly base: Page;
  readonly axes: readonly SheetAxis[];
  /** The rules that are taken for modes or for the root, although nothing in their names says so. */
  readonly guessed: readonly Situation[];
}

/** The page with a mode of each axis. An axis without one is in its default. */
export const pageAt = ({ base, axes }: Omit<Modes, "guessed">, when: readonly (number | undefined)[]): Page =>
  merged([base, ...axes.map(({ modes, defaultMode }, axis) => modes[when[axis] ?? defaultMode]?.page ?? {})]);

/** The default page, and one for each other mode with the other axes in their defaults. */
export const samplePages = (modes: Modes): Page[] => [
  pageAt(modes, []),
  ...modes.axes.flatMap((axis, index) =>
    [...axis.modes.keys()]
      .filter((mode) => mode !== axis.defaultMode)
      .map((mode) => pageAt(modes, Object.assign([], { [index]: mode }))),
  ),
];

/** What the root's mode is called beside some others, where no selector names it. */
export function rootModeName(others: readonly string[]): string {
  const has = (wanted: string): boolean => others.some((name) => name.toLowerCase() === wanted);
  return has("dark") ? "light" : has("light") ? "dark" : ONLY_MODE;
}

export const FILE_RULE = "file";
export const isFileMark = (mark: string): boolean => mark.startsWith(`@${FILE_RULE} `);

const without = (page: Page, base: Page): Page => ({
  marks: new Set([...page.marks].filter((mark) => !isFileMark(mark) && !base.marks.has(mark))),
  attributes: new Map([...page.attributes].filter(([name, value]) => base.attributes.get(name) !== value)),
  media: page.media,
});

interface Way {
  readonly page: Page;
  /** The mode holds there only while the system asks for it, or the page names another. */
  readonly isIndirect?: boolean;
}

interface Found {
  readonly name: string;
  attribute?: string;
  readonly files?: FileAxis;
  readonly modes: Map<string, Way[]>;
}

const modeIn = ({ modes }: Found, mode: string): string | undefined =>
  [...modes.keys()].find((name) => plainName(name) === plainName(mode));

type Sheets = Cascade<FileDeclaration>;

export const findModes = (cascade: Sheets, fileAxes: readonly FileAxis[]): Modes =>
  new ModeFinder(cascade, fileAxes).find();

class ModeFinder {
  private readonly cascade: Sheets;
  private readonly found: Found[];
  private readonly guessed: Situation[] = [];
  /** The page with every file on it. */
  private readonly everyFile: Page;
  private readonly effects = new Map<string, string>();
  private base = PLAIN_PAGE;
  private ofRoot: ReadonlySet<string> = new Set();

  constructor(cascade: Sheets, fileAxes: readonly FileAxis[]) {
    this.cascade = cascade;
    this.everyFile = merged(fileAxes.flatMap(({ modes }) => [...modes.values()]));
    this.found = fileAxes.map((files) => ({
      name: files.name,
      files,
      modes: new Map(Array.from(files.modes.keys(), (mode) => [mode, []])),
    }));
  }

  find(): Modes {
    const all = situationsOf(this.cascade);
    this.chooseBase(all);
    const situations = all
      .map((situation) => ({ ...situation, page: without(situation.page, this.base) }))
      .filter(({ page }) => !isPlain(page));
    const named = situations.flatMap((situation) => {
      const names = modesOn(situation.page);
      return names && this.isMode(situation, names) ? { situation, names } : [];
    });
    const alone = new Set(named.flatMap(({ names }) => (names.length === 1 ? names.map(({ axis }) => axis) : [])));
    // The ways that name no axis join one that has their mode, so they come last.
    const byAttributes = named.toSorted((a, b) => rankOf(a.names) - rankOf(b.names));
    for (const { situation, names } of byAttributes) this.add(situation, names, alone);
    this.addSchemes();

    const axes = this.found.map((found) => this.finish(found));
    const places = new Map(axes.map((axis) => [axis, this.placeOf(axis)]));
    const sorted = axes.toSorted((a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
    return { base: this.base, axes: sorted, guessed: this.guessed };
  }

  private namesIn(rules: readonly Rule[]): string[] {
    return rules
      .flatMap((rule) => this.cascade.rules.get(rule) ?? [])
      .flatMap((each) => (isCustom(each) ? each.name : []));
  }

  /** Sheets whose root is empty have their tokens in their fullest rule, unless that is one mode of several. */
  private chooseBase(all: readonly Situation[]): void {
    this.ofRoot = new Set(this.cascade.on(this.everyFile).properties.keys());
    const ofSelectors = all.filter(({ page }) => !isPlain(without(page, PLAIN_PAGE)) && page.media.size === 0);
    const [fullest] = ofSelectors.toSorted((a, b) => b.size - a.size);
    if (this.ofRoot.size > 0 || !fullest) return;
    const page = without(fullest.page, PLAIN_PAGE);
    const names = modesOn(page);
    if (names && this.isMode({ ...fullest, page }, names)) return;
    this.base = page;
    this.guessed.push({ ...fullest, page });
    this.ofRoot = new Set(this.cascade.on(merged([this.everyFile, page])).properties.keys());
  }

  private isMode(situation: Situation, names: readonly ModeName[]): boolean {
    if (names.every(({ isTelling }) => isTelling)) return true;
    const own = situation.rules.filter((rule) => !appliesOn(rule, merged([this.base, this.everyFile])));
    const isOnRoot = (rule: Rule): boolean =>
      conditionOf(rule).selectors?.some(({ element, matches }) => element && matches(situation.page)) ?? false;
    const declared = this.namesIn(situation.rules);
    const overriding = new Set(declared.filter((name) => this.ofRoot.has(name)));
    if (names.every(({ isTelling, attribute }) => isTelling || attribute))
      return own.some(isOnRoot) || overriding.size * 2 >= new Set(declared).size;
    // A class that sets a few of the root's properties is as likely a component.
    const isTheme = own.some(isOnRoot) || (own.length > 0 && overriding.size >= Math.max(3, this.ofRoot.size / 2));
    if (isTheme && !own.some(isOnRoot)) this.guessed.push(situation);
    return isTheme;
  }

  private add(situation: Situation, names: readonly ModeName[], alone: ReadonlySet<string>): void {
    const { page } = situation;
    const chosen = names.filter((name) => !followsSystem(name));
    const isIndirect = chosen.length < names.length;
    const [first, second] = chosen;
    const isOneMode =
      names.length > 1 && names.every((name) => isOfColor(name.axis) && !(name.attribute && alone.has(name.axis)));
    const isOneAxis = second && chosen.every(({ axis }) => axis === first?.axis);
    if (!first) return;
    if (isOneMode || isOneAxis) this.waysOf(joined(chosen)).push({ page, isIndirect });
    else if (!second) (this.twinOf(situation, first) ?? this.waysOf(first)).push({ page, isIndirect });
    else {
      // A combination of modes, each of which may have no rule of its own.
      for (const part of partsOf(page)) {
        const [name] = modesOn(part) ?? [];
        const ways = name && !followsSystem(name) ? this.waysOf(name) : undefined;
        if (ways && !ways.some((way) => keyOf(way.page) === keyOf(part))) ways.push({ page: part });
      }
    }
  }

  /** The ways of a mode that has just the same values. Only a media query may reach it under another name. */
  private twinOf({ page }: Situation, { isMedia, axis, mode }: ModeName): Way[] | undefined {
    const all = this.found.flatMap(({ name, modes }) =>
      Array.from(modes).flatMap(([other, ways]) => (isMedia || (other === mode && name !== axis) ? [ways] : [])),
    );
    if (all.length === 0) return undefined;
    const effect = this.effectOf(page);
    const isTwin = (way: Way): boolean => way.page.media.size === 0 && this.effectOf(way.page) === effect;
    return effect === this.effectOf(PLAIN_PAGE) ? undefined : all.find((ways) => ways.some(isTwin));
  }

  /** All values on a page, as one text. */
  private effectOf(page: Page): string {
    const key = `${keyOf(page)} ${page.scheme}`;
    if (!this.effects.has(key)) {
      const values = computedValues(this.cascade.on(merged([this.base, page])));
      this.effects.set(key, JSON.stringify(Array.from(values, ([name, { text }]) => [name, text]).sort()));
    }
    return this.effects.get(key) ?? "";
  }

  private waysOf(named: ModeName): Way[] {
    const found = this.axisFor(named) ?? { name: named.axis, modes: new Map<string, Way[]>() };
    if (!this.found.includes(found)) this.found.push(found);
    found.attribute ??= named.attribute;
    const name = modeIn(found, named.mode) ?? named.mode;
    const ways = found.modes.get(name) ?? [];
    found.modes.set(name, ways);
    return ways;
  }

  /** `.dark`, `dark.css` and `[data-bs-theme=dark]` are one mode, and belong with whatever has `light`. */
  private axisFor({ axis, mode, attribute }: ModeName): Found | undefined {
    const namesake = this.found.find(({ name }) => plainName(name) === plainName(axis));
    if (namesake && (attribute || modeIn(namesake, mode))) return namesake;
    const isScheme = /^(light|dark)$/i.test(mode) && isOfColor(axis);
    const isUnnamed = !attribute && axis === UNNAMED_AXIS;
    const mayJoin = ({ files }: Found): boolean => isUnnamed || (isScheme && files !== undefined);
    const hasSchemes = (each: Found): boolean => !!(modeIn(each, "light") ?? modeIn(each, "dark"));
    const ofSchemes = isScheme && isUnnamed ? this.found.find(hasSchemes) : undefined;
    return this.found.find((each) => mayJoin(each) && modeIn(each, mode)) ?? ofSchemes ?? namesake;
  }

  /** `light-dark()` has both schemes without a rule for either, and a query for light leaves the root to dark. */
  private addSchemes(): void {
    const add = (mode: string, page: Page): void => {
      const ways = this.waysOf({ axis: UNNAMED_AXIS, mode, isTelling: true });
      if (!ways.some((way) => keyOf(way.page) === keyOf(page) && way.page.scheme === page.scheme)) ways.push({ page });
    };
    const [plain, dark] = [this.everyFile, merged([this.everyFile, { media: DARK_PAGE.media }])];
    if (usesLightDark(this.cascade.declarations)) {
      add("light", merged([{ scheme: "light" }]));
      add("dark", DARK_PAGE);
    } else if ([...this.cascade.rules.keys()].some((rule) => appliesOn(rule, plain) && !appliesOn(rule, dark))) {
      add("dark", merged([{ media: DARK_PAGE.media }]));
    }
  }

  private finish({ name, attribute, files, modes: found }: Found): SheetAxis {
    const usualFiles = files?.modes.get(files.defaultMode);
    const modes = Array.from(found, ([mode, own]): SheetMode => {
      const ofFiles = files?.modes.get(mode) ?? usualFiles ?? PLAIN_PAGE;
      const direct = own.filter(({ isIndirect }) => !isIndirect);
      const ways = own.length > 0 ? own.map(({ page }) => merged([ofFiles, page])) : [ofFiles];
      const pages = (direct.length > 0 ? direct : own).map(({ page }) => page);
      return { name: mode, ways, page: merged([ofFiles, ...this.compatible(pages, ofFiles)]) };
    });
    const usual = files ? modes.find((mode) => mode.name === files.defaultMode) : this.defaultAmong(modes);
    if (usual && files) return { name, attribute, modes, defaultMode: modes.indexOf(usual) };
    if (usual) return { name, attribute, modes: [usual, ...modes.filter((mode) => mode !== usual)], defaultMode: 0 };
    const ofRoot = rootModeName(modes.map((mode) => mode.name));
    return {
      name,
      attribute,
      modes: [{ name: ofRoot, ways: [PLAIN_PAGE], page: PLAIN_PAGE }, ...modes],
      defaultMode: 0,
    };
  }

  /** Nothing where the root is a mode of its own, which no selector names. */
  private defaultAmong(modes: readonly SheetMode[]): SheetMode | undefined {
    const root = merged([this.base, ...this.found.flatMap(({ files }) => files?.modes.get(files.defaultMode) ?? [])]);
    const named = (wanted: string, some = modes): SheetMode | undefined =>
      some.find(({ name }) => name.toLowerCase() === wanted);
    const preferred = (some: readonly SheetMode[]) => named("default", some) ?? named("light", some) ?? some[0];

    const rootRules = [...this.cascade.rules.keys()].filter((rule) => appliesOn(rule, root));
    const selectors = rootRules.flatMap((rule) => conditionOf(rule).selectors ?? []);
    const likeRoot = modes.filter(({ page }) => this.effectOf(merged([root, page])) === this.effectOf(root));
    const besideRoot = likeRoot.filter(({ page }) => selectors.some(({ matches }) => matches(page) && !matches(root)));
    // A lone mode that only repeats the root is still a second mode.
    const usual = preferred(besideRoot) ?? (modes.length > 1 ? preferred(likeRoot) : undefined);
    if (usual) return usual;

    const ofRoot = this.cascade.on(root).properties;
    const overridesRoot = modes.some(({ page }) =>
      [...this.cascade.on(merged([root, page])).properties].some(
        ([name, winner]) => (ofRoot.get(name) ?? winner) !== winner,
      ),
    );
    const hasNoRoot = !overridesRoot && (modes.length > 1 || ofRoot.size === 0);
    return hasNoRoot || named("default") || (named("light") && named("dark")) ? preferred(modes) : undefined;
  }

  /** The ways of a mode together, so that what only one of them sets is read too. The first has the last word. */
  private compatible([first = PLAIN_PAGE, ...others]: readonly Page[], around: Page): Page[] {
    const winnersOn = (pages: readonly Page[]): ReadonlyMap<string, FileDeclaration> =>
      this.cascade.on(merged([this.base, around, ...pages])).properties;
    const [root, own] = others.length > 0 ? [winnersOn([]), winnersOn([first])] : [];
    const agrees = (other: Page): boolean => {
      const together = winnersOn([other, first]);
      return [...(own ?? [])].every(
        ([name, winner]) =>
          winner === root?.get(name) || print(winner.value) === print(together.get(name)?.value ?? []),
      );
    };
    return [...others.map((other) => (agrees(other) ? other : merged([{ scheme: other.scheme }]))), first];
  }

  /** Where the rules of an axis start. Later ones override earlier ones, as a later collection does. */
  private placeOf({ name, modes }: SheetAxis): number {
    if (this.found.some(({ files }) => files?.name === name)) return -2;
    const pages = modes.map(({ page }) => merged([this.base, this.everyFile, page]));
    const plain = merged([this.base, this.everyFile]);
    return [...this.cascade.rules.keys()].findIndex(
      (rule) => !appliesOn(rule, plain) && pages.some((page) => appliesOn(rule, page)),
    );
  }
}

const rankOf = (names: readonly ModeName[]): number =>
  (names.length > 1 ? 4 : 0) +
  (names.some(({ isMedia }) => isMedia) ? 2 : 0) +
  (names.some(({ attribute }) => attribute) ? 0 : 1);

const partsOf = ({ marks, attributes, media }: Page): Page[] => [
  ...Array.from(marks, (mark) => merged([{ marks: new Set([mark]) }])),
  ...Array.from(attributes, (entry) => merged([{ attributes: new Map([entry]) }])),
  ...Array.from(media, (entry) => merged([{ media: new Map([entry]) }])),
];
