// The codes of what reading and resolving find. No rule computes these again, but the config grades them as it does rules.
import type { Severity } from "../model/diagnostic.ts";
import { wordList } from "../names/word-list.ts";

const CODES: Readonly<Record<Severity, string>> = {
  error: `
    alias-cycle alias-type broken-target duplicate-file extends-cycle invalid-composition invalid-config invalid-math
    invalid-structure invalid-transform invalid-value limit missing-target missing-value no-tokens remote-ref script-failed syntax
    too-many-variants unknown-class unknown-component unknown-property unreadable-input`,
  warning: `
    all-private broken-dependency deleted-variable duplicate-key duplicate-mode duplicate-token empty-group empty-style encoding
    fallback-color group-reference guessed-modes guessed-type hex-without-hash hidden-definition hidden-layer invalid-key invalid-manifest invalid-name invalid-resolver link-loop
    missing-alias-target missing-field missing-file missing-in-mode missing-parent missing-set missing-type
    negative-blur nonstandard-hex nonstandard-type nonstandard-unit nonstandard-weight not-a-token
    number-with-unit outside-input punctuation removed-variant repeated-modifier resolver-version rival-groups set-order several-projects
    several-resolvers stale-alias-value stray-mode token-in-token type-mismatch unknown-default unknown-field unknown-shape unknown-type
    unitless-length unitless-number unquoted-color unread-rule unread-script unsupported-key unsupported-tag unused-key`,
  info: "extended-collection implied-modes inferred-modes nested-modes source-set split-value unapplied-modifier unread-file unread-modes",
};

/** A code that is an error in some places and a warning in others counts as a warning here. Its errors stay errors. */
export const REPORTED: ReadonlyMap<string, Severity> = new Map(
  (["error", "warning", "info"] as const).flatMap((severity) =>
    wordList(CODES[severity]).map((code) => [code, severity] as const),
  ),
);

/** The least severity of a fault that leaves a token without a value. Nothing for any other code. */
export function floorOf(code: string): Severity | undefined {
  if (code === "broken-dependency") return "warning";
  return REPORTED.get(code) === "error" ? "error" : undefined;
}
