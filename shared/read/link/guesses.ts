// The units and scales that files leave unsaid. Each is the documented default of its format, or else it is reported.
import { type Origin, within } from "../../model/diagnostic.ts";
import { addToGroup } from "../../model/group-by.ts";
import { likewise } from "../../model/likewise.ts";
import type { Guess, Remark } from "../../values/reader.ts";
import { asQuantity } from "../../values/units.ts";
import { guessType } from "../guess-type.ts";
import type { Draft, Layer } from "../outline.ts";
import type { Sources } from "../sources.ts";

const EVERY_GUESS: readonly Guess[] = ["length", "duration", "lineHeight", "opacity", "channels"];
const TOKENS_STUDIO: readonly Guess[] = ["length", "lineHeight"];

/** What each format documents, by its name. */
const DOCUMENTED: ReadonlyMap<string, readonly Guess[]> = new Map([
  ["figma", EVERY_GUESS],
  ["figma-export", EVERY_GUESS],
  ["figma-rest", EVERY_GUESS],
  ["specify", EVERY_GUESS],
  ["sxl", EVERY_GUESS],
  ["tokens-studio", TOKENS_STUDIO],
  ["theme-ui", ["length"]],
  ["design-md", ["length"]],
]);

/** The types by which sets of Tokens Studio are known without their project. */
const STUDIO_TYPE =
  /^(spacing|sizing|borderRadius|borderWidth|boxShadow|fontSizes|fontFamilies|fontWeights|lineHeights|letterSpacing|paragraphSpacing)$/;

const hasStudioType = ({ typeName, groupTypeName }: Draft): boolean =>
  STUDIO_TYPE.test(typeName ?? groupTypeName ?? "");

/** Tokens Studio never ends a reference in `.value`. */
const isForStyleDictionary = ({ raw }: Draft): boolean => typeof raw === "string" && raw.includes(".value}");

/** Style Dictionary's transforms take a number for rem in the category `size`, and for ms in `time`. */
function isStyleDictionaryDefault(guess: Guess, { dialect, path, typeName, groupTypeName }: Draft): boolean {
  if (guess === "length") return dialect.unitless === "rem";
  return guess === "duration" && (typeName ?? groupTypeName ?? path[0]) === "time";
}

/** No text is set under 4px, so such a size is meant in rem or em, whatever the format's default. */
function isTinyFontSize({ path, raw }: Draft): boolean {
  const size = asQuantity(raw)?.value ?? 0;
  return size > 0 && size < 4 && guessType(path, raw) === "fontSize";
}

interface Guessed {
  readonly id: string;
  readonly message: string;
  readonly at: Origin;
}

export class Guesses {
  private readonly documented: readonly Guess[];
  private readonly byKind = new Map<Guess, Guessed[]>();

  constructor(format: string, layers: readonly Layer[]) {
    const has = (sign: (draft: Draft) => boolean): boolean => layers.some(({ drafts }) => drafts.some(sign));
    const isStudio = (): boolean => has(hasStudioType) && !has(isForStyleDictionary);
    this.documented = DOCUMENTED.get(format) ?? (isStudio() ? TOKENS_STUDIO : []);
  }

  /** Takes note of those remarks on a draft's value that are guesses. */
  note(draft: Draft, remarks: readonly Remark[]): void {
    const { id, origin, inFigmaUnits } = draft;
    if (!origin) return;
    for (const { guess, message, at } of remarks) {
      if (!guess || isStyleDictionaryDefault(guess, draft)) continue;
      if ((inFigmaUnits || this.documented.includes(guess)) && !isTinyFontSize(draft)) continue;
      addToGroup(this.byKind, guess, { id, message, at: within(origin, ...at) });
    }
  }

  /** One warning for each kind of guess. */
  report(sources: Sources): void {
    for (const all of this.byKind.values()) {
      const { id, message, at } = all[0] as Guessed;
      sources.report("warning", "guessed-type", `${id} ${message}${likewise(all.map((each) => each.id))}`, at, id);
    }
  }
}
