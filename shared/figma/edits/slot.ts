// A value from Figma as the files' reader would have it.
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { Slot } from "../../model/expression.ts";
import { LENIENT } from "../../model/token.ts";
import type { Converted } from "../../read/figma/conversion.ts";
import { readValue } from "../../values/read-value.ts";
import type { About } from "./left-out.ts";

export interface SlotReading {
  readonly slot: Slot | undefined;
  /** What the slot lacks, or why there is none. Each is the rest of a sentence that starts with the token's name. */
  readonly losses: readonly string[];
}

export function slotOf({ raw, type, losses }: Converted): SlotReading {
  const reading = raw === undefined ? undefined : readValue(raw, type, { dialect: LENIENT, link: (name) => name });
  const faults = reading?.remarks.filter(({ severity }) => severity === "error") ?? [];
  return { slot: reading?.value, losses: [...losses, ...faults].map(({ message }) => message) };
}

export const lossNote = (loss: string, { id, origin }: About): Diagnostic =>
  diagnose("warning", "edit-left-out", `In Figma, ${id} ${loss}`, origin, id);
