import { resolve } from "node:path";
import { generate } from "../../shared/code/generate.ts";
import { TARGETS } from "../../shared/code/targets.ts";
import { bytesOf, zip } from "../../shared/write/zip.ts";
import { type Flags, suggestion } from "../arguments.ts";
import type { Command } from "../command.ts";
import { DiskInput } from "../disk/input.ts";
import { fileIn, writeFiles } from "../disk/output.ts";
import { shownPath } from "../disk/paths.ts";
import { INPUT_FLAGS, parseModes, parseRemBase, RESULT_FLAGS, requireInputs } from "../flags.ts";
import { load, mayWrite, statusOf, withDiagnostics } from "../load.ts";
import { Refusal } from "../refusal.ts";
import { printFindings, tally } from "../terminal/diagnostics.ts";
import { counted, printNote, printResult } from "../terminal/streams.ts";

const names = TARGETS.map(({ name }) => name);

const flags = {
  platform: { value: "A,B", repeats: true, help: `Any of ${names.join(", ")}` },
  out: { value: "DIR", help: "Write a folder for each platform here (default: build/tokens)" },
  zip: { value: "FILE", help: "Write one zip instead" },
  prefix: { value: "P", help: "Start every name with this" },
  "resolve-aliases": { spelled: "[no-]", help: "Write values for references (default: in native code only)" },
  "split-effects": { spelled: "no-", help: "Keep only the shadows of a mixed effect in CSS" },
  descriptions: { spelled: "no-", help: "Leave descriptions out" },
  ...RESULT_FLAGS,
  ...INPUT_FLAGS,
} as const satisfies Flags;

export const build: Command<typeof flags> = {
  name: "build",
  operands: "<input…>",
  summary: "Generate code",
  flags,
  async run(operands, values) {
    if (values.out !== undefined && values.zip !== undefined) throw new Refusal("Give --out or --zip, not both.");
    const platforms = values.platform?.flatMap((list) => list.split(",")).map((name) => name.trim());
    const unknown = platforms?.find((name) => !names.includes(name));
    if (unknown !== undefined) throw new Refusal(`There is no platform "${unknown}".${suggestion(unknown, names)}`);
    const out = resolve(values.zip ?? values.out ?? "build/tokens");
    const options = { modes: parseModes(values.mode), remBase: parseRemBase(values["rem-base"]) };
    const read = load(new DiskInput(requireInputs(operands), { outputs: [out] }), options);
    const { files, diagnostics } = mayWrite(read, values["keep-going"])
      ? generate(read.resolution, {
          platforms,
          prefix: values.prefix,
          resolveAliases: values["resolve-aliases"],
          splitEffects: values["split-effects"],
          descriptions: values.descriptions,
        })
      : { files: [], diagnostics: [] };
    const loaded = withDiagnostics(read, diagnostics);
    printFindings(loaded, values.verbose);
    if (mayWrite(loaded, values["keep-going"])) {
      await writeFiles(
        values.zip ? [{ path: out, bytes: zip(files) }] : files.map((file) => fileIn(out, file.path, bytesOf(file))),
      );
      printResult(`Wrote ${counted(files.length, "file")} to ${shownPath(out)}.`);
    } else printNote(`Nothing is written: ${tally(loaded.diagnostics)}.`);
    return statusOf(loaded.diagnostics);
  },
};
