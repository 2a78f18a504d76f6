import type { SourceFile } from "../../../read/source-file.ts";
import { refuse } from "../refusal.ts";
import { configDialect } from "./config.ts";
import { cssDialect } from "./css.ts";
import { declarationsDialect, designMdDialect } from "./design-md.ts";
import type { Dialect } from "./dialect.ts";
import { figmaExportDialect } from "./figma-export.ts";
import { figmaRestDialect } from "./figma-rest.ts";
import {
  collectionFilesDialect,
  draftResolverDialect,
  looseDialect,
  plainValuesDialect,
  primerDialect,
  styleDictionaryDialect,
  theoDialect,
  valueTypeDialect,
} from "./loose.ts";
import { resolverDialect } from "./resolver.ts";
import { specifyDialect } from "./specify.ts";
import { sxlDialect } from "./sxl.ts";
import { themeUiDialect } from "./theme-ui.ts";
import { tokensStudioDialect } from "./tokens-studio.ts";

/** The first that suits a reading writes it. */
const DIALECTS: readonly Dialect[] = [
  cssDialect,
  configDialect,
  resolverDialect,
  draftResolverDialect,
  sxlDialect,
  tokensStudioDialect,
  declarationsDialect,
  designMdDialect,
  figmaExportDialect,
  figmaRestDialect,
  specifyDialect,
  themeUiDialect,
  primerDialect,
  collectionFilesDialect,
  styleDictionaryDialect,
  valueTypeDialect,
  theoDialect,
  plainValuesDialect,
  looseDialect,
];

/** A format from a config can be read, but nothing says how it is written. */
const READ_ONLY: Dialect = {
  label: "this format",
  suits: () => true,
  write: (job) => job.attempt(job.edits, () => refuse("Tessera cannot write this format")),
};

export const dialectOf = (format: string, sources: readonly SourceFile[]): Dialect =>
  DIALECTS.find(({ suits }) => suits(format, sources)) ?? READ_ONLY;
