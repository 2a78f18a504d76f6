import { type Dial, isAtRule, type Position } from "./dials.ts";
import type { Entry, Sheet } from "./sheet.ts";
import type { Switches } from "./switches.ts";

export interface Rule {
  /** From the outermost in. */
  readonly atRules: readonly string[];
  readonly selectors: readonly string[];
  /** Declarations of switches. */
  readonly settings: readonly string[];
  readonly entries: readonly Entry[];
  /** The rule is the first to declare its entries, so it has their comments. */
  readonly introduces?: boolean;
}

export const defaultsRule = (root: string, entries: readonly Entry[]): Rule => ({
  atRules: [],
  selectors: [root],
  settings: [],
  entries,
  introduces: true,
});

const rulesAt = ({ places }: Position, settings: Rule["settings"], entries: Rule["entries"]): Rule[] =>
  places.map(({ atRule, selectors }) => ({ atRules: atRule ? [atRule] : [], selectors, settings, entries }));

/** The blocks of the modes that `wanted` accepts. A selector overrides a media query, so it comes after. */
export function modeRules(
  { modes }: Sheet,
  switches: Switches,
  wanted: (dial: Dial, position: Position) => boolean = () => true,
): Rule[] {
  return Array.from(modes)
    .sort(([a], [b]) => a.axis - b.axis)
    .flatMap(([dial, blocks]) => {
      const rules = Array.from(blocks).flatMap(([position, entries]) =>
        wanted(dial, position) ? rulesAt(position, switches.settings(dial, position), entries) : [],
      );
      return rules.sort((a, b) => b.atRules.length - a.atRules.length);
    });
}

/** The switches in the default modes, and the properties that read them. */
export function switchRules({ modes, switched, inParts }: Sheet, switches: Switches, root: string): [Rule, ...Rule[]] {
  const settings = [...modes.keys()].flatMap((dial) => switches.settings(dial, dial.positions[0]));
  const readers = Array.from(switched.values(), ({ dials, entries }) => ({
    ...defaultsRule(root, entries),
    selectors: [...new Set([root, ...dials.flatMap(({ anyPosition }) => anyPosition)])],
  }));
  const parts = [...modes.keys()].flatMap((dial) => dial.parts ?? []);
  const partRules = parts.flatMap((part) =>
    part.positions.flatMap((position) => rulesAt(position, switches.settings(part, position), [])),
  );
  const partReaders = Array.from(inParts.values(), ({ dials, entries }) => ({
    atRules: [],
    selectors: dials.flatMap(({ anyPosition }) => anyPosition),
    settings: [],
    entries,
  }));
  return [{ atRules: [], selectors: [root], settings, entries: [] }, ...partRules, ...partReaders, ...readers];
}

/** All of a sheet, in the order that the cascade needs. */
export function allRules(sheet: Sheet, switches: Switches): Rule[] {
  const [{ settings }, ...readers] = switchRules(sheet, switches, ":root");
  return [{ ...defaultsRule(":root", sheet.defaults), settings }, ...modeRules(sheet, switches), ...readers];
}

/** The rule for a file that applies only under a selector or an at-rule. */
export function confine(rule: Rule, scope: string): Rule {
  if (isAtRule(scope)) return { ...rule, atRules: [scope, ...rule.atRules] };
  const within = (selector: string): string[] => {
    if (selector === ":root") return [scope];
    const [outer, inner] = [`:is(${scope})`, `:is(${selector})`];
    return [outer + inner, `${outer} ${inner}`, `${inner} ${outer}`];
  };
  return { ...rule, selectors: rule.selectors.flatMap(within) };
}
