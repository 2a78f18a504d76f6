import type { Ref } from "../shared/figma/refs.ts";
import type { Step } from "../shared/figma/steps.ts";
import type { RunReply } from "../shared/protocol.ts";
import { messageOf } from "./errors.ts";
import { withFonts } from "./fonts.ts";
import { Journal } from "./journal.ts";
import { OPERATIONS } from "./operations.ts";
import { pace } from "./pace.ts";
import { UndoWatch } from "./undo-watch.ts";

/** The steps of one import. Figma's own undo can go too far (UND-2), so it keeps the means to take each one back. */
export class Transaction {
  private readonly journal = new Journal();
  private readonly watch = new UndoWatch();

  async run(steps: readonly Step[]): Promise<RunReply> {
    const ids: Record<Ref, string> = {};
    this.journal.onCreate = (ref, id) => {
      ids[ref] = id;
    };
    this.stopIfUndone();
    for (const [index, step] of steps.entries()) {
      try {
        if (!Object.keys(OPERATIONS).includes(step.op)) throw new Error(`There is no step "${step.op}".`);
        await (OPERATIONS[step.op] as (step: Step, journal: Journal) => void | Promise<void>)(step, this.journal);
      } catch (error) {
        this.stopIfUndone();
        return { ids, failure: { index, message: messageOf(error) } };
      }
      this.watch.took(step);
      if (await pace()) this.stopIfUndone();
    }
    return { ids, layers: this.journal.layers };
  }

  /** Going on would record the steps that an Undo has taken back as taken. Nothing is left to roll back. */
  private stopIfUndone(): void {
    if (!this.watch.wasUndone) return;
    this.journal.undos.length = 0;
    throw new Error("It was taken back by an Undo while it ran.");
  }

  /** Goes on past what will not go back, and returns Figma's words for it. */
  async rollBack(): Promise<string[]> {
    const problems: string[] = [];
    for (const undo of this.journal.undos.reverse()) {
      await withFonts(undo).catch((error: unknown) => problems.push(messageOf(error)));
      await pace();
    }
    return problems;
  }
}
