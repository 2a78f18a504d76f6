import { spawn, spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { filesOf } from "../library.ts";

export const inRepository = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const CLI = inRepository("dist/cli.js");
export const EXAMPLE = inRepository("examples/mosaic");

export const color = ($value: string) => ({ $type: "color", $value });

/** A folder that lasts for one test, in which the built command runs. */
export function workspace(files: Record<string, unknown> = {}, variables: Record<string, string> = {}) {
  const env = { ...process.env, GITHUB_ACTIONS: "", GITHUB_WORKSPACE: "", ...variables };
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), "tessera-")));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const at = (path: string) => join(cwd, path);

  function write(more: Record<string, unknown>) {
    for (const { path, bytes } of filesOf(more)) {
      mkdirSync(dirname(at(path)), { recursive: true });
      writeFileSync(at(path), bytes);
    }
  }

  function run(...args: string[]) {
    const options = { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
    return { status, stdout, stderr, json: () => JSON.parse(stdout) };
  }

  function start(...args: string[]) {
    const child = spawn(process.execPath, [CLI, ...args], { cwd, env });
    onTestFinished(() => void child.kill());
    let stderr = "";
    child.stderr.on("data", (chunk) => {
      stderr += chunk;
    });
    return { child, stderr: () => stderr, ended: new Promise((done) => child.on("close", done)) };
  }

  const list = (folder = ".") =>
    (readdirSync(at(folder), { recursive: true }) as string[])
      .filter((path) => statSync(join(at(folder), path)).isFile())
      .map((path) => path.replaceAll("\\", "/"))
      .sort();

  write(files);
  return { at, write, run, start, list, text: (path: string) => readFileSync(at(path), "utf8") };
}
