// Files on their way to an import. The window can open only one folder at a time, so a drop of several is completed
// one by one.
import { dropOf, topFolderOf } from "../files/take-in.ts";
import { importing, offerDrop, startOver } from "./importing.ts";
import { Store } from "./store.ts";

interface Gathering {
  readonly files: readonly File[];
  /** The names of the folders that were dropped and are still to be opened. */
  readonly awaited: readonly string[];
}

export const gathering = new Store<Gathering>({ files: [], awaited: [] });

/** `unopened` are the folders that came with the files. */
export function takeFiles(files: readonly File[], unopened: readonly string[] = []): void {
  const { step } = importing.state;
  if (step === "running") return;
  const earlier = step === "gather" && unopened.length === 0 ? gathering.state : { files: [], awaited: unopened };
  const arrived = new Set(files.map(topFolderOf));
  const awaited = earlier.awaited.filter((name) => !arrived.has(name));
  gathering.set({ files: earlier.files.concat(files), awaited });
  if (awaited.length > 0) startOver("gather");
  else offerGathered();
}

export function offerGathered(): void {
  void offerDrop(dropOf(gathering.state.files));
  gathering.set({ files: [], awaited: [] });
}
