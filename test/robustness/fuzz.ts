// One round of fuzzing. Its seed decides everything, so a finding is repeated by its seed alone.
import { runInThisContext } from "node:vm";
import { strToU8 } from "fflate";
import { packBlob } from "../../shared/figma/stored/blob.ts";
import type { Snapshot } from "../../shared/model/document.ts";
import type { Edit } from "../../shared/model/edit.ts";
import { allDefinitions } from "../../shared/model/library.ts";
import { type Reading, read } from "../../shared/read/read.ts";
import { resolve } from "../../shared/resolve/resolve.ts";
import { exportTokens } from "../../shared/workflow/export.ts";
import { OpenFile } from "../../shared/workflow/open-file.ts";
import { previewImport } from "../../shared/workflow/preview.ts";
import { patchSource } from "../../shared/write/patch/patch.ts";
import { EVERY_TYPE, TWO_AXES } from "../code/web-inputs.ts";
import { Simulator } from "../figma/index.ts";
import { importAccepting, withTessera } from "../figma/tessera.ts";
import { filesOf } from "../library.ts";
import { Dice } from "./dice.ts";
import { EXAMPLES } from "./examples.ts";
import { HOSTILE_NAMES, mutateData, mutateFile } from "./mutate.ts";
import { leakIn, messagesOf, STAGES, shown } from "./stages.ts";

export interface Finding {
  readonly seed: number;
  readonly stage: string;
  readonly fault: string;
}

const HANG_MS = 30_000;

/** Only a script can be stopped in the middle of a loop. */
function unlessHung(work: () => string[]): string[] {
  Object.assign(globalThis, { fuzzedWork: work });
  return runInThisContext("fuzzedWork()", { timeout: HANG_MS, displayErrors: false });
}

function attempt(seed: number, stage: string, work: () => string[]): Finding[] {
  try {
    const fault = leakIn(unlessHung(work));
    return fault === undefined ? [] : [{ seed, stage, fault }];
  } catch (error) {
    return [
      {
        seed,
        stage,
        fault: String((error as Error).stack)
          .split("\n", 4)
          .join("\n"),
      },
    ];
  }
}

export function mutatedFiles(dice: Dice): ReturnType<typeof filesOf> {
  const texts = { ...dice.pick(EXAMPLES) };
  for (let left = 1 + dice.roll(5); left > 0; left--) {
    const [path, text] = dice.pick(Object.entries(texts));
    texts[path] = mutateFile(text, dice);
  }
  return filesOf(texts);
}

function editOf({ library }: Reading, dice: Dice): Edit[] {
  const definitions = [...allDefinitions(library)];
  if (definitions.length === 0) return [];
  const [definition, name] = [dice.pick(definitions), dice.pick(HOSTILE_NAMES)];
  const token = definition.id;
  const edits: Edit[] = [
    { kind: "set", definition, value: dice.pick(definitions).value ?? { type: "number", value: 1 } },
    { kind: "annotate", token, notes: { description: name } },
    { kind: "rename", token, path: ["moved", name] },
    { kind: "remove", token },
    { kind: "addMode", collection: dice.pick(library.collections).name, name },
  ];
  return [dice.pick(edits)];
}

const decoded = (files: readonly { bytes: Uint8Array }[]): string[] =>
  files.map(({ bytes }) => new TextDecoder().decode(bytes));

/** Changes an example, and takes it through every stage and the patcher. */
export function fuzzFiles(seed: number): Finding[] {
  const dice = new Dice(seed);
  const files = mutatedFiles(dice);
  const unread = attempt(seed, "read", () => messagesOf(resolve(read({ files }).library).diagnostics));
  if (unread.length > 0) return unread;
  const reading = read({ files });
  const resolution = resolve(reading.library);
  const patched = attempt(seed, "patch", () => {
    const patch = patchSource(reading, editOf(reading, dice), resolution);
    return [...decoded(patch.files), ...messagesOf(patch.diagnostics)];
  });
  return [...STAGES].flatMap(([name, stage]) => attempt(seed, name, () => stage(reading, resolution))).concat(patched);
}

/** A Figma file after an import. */
export function importedFile(): Promise<Snapshot> {
  const resolver = { ...TWO_AXES, sets: { base: { sources: [EVERY_TYPE, ...TWO_AXES.sets.base.sources] } } };
  return withTessera(new Simulator(), async (ask) => {
    await importAccepting(ask, read({ files: filesOf({ "a.resolver.json": resolver }) }));
    return ask("read", {});
  });
}

/** Changes the stored data as another plugin could, with checksums that fit, and then exports and imports again. */
export function fuzzStored(seed: number, snapshot: Snapshot): Finding[] {
  const dice = new Dice(seed);
  const { ledger, source, index } = new OpenFile(snapshot).stored;
  for (let left = 1 + dice.roll(4); left > 0; left--) mutateData(ledger, dice);
  const { entries, ...ref } = packBlob([{ path: "ledger.json", bytes: strToU8(JSON.stringify(ledger)) }]);
  const changed = { ...index, ledger: ref };
  if (dice.roll(10) === 0) mutateData(changed, dice);
  const data = { ...snapshot.data, ...Object.fromEntries(entries), index: JSON.stringify(changed) };
  const open = (): OpenFile => new OpenFile({ ...snapshot, data });
  const exported = (format: string): string[] => {
    const { files, diagnostics } = exportTokens(open(), { format });
    return [...decoded(files), ...messagesOf(diagnostics)];
  };
  return [
    ...attempt(seed, "stored export", () => exported(dice.pick(["source", "dtcg"]))),
    ...attempt(seed, "stored import", () => [shown(previewImport(open(), read({ files: source })).plan)]),
  ];
}
