// What the sandbox tells the window. It gets nothing back but its own `echo`.
import type { Row } from "./probe.ts";

export type Message =
  /** The file is not empty, or could not be read. Nothing follows. */
  | { readonly type: "refused"; readonly reason: string }
  /** Posted before the window has loaded. `count` rows follow. */
  | { readonly type: "started"; readonly count: number }
  | { readonly type: "row"; readonly row: Row }
  | { readonly type: "echo"; readonly data: unknown };
