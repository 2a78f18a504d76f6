import { type Data, dataMap } from "../../model/data.ts";
import type { Expression, Raw, Reference } from "../../model/expression.ts";
import type { Fill, Value } from "../../model/value.ts";
import { splitAt } from "../css-syntax.ts";
import { computePlace, readPlace } from "../fields.ts";
import type { ComputeField, Kind, Place } from "../kind.ts";
import { isRawList, isRawMap, plainName } from "../raw.ts";
import type { Reader } from "../reader.ts";
import { remarkOthers } from "../unused-fields.ts";
import { isStop } from "./gradient.ts";

type Layer<E> = Fill<E>["layers"][number];

const LAYER: Place = { type: "color", holds: ["color", "gradient", "image", "fill"] };

export const looksLikeImage = (text: string): boolean =>
  /^(url\(|data:image\/)|\.(png|jpe?g|gif|webp|avif|svg)$/i.test(text.trim());

export const fill: Kind<"fill"> = {
  read(raw, reader) {
    if (isRawList(raw) && !raw.some(isStop)) {
      return { type: "fill", layers: raw.map((item, index) => readLayer(item, reader.into(index))) };
    }
    const several = typeof raw === "string" && !/^\s*(data:|https?:)/.test(raw) ? splitAt(raw, ",") : [raw];
    const layers = several.map((item) => readLayer(item, reader));
    // A fill of one layer is that layer, which every target has a better form for.
    return layers.length === 1 && layers[0] ? layers[0] : { type: "fill", layers };
  },
  compute: <R extends Reference>({ type, layers }: Fill<Expression>, computeField: ComputeField<R>): Fill<R> => ({
    type,
    layers: layers.flatMap((layer) => {
      const computed = computePlace<Layer<R> | Fill<R>, R>(layer, LAYER, computeField);
      return computed.type === "fill" ? (computed as Fill<R>).layers : (computed as Layer<R>);
    }),
  }),
  write: ({ layers }, write) => layers.map((layer) => writeLayer(layer, write)),
};

/** Beside other layers, a gradient says what it is. */
function writeLayer(layer: Layer<Reference>, write: (field: Value<Reference> | Reference) => Data): Data {
  if (layer.type !== "gradient") return write(layer);
  return dataMap({ type: layer.kind, angle: layer.angle && write(layer.angle), stops: write(layer) });
}

function readLayer(raw: Raw, reader: Reader): Layer<Expression> {
  const read = (type: Place["type"], item = raw): Layer<Expression> => readPlace(item, { type }, reader);
  if (typeof raw === "string") {
    if (/gradient ?\(/i.test(raw)) return read("gradient");
    return looksLikeImage(raw) || /^\s*https?:/.test(raw) ? read("image") : read("color");
  }
  if (isRawList(raw)) return read("gradient");
  if (!isRawMap(raw) || raw.has("modify")) return read("color");
  if (raw.has("stops") || raw.has("gradientStops")) return read("gradient");
  const isTypedAsImage = /^(image|img)$/.test(plainName(String(raw.get("type"))));
  if (raw.has("url") || raw.has("src") || isTypedAsImage) return read("image");
  const inner = raw.get("color") ?? raw.get("value");
  const opacity = raw.get("opacity");
  if (inner === undefined) return read("color");
  const layer = readLayer(inner, reader.into(raw.has("color") ? "color" : "value"));
  const fades = opacity !== undefined && layer.type !== "gradient" && layer.type !== "image";
  remarkOthers(raw, ["color", "value", ...(fades || opacity === 1 ? ["opacity"] : [])], reader);
  if (!fades) return layer;
  const amount = reader.into("opacity").read(opacity, "opacity");
  return { type: "modifiedColor", color: layer, modifiers: [{ operation: "alpha", amount, space: "srgb" }] };
}
