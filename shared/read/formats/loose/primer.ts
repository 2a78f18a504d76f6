// GitHub's Primer: palettes in files that are named for their themes, and overrides by theme inside the other tokens.
import { mapAt } from "../../../model/data.ts";
import { type OutlineCollection, UNNAMED_AXIS } from "../../outline.ts";
import { stemOf } from "../../paths.ts";
import type { Sources } from "../../sources.ts";
import { PRIMER_OVERRIDES } from "../inline/token-keys.ts";
import { wordsIn } from "./mode-names.ts";
import { siblingModes } from "./sibling-modes.ts";
import type { TokenFile } from "./token-files.ts";

const FAMILIES = ["light", "dark"];

const wordsOf = ({ path }: TokenFile): string[] => wordsIn(stemOf(path));
const isPalette = (file: TokenFile): boolean => wordsOf(file).some((word) => FAMILIES.includes(word));

const overriddenModes = ({ layer }: TokenFile): string[] =>
  layer.drafts.flatMap(({ notes }) => [...(mapAt(notes.extensions, PRIMER_OVERRIDES)?.keys() ?? [])]);

export function primer(files: readonly TokenFile[], sources: Sources): OutlineCollection[] | undefined {
  const overridden = files.flatMap(overriddenModes);
  if (overridden.length === 0) return undefined;
  const palettes = files.filter(isPalette);
  const ofPalettes = palettes.map(wordsOf).filter(([first = ""]) => FAMILIES.includes(first));
  const all = [...new Set(["light", ...overridden, ...ofPalettes.map((words) => words.join("-"))])].sort();
  const names = [...all.filter((name) => name.startsWith("light")), ...all.filter((name) => !name.startsWith("light"))];

  // In `display-dark`, only `dark` is a part of some theme's name.
  const known = new Set(names.flatMap(wordsIn));
  const parts = new Map(palettes.map((file) => [file, wordsOf(file).filter((word) => known.has(word))]));
  const generalFirst = [...parts].sort(([, a], [, b]) => a.length - b.length);
  const modes = names.map((name) => ({
    name,
    layers: generalFirst.flatMap(([file, words]) =>
      words.every((word) => wordsIn(name).includes(word)) ? [file.layer] : [],
    ),
  }));

  // `size-fine` and `size-coarse` are the modes of `size`.
  const others = files.filter((file) => !isPalette(file));
  const [base, ...axes] = siblingModes(others, sources, ([first]) => (first && wordsOf(first)[0]) ?? UNNAMED_AXIS);
  return base && [base, { name: UNNAMED_AXIS, modes }, ...axes];
}
