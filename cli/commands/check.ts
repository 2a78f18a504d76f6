import { type Diagnostic, diagnose } from "../../shared/model/diagnostic.ts";
import { NO_READING, type Reading } from "../../shared/read/read.ts";
import type { Flags, Values } from "../arguments.ts";
import type { Command } from "../command.ts";
import { INPUT_FLAGS } from "../flags.ts";
import type { Loaded } from "../load.ts";
import { openProject, type Project } from "../project.ts";
import { Refusal } from "../refusal.ts";
import { withAllRules } from "../rules.ts";
import { STATUS, type Status, statusOf } from "../status.ts";
import { accountData, accountLines } from "../terminal/accounts.ts";
import { annotate } from "../terminal/annotations.ts";
import { printFindings, tally } from "../terminal/diagnostics.ts";
import { counted, printResult } from "../terminal/streams.ts";

const flags = {
  json: { help: "Print the result as JSON" },
  strict: { help: "Fail on warnings too" },
  ...INPUT_FLAGS,
} as const satisfies Flags;

export const check: Command<typeof flags> = {
  name: "check",
  operands: "<input…>",
  summary: "Report faults, and what breaks the rules",
  flags,
  async run(operands, values) {
    try {
      return checkProject(await openProject(operands, values), values);
    } catch (error) {
      if (values.json && error instanceof Refusal) printJson(report(NO_READING, 0, [], reasonsFor(error)));
      throw error;
    }
  },
};

function checkProject(project: Project, { json, strict }: Values<typeof flags>): Status {
  const loaded = withAllRules(project.load(), project);
  const { reading, resolution, diagnostics } = loaded;
  const status = statusOf(diagnostics, strict);
  if (!json || status === STATUS.refused) printFindings(loaded, project.verbose);
  else annotate(diagnostics);
  if (json) printJson(report(reading, resolution.tokens.size, accountData(loaded), diagnostics));
  else if (status !== STATUS.refused)
    printResult([...accountLines(loaded, project.verbose), summary(loaded)].join("\n"));
  return status;
}

const printJson = (data: object): void => printResult(JSON.stringify(data, null, 2));

const reasonsFor = ({ findings, message }: Refusal): readonly Diagnostic[] =>
  findings?.diagnostics ?? [diagnose("error", "cannot-start", message)];

const report = (reading: Reading, tokens: number, files: readonly object[], diagnostics: readonly Diagnostic[]) => ({
  format: reading.format,
  tokens,
  definitions: reading.definitions,
  collections: reading.library.collections.map(({ name, modes }) => ({ name, modes: modes.map((mode) => mode.name) })),
  files,
  diagnostics: diagnostics.map(({ severity, code, message, file, line, column, token }) => ({
    severity,
    code,
    message,
    file,
    line,
    column,
    token,
  })),
});

const summary = ({ reading, resolution, diagnostics }: Loaded): string =>
  `${counted(resolution.tokens.size, "token")} in ${counted(reading.files.length, "file")} (${reading.format}): ${tally(diagnostics)}.`;
