// Runs the manual's commands and examples, in a project that has the example as its tokens.
import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { compile } from "sass";
import { expect, test } from "vitest";
import { parse } from "yaml";
import schema from "../../config.schema.json";
import { check, read, resolve } from "../../shared/index.ts";
import { CLI, color, EXAMPLE, inRepository, workspace } from "../cli/workspace.ts";
import { filesAt, filesOf } from "../library.ts";
import { blocksIn } from "./manual.ts";

const exampleIn = (folder: string) =>
  Object.fromEntries(filesAt(EXAMPLE).map(({ path, bytes }) => [`${folder}/${path}`, bytes]));

/** A project with the package installed. */
function project(files: Record<string, unknown>) {
  const made = workspace({ "node_modules/.keep": "", ...files });
  symlinkSync(inRepository(""), made.at("node_modules/tessera-tokens"), "junction");
  return made;
}

const COMMAND = /^(?:tessera|npx tessera|node dist\/cli\.js) ([^#\n]*)/gm;
const sessions = blocksIn("sh").filter(({ code }) => code.match(COMMAND));

/** What a team with the example's accent would ship. */
const SHEETS = {
  "dist/tokens.css": ":root { --color-accent-default: #2f52d0 }",
  "dist/ds.css": ":root { --ds-color-accent-default: #2f52d0 }",
  "dist/base.css": ":root { --color-accent-default: #2f52d0 }",
  "dist/dark.css": ".dark { --color-accent-default: #9ab2ff }",
  "theme.css": ":root { --accent: #2f52d0; --link: var(--accent) }",
};

test.each(sessions)("the commands in $path succeed", ({ code }) => {
  const tokens = { ...exampleIn("tokens"), ...exampleIn("v1/tokens"), ...exampleIn("examples/mosaic") };
  const { run } = workspace({ ...tokens, ...SHEETS });
  for (const [, line] of code.matchAll(COMMAND)) {
    // A watch never ends, so only its first build is tried.
    const args = line.split(" ").filter((word) => word !== "" && word !== "--watch");
    expect({ line, ...run(...args) }).toMatchObject({ line, status: 0 });
  }
});

const json = blocksIn("json").map(({ path, code }) => ({ path, data: JSON.parse(code) }));
const isConfig = ({ data }) => Object.keys(data).some((key) => key in schema.properties);

test.each(json.filter(isConfig))("the config in $path builds without a warning", ({ data }) => {
  const { run } = workspace({ ...exampleIn("tokens"), "tessera.config.json": { input: "tokens", ...data } });
  const { status, stderr } = run("build", "--platform", "css");
  expect([status, stderr]).toEqual([0, expect.not.stringMatching(/^warning/m)]);
});

test.each(json.filter((block) => !isConfig(block)))("the tokens in $path are sound beside the example", ({ data }) => {
  const example = read({ files: filesAt(EXAMPLE) }).library;
  const own = read({ files: filesOf({ "own.json": data }) });
  const resolution = resolve({ collections: [...example.collections, ...own.library.collections] });
  const { diagnostics } = check(resolution, { diagnostics: [...own.diagnostics, ...resolution.diagnostics] });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
});

/** The block whose first line is a comment with this name. */
const fileNamed = (language: string, name: string): string =>
  blocksIn(language).find(({ code }) => code.split("\n")[0].endsWith(` ${name}`)).code;

test("the library's program prints CSS", () => {
  const { at } = project({ "generate.mjs": fileNamed("js", "generate.mjs"), "tokens.json": { ink: color("#102030") } });
  const printed = execFileSync(process.execPath, ["generate.mjs"], { cwd: at("."), encoding: "utf8" });
  expect(printed).toContain("--ds-ink: #102030;");
});

test("the module that extends the command reads, transforms and writes", () => {
  const { run, text } = project({
    "tessera.config.mjs": fileNamed("js", "tessera.config.mjs"),
    "tokens/sizes.csv": "gap,dimension,4px\npad,dimension,{gap} * 3\n",
  });
  expect(run("build").status).toBe(0);
  expect(text("build/tokens/list/tokens.txt")).toBe("gap = 8px\npad = 24px\n");
});

test("the SCSS example compiles", () => {
  const { run, at } = workspace({ "scss/page.scss": blocksIn("scss")[0].code });
  run("build", EXAMPLE, "--platform", "scss", "--out", ".");
  expect(compile(at("scss/page.scss")).css).toContain("padding: 32px");
});

test.skipIf(process.platform === "win32")("the workflow checks, compares and builds a pull request", () => {
  const { at, write, text } = workspace({ ...exampleIn("tokens"), "temp/.keep": "" });
  const env = {
    ...process.env,
    GITHUB_ACTIONS: "true",
    RUNNER_TEMP: at("temp"),
    GITHUB_STEP_SUMMARY: at("summary.md"),
  };
  const shell = (script: string) => execFileSync("bash", ["-ec", script], { cwd: at("."), env, stdio: "pipe" });
  const commit = "git add tokens && git -c user.name=a -c user.email=a@example.com -c commit.gpgsign=false commit -m a";
  shell(`git init && ${commit}`);
  const palette = "tokens/base/palette.tokens.json";
  write({ [palette]: { ...JSON.parse(text(palette)), fresh: color("#102030") } });
  shell(commit);

  const { steps } = parse(fileNamed("yaml", ".github/workflows/tokens.yml")).jobs.tokens;
  for (const { run } of steps.filter((step) => step.run?.includes("tessera")))
    shell(run.replaceAll("npx tessera", `"${process.execPath}" "${CLI}"`));
  expect(text("summary.md")).toMatch(/minor.*fresh/is);
  expect(readFileSync(at(`${steps.at(-1).with.path}/css/tokens.css`), "utf8")).toContain("--fresh: #102030;");
});
