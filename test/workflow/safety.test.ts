import { describe, expect, test } from "vitest";
import { runImport } from "../../shared/workflow/import.ts";
import { openFile } from "../../shared/workflow/open-file.ts";
import { previewImport, storedOffer } from "../../shared/workflow/preview.ts";
import { STRIDE } from "../depth.ts";
import { importAccepting, withTessera } from "../figma/tessera.ts";
import { resolverOf } from "../library.ts";
import { compare } from "./agreement.ts";
import { color, dimension, number, readingOf, shadow, TestDocument, typography } from "./document.ts";

const first = resolverOf(
  {
    ink: color("#111111", { $description: "Text" }),
    size: dimension("14px"),
    face: { $type: "fontFamily", $value: "Inter" },
    old: number(7),
    flips: number(1),
    leaves: number(99),
    x: number(1),
    y: number("{x}"),
    body: typography({ fontFamily: "{face}", fontSize: "{size}", lineHeight: 1.5 }),
    lift: shadow("0 1px 2px {ink}"),
  },
  {
    theme: { day: { paper: color("#ffffff") }, dusk: { paper: color("#888888") }, night: { paper: color("#000000") } },
  },
);

const second = resolverOf(
  {
    ink: color("#222222", { $extensions: { "figma.scopes": ["TEXT_FILL"], "figma.hide": true } }),
    size: dimension("16px"),
    face: { $type: "fontFamily", $value: "Roboto" },
    new: number(7),
    flips: color("#ff0000"),
    x: number("{y}"),
    y: number(2),
    body: typography({ fontFamily: "{face}", fontSize: "{size}", lineHeight: 2 }),
    wash: { $type: "gradient", $value: "linear-gradient(90deg, {ink}, {paper})" },
  },
  {
    scheme: {
      light: { paper: color("#ffffff") },
      night: { paper: color("#000000"), ink: color("#eeeeee") },
      neon: { paper: color("#00ff00") },
    },
    density: { roomy: {}, compact: { size: dimension("12px") } },
  },
);

const REMOVE = { removeOrphans: true };

async function prepared() {
  const document = new TestDocument();
  await document.import(first);
  document.figma.createFrame().setBoundVariable("width", (await document.edit("size")).variable);
  return document;
}

const shape = ({ now }: TestDocument) => ({
  names: now.names.toSorted(),
  modes: now.modes,
  styles: now.styles.map(({ name }) => name).sort(),
});

describe.each([
  ["a first import", async () => new TestDocument(), first, {}],
  ["an import that changes, moves and removes", prepared, second, { ...REMOVE, move: new Set(["size"]) }],
])("%s", (_, prepare, input, choices) => {
  test("that fails at any write leaves the document as it was, or leaves only removals for the next", async () => {
    const start = await prepare();
    const finished = start.copy();
    const { writes, plan } = await finished.import(input, choices);
    const [before, firstRemoval] = [start.copy().simulator.save(), writes - plan.removals.length + 1];
    expect(writes).toBeGreaterThan(50);
    let layersLeft = 0;

    for (let write = 1; write <= writes; write += STRIDE) {
      const document = start.copy();
      document.simulator.failAtWrite(write);
      const result = await document.import(input, choices);
      // A layer that cannot be bound anew costs only itself.
      if (result.outcome.layers?.left === 1) {
        layersLeft++;
        continue;
      }
      if (write < firstRemoval) {
        expect(result.outcome, `write ${write}`).toMatchObject({ status: "failed", problems: [] });
        expect(document.simulator.save(), `write ${write}`).toEqual(before);
        continue;
      }
      expect(result.outcome).toMatchObject({ status: "done", unfinished: expect.any(String) });
      expect(compare(document.now, result).differences).toEqual([]);
      await document.import(input);
      expect(shape(document), `write ${write}`).toEqual(shape(finished));
    }
    expect(layersLeft).toBeLessThanOrEqual(1);
  });

  test("that is cut short after any step is noticed, and finished without duplicates", async () => {
    const start = await prepare();
    const finished = start.copy();
    const { plan } = await finished.import(input, choices);
    const unmoved = start.copy();
    await unmoved.import(input, { ...choices, move: undefined });

    // The index and the source's one chunk are steps too.
    for (
      let steps = plan.modeWrites.length + 2;
      steps <= plan.modeWrites.length + plan.writes.length + 2;
      steps += STRIDE
    ) {
      const document = start.copy();
      await withTessera(document.simulator, (ask) => {
        const closing = async (name, body) => {
          if (name !== "run") return ask(name, body);
          await ask("run", { steps: body.steps.slice(0, steps) });
          throw new Error("closed");
        };
        return expect(importAccepting(closing, readingOf(input), choices)).rejects.toThrow("closed");
      });
      // The choices are not stored, so a move is finished only if its new variable was made.
      const result = await document.take(
        (file) => storedOffer(file, "pending"),
        steps % 2 ? choices : { ...choices, move: undefined },
      );
      expect(result.outcome, `step ${steps}`).toMatchObject({ status: "done" });
      expect(compare(document.now, result).differences, `step ${steps}`).toEqual([]);
      expect([shape(finished), shape(unmoved)], `step ${steps}`).toContainEqual(shape(document));
      expect(document.now.bindings(document.now.style("body"))).toEqual({ fontFamily: "face", fontSize: "size" });
      expect((await document.open()).stored.pending).toBeUndefined();
    }
  });
});

