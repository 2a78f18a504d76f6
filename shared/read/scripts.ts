// Token files in JavaScript. The core runs none: it tells them from other scripts, and says how to have them read.
import { fileName, isForeignFolder } from "./paths.ts";
import { decode } from "./syntax/decode.ts";

export const isScript = (path: string): boolean => /\.[cm]?[jt]s$/i.test(path);

/** Anything larger is a bundle. */
const LARGEST_SCRIPT = 2 ** 20;

const TOOLING = /^\.|(^|[.-])(config|conf|setup|test|spec|stories|min|bundle|d)\.[cm]?[jt]s$|^(gulp|grunt)file\./i;

/** Whether a file that was found in a folder or a zip is a script that is worth a look. */
export const mayBeTokenScript = (path: string, size = 0): boolean =>
  isScript(path) &&
  size <= LARGEST_SCRIPT &&
  !TOOLING.test(fileName(path)) &&
  !path.split("/").slice(0, -1).some(isForeignFolder);

const EXPORTS = /\bexport\s+(default|const|let|var|\{)|\bexports\b/;
const GENERATED = /do not edit|generated (by|on|from)|auto-?generated|@generated/i;
const PROGRAM = /(from|require\()\s*["'](node:)?(fs|child_process|react|preact|vue|style-dictionary)["'/]/;

/** An object that is a key's value or a function's result, and has a value such as a colour, a length or a reference. */
const TOKEN =
  /([:=]|return|=>\s*\()\s*\{[^{}]{0,300}?(\$value["']?\s*:|\bvalue["']?\s*:\s*(["'`](#[\da-f]{3}|\{[\w$]|(rgb|hsl|oklch)a?\(|(-?[\d.]+|\$\{[^{}]{1,80}\})(px|r?em|m?s)\b)|[^{}]{1,120}?\b(comment["']?\s*:|type["']?\s*:\s*["'](color|dimension|spacing|font))))/i;
const PLAIN_VALUE = /:\s*["'](#[\da-f]{3,8}|[\d.]+(px|rem))["']/gi;
const HAS_CODE = /\b(function|class)\b/;

export function looksLikeTokens(bytes: Uint8Array): boolean {
  const { text } = decode(bytes);
  if (!EXPORTS.test(text) || GENERATED.test(text.slice(0, 500)) || PROGRAM.test(text)) return false;
  return TOKEN.test(text) || ((text.match(PLAIN_VALUE)?.length ?? 0) > 2 && !HAS_CODE.test(text));
}

export const UNREAD_SCRIPT = "it is a script that has not been run";

/** How to have some scripts read, by the command and by the plugin. */
export function adviceOnScripts(paths: readonly string[]): string {
  const named = paths.length > 3 ? new Set(paths.map((path) => `**/*${/\.\w+$/.exec(path)?.[0]}`)) : paths;
  const patterns = ["**/*.json", ...named].map((pattern) => JSON.stringify(pattern)).join(", ");
  return `The command runs the scripts that its own config names, as "include": [${patterns}] does. For the plugin, save the tokens as JSON, which "tessera convert" can then do.`;
}
