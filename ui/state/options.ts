// The options of the Export and Code tabs. Each user's are remembered between runs.
import { TARGETS } from "../../shared/code/targets.ts";
import type { TokenKind } from "../../shared/resolve/subset.ts";
import { Store } from "./store.ts";

export interface Options {
  /** Without any, those that suit the tokens. */
  readonly platforms?: readonly string[];
  readonly prefix: string;
  /** It belongs to the document, so it is not remembered. Without it, the base of the token files. */
  readonly remBase?: number;
  /** Without it, each platform's own way. */
  readonly resolveAliases?: boolean;
  readonly splitEffects: boolean;
  readonly descriptions: boolean;
  readonly pxToRem: boolean;
  readonly srgbFallbacks: boolean;
  readonly p3: boolean;
  readonly prefersColorScheme: boolean;
  readonly templateClasses: boolean;
  readonly embedLinks: boolean;
  /** How many files the engine has to embed from. Like them, it lasts for this run. */
  readonly linkedFiles?: number;
  readonly kotlinPackage: string;
  readonly unit: "px" | "rem";
  readonly ids: boolean;
  readonly scopes: boolean;
  readonly codeSyntax: boolean;
  /** Without it, the format that suits the document. */
  readonly format?: string;
  readonly onlyChanged: boolean;
  readonly skipCollections?: readonly string[];
  readonly skipKinds?: readonly TokenKind[];
}

/** The options that are a checkbox. */
export type Switch = { [N in keyof Options]-?: Options[N] extends boolean ? N : never }[keyof Options];

/** Each run and each import starts from these, so that no export hides an edit or lacks a token unasked. */
export const EXPORT_START: Pick<Options, "format" | "onlyChanged" | "skipCollections" | "skipKinds"> = {
  format: undefined,
  onlyChanged: false,
  skipCollections: undefined,
  skipKinds: undefined,
};

const DEFAULTS: Options = {
  prefix: "",
  splitEffects: true,
  descriptions: true,
  pxToRem: false,
  srgbFallbacks: false,
  p3: false,
  prefersColorScheme: false,
  templateClasses: false,
  embedLinks: false,
  kotlinPackage: "",
  unit: "px",
  ids: true,
  scopes: true,
  codeSyntax: true,
  ...EXPORT_START,
};

/** For the options that the type of their default does not describe. */
const CHECKS = new Map<string, (value: unknown) => boolean>([
  ["platforms", (list) => Array.isArray(list) && list.every((name) => TARGETS.some((target) => target.name === name))],
  ["resolveAliases", (value) => typeof value === "boolean"],
  ["unit", (value) => value === "px" || value === "rem"],
]);

/** What is still valid of the options that some version of the plugin has remembered. */
export function recalled(remembered: unknown): Partial<Options> {
  const isValid = ([name, value]: [string, unknown]): boolean =>
    CHECKS.get(name)?.(value) ?? (Object.hasOwn(DEFAULTS, name) && typeof value === typeof Reflect.get(DEFAULTS, name));
  const lasting = Object.entries(remembered ?? {}).filter(([name]) => !Object.hasOwn(EXPORT_START, name));
  return Object.fromEntries(lasting.filter(isValid));
}

export const options = new Store(DEFAULTS);
