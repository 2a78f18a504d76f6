import { configured } from "./formats/configured.ts";
import { sheetsAlone, styleSheets } from "./formats/css/format.ts";
import { designMd } from "./formats/design-md/format.ts";
import { draftResolver } from "./formats/draft-resolver.ts";
import { figmaExport } from "./formats/figma-export/format.ts";
import { figmaRest } from "./formats/figma-rest.ts";
import { looseFiles } from "./formats/loose/loose-files.ts";
import { resolver } from "./formats/resolver.ts";
import { specify } from "./formats/specify/format.ts";
import { sxlStudio } from "./formats/sxl-studio.ts";
import { themeUi } from "./formats/theme-ui.ts";
import { tokensStudio } from "./formats/tokens-studio/format.ts";
import type { Format } from "./outline.ts";

/** The first format that recognises an input reads it, so those with a manifest come first. */
export const FORMATS: readonly Format[] = [
  configured,
  sheetsAlone,
  resolver,
  draftResolver,
  sxlStudio,
  tokensStudio,
  designMd,
  figmaExport,
  figmaRest,
  specify,
  themeUi,
  looseFiles,
  styleSheets,
];
