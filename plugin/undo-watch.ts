// Notices that the user has pressed Undo in the middle of a transaction. Figma has no event for that, but the Undo takes
// back the transaction's plugin data along with all else that it has written (UND-1).
import { DATA_NAMESPACE, type Step } from "../shared/figma/steps.ts";

export class UndoWatch {
  private written?: { readonly key: string; readonly value: string };

  took(step: Step): void {
    if (step.op === "setData") this.written = step;
  }

  get wasUndone(): boolean {
    const { written } = this;
    return written !== undefined && figma.root.getSharedPluginData(DATA_NAMESPACE, written.key) !== written.value;
  }
}
