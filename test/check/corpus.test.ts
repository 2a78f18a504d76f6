import { describe, expect, test } from "vitest";
import { check } from "../../shared/check/check.ts";
import { diff } from "../../shared/check/diff/diff.ts";
import { REPORTED } from "../../shared/check/reported.ts";
import { writeDtcg } from "../../shared/write/dtcg/write.ts";
import { EXAMPLE } from "../cli/workspace.ts";
import { corpusInputs, corpusPath, hasCorpus } from "../corpus.ts";
import { filesAt, load } from "../library.ts";
import { settingsOf } from "./checked.ts";

test("the example has no findings, and has a pair in each theme", () => {
  const { diagnostics, contrast } = check(load(filesAt(EXAMPLE)).resolution);
  expect(diagnostics).toEqual([]);
  const named = contrast.filter(({ token }) => token === "color.text.on-accent");
  expect(named.map(({ modes, background }) => [modes, background.token])).toEqual([
    ["theme=light", "color.accent.default"],
    ["theme=dark", "color.accent.default"],
  ]);
});

describe.skipIf(!hasCorpus)("the corpus", () => {
  test.each(corpusInputs())(
    "$name has a short report, and equals its DTCG conversion",
    ({ path }) => {
      const { resolution, codes } = load(filesAt(path));
      expect(codes.filter((code) => !REPORTED.has(code))).toEqual([]);
      expect(check(resolution, { diagnostics: [] }).diagnostics.length).toBeLessThan(25);
      const converted = load(Object.fromEntries(writeDtcg(resolution).files.map((file) => [file.path, file.text])));
      expect(diff(resolution, converted.resolution)).toEqual({ bump: "none", changes: [], contrast: [] });
    },
    120_000,
  );

  // All that `@google/design.md` 0.4.0 reports: components under its rule `contrast-ratio`, and its `token-summary`.
  test.each([
    [
      "atmospheric-glass",
      ["glass-card-standard", "glass-card-elevated", "button-ghost", "input-field"],
      [47, 6, 6, 5, 10],
    ],
    ["paws-and-paths", [], [47, 8, 6, 8, 10]],
    ["totality-festival", [], [47, 6, 6, 5, 10]],
  ])("the findings on %s cover those of Google's linter", (name, components, counts) => {
    const { diagnostics } = check(load(filesAt(corpusPath("designmd-google", name))).resolution);
    const warned = diagnostics.filter(({ code, severity }) => code.includes("contrast") && severity === "warning");
    expect(warned.map(({ token }) => token)).toEqual(
      expect.arrayContaining(components.map((each) => `components.${each}`)),
    );
    const summary = diagnostics.find(({ code }) => code === "token-summary");
    expect(summary?.message.match(/\d+/g)?.map(Number)).toEqual(counts);
  });

  // The number of tokens that fail the published JSON Schema.
  test.each([
    ["dtcg-adobe-spectrum", 245],
    ["dtcg-microsoft-fluent", 55],
    ["dtcg-figma-sds", 19],
  ])("strict DTCG faults as many definitions of %s as the schema does", (name, count) => {
    const settings = settingsOf({ rules: { "strict-dtcg": "error" } });
    const { diagnostics } = check(load(filesAt(corpusPath(name))).resolution, { settings });
    expect(diagnostics.filter(({ code }) => code === "strict-dtcg").length).toBe(count);
  });
});
