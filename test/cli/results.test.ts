import { join } from "node:path";
import { expect, test } from "vitest";
import { corpusPath, hasCorpus } from "../corpus.ts";
import { resolverOf } from "../library.ts";
import { color, EXAMPLE, workspace } from "./workspace.ts";

const BROKEN = '{\n  "ink": { "$type": "color", "$value": "#102030" },\n  "text": { "$value": "{inc}" }\n}\n';

const numbers = (count: number, $value: (index: number) => unknown) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`n${index}`, { $type: "number", $value: $value(index) }]),
  );

test("the example has every DTCG type, and no diagnostics", () => {
  const { run } = workspace();
  expect(run("check", EXAMPLE, "--json", "--strict").json()).toEqual({
    format: "dtcg-resolver",
    tokens: 99,
    files: Array(14).fill(expect.objectContaining({ read: true })),
    definitions: 117,
    collections: [
      { name: "base", modes: ["default"] },
      { name: "theme", modes: ["light", "dark"] },
      { name: "density", modes: ["comfortable", "compact"] },
      { name: "components", modes: ["default"] },
    ],
    diagnostics: [],
  });
  const tokens = run("resolve", EXAMPLE, "--mode", "theme=dark", "--mode=density=compact").json();
  expect(new Set(Object.values<{ $type: string }>(tokens).map(({ $type }) => $type)).size).toBe(15);
  expect(tokens["button.height"]).toEqual({ $type: "dimension", $value: { value: 32, unit: "px" } });
  expect(tokens["button.fill"].$value).toEqual({ colorSpace: "srgb", components: [0.6039, 0.698, 1], alpha: 1 });
});

test("--mode takes kebab-case names", () => {
  const modes = { "Color Scheme": { Day: numbers(1, () => 1), "Late Night": numbers(1, () => 2) } };
  const { run } = workspace({ "a.resolver.json": resolverOf({}, modes) });
  expect(run("resolve", ".", "--mode", "color-scheme=late-night").json().n0.$value).toBe(2);
});

test("check --json gives a fault its place, under a path that opens from the working directory", () => {
  const result = workspace({ "tokens/base.json": BROKEN }).run("check", "tokens", "--json");
  expect(result).toMatchObject({ status: 1, stderr: "" });
  expect(result.json().diagnostics).toEqual([
    {
      severity: "error",
      code: "missing-target",
      message: "text refers to {inc}, which does not exist. Did you mean {ink}?",
      file: join("tokens", "base.json"),
      line: 3,
      column: 23,
      token: "text",
    },
  ]);
});

test("a terminal gets a code frame, and a pipe gets no colour", () => {
  expect(workspace({ "a.json": BROKEN }).run("check", "a.json").stderr).toBe(
    `error  a.json:3:23  text refers to {inc}, which does not exist. Did you mean {ink}?  [missing-target]
  2 │   "ink": { "$type": "color", "$value": "#102030" },
  3 │   "text": { "$value": "{inc}" }
    │                       ^

`,
  );
});

test("a frame of a minified file is short, and a name cannot steer the terminal", () => {
  const text = JSON.stringify({ ...numbers(500, Number), "\x1b[2Jx": { $value: "{gone}" } });
  const { stderr } = workspace({ "a.json": text }).run("check", "a.json");
  const [, source = "", caret = ""] = stderr.split("\n");
  expect(source.slice(caret.indexOf("^"))).toBe('"{gone}"}}');
  expect(source.length).toBeLessThan(120);
  expect(stderr).not.toContain("\x1b");
});

test("repeated warnings are folded, and fail only with --strict", () => {
  const { run } = workspace({ "a.resolver.json": resolverOf({}, { theme: { light: numbers(10, Number), dark: {} } }) });
  const { status, stderr } = run("check", ".");
  expect([status, stderr.match(/^warning/gm)?.length]).toEqual([0, 3]);
  expect(stderr).toContain("… and 7 more warnings [missing-in-mode]");
  const strict = run("check", ".", "--verbose", "--strict");
  expect([strict.status, strict.stderr.match(/^warning/gm)?.length]).toEqual([1, 10]);
});

test("after an error, only --keep-going gives the sound tokens", () => {
  const { run, list, text } = workspace({ "a.json": BROKEN });
  expect(run("resolve", "a.json")).toMatchObject({ status: 1, stdout: "" });
  expect(run("build", "a.json")).toMatchObject({ status: 1, stdout: "" });
  expect(list()).toEqual(["a.json"]);

  const kept = run("resolve", "a.json", "--keep-going");
  expect([kept.status, Object.keys(kept.json())]).toEqual([1, ["ink"]]);
  expect(run("build", "a.json", "--keep-going").status).toBe(1);
  expect(text("build/tokens/css/tokens.css").match(/--[\w-]+/g)).toEqual(["--ink"]);
});

test("a large result passes a pipe whole, and a closed pipe is quiet", async () => {
  const { run, start } = workspace({ "a.json": { ...numbers(8000, Number), last: color("#000") } });
  expect(Object.keys(run("resolve", "a.json").json())).toHaveLength(8001);
  const { child, stderr, ended } = start("resolve", "a.json");
  child.stdout.once("data", () => child.stdout.destroy());
  expect([await ended, stderr()]).toEqual([0, ""]);
});

test.skipIf(!hasCorpus).each(["dtcg-figma-sds", "dtcg-adobe-spectrum", "dtcg-microsoft-fluent"])(
  "%s builds with no configuration",
  (name) => {
    const { run, list } = workspace();
    expect(run("build", corpusPath(name)).status).toBe(0);
    expect(list("build/tokens")).toContain("css/tokens.css");
  },
);
