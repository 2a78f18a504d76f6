// Figma tells what it will not take only by refusing a step. That is either a limit of the file, which the next plan
// respects, or the fault of one token, which the next plan leaves out.
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { Resolution } from "../../resolve/resolution.ts";
import { type Ref, refsIn } from "../refs.ts";
import type { Step } from "../steps.ts";
import type { Ledger, Limits } from "../stored/ledger.ts";
import { fontLabel } from "../styles/fonts.ts";
import type { Choices } from "./plan.ts";

/** A limit that changes what many tokens become, so that the user has to see the new plan. Figma's wording drifts. */
export function limitBehind(step: Step, message: string): Limits | undefined {
  // VAR-4, VAR-5
  const cap = /limit(?:ed to| of) (\d+)/i.exec(message)?.[1];
  if (cap !== undefined && (step.op === "addMode" || step.op === "setValue")) return { modes: Number(cap) };
  if (!/not (currently )?(available|supported)|failed validation/i.test(message)) return undefined;
  // VAR-21
  if (step.op === "createVariable" && (step.type === "TIMING" || step.type === "EASING")) {
    return { noMotionVariables: true };
  }
  // VAR-22
  const isComposedColor = step.op === "setValue" && typeof step.value === "object" && "opacity" in step.value;
  return isComposedColor ? { noComposedColors: true } : undefined;
}

/** The font of a text style whose small capitals were refused (STY-17). */
export function fontWithoutSmallCapitals(step: Step, message: string): string | undefined {
  const text = step.op === "setStyle" && step.content?.kind === "TEXT" ? step.content.text : undefined;
  const isAboutCase = /text.?case|small.?cap/i.test(message);
  return text?.textCase === "SMALL_CAPS" && isAboutCase ? fontLabel(text.fontName) : undefined;
}

/** The variable, style or image that a step makes or changes, and then those that it refers to. */
export function objectsOf(step: Step): Ref[] {
  if (step.op === "createVariable" || step.op === "createStyle" || step.op === "createImage") return [step.ref];
  if (step.op === "setVariable" || step.op === "setValue") return [step.variable, ...refsIn(step)];
  return step.op === "setStyle" ? [step.style, ...refsIn(step)] : [];
}

/** The token that each variable, style and image of a plan is there for. */
export function tokensByRef({ objects }: Ledger): Map<Ref, string> {
  const paints = objects.flatMap(({ token, content }) =>
    content?.kind === "PAINT" ? content.paints.map(({ imageHash }) => [imageHash ?? "", token] as const) : [],
  );
  return new Map([...paints, ...objects.map(({ id, token }) => [id, token] as const)]);
}

/** The font for want of which Figma has refused a write (BND-13, STY-2), or which it could not load (STY-3). */
function missingFontIn(refusal: string): string | undefined {
  const match = /unloaded font "([^"]*)"|font "([^"]*)" could not be loaded/.exec(refusal);
  return match?.[1] ?? match?.[2];
}

export function refusalNotes({ refused }: Choices, { tokens }: Resolution): Diagnostic[] {
  return Array.from(refused ?? [], ([id, refusal]) => {
    const font = missingFontIn(refusal);
    const message =
      font === undefined
        ? `Figma refused ${id}, so it is left as it is, and offered again at the next import. Figma said: ${refusal}`
        : `${id} would give some text the font "${font}", which Figma does not have here. It is left as it is until the font is installed.`;
    return diagnose(
      "warning",
      font === undefined ? "figma-refused" : "missing-font",
      message,
      tokens.get(id)?.token.origin,
      id,
    );
  });
}
