import type { Diagnostic } from "../model/diagnostic.ts";
import { cssNames } from "../names/css.ts";
import { kotlinNames } from "../names/kotlin.ts";
import { swiftNames } from "../names/swift.ts";
import type { Resolution } from "../resolve/resolution.ts";
import { type Finding, once, type Subject } from "./rule.ts";

interface Language {
  readonly platforms: readonly string[];
  readonly assign: (resolution: Resolution, prefix: string, diagnostics: Diagnostic[]) => unknown;
}

const LANGUAGES: readonly Language[] = [
  {
    platforms: ["css", "scss", "ts", "tailwind", "vue"],
    assign(resolution, prefix, diagnostics) {
      for (const diagnostic of cssNames(resolution, prefix).diagnostics) diagnostics.push(diagnostic);
    },
  },
  { platforms: ["swiftui"], assign: swiftNames },
  { platforms: ["kotlin"], assign: kotlinNames },
];

const namingDiagnostics = once(({ resolution, settings: { platforms, prefix } }: Subject) => {
  const diagnostics: Diagnostic[] = [];
  for (const language of LANGUAGES) {
    const listed = language.platforms.find((name) => platforms.has(name));
    if (listed || platforms.size === 0) language.assign(resolution, platforms.get(listed ?? "") ?? prefix, diagnostics);
  }
  return diagnostics;
});

/** What the generators would say about names under one code, for each token in the first language that has it. */
export function* namingFindings(subject: Subject, wanted: string): Generator<Finding> {
  const seen = new Set<string | undefined>();
  for (const { severity: _, code, ...finding } of namingDiagnostics(subject)) {
    if (code !== wanted || seen.has(finding.token)) continue;
    seen.add(finding.token);
    yield finding;
  }
}
