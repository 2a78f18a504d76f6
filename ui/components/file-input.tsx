import type { JSX } from "preact";
import type { BinaryFile } from "../../shared/model/file.ts";
import { pickedFiles } from "../files/take-in.ts";

interface Props {
  readonly folder: boolean;
  readonly id?: string;
  readonly onPick: (files: Promise<BinaryFile[]>) => void;
}

/** It is never seen: a button or a drop leads to it. */
export function FileInput({ folder, id, onPick }: Props): JSX.Element {
  function take(input: HTMLInputElement): void {
    if (input.files) onPick(pickedFiles(input.files));
    // The same choice again is then a change too.
    input.value = "";
  }
  return (
    <input
      id={id}
      type="file"
      multiple
      ref={(input) => void input?.toggleAttribute("webkitdirectory", folder)}
      onChange={({ currentTarget }) => take(currentTarget)}
    />
  );
}
