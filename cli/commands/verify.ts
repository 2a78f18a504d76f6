import { type Comparison, faultsOf } from "../../shared/check/verify/compare.ts";
import { verify as compareWithSheets } from "../../shared/check/verify/verify.ts";
import type { TargetOptions } from "../../shared/code/target.ts";
import type { Flags, Values } from "../arguments.ts";
import { fileRule } from "../code/file-rules.ts";
import { BUILD_FLAGS, codeOptionsOf } from "../code/flags.ts";
import { embedder, optionsFor } from "../code/platforms.ts";
import type { Command } from "../command.ts";
import { type Config, platformsOf } from "../config/config.ts";
import { sheetsAt } from "../disk/sheets.ts";
import { INPUT_FLAGS, RESULT_FLAGS } from "../flags.ts";
import type { Loaded } from "../load.ts";
import { openProject } from "../project.ts";
import { Refusal } from "../refusal.ts";
import { STATUS, statusOf } from "../status.ts";
import { printFindings } from "../terminal/diagnostics.ts";
import { inert, paint, printNote, printResult } from "../terminal/streams.ts";

const flags = {
  against: { value: "FILE.css…", repeats: true, continues: /\.css$/i, help: "The style sheets that you ship" },
  mode: RESULT_FLAGS.mode,
  selector: { value: "S", repeats: true, help: "Your rule for that mode (default: the one that is named for it)" },
  json: { help: "Print the result as JSON" },
  prefix: BUILD_FLAGS.prefix,
  "resolve-aliases": BUILD_FLAGS["resolve-aliases"],
  "split-effects": BUILD_FLAGS["split-effects"],
  descriptions: BUILD_FLAGS.descriptions,
  "px-to-rem": BUILD_FLAGS["px-to-rem"],
  "srgb-fallbacks": BUILD_FLAGS["srgb-fallbacks"],
  p3: BUILD_FLAGS.p3,
  "prefers-color-scheme": BUILD_FLAGS["prefers-color-scheme"],
  "template-classes": BUILD_FLAGS["template-classes"],
  embed: BUILD_FLAGS.embed,
  ...INPUT_FLAGS,
} as const satisfies Flags;

export const verify: Command<typeof flags> = {
  name: "verify",
  operands: "<input…> --against FILE.css…",
  summary: "Compare the CSS with the style sheets that you ship",
  flags,
  async run(operands, values) {
    if (!values.against) throw new Refusal("verify needs the style sheets to compare with: --against FILE.css");
    const project = await openProject(operands, values);
    const sheets = sheetsAt(values.against);
    const loaded = project.load();
    const diagnostics = [...loaded.diagnostics, ...sheets.diagnostics];
    printFindings({ diagnostics, files: [...loaded.files, ...sheets.files.keys()] }, project.verbose);
    if (statusOf(diagnostics) === STATUS.refused) return STATUS.refused;

    const verdict = compareWithSheets({
      chosen: loaded.resolution,
      resolution: loaded.inEveryMode(),
      options: cssOptions(values, project.config, loaded),
      theirs: sheets.cascade,
      selectors: values.selector ?? [],
    });
    if (typeof verdict === "string") throw new Refusal(verdict);
    const { comparison, notes } = verdict;
    printResult(values.json ? JSON.stringify(comparison, null, 2) : report(comparison, project.verbose));
    for (const note of notes) printNote(`${paint("info", "info")}  ${inert(note)}`);
    return faultsOf(comparison) > 0 ? STATUS.faulty : statusOf(diagnostics);
  },
};

/** The files of a `fileMapping` count as one sheet. */
function cssOptions(values: Values<typeof flags>, config: Config, loaded: Loaded): TargetOptions {
  const options = optionsFor("css", config, codeOptionsOf(values));
  const rules = (platformsOf(config).get("css")?.fileMapping ?? []).map((mapping) => fileRule(mapping, loaded));
  return {
    ...options,
    embed: options.embed ? embedder(loaded.input) : undefined,
    files: rules.length > 0 ? [{ path: "", holds: (token) => rules.some(({ holds }) => holds(token)) }] : undefined,
  };
}

const LISTED = 40;

function report({ agree, differ, missing, extra }: Comparison, verbose: boolean): string {
  const section = (title: string, items: readonly string[]): string[] => {
    const listed = verbose ? items : items.slice(0, LISTED);
    const more =
      items.length > listed.length ? [`  … and ${items.length - listed.length} more. --verbose lists all.`] : [];
    return items.length > 0 ? [title, ...listed.map((item) => `  ${item}`), ...more, ""] : [];
  };
  const pairs = differ.map(({ name, ours, theirs }) => [name, `ours    ${ours}`, `theirs  ${theirs}`].map(inert));
  return [
    ...section("Extra, which only we have:", extra.map(inert)),
    ...section("Missing, which only they have:", missing.map(inert)),
    ...section(
      "Different:",
      pairs.map((lines) => lines.join("\n    ")),
    ),
    `${agree} agree, ${differ.length} differ, ${missing.length} missing, ${extra.length} extra.`,
  ].join("\n");
}
