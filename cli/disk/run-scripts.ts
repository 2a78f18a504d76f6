// Runs token files that are JavaScript. They get a process of their own, because Node keeps a module for as long as
// it runs, which would hide a change from --watch, and because a script may print, exit or never end.
import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import type { Diagnostic } from "../../shared/model/diagnostic.ts";
import { LIMITS } from "../../shared/model/limits.ts";
import { realPath, shownPath } from "./paths.ts";
import type { WatchedPaths } from "./watched-paths.ts";

const SECONDS = 30;

/** Reads paths from its input, and answers each with a `Reply` on a line of descriptor 3. */
const RUNNER = `
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
const require = createRequire(pathToFileURL(process.execPath));
const loaded = new Set();
const { paths, follows } = JSON.parse(readFileSync(0, "utf8"));
if (follows && process.features.inspector) {
  const session = new (require("node:inspector").Session)();
  session.connect();
  for (const event of ["Debugger.scriptParsed", "Debugger.scriptFailedToParse"])
    session.on(event, ({ params: { url } }) => url.startsWith("file:") && loaded.add(fileURLToPath(url)));
  session.post("Debugger.enable");
}
// JSON would leave out a value that is undefined, and its token with it.
const kept = (_, value) => (value === undefined || typeof value === "function" ? null : value);
for (const path of paths) {
  const reply = {};
  try {
    let tokens = await import(pathToFileURL(path));
    if ("default" in tokens) tokens = await tokens.default;
    if (tokens?.__esModule && "default" in tokens) tokens = tokens.default;
    if (typeof tokens === "object" && tokens !== null) reply.json = JSON.stringify(tokens, kept);
    else reply.exported = typeof tokens;
  } catch (error) {
    reply.thrown = String(error?.message ?? error);
    reply.stack = String(error?.stack);
  }
  reply.loaded = follows ? [...loaded, ...Object.keys(require.cache)] : [];
  writeFileSync(3, JSON.stringify(reply) + "\\n");
}
process.exit();
`;

interface Reply {
  readonly json?: string;
  /** The type of an export that is no object. */
  readonly exported?: string;
  readonly thrown?: string;
  readonly stack?: string;
  readonly loaded: readonly string[];
}

/** Before version 22, Node takes `export` in a .js file only with this flag or under a package.json that says so. */
const DETECT_MODULE = "--experimental-detect-module";

function repliesTo(paths: readonly string[], follows: boolean): { replies: Reply[]; ending: string } {
  const flags = process.allowedNodeEnvironmentFlags.has(DETECT_MODULE) ? [DETECT_MODULE] : [];
  const { output, error, status } = spawnSync(process.execPath, [...flags, "--input-type=module", "-e", RUNNER], {
    input: JSON.stringify({ paths, follows }),
    stdio: ["pipe", "ignore", "ignore", "pipe"],
    encoding: "utf8",
    timeout: SECONDS * 1000,
    killSignal: "SIGKILL",
    maxBuffer: 2 * LIMITS.bytes,
  });
  const replies = (output?.[3] ?? "").split("\n").slice(0, -1);
  const timedOut = error !== undefined && "code" in error && error.code === "ETIMEDOUT";
  const cause = error ? `could not be run: ${error.message}` : `ended with status ${status} before it gave its tokens`;
  return {
    replies: replies.map((line) => JSON.parse(line) as Reply),
    ending: timedOut ? `did not end within ${SECONDS} seconds` : cause,
  };
}

function failureOf(path: string, reply: Reply | undefined, ending: string): Diagnostic {
  const failure = { severity: "error", code: "script-failed", file: shownPath(path) } as const;
  if (!reply) return { ...failure, message: `This script ${ending}. It must only export an object of tokens.` };
  if (reply.thrown === undefined) {
    const message = `The export of this script is not an object, but of the type ${reply.exported}. Export the tokens, as in export default { color: { … } }, or leave it out in the config.`;
    return { ...failure, message };
  }
  const real = realPath(path);
  const frames = reply.stack?.split("\n") ?? [];
  const frame = frames.find((line) => line.includes(`${real}:`) || line.includes(`${pathToFileURL(real)}:`));
  const [, line, column] = /:(\d+)(?::(\d+))?\)?$/.exec(frame ?? "") ?? [];
  const place = line === undefined ? undefined : { line: Number(line), column: Number(column ?? 1) };
  return { ...failure, ...place, message: `This script failed when it was run: ${reply.thrown.split("\n")[0]}` };
}

/** What each script exports, as JSON. One that fails is reported instead. */
export function runScripts(
  paths: readonly string[],
  diagnostics: Diagnostic[],
  watched?: WatchedPaths,
): Map<string, Uint8Array> {
  const results = new Map<string, Uint8Array>();
  if (paths.length === 0) return results;
  const { replies, ending } = repliesTo(paths, watched !== undefined);
  for (const [index, path] of paths.slice(0, replies.length + 1).entries()) {
    const reply = replies[index];
    if (reply?.json === undefined) diagnostics.push(failureOf(path, reply, ending));
    else results.set(path, Buffer.from(reply.json));
  }
  const own = new Set(paths.map(realPath));
  const imported = replies.at(-1)?.loaded.filter((path) => !own.has(path) && !/[/\\]node_modules[/\\]/.test(path));
  for (const path of imported ?? []) watched?.note(path);
  return results;
}
