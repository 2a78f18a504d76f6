// How an input was read: the files of each collection and mode, and those that were passed over.
import { abridged } from "../../shared/model/abridged.ts";
import { groupBy } from "../../shared/model/group-by.ts";
import type { Loaded } from "../load.ts";

/** More files than this on one line are counted, unless the user asks for all. */
const LISTED = 4;

export function accountLines({ reading, input }: Loaded, verbose: boolean): string[] {
  const accounts = reading.accounts ?? [];
  const list = (files: readonly { readonly file: string }[]): string =>
    abridged(
      files.map(({ file }) => input.shown(file)),
      verbose ? Infinity : LISTED,
    );
  const rows = reading.library.collections.flatMap(({ name, modes, defaultMode }) => {
    const filesIn = (mode?: string) =>
      accounts.filter(({ destinations }) =>
        destinations.some(
          (to) => to.collection === name && (mode === undefined ? !to.modes : to.modes?.includes(mode)),
        ),
      );
    const common = filesIn();
    if (modes.length === 1) return [[name, list(common)]];
    const own = modes.map((mode, index) => [
      `${name}=${mode.name}${index === defaultMode ? " (default)" : ""}`,
      list(filesIn(mode.name)),
    ]);
    return common.length > 0 ? [[`${name}, every mode`, list(common)], ...own] : own;
  });
  const width = Math.max(0, ...rows.map(([label = ""]) => label.length));
  const skipped = groupBy(accounts, ({ reason }) => (reason === undefined ? [] : [reason]));
  return [
    ...rows.map(([label = "", files]) => `${label.padEnd(width)}  ${files}`.trimEnd()),
    ...Array.from(skipped, ([reason, files]) => `Not read, because ${reason}: ${list(files)}`),
  ];
}

/** The `files` of `check --json`. A file that gives tokens to several collections is listed under the first. */
export const accountData = ({ reading, input }: Loaded): object[] =>
  (reading.accounts ?? []).map(({ file, read, destinations: [first], reason }) => ({
    file: input.shown(file),
    read,
    collection: first?.collection,
    mode: first?.modes?.join(", "),
    reason,
  }));
