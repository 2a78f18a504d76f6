// The rules of the core, applied to what a command has loaded.
import { blockingRules, check, graded, run } from "../shared/check/check.ts";
import { NO_SETTINGS } from "../shared/check/config/settings.ts";
import type { Diagnostic } from "../shared/model/diagnostic.ts";
import { type Loaded, statusOf, withDiagnostics } from "./load.ts";
import type { Project } from "./project.ts";
import { STATUS } from "./refusal.ts";
import { showProgress } from "./terminal/streams.ts";

/** With the findings of every rule. Rules look at all modes, since a config may name one that is not built. */
export function checked(loaded: Loaded, project: Project): Loaded {
  if (statusOf(loaded.diagnostics) === STATUS.refused) return loaded;
  showProgress("Checking");
  const { diagnostics } = check(loaded.inEveryMode(), { settings: project.file?.settings, diagnostics: [] });
  return withFindings(loaded, diagnostics, project);
}

/** With the errors of the rules that the config makes errors of, unless a generator has said the same. */
export function gated(loaded: Loaded, project: Project): Loaded {
  const settings = project.file?.settings ?? NO_SETTINGS;
  const rules = blockingRules(settings).filter(({ code }) => !loaded.diagnostics.some((said) => said.code === code));
  if (rules.length === 0 || statusOf(loaded.diagnostics) === STATUS.refused) return withFindings(loaded, [], project);
  showProgress("Checking");
  const subject = { resolution: loaded.inEveryMode(), settings };
  const errors = rules.flatMap((rule) => run(rule, subject)).filter(({ severity }) => severity === "error");
  return withFindings(loaded, errors, project);
}

function withFindings(loaded: Loaded, found: readonly Diagnostic[], { file }: Project): Loaded {
  if (!file) return withDiagnostics(loaded, found);
  const isInConfig = (finding: Diagnostic): boolean => finding.file === file.source.path;
  const diagnostics = graded(loaded.diagnostics, file.settings).concat(found.filter(isInConfig).map(file.placed));
  return withDiagnostics(
    { ...loaded, diagnostics, files: [...loaded.files, file.source] },
    found.filter((finding) => !isInConfig(finding)),
  );
}
