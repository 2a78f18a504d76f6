// A mode whose files hold only some tokens takes the others from the modes that it builds on.
import { extendsName, isDark, isDarkWord, isDefaultName, wordsIn } from "../mode-words.ts";
import { hasModeWord, isBaseName, modeWordsOf } from "./mode-names.ts";
import { referencedNames } from "./referenced-values.ts";
import type { TokenFile } from "./token-files.ts";

type Files = readonly TokenFile[];
type Modes = ReadonlyMap<string, Files>;

const sizeOf = (files: Files): number => files.reduce((sum, { byId }) => sum + byId.size, 0);
const defines = (files: Files, id: string): boolean => files.some(({ byId }) => byId.has(id));
const idsIn = (files: Files): string[] => files.flatMap(({ byId }) => [...byId.keys()]);
const merged = (...lists: Files[]): Files => [...new Set(lists.flat())];

/** Whether files refer to a token that only the others have. */
const refersInto = (files: Files, others: Files): boolean =>
  files.some(({ layer }) =>
    layer.drafts.flatMap(referencedNames).some((id) => defines(others, id) && !defines(files, id)),
  );

/** Whether files cannot stand without others: they hold under half as many tokens, or refer to what only those have. */
function dependsOn(files: Files, others: Files): boolean {
  if (sizeOf(files) >= sizeOf(others)) return false;
  return sizeOf(files) * 2 < sizeOf(others) || refersInto(files, others);
}

/** The largest mode that is not dark, if a smaller one needs its tokens. It is the default where no name says which is. */
function foundationOf(modes: Modes): string | undefined {
  const bySize = [...modes].sort(([a, x], [b, y]) => Number(isDark(a)) - Number(isDark(b)) || sizeOf(y) - sizeOf(x));
  const [first, ...others] = bySize;
  if (!first) return undefined;
  const [name, largest] = first;
  const isNeeded = others.some(([, files]) => sizeOf(files) < sizeOf(largest) && refersInto(files, largest));
  return isNeeded ? name : undefined;
}

/** `acme-light`, `acme-dark` and `acme` all give `acme`. */
const withoutScheme = (name: string): string =>
  wordsIn(name)
    .filter((word) => !isDefaultName(word) && !isDarkWord(word))
    .join("-");

const schemeOf = (name: string): string =>
  modeWordsOf(name)
    .filter((word) => word !== "default")
    .join("-");

/**
 * Each mode with the files of those that it builds on before its own. With `hasBase`, other files lie under all modes,
 * so a mode builds only on one that its name extends.
 */
export function withParents(modes: Modes, hasBase: boolean): Map<string, Files> {
  const names = [...modes.keys()];
  const foundation = hasBase || names.some(isDefaultName) ? undefined : foundationOf(modes);
  const standard = foundation ?? names.find(isDefaultName);
  const family = new Family(modes, hasBase ? undefined : standard);
  const ordered = names.toSorted((a, b) => Number(b === foundation) - Number(a === foundation));
  return new Map(ordered.map((name) => [name, hasBase ? family.overlaid(name) : family.whole(name)]));
}

class Family {
  private readonly modes: Modes;
  private readonly names: readonly string[];
  private readonly standard: string | undefined;
  private readonly builtOnce = new Map<string, Files>();
  private readonly wholeOnce = new Map<string, Files>();

  constructor(modes: Modes, standard: string | undefined) {
    this.modes = modes;
    this.names = [...modes.keys()];
    this.standard = standard;
  }

  /** Over a base: `acme`, then `dark`, then `acme-dark`. */
  overlaid(name: string): Files {
    const wider = hasModeWord(name) ? this.widerThan(name) : [];
    const darkLast = wider.toSorted((a, b) => Number(isDark(a)) - Number(isDark(b)));
    return merged(...[...darkLast, name].map((each) => this.own(each)));
  }

