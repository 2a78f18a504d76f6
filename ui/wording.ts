export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** `{ new: 3, changed: 0, renamed: 1 }` gives "3 new, 1 renamed". */
export const listCounts = (counts: Readonly<Record<string, number>>): string =>
  Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([word, count]) => `${count.toLocaleString("en")} ${word}`)
    .join(", ");

const LISTED = 3;

/** Five names give "a, b, c and 2 more". */
export function listNames(names: readonly string[]): string {
  const rest = names.length - LISTED;
  const parts = rest > 1 ? [...names.slice(0, LISTED), `${rest.toLocaleString("en")} more`] : names;
  return new Intl.ListFormat("en-GB").format(parts);
}

/** `fontSize` gives "Font size". */
export function inWords(name: string): string {
  const words = name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`).replace(/color/g, "colour");
  return words.charAt(0).toUpperCase() + words.slice(1);
}
