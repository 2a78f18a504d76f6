import { leafAt } from "../../resolve/by-mode.ts";
import { type Advice, Advisor } from "../contrast/advisor.ts";
import { figure } from "../contrast/measure.ts";
import { pairsOf } from "../contrast/pairs.ts";
import type { Requirement } from "../contrast/requirement.ts";
import { type ContrastResult, describePair, measure } from "../contrast/results.ts";
import { findingAt, type Rule } from "../rule.ts";

const LISTED = 3;

/** A pair is one finding, about the combination of modes in which it does worst. */
export const contrast: Rule = {
  code: "contrast",
  severity: "warning",
  entries: (settings) => settings.pairs,
  *check(subject) {
    const { pairs, faults } = pairsOf(subject);
    yield* faults;
    let advisor: Advisor | undefined;
    for (const pair of pairs) {
      const [worst, ...others] = measure(pair, subject.resolution)
        .filter(({ result }) => !result.passes)
        .sort((a, b) => a.result.ratio - b.result.ratio);
      if (!worst) continue;
      advisor ??= new Advisor(subject.resolution);
      const { sample, when, result } = worst;
      const sentences = [
        `${describePair(result)} ${shortfall(result, pair.requirement)}.`,
        wayOut(advisor.advise(sample, when)),
        alsoIn(others.map((other) => other.result.modes)),
      ];
      const origin = pair.origin ?? (leafAt(pair.token.definitions, when) ?? pair.token).token.origin;
      yield { ...findingAt(origin, sentences.join(" ").trim(), pair.token.id), severity: pair.severity };
    }
  },
};

function shortfall({ ratio, lc, required, largeText }: ContrastResult, { wcag2 }: Requirement): string {
  const level = typeof wcag2 === "string" ? `WCAG ${wcag2}${largeText ? " for large text" : ""}` : "it";
  const faults: string[] = [];
  if (required.ratio !== undefined && ratio < required.ratio)
    faults.push(`a contrast of ${figure(ratio, 2, required.ratio)}:1, where ${level} needs ${required.ratio}:1`);
  if (required.lc !== undefined && Math.abs(lc) < required.lc)
    faults.push(`an APCA contrast of Lc ${figure(Math.abs(lc), 1, required.lc)}, where it needs Lc ${required.lc}`);
  return `has ${faults.join(", and ")}`;
}

function wayOut({ token, color }: Advice): string {
  if (color === undefined) return "No foreground passes on this background, so change that.";
  if (!token) return `Use ${color}.`;
  return `Use {${token.id}} (${token.color})${token.color === color ? "" : `, or ${color}`}.`;
}

function alsoIn(modes: readonly string[]): string {
  if (modes.length === 0) return "";
  const more = modes.length > LISTED ? ` and in ${modes.length - LISTED} more` : "";
  return `It also fails with ${modes.slice(0, LISTED).join(" or with ")}${more}.`;
}
