// What the files have and Figma does not, for the tabs that show the files.
import type { JSX } from "preact";
import { figmaFile } from "../state/figma-file.ts";
import { review } from "../state/importing.ts";
import { session } from "../state/session.ts";
import { useStore } from "../state/store.ts";
import { listNames } from "../wording.ts";
import { Notice } from "./notice.tsx";

function ImportAgain(): JSX.Element | null {
  if (useStore(session).readOnly) return null;
  return (
    <button type="button" class="link" onClick={() => review("source")}>
      Import again
    </button>
  );
}

export function NotImported(): JSX.Element | null {
  const { behind = [], behindStructure = [], waiting = [] } = useStore(figmaFile).view ?? {};
  const structure = behindStructure.map(({ collection, mode }) =>
    mode === undefined ? `the collection ${collection}` : `the mode ${mode} of ${collection}`,
  );
  const names = [...structure, ...behind];
  if (names.length + waiting.length === 0) return null;
  return (
    <Notice tone="warning">
      {names.length > 0 && (
        <p>
          Figma lacks what the files say of {listNames(names)}, which {names.length === 1 ? "was" : "were"} unticked or
          held back. This tab has what the files say. <ImportAgain />
        </p>
      )}
      {waiting.length > 0 && (
        <p>
          {listNames(waiting)} {waiting.length === 1 ? "waits" : "wait"} until every file can be read, so Figma and the
          code have the earlier tokens. Repair the broken file and import it.
        </p>
      )}
    </Notice>
  );
}

export function TokenNotImported({ id }: { readonly id: string }): JSX.Element | null {
  if (!useStore(figmaFile).view?.behind.has(id)) return null;
  return (
    <Notice tone="warning">
      <p>
        Figma lacks what the files say of this token, which was unticked or held back. <ImportAgain />
      </p>
    </Notice>
  );
}
