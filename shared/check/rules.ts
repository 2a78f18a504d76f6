import type { Rule } from "./rule.ts";
import { caseCollision } from "./rules/case-collision.ts";
import { codeSyntax } from "./rules/code-syntax.ts";
import { contrast } from "./rules/contrast.ts";
import { deprecatedUse } from "./rules/deprecated-use.ts";
import { missingPrimary } from "./rules/design-md/missing-primary.ts";
import { missingSections } from "./rules/design-md/missing-sections.ts";
import { missingTypography } from "./rules/design-md/missing-typography.ts";
import { nonstandardValue } from "./rules/design-md/nonstandard-value.ts";
import { omittedSection } from "./rules/design-md/omitted-section.ts";
import { orphanedTokens } from "./rules/design-md/orphaned-tokens.ts";
import { requiredToken } from "./rules/design-md/required-token.ts";
import { sectionOrder } from "./rules/design-md/section-order.ts";
import { tokenSummary } from "./rules/design-md/token-summary.ts";
import { unknownKey } from "./rules/design-md/unknown-key.ts";
import { unknownSubToken } from "./rules/design-md/unknown-sub-token.ts";
import { duplicateValue } from "./rules/duplicate-value.ts";
import { idleIgnore } from "./rules/idle-ignore.ts";
import { minFontSize } from "./rules/min-font-size.ts";
import { missingDescription } from "./rules/missing-description.ts";
import { missingReplacement } from "./rules/missing-replacement.ts";
import { nameClash } from "./rules/name-clash.ts";
import { naming } from "./rules/naming.ts";
import { outsideSrgb } from "./rules/outside-srgb.ts";
import { quotedText } from "./rules/quoted-text.ts";
import { respelledVar } from "./rules/respelled-var.ts";
import { strictDtcg } from "./rules/strict-dtcg.ts";
import { templateStyle } from "./rules/template-style.ts";
import { translucentContrast } from "./rules/translucent-contrast.ts";
import { unusedPrimitive } from "./rules/unused-primitive.ts";
import { unusedPrivate } from "./rules/unused-private.ts";
import { valueFormat } from "./rules/value-format.ts";

export const RULES: readonly Rule[] = [
  caseCollision,
  nameClash,
  codeSyntax,
  respelledVar,
  quotedText,
  templateStyle,
  deprecatedUse,
  missingReplacement,
  unusedPrivate,
  contrast,
  translucentContrast,
  naming,
  valueFormat,
  idleIgnore,
  missingPrimary,
  missingTypography,
  missingSections,
  omittedSection,
  orphanedTokens,
  sectionOrder,
  unknownKey,
  unknownSubToken,
  nonstandardValue,
  tokenSummary,
  requiredToken,
  duplicateValue,
  unusedPrimitive,
  missingDescription,
  outsideSrgb,
  minFontSize,
  strictDtcg,
];
