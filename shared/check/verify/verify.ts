// Compares our CSS with the sheets that a team ships.

import { css } from "../../code/css/css.ts";
import type { TargetOptions } from "../../code/target.ts";
import { abridged } from "../../model/abridged.ts";
import { type CssAxis, cssAxes, cssPrefix } from "../../names/css.ts";
import { Cascade } from "../../read/sheet/cascade.ts";
import { computedValues } from "../../read/sheet/computed.ts";
import { isPlain, keyOf, merged, type Page, PLAIN_PAGE } from "../../read/sheet/page.ts";
import { parseSheet } from "../../read/sheet/sheet.ts";
import { type Situation, selectorsFor } from "../../read/sheet/situations.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import { type Comparison, compare, faultsOf, type Properties } from "./compare.ts";
import { bestOf, likelyPrefix, respelled, type Trial } from "./hints.ts";
import { choicesIn, hasRulesFor, type NamedMode, pageFor, pageNamedFor } from "./their-page.ts";

export interface Request {
  /** With the chosen axes fixed, as `build` has it. */
  readonly chosen: Resolution;
  /** With no axis fixed. */
  readonly resolution: Resolution;
  readonly options: TargetOptions;
  readonly theirs: Cascade;
  /** Their selectors and at-rules for the modes. Without any, the rules that are named for the modes are taken. */
  readonly selectors: readonly string[];
}

export interface Verdict {
  readonly comparison: Comparison;
  /** What was assumed, and what would explain the differences. */
  readonly notes: readonly string[];
}

/** The mode of each axis, by collection index. */
type Modes = ReadonlyMap<number, number>;

/** So many of their rules are tried or listed, the fullest first. */
const MOST_CHOICES = 24;

/** The sizes that pages give their root. */
const REM_BASES = [10, 14, 16];

