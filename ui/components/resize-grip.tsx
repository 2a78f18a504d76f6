import type { JSX } from "preact";
import type { Size } from "../../shared/protocol.ts";

const STEP = 40;
/** From the pointer to the window's corner. */
const REACH = 6;

export function ResizeGrip({ onResize }: { readonly onResize: (size: Size) => void }): JSX.Element {
  function step({ key }: KeyboardEvent): void {
    const across = { ArrowLeft: -STEP, ArrowRight: STEP }[key] ?? 0;
    const down = { ArrowUp: -STEP, ArrowDown: STEP }[key] ?? 0;
    if (across || down) onResize({ width: innerWidth + across, height: innerHeight + down });
  }
  return (
    <button
      type="button"
      class="resize-grip"
      aria-label="Resize the window with the arrow keys"
      onKeyDown={step}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
        if (currentTarget.hasPointerCapture(pointerId)) onResize({ width: clientX + REACH, height: clientY + REACH });
      }}
    >
      <svg width="12" height="12" aria-hidden="true">
        <path d="M9 2 2 9M9 6 6 9" stroke="currentColor" stroke-linecap="round" />
      </svg>
    </button>
  );
}
