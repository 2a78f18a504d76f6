import type { Token } from "../../model/token.ts";
import { withoutRootMarks } from "../../model/token.ts";
import type { NamingEntry } from "../config/settings.ts";
import { type Breach, enforce } from "../conventions.ts";
import type { Rule } from "../rule.ts";

export const naming: Rule = {
  code: "naming",
  severity: "warning",
  entries: (settings) => settings.naming,
  *check({ resolution, settings }) {
    for (const entry of settings.naming) yield* enforce(entry, resolution, ({ token }) => breaches(token, entry));
  },
};

function* breaches(
  token: Token,
  { requiredPattern, requiredPrefix, prohibitedPattern }: NamingEntry,
): Generator<Breach> {
  const segments = withoutRootMarks(token.path);
  /** The path, spelled as the rule spells one. */
  const pathFor = (rule: string): string => segments.join(rule.includes("/") ? "/" : ".");
  const breach = (fault: string): Breach => ({ token, fault, advice: "Rename it." });

  if (requiredPrefix !== undefined && !pathFor(requiredPrefix).startsWith(requiredPrefix))
    yield breach(`does not start with "${requiredPrefix}"`);
  if (prohibitedPattern?.expression.test(pathFor(prohibitedPattern.text)))
    yield breach(`matches the prohibited pattern ${prohibitedPattern.text}`);
  if (requiredPattern) {
    const { text, expression } = requiredPattern;
    // A pattern without a separator is about the last segment.
    const isAboutPath = text.includes("/") || text.includes("\\.");
    const name = isAboutPath ? pathFor(text) : (segments.at(-1) ?? "");
    if (!expression.test(name)) yield breach(`has the name "${name}", which does not match ${text}`);
  }
}
