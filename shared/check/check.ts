import type { Diagnostic } from "../model/diagnostic.ts";
import type { Resolution } from "../resolve/resolution.ts";
import { NO_SETTINGS, type Settings } from "./config/settings.ts";
import { type ContrastResult, contrastResults } from "./contrast/results.ts";
import { floorOf } from "./reported.ts";
import type { Rule, Subject } from "./rule.ts";
import { RULES } from "./rules.ts";
import { compositionsOf } from "./uses.ts";

export interface CheckOptions {
  /** What `readSettings` gives for a config. */
  readonly settings?: Settings;
  /** What reading and resolving have found. The default is the resolution's own. */
  readonly diagnostics?: readonly Diagnostic[];
}

export interface Checked {
  /** The given ones at the severity that the config sets, and then what the rules find. */
  readonly diagnostics: readonly Diagnostic[];
  /** Every pair of colours in every combination of modes that affects it, passing or not. Computed when first read. */
  readonly contrast: readonly ContrastResult[];
}

/** Runs every rule that is on. */
export function check(resolution: Resolution, options: CheckOptions = {}): Checked {
  const { settings = NO_SETTINGS, diagnostics = resolution.diagnostics } = options;
  const subject = { resolution, settings };
  // To the resolver a composition is opaque, so its faults are found only by what reads it.
  const inCompositions = [...compositionsOf(resolution).values()].flatMap((reading) => reading.diagnostics);
  const found = RULES.flatMap((rule) => run(rule, subject));
  return {
    diagnostics: graded([...diagnostics, ...inCompositions], settings).concat(found),
    get contrast() {
      return contrastResults(subject);
    },
  };
}

/** The rules that the config makes errors of, which therefore stop a build. Without a config there are none. */
export const blockingRules = (settings: Settings): Rule[] =>
  RULES.filter(
    (rule) =>
      settings.rules.get(rule.code)?.severity === "error" ||
      rule.entries?.(settings).some(({ severity }) => severity === "error"),
  );

export function run(rule: Rule, subject: Subject): Diagnostic[] {
  const { code } = rule;
  const { severity: usual = rule.severity, ignores } = subject.settings.rules.get(code) ?? {};
  if (usual === "off") return [];
  const diagnostics: Diagnostic[] = [];
  for (const { severity = usual, inConfig, ...finding } of rule.check(subject)) {
    if (inConfig) diagnostics.push({ severity: "error", code: "invalid-config", ...finding });
    else if (severity !== "off" && !ignores?.(finding.token)) diagnostics.push({ severity, code, ...finding });
  }
  return diagnostics;
}

/** Diagnostics from outside the rules, at the severity that the config sets. An error stays one. */
export function graded(diagnostics: readonly Diagnostic[], { rules }: Settings): Diagnostic[] {
  return diagnostics.flatMap((diagnostic) => {
    const setting = rules.get(diagnostic.code);
    if (!setting || diagnostic.severity === "error") return diagnostic;
    const { severity = diagnostic.severity, ignores } = setting;
    if (ignores(diagnostic.token)) return floorOf(diagnostic.code) ? diagnostic : [];
    return severity === "off" ? [] : { ...diagnostic, severity };
  });
}
