import type { Output } from "../model/output.ts";
import type { Token } from "../model/token.ts";
import type { Resolution } from "../resolve/resolution.ts";

/** Where a mode applies in CSS, in place of its `[data-<axis>="<mode>"]`. */
export interface ModeSelector {
  /** Source or kebab-case names. Without an axis, every axis that has the mode. */
  readonly axis?: string;
  readonly mode: string;
  /** Selectors, or at-rules such as `@media (prefers-color-scheme: dark)`. */
  readonly selectors: readonly string[];
  /** Globs over token ids. Without them, every token. */
  readonly tokens?: readonly string[];
}

/** One output file that the user has asked for by name. */
export interface FileRule {
  /** Relative to the target's folder. */
  readonly path: string;
  readonly holds: (definition: Token) => boolean;
  /** In CSS, the selector for a file that holds one mode. The default is `:root`. */
  readonly selector?: string;
}

export interface TargetOptions {
  readonly prefix?: string;
  /** The default is the target's own: off for CSS and Tailwind, on for native code and SCSS. */
  readonly resolveAliases?: boolean;
  /** The default is on. */
  readonly splitEffects?: boolean;
  /** Descriptions as comments. The default is on. */
  readonly descriptions?: boolean;
  readonly pxToRem?: boolean;
  /** A wide-gamut colour also gets an sRGB value, for browsers that lack its space. */
  readonly srgbFallbacks?: boolean;
  /** sRGB colours take the same channels in Display P3 on screens that have it. */
  readonly p3?: boolean;
  /** An axis with a light and a dark mode follows `prefers-color-scheme` where no attribute says otherwise. */
  readonly prefersColorScheme?: boolean;
  /** In CSS, each template is also a class. */
  readonly templateClasses?: boolean;
  readonly modeSelectors?: readonly ModeSelector[];
  /** Gives the content of the file that a link token names, to embed it. */
  readonly embed?: (url: string, definition: Token) => Uint8Array | undefined;
  readonly kotlinPackage?: string;
  /** Exactly these files are written, in place of the target's own layout. */
  readonly files?: readonly FileRule[];
}

export interface Target {
  /** The name in `--platform`, and of the folder that its files go into. */
  readonly name: string;
  /** The name that people know it by. */
  readonly label: string;
  /** Paths are relative to the target's folder. Broken tokens are left out. */
  generate(resolution: Resolution, options: TargetOptions): Output;
}
