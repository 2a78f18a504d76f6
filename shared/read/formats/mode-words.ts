// What the name of a mode says about the axis that it lies on.
export const wordsIn = (text: string): string[] =>
  text
    .replace(/(\p{Ll})(?=\p{Lu})/gu, "$1 ")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** The usual names of modes, by the usual name of their axis. */
const AXES = {
  theme: "light dark dim dimmed day night inverse inverted",
  contrast: "contrast highcontrast hc colorblind",
  density: "compact comfortable cozy spacious dense condensed",
  size: "small medium large larger smaller xs sm md lg xl xxl",
  device: "mobile phone tablet desktop tv watch",
  pointer: "coarse fine touch",
  platform: "ios android web macos windows",
  direction: "rtl ltr",
  motion: "motion",
  resolution: "dpi",
  medium: "print screen",
};

const AXIS_OF_WORD: ReadonlyMap<string, string> = new Map(
  Object.entries(AXES).flatMap(([axis, words]) => words.split(" ").map((word) => [word, axis] as const)),
);

/** `dark-compact` gives `theme` and `density`, and a brand's name gives nothing. */
export const axesNamedBy = (mode: string): string[] => wordsIn(mode).flatMap((word) => AXIS_OF_WORD.get(word) ?? []);

export const isDarkWord = (word: string): boolean => word === "dark" || word === "night";
export const isDark = (mode: string): boolean => wordsIn(mode).some(isDarkWord);
export const isDefaultName = (name: string): boolean => /^(default|light|day)$/i.test(name);

/** Whether names read as those of modes: one is plainly so, or half of them have a word that is. */
export const readAsModes = (names: readonly string[]): boolean =>
  names.some((name) => isDefaultName(name) || isDarkWord(name.toLowerCase())) ||
  names.filter((name) => axesNamedBy(name).length > 0).length * 2 >= names.length;

/** Whether one name is another with more words, as `dark-dimmed` and `acme-dark` are to `dark` and `default-dark`. */
export function extendsName(name: string, other: string): boolean {
  const telling = (text: string): Set<string> => new Set(wordsIn(text).filter((word) => word !== "default"));
  const [words, fewer] = [telling(name), telling(other)];
  return fewer.size > 0 && fewer.size < words.size && [...fewer].every((word) => words.has(word));
}
