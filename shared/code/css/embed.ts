import { strFromU8 } from "fflate";
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import { allDefinitions, type Library } from "../../model/library.ts";
import type { Token } from "../../model/token.ts";
import { extensionOf } from "../../read/paths.ts";
import type { TargetOptions } from "../target.ts";

const MEDIA_TYPES = new Map(
  Object.entries({
    svg: "image/svg+xml",
    png: "image/png",
    jpg: "image/jpeg",
    jpeg: "image/jpeg",
    gif: "image/gif",
    webp: "image/webp",
    avif: "image/avif",
    ico: "image/x-icon",
    woff: "font/woff",
    woff2: "font/woff2",
    ttf: "font/ttf",
    otf: "font/otf",
  }),
);

// Browsers and Node both have it, and the core's compiler settings know neither.
declare const btoa: (bytes: string) => string;

/** The URL to write for one that a definition's value holds. */
export type Urls = (url: string, definition: Token) => string;

/** Puts each file that a link or an image names by its path into a data URL. */
export function embeddedUrls(library: Library, { embed }: TargetOptions, diagnostics: Diagnostic[]): Urls {
  if (!embed) return (url) => url;
  // A path is relative to the file that spells it out, which need not be that of an alias.
  const firstHolders = new Map<string, Token>();
  const ownUrl = ({ value }: Token): string | undefined =>
    value?.type === "link" || value?.type === "image" ? value.url : undefined;
  for (const definition of allDefinitions(library)) {
    const url = ownUrl(definition);
    if (url !== undefined && !firstHolders.has(url)) firstHolders.set(url, definition);
  }

  const load = (url: string, holder: Token): string => {
    const bytes = embed(url, holder);
    const type = MEDIA_TYPES.get(extensionOf(url.replace(/[?#].*/s, ""))) ?? "application/octet-stream";
    if (bytes) return `data:${type};base64,${btoa(strFromU8(bytes, true))}`;
    const message = `${holder.id} links to "${url}", which cannot be read, so it stays a link. Correct the path.`;
    diagnostics.push(diagnose("warning", "not-embedded", message, holder.origin, holder.id));
    return url;
  };
  const loaded = new Map<Token, Map<string, string>>();
  return (url, definition) => {
    if (/^([a-z][a-z\d+.-]*:|\/\/|#)/i.test(url)) return url;
    const holder = ownUrl(definition) === url ? definition : (firstHolders.get(url) ?? definition);
    const known = loaded.get(holder) ?? new Map<string, string>();
    const result = known.get(url) ?? load(url, holder);
    loaded.set(holder, known.set(url, result));
    return result;
  };
}
