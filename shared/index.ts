// The package's public API, for Node and browsers: read files, resolve their library, check it, generate code.
// docs/library.md describes each name.
export { type Checked, type CheckOptions, check } from "./check/check.ts";
export { readSettings } from "./check/config/read.ts";
export type { Settings } from "./check/config/settings.ts";
export type { ContrastResult } from "./check/contrast/results.ts";
export { type Diff, diff } from "./check/diff/diff.ts";
export { type GenerateOptions, generate } from "./code/generate.ts";
export type { FileRule, ModeSelector, Target, TargetOptions } from "./code/target.ts";
export type { Diagnostic } from "./model/diagnostic.ts";
export type { BinaryFile, TextFile } from "./model/file.ts";
export type { Library } from "./model/library.ts";
export type { Output } from "./model/output.ts";
export type { Token } from "./model/token.ts";
export type { Value } from "./model/value.ts";
export { type FileFormat, fileFormat } from "./read/file-format.ts";
export type { Input } from "./read/input.ts";
export type { Format } from "./read/outline.ts";
export { type Reading, read } from "./read/read.ts";
export { fixModes } from "./resolve/modes.ts";
export type { Resolution } from "./resolve/resolution.ts";
export { type ResolveOptions, resolve } from "./resolve/resolve.ts";
export type { Transform } from "./resolve/transform.ts";
export { valuesOf } from "./resolve/values.ts";
export { cssText } from "./values/css-text.ts";
export { zip } from "./write/zip.ts";
