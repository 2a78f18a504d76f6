import type { Output } from "../model/output.ts";
import type { Resolution } from "../resolve/resolution.ts";
import { writeDtcg } from "./dtcg/write.ts";
import type { WriteOptions } from "./options.ts";

export type { WriteOptions };

export interface Writer {
  /** The name in `--to`. */
  readonly name: string;
  /** The name that people know it by. */
  readonly label: string;
  /** Its diagnostics list what the format cannot hold. */
  readonly write: (resolution: Resolution, options?: WriteOptions) => Output;
}

export const DTCG: Writer = { name: "dtcg", label: "DTCG 2025.10", write: writeDtcg };

export const WRITERS: readonly Writer[] = [DTCG];
