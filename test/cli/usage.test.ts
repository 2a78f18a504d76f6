import { expect, test } from "vitest";
import { version } from "../../package.json";
import { EXAMPLE, workspace } from "./workspace.ts";

test.each([
  [["--version"], `${version}\n`],
  [["--help"], "Usage: tessera <command>"],
  [["build", "--help"], "--[no-]resolve-aliases"],
  [["help", "check"], "Usage: tessera check <input…>"],
])("%j answers on stdout", (args, text) => {
  expect(workspace().run(...args)).toMatchObject({ status: 0, stdout: expect.stringContaining(text), stderr: "" });
});

test.each([
  [[], "Usage: tessera <command>"],
  [["biuld"], 'There is no command "biuld". Did you mean "build"?'],
  [["--json", "check"], "The command comes before --json."],
  [["build"], "There is no input."],
  [["build", EXAMPLE, "--platforms", "css"], 'There is no option --platforms. Did you mean "--platform"?'],
  [["build", EXAMPLE, "--no-description"], 'Did you mean "--no-descriptions"?'],
  [["build", EXAMPLE, "--platform", "css,cobol"], 'There is no platform "cobol". Choose from css'],
  [["build", EXAMPLE, "--out", "--watch"], "--out needs a value"],
  [["build", EXAMPLE, "--out", "a", "--zip", "b.zip"], "Give --out or --zip, not both."],
  [["build", EXAMPLE, "--kotlin-package", "1st"], '"1st" cannot be the Kotlin package.'],
  [["build", EXAMPLE, "--rem-base", "0"], "--rem-base takes a number of pixels above 0"],
  [["build", EXAMPLE, "--resolve-aliases=false"], "--resolve-aliases takes no value."],
  [["resolve", EXAMPLE, "--mode", "dark"], "--mode takes an axis and a mode"],
  [["resolve", EXAMPLE, "--mode", "theme=dim"], '"theme" has no mode "dim". Its modes are "light", "dark".'],
  [["check", EXAMPLE, "--config", "none.json"], "The config none.json cannot be read: it does not exist."],
])("%j is wrong usage", (args, message) => {
  const { run, list } = workspace();
  expect(run(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(list()).toEqual([]);
});
