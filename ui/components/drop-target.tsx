import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { BinaryFile } from "../../shared/model/file.ts";
import { droppedFiles, foldersIn } from "../files/take-in.ts";
import { FileInput } from "./file-input.tsx";

interface Props {
  readonly onDrop: (files: Promise<BinaryFile[]>) => void;
}

/**
 * Takes what is dropped anywhere in the window. Chromium lets no script of a null origin (UI-1) list a dropped folder,
 * so a folder input lies under the pointer to take one.
 */
export function DropTarget({ onDrop }: Props): JSX.Element {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const types = ["dragover", "dragleave", "drop"] as const;
    function follow(event: DragEvent): void {
      const { type, dataTransfer, target, relatedTarget } = event;
      if (!dataTransfer?.types.includes("Files")) return;
      const isOnInput = target instanceof HTMLInputElement && target.webkitdirectory;
      // The input has to stay where it is until the browser has handed it the folder.
      if (type === "drop") setTimeout(() => setHovering(false));
      else setHovering(type === "dragover" || relatedTarget !== null);
      if (type === "drop" && isOnInput && dataTransfer.items.length === 1 && foldersIn(dataTransfer) === 1) return;
      event.preventDefault();
      if (type === "drop") onDrop(droppedFiles(dataTransfer));
    }
    for (const type of types) window.addEventListener(type, follow);
    return () => {
      for (const type of types) window.removeEventListener(type, follow);
    };
  }, [onDrop]);
  return (
    <div class="drop-target" hidden={!hovering}>
      <p>Drop to preview the import</p>
      <FileInput folder onPick={onDrop} />
    </div>
  );
}
