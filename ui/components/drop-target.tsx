import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

/** Takes files that are dropped anywhere in the window, where the browser would otherwise open them. */
export function DropTarget({ onDrop }: { readonly onDrop: (transfer: DataTransfer) => void }): JSX.Element | null {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const types = ["dragover", "dragleave", "drop"] as const;
    function follow(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setHovering(event.type === "dragover" || event.relatedTarget !== null);
      if (event.type === "drop") onDrop(event.dataTransfer);
    }
    for (const type of types) window.addEventListener(type, follow);
    return () => {
      for (const type of types) window.removeEventListener(type, follow);
    };
  }, [onDrop]);
  return hovering ? <div class="drop-target">Drop to preview the import</div> : null;
}
