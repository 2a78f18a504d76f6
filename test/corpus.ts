import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";

const root = process.env.TOKEN_CORPUS;

/** Public token sets are read where they lie. Their tests are skipped unless TOKEN_CORPUS names the folder. */
export const hasCorpus = Boolean(root);

export const corpusPath = (...parts: string[]) => join(resolve(root ?? "."), ...parts);

/** Sets whose entries have nothing to do with one another, so that each is read alone. */
const INDEPENDENT = new Set(["designmd-google", "studio-modifiers-math"]);

/** Every input of the corpus, as a folder or a file, in the order of their names. Empty without a corpus. */
export function corpusInputs(): { name: string; path: string }[] {
  if (!hasCorpus) return [];
  const sets = readdirSync(corpusPath(), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !/^[_.]/.test(entry.name))
    .map((entry) => entry.name);
  return sets
    .flatMap((set) => (INDEPENDENT.has(set) ? entriesOf(set) : [set]))
    .sort()
    .map((name) => ({ name, path: corpusPath(name) }));
}

const entriesOf = (set: string) =>
  readdirSync(corpusPath(set))
    .filter((entry) => !entry.startsWith("LICENSE"))
    .map((entry) => `${set}/${entry}`);
