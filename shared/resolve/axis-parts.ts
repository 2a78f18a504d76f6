// An axis whose modes are each brand in light and in dark, such as `acme-light` … `zed-dark`, is two choices in one.
import { type Collection, isAxis, type Library } from "../model/library.ts";
import { UniqueNames } from "../model/unique.ts";
import { axesNamedBy, isDarkWord, wordsIn } from "../read/formats/mode-words.ts";

/** One of the two choices. It is named like an axis, and has options in the place of modes. */
export interface AxisPart {
  readonly name: string;
  /** That of the default mode comes first. */
  readonly options: readonly string[];
  /** The option that each mode of the axis has, by mode index. */
  readonly optionOf: readonly string[];
}

export interface AxisParts {
  readonly brand: AxisPart;
  readonly scheme: AxisPart;
}

const isScheme = (word: string): boolean => word === "light" || word === "day" || isDarkWord(word);

function partsOf({ modes, defaultMode }: Collection, names: UniqueNames): AxisParts | undefined {
  const words = modes.map(({ name }) => wordsIn(name));
  const schemes = words.map((own) => (own.some(isDarkWord) ? "dark" : "light"));
  const brands = words.map((own) => own.filter((word) => !isScheme(word)).join("-") || "default");
  const pairs = new Set(brands.map((brand, mode) => `${brand} ${schemes[mode]}`));
  if (modes.length < 4 || pairs.size < modes.length || new Set(brands).size * 2 !== modes.length) return undefined;
  const part = (name: string, optionOf: readonly string[]): AxisPart => ({
    name: names.take(name),
    options: [...new Set([optionOf[defaultMode] ?? "", ...optionOf])],
    optionOf,
  });
  // Beside `light` and `dark`, `light-compact` and `dark-compact` are no brand.
  const areBrands = brands.some((brand) => brand !== "default" && axesNamedBy(brand).length === 0);
  return { brand: part(areBrands ? "brand" : "variant", brands), scheme: part("scheme", schemes) };
}

/** The parts of the axes that have some, by collection index. No part has the name of an axis. */
export function axisParts({ collections }: Library): Map<number, AxisParts> {
  const names = new UniqueNames();
  for (const { name } of collections.filter(isAxis)) names.take(wordsIn(name).join("-"));
  const found = new Map<number, AxisParts>();
  for (const [index, collection] of collections.entries()) {
    const parts = partsOf(collection, names);
    if (parts) found.set(index, parts);
  }
  return found;
}
