import type { DataMap } from "./data.ts";
import type { Origin } from "./diagnostic.ts";
import type { Reference, Slot } from "./expression.ts";
import type { TokenType } from "./token-type.ts";
import type { Value } from "./value.ts";

/** The habits of a format that decide what a value means. */
export interface Dialect {
  /** The file claims DTCG 2025.10: a departure from it is a warning, and a bare line height is always a ratio. */
  readonly spec: boolean;
  /** The unit of a length that has none. */
  readonly unitless: "px" | "rem";
  /** Text with references in it is CSS, and this reads it once they are replaced. */
  readonly readCss?: (text: string, type: TokenType | undefined) => Value;
}

export const LENIENT: Dialect = { spec: false, unitless: "px" };
export const SPEC: Dialect = { spec: true, unitless: "px" };

export interface Deprecation {
  readonly message?: string;
  /** The id of the token to use instead. */
  readonly replacement?: string;
}

/** Names in code that the source sets by hand, as it wrote them: `var(--ink)`, `Color.ink`, `@color/ink`. */
export interface CodeSyntax {
  readonly web?: string;
  readonly ios?: string;
  readonly android?: string;
}

/** What a token says of itself, apart from its value. */
export interface Notes {
  readonly description?: string;
  readonly deprecated?: Deprecation;
  /** Other tokens may use it, but it is no part of the system's public face. */
  readonly private?: boolean;
  /** Hidden from publishing in Figma. */
  readonly hidden?: boolean;
  /** An identity that survives a rename: `$id`, or the id of a Figma variable. */
  readonly stableId?: string;
  /** @internal The name of its variable or style, where the path had to differ from it to tell namesakes apart. */
  readonly figmaName?: string;
  /** Figma's scope names. */
  readonly scopes?: readonly string[];
  readonly codeSyntax?: CodeSyntax;
  /** The source's `$extensions`, untouched. */
  readonly extensions?: DataMap;
  /** @internal The token's keys that Tessera does not know, untouched. */
  readonly unknownKeys?: DataMap;
}

/** One definition of a token. Modes that list the same file share the same object. */
export interface Token {
  /** The path joined by dots. */
  readonly id: string;
  readonly path: readonly string[];
  /** Absent where the value decides: an alias or a formula without a type. */
  readonly type: TokenType | undefined;
  /** @internal The type comes from a group or from a guess, so it gives way to an alias of another type. */
  readonly typeIsImplied: boolean;
  /** @internal The type is a role that the user has accepted for a variable, whose scopes do not say it. */
  readonly typeIsAccepted?: boolean;
  /** @internal An alias outside DTCG 2025.10. Other tools pass on its target's value whatever type it states. */
  readonly typeIsLabel?: boolean;
  /** @internal The source's name for a type that Tessera does not know. */
  readonly unknownType?: string;
  /** @internal Absent where it could not be read, which has been reported. */
  readonly value: Slot | undefined;
  /** @internal Every reference in the value. */
  readonly references: readonly Reference[];
  /** @internal An alias that `$extends` made. It exists only where its target does. */
  readonly inherited?: boolean;
  readonly notes: Notes;
  /** @internal */
  readonly dialect: Dialect;
  /** Where the value is written. Absent for a token that comes from a Figma document. */
  readonly origin: Origin | undefined;
}

/** @internal Whether a token takes a value that its own type cannot hold. */
export const typeGivesWay = ({ typeIsImplied, typeIsLabel, value }: Token): boolean =>
  typeIsImplied || (typeIsLabel === true && value?.type === "reference");

export const ROOT_SEGMENT = "$root";

/** The keys that stand for a group's own value: DTCG's, and those that Style Dictionary's users chose before it. */
export const ROOT_MARKS: readonly string[] = [ROOT_SEGMENT, "_", "@"];

/** A path as code spells it. Figma keeps `_` and `@`, which are legal names there. */
export const withoutRootMarks = (path: readonly string[]): string[] =>
  path.filter((segment) => !ROOT_MARKS.includes(segment));

/** A path as names spell it, in which the root of a group goes by the group's name. */
export const withoutRoot = (path: readonly string[]): string[] => path.filter((segment) => segment !== ROOT_SEGMENT);

/** The key of Tessera's own data in `$extensions`. */
export const EXTENSION = "tessera";

export function idOf(path: readonly string[]): string {
  const id = path.join(".");
  return /[^ -~]/.test(id) ? id.normalize("NFC") : id;
}

/** The ids of the groups that some paths lie in. */
export function groupsOf(paths: Iterable<readonly string[]>): Set<string> {
  const groups = new Set<string>();
  for (const path of paths) {
    for (let length = 1; length < path.length; length++) groups.add(idOf(path.slice(0, length)));
  }
  return groups;
}
