// A text whose characters differ in typography or fills.
import { RANGE_FIELDS, type Range } from "../../shared/figma/layers/layer.ts";

const SEGMENT_FIELDS = [...RANGE_FIELDS, "textStyleId", "fillStyleId", "boundVariables"] as const;

export type Segment = Pick<StyledTextSegment, (typeof SEGMENT_FIELDS)[number] | "start" | "end">;

/** Each stretch of characters with one look. There are none for a text that has only one, or for another layer. */
export function segmentsOf(node: SceneNode): readonly Segment[] {
  const segments = node.type === "TEXT" ? node.getStyledTextSegments([...SEGMENT_FIELDS]) : [];
  return segments.length > 1 ? segments : [];
}

/** The id of the variable that some characters have for a field. */
export const variableIn = ({ boundVariables }: Segment, field: string): string | undefined =>
  boundVariables?.[field as VariableBindableTextField]?.id;

/** A layer lists a variable that only some of its characters have just as one that all have (TXT-3). */
export const bindingsDiffer = (segments: readonly Segment[], field: string): boolean =>
  new Set(segments.map((segment) => variableIn(segment, field))).size > 1;

/** `field` is one of `RANGE_FIELDS`. */
export function setRangeField(node: TextNode, { start, end }: Range, field: string, value: unknown): void {
  const setter = `setRange${field.charAt(0).toUpperCase()}${field.slice(1)}` as "setRangeFontSize";
  node[setter](start, end, value as number);
}

/** Binds a field of a layer, or of a range of its text. `null` unbinds. */
export function bindField(node: SceneNode, range: Range | undefined, field: string, variable: Variable | null): void {
  if (range && node.type === "TEXT") {
    node.setRangeBoundVariable(range.start, range.end, field as VariableBindableTextField, variable);
  } else node.setBoundVariable(field as VariableBindableNodeField, variable);
}
