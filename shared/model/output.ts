import type { Diagnostic } from "./diagnostic.ts";
import type { TextFile } from "./file.ts";

/** Files to hand to the user, and what they could not hold. */
export interface Output {
  readonly files: readonly TextFile[];
  readonly diagnostics: readonly Diagnostic[];
}
