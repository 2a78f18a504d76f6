// What naming has in common in Swift and Kotlin: a token is a member of a container, which follows its role or type.
import { type Diagnostic, diagnose } from "../model/diagnostic.ts";
import { groupBy } from "../model/group-by.ts";
import type { Token } from "../model/token.ts";
import { withoutRoot, withoutRootMarks } from "../model/token.ts";
import { ROLES, type Role, type TokenType } from "../model/token-type.ts";
import { firstDefined, type Resolution, type ResolvedToken } from "../resolve/resolution.ts";
import { VALUE_TYPES } from "../values/kinds.ts";
import { assignNames, type Claim, keepsAll, type Namespace } from "./assign.ts";
import { camelCase, pascalCase, wordsOf, wordsOfPath } from "./words.ts";

export interface NativeName {
  readonly container: string;
  /** As it is declared, in backticks where the language needs them. */
  readonly member: string;
  /** `Color.colorPrimary`, `DSSpacing.Sm`. */
  readonly qualified: string;
  /** The container's name without a prefix, in PascalCase. A theme has a property of that name. */
  readonly group: string;
}

export interface Container {
  readonly name: string;
  readonly group: string;
  /** Its members keep the first segment of their path, even where that repeats the type. */
  readonly keepsPath?: boolean;
  /** Words that go before each member's own. */
  readonly lead?: readonly string[];
  readonly reserved: readonly string[];
}

export interface Naming extends Pick<Namespace, "language" | "keyOf"> {
  readonly codeSyntax: "ios" | "android";
  readonly containerOf: (type: TokenType) => Container | undefined;
  readonly spell: (words: readonly string[]) => string;
  readonly escape: (identifier: string) => string;
}

/** Types that describe layers or hold unknown data, and so have no constant. */
const WITHOUT_CONSTANT: ReadonlySet<TokenType> = new Set(["template", "composition", "other"]);

export const hasConstant = (type: TokenType): boolean => !WITHOUT_CONSTANT.has(type);

/** The property through which the parts of a theme reach its modes. */
export const MODES = "modes";

export const groupOf = (type: TokenType): string => (type === "color" ? "Colors" : pascalCase(wordsOf(type)));

/** Every group that there can be, so that a name which avoids them stays the same when tokens are added. */
export const GROUPS: readonly string[] = [...VALUE_TYPES, ...(Object.keys(ROLES) as Role[])]
  .map(groupOf)
  .concat("Fonts");

/** The theme's property for a group. */
export const propertyOf = (group: string): string => group.charAt(0).toLowerCase() + group.slice(1);

const withoutLeadingDigit = (name: string): string => (/^\p{Nd}/u.test(name) ? `_${name}` : name);

/** An underscore keeps numbers apart, so that `1.5` and `15` differ. */
export function withNumbersApart(words: readonly string[]): string[] {
  return words.map((word, index) => (/^\d/.test(word) && /\d$/.test(words[index - 1] ?? "") ? `_${word}` : word));
}

export const camelName = (words: readonly string[]): string => withoutLeadingDigit(camelCase(withNumbersApart(words)));
export const pascalName = (words: readonly string[]): string =>
  withoutLeadingDigit(pascalCase(withNumbersApart(words)));

/** Without the underscore, a second `red` would read as a step of the red scale. */
export const numbered = (name: string, number: number): string => `${name}_${number}`;

/** The prefix as the start of a type's name. Its capitals stay: `DS`, `MyApp`. */
export const typePrefix = (prefix: string): string => pascalName(prefix.match(/[\p{L}\d]+/gu) ?? []);

/** The identifier in `Color.ink`, `@color/ink`, `Color("ink")` or `var(--ink)`. */
function identifierIn(codeSyntax: string): string | undefined {
  const [code = ""] = codeSyntax.normalize("NFC").split(/\/[*/]/);
  const argument = /^[\w.]+\(["']?([^()"']*)["']?\);?$/.exec(code.trim())?.[1] ?? code.trim();
  const last = argument.split(/[./]/).at(-1) ?? "";
  const name = last.includes("-") ? camelCase(last.split("-").filter(Boolean)) : last.replace(/^`(.*)`$/, "$1");
  return /^_*\p{L}[\p{L}\d_]*$|^_+\d\w*$/u.test(name) ? name : undefined;
}

function ownName(token: Token, naming: Naming, diagnostics: Diagnostic[]): string | undefined {
  const given = token.notes.codeSyntax?.[naming.codeSyntax];
  const own = given === undefined ? undefined : identifierIn(given);
  if (given !== undefined && own === undefined) {
    const message = `${token.id} has the code syntax ${JSON.stringify(given)}, which holds no ${naming.language} identifier. Its path names it instead. Give it a name such as "brandInk".`;
    diagnostics.push(diagnose("warning", "code-syntax", message, token.origin, token.id));
  }
  return own;
}

function segmentsOf({ token, type = "other" }: ResolvedToken, { keepsPath }: Container): string[] {
  const segments = withoutRoot(token.path);
  const repeatsType = wordsOf(segments[0] ?? "").join("") === type.toLowerCase();
  return repeatsType && !keepsPath && withoutRootMarks(segments).length > 1 ? segments.slice(1) : segments;
}

/** By token id. Private and broken tokens have no name, and neither have those that native code cannot hold. */
export function nativeNames(
  resolution: Resolution,
  naming: Naming,
  diagnostics: Diagnostic[],
): Map<string, NativeName> {
  const byType = groupBy(resolution.tokens.values(), ({ type, token, values }) => {
    if (!type || !hasConstant(type) || token.notes.private) return [];
    return firstDefined(values, resolution.defaults) === undefined ? [] : [type];
  });

  const names = new Map<string, NativeName>();
  for (const [type, tokens] of byType) {
    const container = naming.containerOf(type);
    if (!container) continue;
    const claims = tokens.map((resolved): Claim => {
      const segments = segmentsOf(resolved, container);
      const name = naming.spell([...(container.lead ?? []), ...wordsOfPath(segments)]);
      const own = ownName(resolved.token, naming, diagnostics);
      return { token: resolved.token, name, own, lossless: keepsAll(segments.join(""), name) };
    });
    const reserved = new Set([MODES, ...container.reserved].map((name) => naming.keyOf?.(name) ?? name));
    const space = { ...naming, numbered, reserved };
    const assigned = assignNames(claims, space, diagnostics);
    for (const claim of claims) {
      const { name, group } = container;
      const member = naming.escape(assigned.get(claim) ?? claim.name);
      names.set(claim.token.id, { container: name, member, qualified: `${name}.${member}`, group });
    }
  }
  return names;
}