const quoted = (text: string): string => (/^[\w.=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);
const selectorFlags = (page: Page): string[] =>
  (isPlain(page) ? [":root"] : selectorsFor(page)).map((selector) => `--selector ${quoted(selector)}`);
const described = (page: Page): string => selectorsFor(page).join(" and ");

/** A sentence says why, where there is nothing to compare with. */
export const verify = (request: Request): Verdict | string => new Verifier(request).run();

class Verifier {
  private readonly request: Request;
  private readonly axes: ReadonlyMap<number, CssAxis>;
  private readonly choices: readonly Situation[];
  private readonly modes: Modes;
  private readonly sheets = new Map<string, Cascade>();

  constructor(request: Request) {
    this.request = request;
    this.axes = cssAxes(request.resolution.library);
    this.choices = choicesIn(request.theirs);
    this.modes = new Map(
      request.chosen.library.collections.map(({ modes, defaultMode }, index) => {
        const all = request.resolution.library.collections[index]?.modes ?? [];
        return [index, all.findIndex(({ name }) => name === modes[defaultMode]?.name)];
      }),
    );
  }

  run(): Verdict | string {
    const { options, selectors } = this.request;
    const found = selectors.length > 0 ? this.chosenPage() : this.findPage();
    if (typeof found === "string") return found;
    const { page, notes } = found;
    const theirs = this.theirsOn(page);
    if (theirs.size === 0) return `These sheets set no custom property on the root.${this.offer()}`;
    const ours = this.oursIn(this.modes, options.prefix);
    const comparison = this.compare(ours, theirs);
    const hints = faultsOf(comparison) > 0 ? this.hints(comparison, ours, theirs, page) : [];
    return { comparison, notes: [...notes, ...hints] };
  }

  private compare(ours: Properties, theirs: Properties): Comparison {
    return compare(ours, theirs, this.request.resolution.remBase);
  }

  private theirsOn(page: Page): Properties {
    return computedValues(this.request.theirs.on(page));
  }

  private named(modes: Modes): (NamedMode & { isDefault: boolean })[] {
    const { defaults } = this.request.resolution;
    return Array.from(this.axes, ([index, axis]) => {
      const mode = modes.get(index) ?? defaults[index] ?? 0;
      return { axis: axis.name, mode: axis.modes[mode] ?? "", isDefault: mode === defaults[index] };
    });
  }

  /** What our sheet gives a root that has the attributes of these modes. */
  private oursIn(modes: Modes, prefix: string | undefined): Properties {
    const { chosen, options } = this.request;
    const resolution = modes === this.modes ? chosen : this.request.resolution;
    const key = `${resolution === chosen} ${prefix}`;
    let cascade = this.sheets.get(key);
    if (!cascade) {
      const plain = { ...options, prefix, modeSelectors: undefined, prefersColorScheme: false, templateClasses: false };
      const [whole] = css.generate(resolution, plain).files;
      cascade = new Cascade(parseSheet(whole?.text ?? "").declarations, []);
      this.sheets.set(key, cascade);
    }
    const attributes = new Map(this.named(modes).map(({ axis, mode }) => [`data-${axis}`, mode]));
    return computedValues(cascade.on(merged([{ attributes }])));
  }

  private offer(): string {
    const listed = this.choices.slice(0, 8).map(({ page }) => described(page));
    return listed.length > 0 ? ` They have rules for ${listed.join(", ")}. Choose one with --selector.` : "";
  }

  private chosenPage(): { page: Page; notes: string[] } | string {
    const { selectors, theirs } = this.request;
    const pages = selectors.map(pageFor);
    const invalid = selectors.find((_, index) => !pages[index]);
    if (invalid !== undefined) return `--selector takes a selector or an at-rule, such as .dark, not "${invalid}".`;
    const page = merged(pages.filter((each) => each !== undefined));
    if (isPlain(page) || hasRulesFor(theirs, page)) return { page, notes: [] };
    return `These sheets set no custom property for ${selectors.join(" and ")}.${this.offer()}`;
  }

  private findPage(modes = this.modes): { page: Page; notes: string[] } {
    const named = this.named(modes);
    const label = (some: readonly NamedMode[]): string => some.map(({ axis, mode }) => `${axis}=${mode}`).join(", ");
    const chosen = named.filter(({ isDefault }) => !isDefault);
    const together = [named, chosen].find((some) => some.length > 1 && pageNamedFor(some, this.choices));
    const groups = [
      ...(together ? [together] : []),
      ...named.filter((one) => !together?.includes(one)).map((one) => [one]),
    ];
    const notes: string[] = [];
    const pages = groups.flatMap((group) => {
      const page = pageNamedFor(group, this.choices);
      const isDefault = group.every((mode) => mode.isDefault);
      if (!page && !isDefault)
        notes.push(`No rule of theirs is named for ${label(group)}, so their root is taken for it.${this.offer()}`);
      if (page && !(isDefault && this.changesNothing(page)))
        notes.push(`Their rule for ${label(group)} is taken to be ${described(page)}. --selector chooses another.`);
      // The class of a mode need not set `color-scheme` in the same sheet.
      const scheme = group.map(({ mode }) => mode).find((mode) => mode === "light" || mode === "dark");
      return page ? { ...page, scheme } : [];
    });
    const [fullest] = this.choices;
    if (!fullest || pages.length > 0 || this.theirsOn(PLAIN_PAGE).size > 0) return { page: merged(pages), notes };
    const note = `Their root has no properties, so ${described(fullest.page)} is taken. --selector chooses another rule.`;
    return { page: fullest.page, notes: [note] };
  }

  private changesNothing(page: Page): boolean {
    const result = this.compare(this.theirsOn(page), this.theirsOn(PLAIN_PAGE));
    return faultsOf(result) + result.extra.length === 0;
  }

  private hints(present: Comparison, ours: Properties, theirs: Properties, page: Page): string[] {
    const { modes } = this;
    const { options } = this.request;
    const likely = likelyPrefix(present.missing, ours, cssPrefix(options.prefix));
    const withPrefix = (prefix: string): Trial => ({
      flags: [`--prefix ${quoted(prefix)}`],
      result: this.compare(this.oursIn(modes, prefix), theirs),
    });
    const prefixed = likely === undefined ? undefined : withPrefix(likely);
    const shared = ({ agree, differ }: Comparison): number => agree + differ.length;
    const named = prefixed && shared(prefixed.result) > shared(present) * 2 ? prefixed : undefined;
    const prefix = named ? likely : options.prefix;
    const start = named?.result ?? present;

    const renamed = this.oursIn(modes, prefix);
    const otherRules = [PLAIN_PAGE, ...this.choices.slice(0, MOST_CHOICES).map((choice) => choice.page)]
      .filter((other) => start.differ.length > 0 && keyOf(other) !== keyOf(page))
      .map((other) => ({ flags: selectorFlags(other), result: this.compare(renamed, this.theirsOn(other)) }));
    const otherModes = start.differ.length > 0 ? this.bestModes(start, theirs, prefix, page) : [];
    // Where both would do, the user's own choice of a mode stays.
    const hasChosen = this.named(modes).some(({ isDefault }) => !isDefault) && this.request.selectors.length === 0;
    const trials = hasChosen ? [...otherRules, ...otherModes] : [...otherModes, ...otherRules];
    const otherBases = (start.differ.length > 0 ? REM_BASES : []).map((base) => ({
      flags: [`--rem-base ${base}`],
      result: compare(renamed, theirs, base),
    }));
    const valued = bestOf([...trials, ...otherBases], start, ({ differ }) => differ.length);

    const flags = [...(named?.flags ?? []), ...(valued?.flags ?? [])];
    const { agree, differ, missing } = valued?.result ?? start;
    const lacking = start.differ.flatMap(({ name }) => theirs.get(name)?.lacks ?? []);
    const spellings = respelled(start);
    const privateIds = [...this.request.chosen.tokens.values()].flatMap(({ id, token }) =>
      token.notes.private ? id : [],
    );
    const [theirName, ourName] = spellings[0] ?? [];
    return [
      flags.length > 0 &&
        `Try ${flags.join(" ")}: then ${agree} agree, ${differ.length} differ and ${missing.length} are missing.`,
      lacking.length > 0 &&
        `In ${lacking.length} of their values, a var() such as var(${lacking[0]}) has no value. If another sheet sets it, add that to --against.`,
      spellings.length > 0 &&
        `We spell ${spellings.length} of the missing names otherwise, such as ${ourName} for ${theirName}. A token's code syntax sets its name.`,
      missing.length > 0 &&
        privateIds.length > 0 &&
        `Private tokens have no property: ${abridged(privateIds, 3)}. They are marked so, or lie in a set that no theme enables.`,
    ].filter((hint) => hint !== false);
  }

  /** Turns one axis at a time to the mode in which most agrees, since the combinations are too many to try. */
  private bestModes(present: Comparison, theirs: Properties, prefix: string | undefined, page: Page): Trial[] {
    let best = { modes: this.modes, result: present };
    for (const [index, axis] of this.axes) {
      const before = best.modes;
      for (const mode of axis.modes.keys()) {
        const modes = new Map([...before, [index, mode]]);
        const result = this.compare(this.oursIn(modes, prefix), theirs);
        if (result.agree > best.result.agree) best = { modes, result };
      }
    }
    const was = this.named(this.modes);
    const turned = this.named(best.modes).filter(({ mode }, index) => mode !== was[index]?.mode);
    // Another mode may find another rule of theirs, and the numbers hold for this one.
    const movesOn = this.request.selectors.length === 0 && keyOf(this.findPage(best.modes).page) !== keyOf(page);
    const flags = [
      ...turned.map(({ axis, mode }) => `--mode ${axis}=${mode}`),
      ...(movesOn ? selectorFlags(page) : []),
    ];
    return turned.length > 0 ? [{ flags, result: best.result }] : [];
  }
}
