import { propertyOf, type Target } from "../../../../shared/figma/layers/memory.ts";
import { counted } from "../../../wording.ts";

/** The style keys whose own words are not a designer's. */
const LABELS: Readonly<Partial<Record<Target, string>>> = {
  color: "Text colour",
  shadowColor: "Shadow colour",
  characters: "Text",
  borderRadius: "Corner radius",
  paddingInline: "Horizontal padding",
  paddingBlock: "Vertical padding",
};

export function labelOf(target: Target | undefined): string {
  if (target === undefined) return "Template";
  const property = propertyOf(target);
  if (property !== undefined) return `Property ${property}`;
  const words = target.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return LABELS[target] ?? words.charAt(0).toUpperCase() + words.slice(1);
}

export const layersNamed = (names: readonly string[]): string =>
  names.length === 1 ? `“${names[0]}”` : counted(names.length, "layer");

/** `Fill of “Card”`, or `Fill of 3 layers`. */
export function placesOf(spots: readonly { layer: string; layerName: string; target?: Target }[]): string {
  const names = new Map(spots.map(({ layer, layerName }) => [layer, layerName]));
  return `${labelOf(spots[0]?.target)} of ${layersNamed([...names.values()])}`;
}
