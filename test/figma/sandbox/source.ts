import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type TransformOptions, transform } from "esbuild";
import { notModelled, refuse } from "../refusal.ts";
import { type Manifest, parseManifest } from "./manifest.ts";

/** A folder with a `manifest.json`, or the three things that it would give. */
export type PluginSource = { root: string } | { manifest: unknown; code: string; html?: string };

export interface LoadedPlugin {
  manifest: Manifest;
  code: string;
  html: string | undefined;
}

async function read(source: PluginSource): Promise<LoadedPlugin> {
  if (!("root" in source)) return { manifest: parseManifest(source.manifest), code: source.code, html: source.html };
  const text = (path: string): Promise<string> => readFile(join(source.root, path), "utf8");
  const manifest = parseManifest(JSON.parse(await text("manifest.json")));
  if (typeof manifest.ui === "object") notModelled("several UI files");
  return { manifest, code: await text(manifest.main), html: manifest.ui && (await text(manifest.ui)) };
}

async function compile(code: string): Promise<string> {
  const [found] = /import\s*(?:\(|\/\/|\/\*|<!--|-->)/.exec(code) ?? [];
  if (found) {
    const line = code.slice(0, code.indexOf(found)).split("\n").length;
    refuse("BOX-6", `possible import expression rejected around line ${line}`);
  }
  const print = async (options: TransformOptions): Promise<string> => (await transform(code, options)).code;
  const [asWritten, lowered, tracked] = await Promise.all([
    print({ target: "esnext", minifyWhitespace: true }),
    print({ target: "es2017", minifyWhitespace: true }),
    // QuickJS does not tell its host of unhandled rejections. As generators, async functions use the global Promise,
    // which the guest replaces with one that does.
    print({ supported: { "async-await": false } }),
  ]);
  if (asWritten !== lowered) refuse("BOX-2", "Unexpected token: the code uses syntax that is newer than ES2017");
  return tracked;
}

let last: { code: string; compiled: Promise<string> } | undefined;

export async function loadPlugin(source: PluginSource): Promise<LoadedPlugin> {
  const plugin = await read(source);
  // Tests run one bundle many times.
  if (last?.code !== plugin.code) last = { code: plugin.code, compiled: compile(plugin.code) };
  return { ...plugin, code: await last.compiled };
}