const many = Object.fromEntries(Array.from({ length: 400 }, (_, index) => [`t${index}`, number(index)]));

test("a long import reports its progress, lets the editor repaint, and is one undo step", async () => {
  const [document, shares] = [new TestDocument(), [] as number[]];
  let repaints = 0;
  await withTessera(document.simulator, (ask, plugin) => {
    plugin.onYield(() => repaints++);
    return importAccepting(ask, readingOf(many), {}, { onProgress: (done, total) => shares.push(done / total) });
  });
  expect([shares[0] < 0.5, shares.at(-1), repaints >= shares.length, document.simulator.undoSteps]).toEqual([
    true,
    1,
    true,
    1,
  ]);
});

test("a cancelled import is taken back", async () => {
  const document = await prepared();
  const before = document.simulator.save();
  let batches = 0;
  const { outcome } = await document.import(
    many,
    {},
    { onProgress: () => batches++, isCancelled: () => batches === 2 },
  );
  expect([outcome, document.simulator.save()]).toEqual([{ status: "cancelled", problems: [] }, before]);
});

test("a preview that the document has outgrown is not run", async () => {
  const document = await prepared();
  const { set } = await document.edit("y");
  const outcome = await withTessera(document.simulator, async (ask) => {
    const preview = previewImport(await openFile(ask), readingOf(second));
    set(5);
    return runImport(ask, preview);
  });
  expect(outcome.status).toBe("outdated");
  expect(outcome.preview.plan.changes.find(({ name }) => name === "y").details).toMatchObject([{ conflict: true }]);
});

describe("stored data", () => {
  const keysOf = ({ figma }: TestDocument) => figma.root.getSharedPluginDataKeys("tessera");
  const change = ({ figma }: TestDocument, key: string, edit: (text: string) => string) =>
    figma.root.setSharedPluginData("tessera", key, edit(figma.root.getSharedPluginData("tessera", key)));
  const chunk = (document: TestDocument) => keysOf(document).find((key) => key !== "index");

  test.each([
    ["a missing chunk", "damaged", (document) => change(document, chunk(document), () => "")],
    ["an altered chunk", "damaged", (document) => change(document, chunk(document), (text) => `A${text}`)],
    ["an index that is not JSON", "damaged", (document) => change(document, "index", () => "{")],
    [
      "a ledger that is none",
      "damaged",
      (document) =>
        change(document, "index", (text) => JSON.stringify({ ...JSON.parse(text), ledger: JSON.parse(text).source })),
    ],
    [
      "a later version",
      "newer",
      (document) => change(document, "index", (text) => text.replace('"version":1', '"version":2')),
    ],
  ])("with %s is %s, and is overwritten only when asked", async (_, problem, damage) => {
    const document = await prepared();
    const { names } = document.now;
    damage(document);
    expect((await document.open()).stored.problem).toBe(problem);
    expect(await document.import(first)).toMatchObject({ outcome: { status: "failed" }, writes: 0 });

    await document.import(first, {}, { overwriteStored: true });
    expect([(await document.open()).stored.problem, document.now.names, keysOf(document).length]).toEqual([
      undefined,
      names,
      3,
    ]);
  });

  test("larger than one entry comes back whole", async () => {
    let state = 1;
    const noise = Array.from({ length: 60_000 }, () => {
      state = (state * 48271) % 2147483647;
      return state.toString(36);
    }).join("");
    const [document, input] = [new TestDocument(), { a: number(1, { $extensions: { noise } }) }];
    const { reading } = await document.import(input);
    expect(keysOf(document).length).toBeGreaterThan(4);
    expect((await document.open()).stored.source).toEqual(reading.files);
  });
});
