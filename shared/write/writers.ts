import type { Output } from "../model/output.ts";
import type { Resolution } from "../resolve/resolution.ts";
import { writeDesignMd } from "./design-md/write.ts";
import { writeDtcg } from "./dtcg/write.ts";
import { writeDtcgDraft } from "./dtcg-draft.ts";
import { writeFigma } from "./figma/write.ts";
import type { WriteOptions } from "./options.ts";
import { writeSxl } from "./sxl.ts";
import { writeTokensStudio } from "./tokens-studio.ts";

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

export const WRITERS: readonly Writer[] = [
  DTCG,
  { name: "dtcg-draft", label: "draft DTCG", write: writeDtcgDraft },
  { name: "tokens-studio", label: "Tokens Studio", write: writeTokensStudio },
  { name: "sxl", label: "SXL Studio", write: writeSxl },
  { name: "figma", label: "Figma's variable files", write: writeFigma },
  { name: "design-md", label: "DESIGN.md", write: writeDesignMd },
];
