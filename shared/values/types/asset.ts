import { dataMap } from "../../model/data.ts";
import type { Raw, Slot } from "../../model/expression.ts";
import { asCall, unquote } from "../css-syntax.ts";
import type { Kind } from "../kind.ts";
import { isRawMap } from "../raw.ts";
import type { Reader } from "../reader.ts";
import { remarkOthers } from "../unused-fields.ts";

/** Those after `scaleMode` describe the file, and change nothing about it. */
const KEYS = ["url", "src", "href", "scaleMode", "format", "width", "height", "alt", "provider", "variationLabel"];

function readAsset(type: "image" | "link", raw: Raw, reader: Reader): Slot {
  // Braces are ordinary characters in an embedded SVG.
  const deferred = reader.deferText(raw);
  if (deferred && reader.reading.references.length > 0) return deferred;
  const given = isRawMap(raw) ? (raw.get("url") ?? raw.get("src") ?? raw.get("href")) : raw;
  if (typeof given !== "string" || given.trim() === "") return reader.reject(raw, "a URL or the path of a file");
  if (isRawMap(raw)) remarkOthers(raw, KEYS, reader);
  const call = asCall(given.trim());
  const url = call?.name === "url" ? unquote(call.inside) : given.trim();
  const scaleMode = isRawMap(raw) ? raw.get("scaleMode") : undefined;
  return typeof scaleMode === "string" ? { type, url, scaleMode: scaleMode.toLowerCase() } : { type, url };
}

export const image: Kind<"image"> = {
  read: (raw, reader) => readAsset("image", raw, reader),
  write: ({ url, scaleMode }) => (scaleMode === undefined ? url : dataMap({ url, scaleMode })),
};

export const link: Kind<"link"> = {
  read: (raw, reader) => readAsset("link", raw, reader),
  write: ({ url }) => url,
};
