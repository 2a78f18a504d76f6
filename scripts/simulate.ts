// `npm run -s simulate`: imports token files into the Figma simulator, through the built plugin.
import { readFileSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { DiskInput } from "../cli/disk/input.ts";
import { fileIn, writeFiles } from "../cli/disk/output.ts";
import { Refusal } from "../cli/refusal.ts";
import { STATUS, type Status } from "../cli/status.ts";
import { causeOf } from "../cli/system-errors.ts";
import { printFailure, printFindings } from "../cli/terminal/diagnostics.ts";
import { guardStreams, printResult } from "../cli/terminal/streams.ts";
import type { OwnEdit } from "../shared/figma/plan/plan.ts";
import { type Diagnostic, diagnose, hasErrors } from "../shared/model/diagnostic.ts";
import { read } from "../shared/read/read.ts";
import { type Drop, offerOf } from "../shared/workflow/drop.ts";
import { exportTokens } from "../shared/workflow/export.ts";
import { openFile } from "../shared/workflow/open-file.ts";
import { plans, Simulator } from "../test/figma/index.ts";
import { importAccepting, withTessera } from "../test/figma/tessera.ts";

const USAGE = `Usage: npm run -s simulate -- [<input>] [--then <input>]… [--open FILE] [--save FILE] [--export DIR] [--plan ${plans.join("|")}]`;

const OPTIONS = {
  // biome-ignore lint/suspicious/noThenProperty: the flag is --then, and this table is never awaited.
  then: { type: "string", multiple: true },
  open: { type: "string" },
  save: { type: "string" },
  export: { type: "string" },
  plan: { type: "string", default: "enterprise" },
} as const;

/** Each input is the paths up to the next `--then`. */
function parse(): { inputs: string[][]; flags: Partial<Record<"open" | "save" | "export" | "plan", string>> } {
  try {
    const { values, tokens } = parseArgs({ options: OPTIONS, allowPositionals: true, tokens: true });
    const inputs: string[][] = [[]];
    for (const token of tokens) {
      if (token.kind === "positional") inputs.at(-1)?.push(token.value);
      else if (token.kind === "option" && token.name === "then") inputs.push([token.value ?? ""]);
    }
    return { inputs: inputs.filter((paths) => paths.length > 0), flags: values };
  } catch (error) {
    throw new Refusal(`${error instanceof Error ? error.message : error} ${USAGE}`);
  }
}

type Plan = (typeof plans)[number];

function planNamed(planName: string | undefined): Plan {
  const plan = plans.find((name) => name === planName);
  if (!plan) throw new Refusal(`There is no plan "${planName}". ${USAGE}`);
  return plan;
}

function start(plan: Plan, saved: string | undefined): Simulator {
  try {
    return new Simulator({ plan, document: saved === undefined ? undefined : JSON.parse(readFileSync(saved, "utf8")) });
  } catch (error) {
    throw new Refusal(`${saved} cannot be opened as a document: ${causeOf(error)}.`);
  }
}

interface Loaded {
  readonly input: DiskInput;
  readonly drop: Drop;
}

function load(paths: readonly string[]): Loaded {
  const input = new DiskInput(paths);
  const reading = read(input);
  const faults = hasErrors(input.diagnostics)
    ? input.diagnostics
    : reading.diagnostics.filter(({ code }) => code === "no-tokens" || code === "unreadable-input");
  const [fault] = faults;
  if (fault) throw new Refusal(`${fault.file ?? paths.join(", ")}: ${fault.message}`);
  const [only = "", other] = paths;
  const folders = paths.filter((path) => statSync(path).isDirectory());
  const folder = folders.length > 0 && other === undefined ? basename(resolve(only)) : undefined;
  return { input, drop: { input, kind: folders.length > 0 ? "folder" : "files", folder } };
}

function conflictNote({ name, token, field, mode, ours, theirs }: OwnEdit): Diagnostic {
  const subject = `The ${field} of ${name}${mode === undefined ? "" : ` in ${mode}`}`;
  const message = `${subject} is ${ours.text} in Figma and ${theirs?.text} in the files, and both have changed it. The files win.`;
  return diagnose("warning", "conflict", message, undefined, token);
}

async function importOne(simulator: Simulator, plan: Plan, { input, drop }: Loaded): Promise<boolean> {
  const before = simulator.writes;
  const { preview, outcome } = await withTessera(simulator, (ask) =>
    importAccepting(ask, (file) => offerOf(file, drop), {}, {}, plan),
  );
  const conflicts = preview.edits.filter(({ conflict }) => conflict).map(conflictNote);
  const diagnostics = [...preview.diagnostics, ...conflicts].map((found) => ({
    ...found,
    file: found.file && input.shown(found.file),
  }));
  printFindings({
    diagnostics,
    files: preview.offer.reading.files.map(({ path, bytes }) => ({ path: input.shown(path), bytes })),
  });
  if (outcome.status !== "done")
    printFailure(new Refusal("message" in outcome ? outcome.message : `The import was ${outcome.status}.`));
  const counts = outcome.status === "done" ? outcome.tally : { created: 0, updated: 0, renamed: 0, removed: 0 };
  printResult(JSON.stringify({ ...counts, writes: simulator.writes - before }));
  return outcome.status === "done" && !hasErrors(diagnostics);
}

async function main(): Promise<Status> {
  // npm runs a script in the package's folder, and the user's paths start where they typed it.
  process.chdir(process.env.INIT_CWD ?? ".");
  const { inputs, flags } = parse();
  if (inputs.length === 0 && flags.open === undefined) throw new Refusal(USAGE);
  const plan = planNamed(flags.plan);
  const simulator = start(plan, flags.open);
  let sound = true;
  for (const loaded of inputs.map(load)) sound = (await importOne(simulator, plan, loaded)) && sound;

  if (flags.save !== undefined) {
    await writeFiles([
      { path: resolve(flags.save), bytes: new TextEncoder().encode(`${JSON.stringify(simulator.save(), null, 2)}\n`) },
    ]);
  }
  const folder = flags.export;
  if (folder !== undefined) {
    const { files, diagnostics } = exportTokens(await withTessera(simulator, openFile));
    printFindings({ diagnostics, files: [] });
    await writeFiles(files.map(({ path, bytes }) => fileIn(resolve(folder), path, bytes)));
    sound &&= !hasErrors(diagnostics);
  }
  return sound ? STATUS.done : STATUS.faulty;
}

guardStreams();
process.exitCode = await main().catch((error: unknown) => {
  printFailure(error);
  return STATUS.refused;
});
