// What each target makes of a small set of tokens.
import { css } from "../../shared/code/css/css.ts";
import { kotlin } from "../../shared/code/kotlin/kotlin.ts";
import { swiftui } from "../../shared/code/swiftui/swiftui.ts";
import type { Resolution } from "../../shared/resolve/resolution.ts";
import { exportTokens } from "../../shared/workflow/export.ts";
import { TestDocument } from "../workflow/document.ts";

const textOf = (target, resolution: Resolution): string =>
  target
    .generate(resolution, {})
    .files.map(({ text }) => text)
    .join("\n");

/** The custom properties by their name without dashes, and the native code. */
export function codeOf({ resolution }: { resolution: Resolution }) {
  const declarations = textOf(css, resolution).matchAll(/^ +--(\S+): (.*);$/gm);
  return {
    css: Object.fromEntries(Array.from(declarations, ([, name, value]) => [name, value])),
    swift: textOf(swiftui, resolution),
    kotlin: textOf(kotlin, resolution),
  };
}

/** A document that the input has been imported into. */
export async function inFigma(input: object) {
  const document = new TestDocument();
  const preview = await document.import(input);
  return {
    document,
    preview,
    value: (name: string) => Object.values(document.now.variable(name).valuesByMode)[0],
    style: (name: string) => document.now.styles.find((style) => style.name === name),
    /** The text of each file that an export changes, and what it reports. */
    async exported() {
      const { files, diagnostics } = exportTokens(await document.open());
      const texts = files.filter(({ changed }) => changed).map(({ bytes }) => new TextDecoder().decode(bytes));
      return { texts, codes: diagnostics.map(({ code }) => code) };
    },
  };
}