  /** A mode also takes the files of its relatives that it has nothing to say about, such as the light mode's sizes. */
  whole(name: string): Files {
    const known = this.wholeOnce.get(name);
    if (known) return known;
    let files = this.built(name);
    this.wholeOnce.set(name, files);
    const wider = this.widerThan(name).filter((other) => hasModeWord(other) && isDark(other) === isDark(name));
    const light = this.lightTwinOf(name) ?? (isDefaultName(this.standard ?? "") ? this.standard : undefined);
    const lists = [...wider.reverse().map((other) => this.built(other)), light ? this.whole(light) : []];
    for (const list of lists) {
      const taken = new Set(idsIn(files));
      const untouched = list.filter((file) => !idsIn([file]).some((id) => taken.has(id)));
      if (untouched.length < list.length) files = merged(untouched, files);
    }
    this.wholeOnce.set(name, files);
    return files;
  }

  private own(name: string): Files {
    return this.modes.get(name) ?? [];
  }

  /** The modes whose names this one extends, the shortest first. Among equals, a whole mode outranks an overlay. */
  private widerThan(name: string): string[] {
    const wider = this.names.filter((other) => extendsName(name, other));
    return wider.sort((a, b) => wordsIn(a).length - wordsIn(b).length || sizeOf(this.own(a)) - sizeOf(this.own(b)));
  }

  private lightTwinOf(name: string): string | undefined {
    if (!isDark(name)) return undefined;
    return this.names.find((other) => !isDark(other) && withoutScheme(other) === withoutScheme(name));
  }

  /** The largest other mode of the same scheme: `acme-dark` for a `cherry-dark` that only changes its accent. */
  private counterpartOf(name: string): string | undefined {
    const alike = schemeOf(name) === "" ? [] : this.names.filter((other) => schemeOf(other) === schemeOf(name));
    const [largest] = alike.sort((a, b) => sizeOf(this.own(b)) - sizeOf(this.own(a)));
    return largest !== undefined && sizeOf(this.own(largest)) > sizeOf(this.own(name)) ? largest : undefined;
  }

  private standsAlone(name: string): boolean {
    return this.built(name).length === this.own(name).length;
  }

  private built(name: string): Files {
    const known = this.builtOnce.get(name);
    if (known) return known;
    // A mode that is reached again on the way to its parents counts with its own files.
    this.builtOnce.set(name, this.own(name));
    const files = name === this.standard ? this.own(name) : merged(this.inherited(name), this.own(name));
    this.builtOnce.set(name, files);
    return files;
  }

  private inherited(name: string): Files {
    const wider = this.widerThan(name).filter((other) => isDark(other) === isDark(name));
    const twin = this.lightTwinOf(name);
    const parent = wider.at(-1) ?? this.counterpartOf(name);
    const fromWider = merged(...wider.map((other) => this.built(other)));
    if (parent === undefined || (twin && this.standsAlone(twin) && !(wider.length > 0 && this.standsAlone(parent))))
      return this.ifNeeded(name, twin ?? this.standard);
    const files = this.ifNeeded(name, parent);
    if (files.length === 0) return files;
    // Where dark only changes light, a brand's dark has the brand's light under it too.
    return merged(twin && !this.standsAlone(parent) ? this.built(twin) : [], fromWider, files);
  }

  private ifNeeded(name: string, parent: string | undefined): Files {
    if (parent === undefined) return [];
    const [own, files] = [this.own(name), this.built(parent)];
    const isVariant = extendsName(name, parent) && hasModeWord(parent) && idsIn(files).some((id) => !defines(own, id));
    // `light` is one theme beside others, while `default` names what holds unless a mode says otherwise.
    const isBase = withoutScheme(parent) !== "" && isBaseName(withoutScheme(parent));
    const overridesDefault = (isBase || wordsIn(parent).includes("default")) && sizeOf(own) < sizeOf(files);
    return isVariant || overridesDefault || dependsOn(own, files) ? files : [];
  }
}
