import type { Flags } from "../arguments.ts";
import type { Command } from "../command.ts";
import { INPUT_FLAGS } from "../flags.ts";
import { type Loaded, statusOf } from "../load.ts";
import { openProject } from "../project.ts";
import { STATUS } from "../refusal.ts";
import { checked } from "../rules.ts";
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
    const project = await openProject(operands, values);
    const loaded = checked(project.load(), project);
    const status = statusOf(loaded.diagnostics, values.strict);
    if (!values.json || status === STATUS.refused) printFindings(loaded, project.verbose);
    else annotate(loaded.diagnostics);
    if (values.json) printResult(JSON.stringify(report(loaded), null, 2));
    else if (status !== STATUS.refused) printResult(summary(loaded));
    return status;
  },
};

const report = ({ reading, resolution, diagnostics }: Loaded) => ({
  format: reading.format,
  tokens: resolution.tokens.size,
  definitions: reading.definitions,
  collections: reading.library.collections.map(({ name, modes }) => ({ name, modes: modes.map((mode) => mode.name) })),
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
