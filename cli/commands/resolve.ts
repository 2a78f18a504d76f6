import { toJson } from "../../shared/model/data.ts";
import { snapshot } from "../../shared/resolve/snapshot.ts";
import type { Flags } from "../arguments.ts";
import type { Command } from "../command.ts";
import { DiskInput } from "../disk/input.ts";
import { INPUT_FLAGS, parseModes, parseRemBase, RESULT_FLAGS, requireInputs } from "../flags.ts";
import { load, mayWrite, statusOf } from "../load.ts";
import { printFindings } from "../terminal/diagnostics.ts";
import { printResult } from "../terminal/streams.ts";

const flags = { ...RESULT_FLAGS, ...INPUT_FLAGS } as const satisfies Flags;

export const resolve: Command<typeof flags> = {
  name: "resolve",
  operands: "<input…>",
  summary: "Print every token's computed value as JSON",
  flags,
  run(operands, values) {
    const options = { modes: parseModes(values.mode), remBase: parseRemBase(values["rem-base"]) };
    const loaded = load(new DiskInput(requireInputs(operands)), options);
    printFindings(loaded, values.verbose);
    if (mayWrite(loaded, values["keep-going"])) printResult(toJson(snapshot(loaded.resolution), "  "));
    return statusOf(loaded.diagnostics);
  },
};
