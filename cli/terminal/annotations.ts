// Workflow commands, by which GitHub Actions shows findings on the lines of a pull request.
import { resolve } from "node:path";
import type { Diagnostic, Severity } from "../../shared/model/diagnostic.ts";
import { pathFrom } from "../disk/paths.ts";
import { inert, printNote } from "./streams.ts";

const COMMANDS: ReadonlyMap<Severity, string> = new Map([
  ["error", "error"],
  ["warning", "warning"],
  ["info", "notice"],
]);

/** Of each severity. GitHub shows no more than this for a whole job. */
const MOST = 50;

const escaped = (text: string, special: RegExp): string => inert(text).replace(special, encodeURIComponent);

/** The runner reads stderr too, which leaves stdout to the result. */
export function annotate(diagnostics: readonly Diagnostic[]): void {
  const { GITHUB_ACTIONS, GITHUB_WORKSPACE } = process.env;
  if (GITHUB_ACTIONS !== "true") return;
  for (const [severity, command] of COMMANDS) {
    const shown = diagnostics.filter((diagnostic) => diagnostic.severity === severity).slice(0, MOST);
    for (const { code, message, file, line, column } of shown) {
      const path = file && pathFrom(GITHUB_WORKSPACE || process.cwd(), resolve(file));
      const properties = Object.entries({ file: path, line, col: column, title: code }).flatMap(([name, value]) =>
        value === undefined ? [] : `${name}=${escaped(String(value), /[%:,]/g)}`,
      );
      printNote(`::${command} ${properties.join(",")}::${escaped(message, /%/g)}`);
    }
  }
}
