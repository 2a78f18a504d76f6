// Some builds take a list of two colours for a light and a dark one, which only their script says.
import { allDefinitions, type Library } from "../model/library.ts";
import { likewise } from "../model/likewise.ts";
import type { Sources } from "./sources.ts";

/** One warning for the tokens that are typed as one colour and hold two. */
export function reportColorPairs(library: Library, sources: Sources): void {
  const pairs = [...allDefinitions(library)].filter(
    ({ type, value }) => type === "color" && value?.type === "colorList" && value.items.length === 2,
  );
  const [first] = pairs;
  if (!first) return;
  const remedy = `If they are for light and dark, write { "light": …, "dark": … }. If not, give it the type colorList.`;
  const message = `${first.id} is a colour that holds two, and is read as a list of both. ${remedy}${likewise(pairs.map(({ id }) => id))}`;
  sources.report("warning", "guessed-type", message, first.origin, first.id);
}
