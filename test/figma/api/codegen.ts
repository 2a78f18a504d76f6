import { notModelled, refuse } from "../refusal.ts";
import { array, callback, object, oneOf, type Schema, string } from "../schema.ts";
import type { CodegenAPI, CodegenResult } from "../typings.ts";
import type { Context } from "./context.ts";
import { defineKind } from "./object.ts";

/** In milliseconds (DEV-3). */
export const generateTimeout = 15_000;

const language = oneOf(
  ...(["TYPESCRIPT", "CPP", "RUBY", "CSS", "JAVASCRIPT", "HTML", "JSON", "GRAPHQL", "PYTHON", "GO", "SQL"] as const),
  ...(["SWIFT", "KOTLIN", "RUST", "BASH", "PLAINTEXT"] as const),
);

export const codegenResults: Schema<CodegenResult[]> = array(
  object({ title: string, code: string, language }, "DEV-3"),
);

function eventType(context: Context, value: unknown): string {
  const type = oneOf("generate", "preferenceschange")(value, "type");
  if (!context.launch.codegen) refuse("DEV-1", "figma.codegen works only where figma.mode is codegen");
  return type === "generate" ? type : notModelled("codegen preferences");
}

export const wrapCodegen = defineKind<CodegenAPI, "codegen">(
  "figma.codegen",
  {
    on: { call: (_, context, type, fn) => context.on(eventType(context, type), callback(fn, "callback"), false) },
    once: { call: (_, context, type, fn) => context.on(eventType(context, type), callback(fn, "callback"), true) },
    off: { call: (_, context, type, fn) => context.off(eventType(context, type), callback(fn, "callback")) },
  },
  { stable: true },
);
