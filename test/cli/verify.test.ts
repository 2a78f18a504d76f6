import { expect, test } from "vitest";
import { color, workspace } from "./workspace.ts";

const TOKENS = {
  "tokens/base.json": { gap: { $type: "dimension", $value: "16px" }, fast: { $type: "duration", $value: "300ms" } },
  "tokens/light.json": { ink: color("#000000"), page: color("#ffffff"), text: color("{ink}") },
  "tokens/dark.json": { ink: color("#ffffff"), page: color("#111111"), text: color("{ink}") },
};
const LIGHT = "--gap: 1rem; --fast: .3s; --ink: black; --page: #FFF; --text: var(--ink);";
const DARK = "--ink: rgb(255 255 255); --page: #111;";
const ALL = { agree: 5, differ: [], missing: [], extra: [] };

function verify(sheet: string, ...args: string[]) {
  const { run } = workspace({ ...TOKENS, "tokens/shipped.css": sheet });
  return run("verify", "tokens", "--against", "tokens/shipped.css", "--json", ...args);
}

test("a sheet among the tokens that means the same agrees", () => {
  const { status, json } = verify(`:root { ${LIGHT} } .card { --pad: 1px }`);
  expect([status, json()]).toEqual([0, ALL]);
});

test("what differs or is missing fails, and what is extra does not", () => {
  const { status, json } = verify(
    ":root { --gap: var(--own); --own: 1.5rem; --ink: #000; --page: #fff; --text: #000 }",
  );
  const differ = [{ name: "--gap", ours: "16px", theirs: "1.5rem" }];
  expect([status, json()]).toEqual([1, { agree: 3, differ, missing: ["--own"], extra: ["--fast"] }]);
  expect(verify(":root { --gap: 16px }").status).toBe(0);
});

test.each([
  [`.dark { ${DARK} }`, ".dark"],
  [`.navbar-dark { --ink: red; --a: 1; --b: 1 } :where([data-bs-theme=dark]) { ${DARK} }`, '[data-bs-theme="dark"]'],
  [`html.acme-theme-dark { ${DARK} }`, ".acme-theme-dark"],
  [`@media (prefers-color-scheme: dark) { :root:not(.light) { ${DARK} } }`, "@media (prefers-color-scheme: dark)"],
  [":root { --ink: light-dark(#000, #fff); --page: light-dark(#fff, #111) }", "@media (prefers-color-scheme: dark)"],
  [":root { color-scheme: light; --ink: light-dark(#000, #fff) } .dark { color-scheme: dark; --page: #111 }", ".dark"],
])("their rule for a mode is found and named: %s", (rule, selector) => {
  const found = verify(`:root { ${LIGHT} } ${rule}`, "--mode", "theme=dark");
  expect(found.json()).toEqual(ALL);
  expect(found.stderr).toContain(`theme=dark is taken to be ${selector}.`);
});

test("private tokens are named where properties are missing", () => {
  const tokens = { base: { ...color("#000000"), $private: true }, ink: color("{base}") };
  const { run } = workspace({
    "t.json": tokens,
    "all.css": ":root { --base: #000 }",
    "some.css": ":root { --ink: #000 }",
  });
  const said = (sheet: string) => Object.values(run("verify", "t.json", "--against", sheet)).join();
  expect(said("all.css")).toContain("Private tokens have no property: base.");
  expect(said("some.css")).not.toContain("Private");
});

test("--selector chooses a rule of any name, and one that is not there is refused", () => {
  const sheet = `.night { ${DARK} } :root { ${LIGHT} }`;
  expect(verify(sheet, "--mode", "theme=dark", "--selector", ".night").json()).toEqual(ALL);
  expect(verify(sheet, "--mode", "theme=dark").stderr).toContain("Try --selector .night: then 5 agree");
  const { status, stderr } = verify(sheet, "--selector", ".dusk");
  expect([status, stderr]).toEqual([2, expect.stringContaining("They have rules for .night.")]);
});

test("the prefix and the mode that explain the differences are suggested, and work", () => {
  const sheet = `:root { ${LIGHT} ${DARK} }`.replaceAll("--", "--acme-ui-");
  expect(verify(sheet).stderr).toContain("Try --prefix acme-ui --mode theme=dark: then 5 agree, 0 differ");
  expect(verify(sheet, "--prefix", "acme-ui", "--mode", "theme=dark").json()).toEqual(ALL);
});

test("the size of a rem that explains the differences is suggested", () => {
  const { run } = workspace({
    "a.json": { gap: { $type: "dimension", $value: "4px" } },
    "a.css": ":root { --gap: 0.4rem }",
  });
  expect(run("verify", "a.json", "--against", "a.css").stderr).toContain("Try --rem-base 10: then 1 agree, 0 differ");
});

test("several sheets, their imports and the config count", () => {
  const { run } = workspace({
    ...TOKENS,
    "tessera.config.json": { input: "tokens", platforms: { css: { prefix: "x" } } },
    "a.css": '@import url(parts/b.css) layer(low); @import "gone.css"; html { --x-gap: 16px }',
    "parts/b.css": '@import "../a.css"; :root { --x-gap: 1px; --x-ink: #000 }',
    "c.css": ":root { --x-text: var(--x-ink); --x-page: var(--elsewhere) }",
  });
  const { stdout, stderr } = run("verify", "--against", "a.css", "c.css");
  expect(stdout).toContain("3 agree, 1 differ, 0 missing, 1 extra.");
  expect(stdout).toContain("  --x-page\n    ours    #FFFFFF\n    theirs  var(--elsewhere)");
  expect(stderr).toMatch(/a\.css:1:38 +The sheet "gone.css" is not read/);
  expect(stderr).toContain("var(--elsewhere) has no value");
});

test("a breakpoint holds only when it is chosen, and then with those below it", () => {
  const sheet = `:root { --gap: 1px } @media (min-width: 30em) { :root { --gap: 16px } } @media (width >= 900px) { :root { --fast: .3s } }`;
  expect(verify(sheet).json().differ).toEqual([{ name: "--gap", ours: "16px", theirs: "1px" }]);
  expect(verify(sheet, "--selector", "@media (min-width: 900px)").json()).toMatchObject({ agree: 2, differ: [] });
});

test.each([
  ["a { color: red }", 2, "set no custom property"],
  [":root { --gap: 16px; --ink: rgb(0 0 0; }", 1, 'This "rgb(" is never closed'],
  [":root { --gap: 16px\n --ink: #000 }", 1, "does not see --ink, because the declaration before it has no semicolon"],
  [`:root { --gap: ${"(".repeat(5000)} }`, 2, "nested more than 100 levels"],
])("a sheet that cannot be compared says why: %#", (sheet, status, message) => {
  expect(verify(sheet)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test("a long chain and a value that doubles at each step both end", () => {
  const steps = (value) => Array.from({ length: 20_000 }, (_, step) => `--p${step}: ${value(`var(--p${step + 1})`)};`);
  const chain = verify(`:root { --gap: var(--p0); ${steps((next) => next).join("")} --p20000: 1rem }`);
  expect(chain.json()).toMatchObject({ agree: 1, differ: [] });
  const doubling = steps((next) => `${next} ${next}`).slice(0, 60);
  expect(verify(`:root { --ink: #000; ${doubling.join("")} --p60: 1 }`).json().agree).toBe(1);
});
