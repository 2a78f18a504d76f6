import { expect, test } from "vitest";
import { exportTokens } from "../../shared/workflow/export.ts";
import { filesOf } from "../library.ts";
import { ACTIONS, Designer, STRUCTURE } from "./designer.ts";
import { color, rgba, TestDocument } from "./document.ts";

const SHEET = `:root {
  --color-ink: #1a1a1a; /* Body text */
  --color-page: #fff;
  --color-text: var(--color-ink);
  --color-veil: color-mix(in srgb, var(--color-ink) 40%, transparent);
  --brandColor: oklch(60% 0.1 250);
  --rgb: 13, 110, 253;
  --tint: rgba(var(--rgb), .5);
  --space-sm: 0.5rem;
  --space-md: calc(var(--space-sm) * 2);
  --space-lg: 24px;
  --turn: 180deg;
  --fast: .2s;
  --font-body: Inter, sans-serif;
  --lift: 0 1px 2px var(--color-ink);
}

.dark {
  --color-ink: #eee;
  --color-page: #111;
}

[data-density="compact"] {
  --space-sm: 0.25rem;
}

.card { --pad: var(--space-md); }
`;

async function imported(files: object = { "tokens.css": SHEET }) {
  const document = new TestDocument({ plan: "enterprise" });
  await document.import(filesOf(files));
  return document;
}

const textOf = ({ files }) => new TextDecoder().decode(files[0].bytes);

test("a sheet comes back from Figma as it was, and with one value changed for one edit", async () => {
  const document = await imported();
  const untouched = exportTokens(await document.open());
  expect([textOf(untouched), untouched.changes, untouched.diagnostics]).toEqual([SHEET, [], []]);

  (await document.edit("color/page")).set(rgba(51, 102, 153), "dark");
  (await document.edit("space/sm")).set(12, "default");
  const edited = exportTokens(await document.open());
  expect([textOf(edited), edited.diagnostics]).toEqual([
    SHEET.replace("#111", "#336699").replace("0.5rem", "0.75rem"),
    [],
  ]);
});

test("a sheet beside token files is not stored in the document", async () => {
  const document = await imported({ "a.json": { ink: color("#000") }, "tokens.css": SHEET });
  expect((await document.open()).stored.source.map(({ path }) => path)).toEqual(["a.json"]);
});

test.each([0, 1, 2, 3, 4, 5, 6, 7])("seeded random edits all arrive: %i", async (seed) => {
  const document = await imported();
  const designer = new Designer(document, seed);
  await designer.work(8, [...ACTIONS, ...STRUCTURE.filter((action) => action !== "renameCollection")]);
  const exported = exportTokens(await document.open());
  const leftOut = exported.changes.flatMap((change) => (change.leftOut ? [`${change.name}: ${change.leftOut}`] : []));
  expect([...leftOut, ...designer.check(exported)], designer.log.join("\n")).toEqual([]);
  expect(exported.changes.length).toBeGreaterThan(0);
});
