import { expect, test } from "vitest";
import type { Change, Choices } from "../../shared/figma/plan/plan.ts";
import { Job } from "../../ui/state/job.ts";
import { recalled } from "../../ui/state/options.ts";
import { type Group, groupsOf, isTicked, rowsOf, tickChange, tickGroup } from "../../ui/state/plan-rows.ts";

test.each([
  [undefined, {}],
  ["text", {}],
  [
    { prefix: "ds", p3: true, resolveAliases: false, platforms: ["css"] },
    { prefix: "ds", p3: true, resolveAliases: false, platforms: ["css"] },
  ],
  [{ prefix: 1, unit: "em", platforms: ["cobol"], unknown: true, toString: "a" }, {}],
  [{ remBase: 10, skipCollections: ["theme"] }, {}],
  [{ format: "dtcg", onlyChanged: true, unit: "rem" }, { unit: "rem" }],
])("of the remembered options %j, %j is used", (remembered, used) => {
  expect(recalled(remembered)).toEqual(used);
});

test("requests that come while a job runs are answered by one more run", async () => {
  let runs = 0;
  const job = new Job(async () => void runs++);
  await Promise.all([job.request(), job.request(), job.request()]);
  expect(runs).toBe(2);
});

const change = (name: string, more: Partial<Change> = {}): Change => ({
  key: name,
  name,
  action: "create",
  kind: "variable",
  collection: "base",
  type: "FLOAT",
  details: [],
  included: more.action !== "remove",
  ...more,
});

const CHANGES = [
  change("old", { action: "remove" }),
  change("older", { action: "remove" }),
  change("body", { kind: "style", type: "TEXT", collection: undefined }),
  change("gap"),
  change("pad"),
];
const GROUPS = groupsOf(CHANGES);
const [base, styles, removals] = GROUPS as [Group, Group, Group];

const shown = (flipped: string[], search = "") =>
  rowsOf(GROUPS, new Set(flipped), search).map((row) => (row.kind === "group" ? row.group.label : row.change.name));

test("collections come first and removals last, and a group can be closed or searched", () => {
  expect(shown([])).toEqual(["base", "gap", "pad", "Text styles", "body", "No longer in the files", "old", "older"]);
  expect(shown([base.key, removals.key])).toEqual(["base", "Text styles", "body", "No longer in the files"]);
  expect(shown([], " GA")).toEqual(["base", "gap"]);
});

const group = (which: Group, ticked: boolean) => (choices: Choices) => tickGroup(which, ticked, choices);
const first = (which: Group, ticked: boolean) => (choices: Choices) =>
  tickChange(which.changes[0] as Change, which, ticked, choices);

test.each([
  ["nothing", [], "gap pad body"],
  ["a collection off", [group(base, false)], "body"],
  ["a collection off, and one of it on", [group(base, false), first(base, true)], "gap body"],
  ["an item off, and its collection on", [first(base, false), group(base, true)], "gap pad body"],
  ["a kind of style off", [group(styles, false)], "gap pad"],
  ["one removal on", [first(removals, true)], "gap pad body old"],
  ["all removals on, and one off", [group(removals, true), first(removals, false)], "gap pad body older"],
  [
    "all removals on and off, and one on",
    [group(removals, true), group(removals, false), first(removals, true)],
    "gap pad body old",
  ],
])("ticking %s", (_, clicks, expected) => {
  let choices: Choices = {};
  for (const click of clicks) choices = { ...choices, ...click(choices) };
  const ticked = GROUPS.flatMap(({ changes }) => changes).filter((each) => isTicked(each, choices));
  expect(ticked.map(({ name }) => name).join(" ")).toBe(expected);
});

test("a new collection goes with its variables, and one of them brings it back with its modes", () => {
  const structure = [change("base", { kind: "collection" }), change("dark", { kind: "mode" })];
  const [made] = groupsOf([...structure, change("gap"), change("pad")]) as [Group];
  const ticked = (choices: Choices) => made.changes.filter((each) => isTicked(each, choices)).map(({ name }) => name);
  const off = first(made, false)({});
  expect(ticked(off)).toEqual([]);
  expect(ticked(tickChange(made.changes[3] as Change, made, true, off))).toEqual(["base", "dark", "pad"]);
});
