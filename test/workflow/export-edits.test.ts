// One edit is one changed value, and random edits all arrive, in a set of each family of formats.
import { describe, expect, test } from "vitest";
import { exportTokens } from "../../shared/workflow/export.ts";
import { corpusPath, hasCorpus } from "../corpus.ts";
import { filesAt, load } from "../library.ts";
import { ACTIONS, Designer, STRUCTURE } from "./designer.ts";
import { rgba, TestDocument } from "./document.ts";

const documents = new Map<string, Promise<TestDocument>>();

/** Each set is imported once, and copied for each test. */
async function copyOf(path: string, plan = "enterprise") {
  const importOnce = async () => {
    const document = new TestDocument({ plan });
    await document.import(filesAt(path));
    return document;
  };
  if (!documents.has(plan + path)) documents.set(plan + path, importOnce());
  return (await documents.get(plan + path)).copy({ plan });
}

const linesOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes).split("\n");

describe.runIf(hasCorpus)("one variable changes only the lines of its value", () => {
  const components = '"components": [0.2, 0.4, 0.6],';

  test.each([
    ["dtcg-figma-sds", "color/brand/100", undefined, [components, '"hex": "#336699"']],
    ["draft-figma-action-example", "color/brand/pear", "Modern Theme", ['"$value": "#336699",']],
    ["cobalt-radix-yaml", "color/primitive/gray/1", "light", ["$value: '#336699'", "light: '#336699'"]],
    ["studio-designsystemet", "designsystemet/accent/1", "Dark", ['"$value": "#336699"']],
    ["studio-bcgov", "theme/gold/50", undefined, ['"value": "#336699",']],
    ["figma-export-bison", "Beam Blue/10", undefined, [components, '"hex": "#336699"']],
    ["designmd-google/paws-and-paths", "colors/primary", undefined, ['primary: "#336699"']],
    ["theme-ui-example", "colors/teal/1", undefined, ['"teal": [null, "#336699", "#b2f5ea", "#81e6d9"]']],
    ["specify-sdtf", "Colors/Global/red-light", "Dark", ['"red": 51,', '"green": 102,', '"blue": 153,']],
    ["primer-json5", "bgColor/default", "dark-dimmed", ["'dark-dimmed': '#336699',"]],
    ["sxl-surveyjs", "sjs2/palette/gray/100", undefined, ['"$value": "#336699",']],
    [
      "sd3-complete-example",
      "color/base/red/300",
      undefined,
      ['"300" : { "value": "#336699", "attributes": {"font": "base"}},'],
    ],
  ])("%s", async (set, name, mode, expected) => {
    // All the modes of the largest set take minutes to import.
    const document = await copyOf(corpusPath(set), set === "sxl-surveyjs" ? "starter" : "enterprise");
    const { set: setValue, collection } = await document.edit(name);
    setValue(rgba(51, 102, 153), mode);
    const file = await document.open();
    const { files, diagnostics } = exportTokens(file);
    const [changed, ...others] = files.filter((each) => each.changed);
    const before = linesOf(file.stored.source.find(({ path }) => path === changed.path).bytes);
    const lines = linesOf(changed.bytes).filter((line, index) => line !== before[index]);
    expect([lines.map((line) => line.trim().replace(/\s+/g, " ")), others, diagnostics]).toEqual([expected, [], []]);

    const [source, exported, id] = [load(file.stored.source), load(files), name.replaceAll("/", ".")];
    const modes = mode === undefined ? {} : { [collection.name]: mode };
    expect(exported.value(id, modes).components).toEqual([0.2, 0.4, 0.6]);
    const othersIn = ({ library }) =>
      library.collections.flatMap(({ modes: all }) =>
        all.map((each) =>
          [...each.tokens.values()]
            .filter((token) => token.id !== id || (mode ?? each.name) !== each.name)
            .map(({ value }) => value),
        ),
      );
    expect(othersIn(exported)).toEqual(othersIn(source));
  });
});

/** Gives the reasons for which edits were left out. */
async function roundOf(path: string, plan: string, seed: number, actions) {
  const document = await copyOf(path, plan);
  const designer = new Designer(document, seed);
  await designer.work(10, actions);
  const exported = exportTokens(await document.open());
  const leftOut = exported.changes.flatMap((change) => (change.leftOut ? [`${change.name}: ${change.leftOut}`] : []));
  expect([...leftOut, ...designer.check(exported)], designer.log.join("\n")).toEqual([]);
  expect(load(exported.files).errors.length).toBeLessThanOrEqual(load(filesAt(path)).errors.length);
  return exported.changes.length;
}

describe("seeded random edits all arrive", () => {
  const all = [...ACTIONS, ...STRUCTURE];
  const withoutNotes = ACTIONS.filter((action) => action !== "describe");
  const withoutNames = all.filter((action) => action !== "renameCollection");
  const corpus = [
    ["dtcg-figma-sds", all],
    ["draft-figma-action-example", all],
    ["cobalt-radix-yaml", withoutNames],
    ["studio-designsystemet", all],
    ["studio-bcgov", ACTIONS],
    ["figma-export-bison", all],
    ["designmd-google/paws-and-paths", withoutNotes],
    ["theme-ui-example", withoutNotes],
    ["specify-sdtf", ACTIONS],
    ["sd3-complete-example", withoutNames],
  ];

  test.each([
    ["examples/mosaic", "enterprise", all, 8],
    ["examples/mosaic", "starter", ACTIONS, 3],
    ...(hasCorpus ? corpus : []).map(([set, actions]) => [corpusPath(set), "enterprise", actions, 2]),
  ])("%s on %s", async (path, plan, actions, rounds) => {
    let changes = 0;
    for (let seed = 0; seed < rounds; seed++) changes += await roundOf(path, plan, seed, actions);
    expect(changes).toBeGreaterThan(rounds * 2);
  });
});
