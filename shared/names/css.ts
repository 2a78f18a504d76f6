import { type Diagnostic, diagnose } from "../model/diagnostic.ts";
import { isAxis, type Library } from "../model/library.ts";
import { ROOT_SEGMENT, type Token } from "../model/token.ts";
import { UniqueNames } from "../model/unique.ts";
import type { Resolution } from "../resolve/resolution.ts";
import { assignNames, type Claim, keepsAll, type Namespace } from "./assign.ts";
import { kebabCase, wordsOf, wordsOfPath } from "./words.ts";

export const CSS_NAMESPACE: Namespace = { language: "CSS", numbered: (name, number) => `${name}-${number}` };

export interface CssNames {
  /** The custom property of each public token, with its two hyphens, by token id. */
  readonly names: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Diagnostic[];
}

/** Only the tokens and the prefix decide a name, so that Figma's code syntax holds for any build. */
export function cssNames({ tokens }: Resolution, prefix = ""): CssNames {
  const diagnostics: Diagnostic[] = [];
  const lead = `--${cssPrefix(prefix)}`;
  const claims: Claim[] = [];
  for (const { token } of tokens.values()) {
    if (token.notes.private) continue;
    const plain = kebabCase(wordsOfPath(token.path));
    const lossless = keepsAll(token.path.filter((segment) => segment !== ROOT_SEGMENT).join("-"), plain);
    claims.push({ token, name: lead + plain, own: ownName(token, diagnostics), lossless });
  }
  const assigned = assignNames(claims, CSS_NAMESPACE, diagnostics);
  const names = new Map<string, string>();
  for (const claim of claims) names.set(claim.token.id, assigned.get(claim) ?? claim.name);
  return { names, diagnostics };
}

/** `DS` gives `ds-`. */
export const cssPrefix = (prefix = ""): string =>
  wordsOf(prefix)
    .map((word) => `${word}-`)
    .join("");

/** `var(--ink)`, with or without a fallback or a comment after it, and `--ink`, `$ink` or `ink` alone. */
const CODE_SYNTAX = /^var\(\s*--([\p{L}\p{N}_-]+)\s*[,)]|^(?:--|[$@])?([\p{L}\p{N}_][\p{L}\p{N}_-]*)\s*(?:;|\/[*/]|$)/u;

function ownName({ id, notes, origin }: Token, diagnostics: Diagnostic[]): string | undefined {
  const syntax = notes.codeSyntax?.web;
  if (syntax === undefined) return undefined;
  const [, inVar, alone] = CODE_SYNTAX.exec(syntax.trim()) ?? [];
  if (inVar ?? alone) return `--${inVar ?? alone}`;
  const message = `${id} has the web code syntax "${syntax}", which names no custom property, so its path names it. Write it as var(--name).`;
  diagnostics.push(diagnose("warning", "code-syntax", message, origin, id));
  return undefined;
}

/** An axis as the web spells it: `[data-<name>="<mode>"]`. */
export interface CssAxis {
  readonly name: string;
  /** By mode index. */
  readonly modes: readonly string[];
}

const kebabName = (name: string): string => kebabCase(wordsOf(name)) || "unnamed";

/** The axes by collection index, with names that differ also in kebab case. */
export function cssAxes({ collections }: Library): Map<number, CssAxis> {
  const axes = new Map<number, CssAxis>();
  const axisNames = new UniqueNames();
  for (const [index, collection] of collections.entries()) {
    if (!isAxis(collection)) continue;
    const modeNames = new UniqueNames();
    const modes = collection.modes.map(({ name }) => modeNames.take(kebabName(name)));
    axes.set(index, { name: axisNames.take(kebabName(collection.name)), modes });
  }
  return axes;
}
