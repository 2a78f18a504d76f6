import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { Row } from "../../figma-check/probe.ts";
import { COPYING, WINDOW_PROBES } from "../../figma-check/window/probes.ts";
import { defaultFonts, Simulator, type SimulatorOptions } from "../figma/index.ts";
import { type Alterations, CHECK, inAnotherFigma, runCheck } from "./check.ts";

/** The rules that Tessera cites and no script can try. docs/figma-check.md has the hand step or the reason for each. */
const BEYOND_A_SCRIPT = `DEV-1 DEV-2 DEV-3 NAT-1 NAT-2 NAT-3 NAT-4 NAT-5 NAT-6 PRF-2 RST-1 STY-8 STY-16 STY-18
  UND-1 UND-2 VAR-17`.split(/\s+/);

const RULE = /\b(?!UTF)[A-Z]{2,3}-\d{1,2}\b/g;

const withVerdict = (rows: Row[], wanted: string): string[] =>
  rows.filter(({ verdict }) => verdict === wanted).map(({ rule, seen }) => `${rule} → ${seen}`);

const seenOf = (rows: Row[], wanted: string): string[] =>
  rows.filter(({ rule }) => rule === wanted).map(({ seen }) => seen);

/** Runs the check in a new file, which must be as new afterwards. */
async function rowsIn(options: SimulatorOptions, source = CHECK): Promise<Row[]> {
  const simulator = new Simulator(options);
  const before = simulator.save();
  const { rows } = await runCheck(simulator, source);
  expect(simulator.warnings).toEqual([]);
  expect(simulator.save()).toEqual(before);
  expect(rows.at(-1)).toMatchObject({ rule: "Clean-up", seen: "nothing" });
  return rows;
}

describe("on the simulator", () => {
  test("every row holds on Enterprise, and each rule that Tessera cites has a row or a reason", async () => {
    const rows = await rowsIn({ plan: "enterprise" });
    expect([...withVerdict(rows, "differs"), ...withVerdict(rows, "not tried")]).toEqual([]);
    expect(new Set(rows.map(({ tries }) => tries)).size).toBe(rows.length);

    const tried = new Set([...rows, ...WINDOW_PROBES, COPYING].flatMap(({ rule }) => rule.split(", ")));
    const cited = ["plugin", "shared", "ui"]
      .flatMap((area) => readdirSync(area, { recursive: true, encoding: "utf8" }).map((name) => `${area}/${name}`))
      .filter((path) => /\.(tsx?|css)$/.test(path))
      .flatMap((path) => readFileSync(path, "utf8").match(RULE) ?? []);
    const known = readFileSync("docs/simulator.md", "utf8").match(RULE);
    const ofFigma = [...new Set(cited)].filter((rule) => known.includes(rule));
    expect(ofFigma.length).toBeGreaterThan(60);
    expect(ofFigma.filter((rule) => !tried.has(rule) && !BEYOND_A_SCRIPT.includes(rule))).toEqual([]);

    const explained = readFileSync("docs/figma-check.md", "utf8").match(RULE);
    expect(BEYOND_A_SCRIPT.filter((rule) => tried.has(rule) || !explained.includes(rule))).toEqual([]);
  });

  test("on Starter, the rows that need more are not tried, and the others hold", async () => {
    const rows = await rowsIn({ plan: "starter" });
    expect(withVerdict(rows, "differs")).toEqual([]);
    expect(withVerdict(rows, "not tried")).toEqual([
      "BND-13 → needs a plan with a second mode",
      "VAR-6 → needs a plan with a second mode",
      "VAR-12 → needs a plan with a second mode",
      "VAR-19 → needs Enterprise",
    ]);
    expect(seenOf(rows, "VAR-4, VAR-5")).toEqual(["modes: 1, named: 1"]);
  });

  test("the other reading of a rule holds too, and the row says which it saw", async () => {
    const rows = await rowsIn({
      plan: "professional",
      colorProfile: "DISPLAY_P3",
      escapedDescriptions: false,
      motionVariables: false,
      composedColors: false,
      fonts: defaultFonts.filter(({ family }) => family !== "Lora"),
    });
    expect(withVerdict(rows, "differs")).toEqual([]);
    expect(withVerdict(rows, "not tried")).toContain("STY-1, STY-2 → needs the font Lora Regular");
    const rules = ["VAR-4, VAR-5", "STY-14", "VAR-20, VAR-21", "VAR-22, VAR-23", "VAR-24"];
    expect(rules.map((rule) => seenOf(rows, rule)[0])).toEqual([
      "modes: 10, named: 10",
      "DISPLAY_P3",
      "not available in this file",
      "not available in this file",
      `Don't <b> "a" & &amp;`,
    ]);
  });
});

describe("in a Figma that differs", () => {
  test.each<[string, Alterations, string[]]>([
    [
      "values",
      {
        "get opacity": (usual) => Math.min(usual() * 100, 1),
        "get description": (usual) => usual().replace(/&#39;/, "’"),
        "get documentColorProfile": () => "REC_2020",
        "get textCase": (usual) => usual().replace("SMALL_CAPS", "ORIGINAL"),
        "get effects": (usual) =>
          usual().map((each) => (each.boundVariables.color && each.spread < 0 ? { ...each, spread: 0 } : each)),
        "get variableIds": (usual) => usual().slice(0, 4999),
      },
      [
        "STY-17 → Roboto: textCase reads ORIGINAL, layer: refused, style: refused",
        "STY-14 → REC_2020",
        "BND-5 → 1",
        "BND-12 → effects.1.spread reads 0",
        "NOD-6 → overridden: 1, reset: 1",
        ...Array(3).fill("VAR-24 → Don’t &lt;b&gt; &quot;a&quot; &amp; &amp;amp;"),
        "VAR-1 → 4999",
      ],
    ],
    [
      "what it refuses",
      {
        createVariable: (usual, name, ...rest) => usual(name.replace("$", "S"), ...rest),
        "set gridColumnCount": (usual, count) => usual(Math.max(count, 2)),
        "set scopes": (usual, scopes) => usual(scopes.includes("FONT_STYLE") ? ["GAP"] : scopes),
        createImage: () => ({ hash: null }),
        "get createSlot": () => undefined,
      },
      [
        "IMG-1 → 4,096: reads back as written, 4,097: taken",
        "NOD-5 → grid: reads back as written, no columns: taken",
        "NOD-5 → threw: not a function",
        "NOD-9, NOD-10 → threw: not a function",
        "VAR-3 → taken: (a/_root, a/$root)",
        "VAR-14 → threw: in set_scopes: Invalid scope for this variable type (VAR-13)",
      ],
    ],
    [
      "the words that Tessera goes by",
      {
        addMode: (usual, name) => {
          if (name === "Mode 11") throw new Error("Upgrade for more modes");
          return usual(name);
        },
        createVariable: (usual, name, collection, type) => {
          if (type === "EASING") throw "Unknown type";
          return usual(name, collection, type);
        },
        setValueForMode: (usual, mode, value) => {
          if (value === "Roboto Mono" || value.opacity) throw new Error("No");
          return usual(mode, value);
        },
      },
      [
        "BND-13 → needs: a refusal in other words, loaded: refused",
        "VAR-4, VAR-5 → modes: 10, named: none",
        "VAR-20, VAR-21 → refused in other words",
        "VAR-22, VAR-23 → refused in other words",
      ],
    ],
    ["a call that never answers", { loadAsync: () => new Promise(() => timeIsUp()) }, ["DYN-4 → no answer in 20 s"]],
  ])("in %s, exactly those rows differ, and the file is cleaned up", async (_, alterations, differing) => {
    expect(withVerdict(await rowsIn({}, inAnotherFigma(alterations)), "differs")).toEqual(differing);
  });

  test("a probe that wakes after its time is up leaves nothing behind", async () => {
    const wakesLate = inAnotherFigma({
      loadAsync: (usual) => {
        timeIsUp();
        return new Promise((resolve) => setTimeout(resolve, 0)).then(usual).catch(() => {});
      },
    });
    expect(withVerdict(await rowsIn({}, wakesLate), "differs")).toEqual(["DYN-4 → no answer in 20 s"]);
  });

  test("the last row names what could not be removed", async () => {
    const keepsAll = inAnotherFigma({ remove: () => {}, deleteAsync: async () => {} });
    const { rows } = await runCheck(new Simulator(), keepsAll);
    expect(rows.at(-1)).toMatchObject({
      verdict: "differs",
      seen: "several pages, layers, variables, styles, client storage",
    });
  });
});

describe("the user's work", () => {
  test.each([
    ["layers", (figma) => figma.createFrame()],
    ["several pages", (figma) => figma.createPage()],
    ["variables", (figma) => figma.variables.createVariableCollection("Brand")],
    ["styles", (figma) => figma.createGridStyle()],
    ["Tessera's data", (figma) => figma.root.setSharedPluginData("tessera", "index", "{}")],
  ])("a file with %s is refused, and nothing is written", async (kind, make) => {
    const simulator = new Simulator();
    make(simulator.figma);
    const { writes } = simulator;
    expect(await runCheck(simulator)).toEqual({ rows: [], refusal: `This file has ${kind}.` });
    expect(simulator.writes).toBe(writes);
  });

  test("closing the plugin in the middle of a probe removes its objects, but not what was drawn meanwhile", async () => {
    const simulator = new Simulator();
    const { figma } = simulator;
    const plugin = await simulator.run(inAnotherFigma({ loadAsync: () => new Promise(() => {}) }));
    await new Promise<void>((resolve) => {
      plugin.onYield(() => figma.root.children.length === 2 && resolve());
      plugin.onMessage((message) => message.type === "echo" && plugin.post(message));
    });
    figma.createFrame().name = "Mine";
    plugin.close();
    expect(simulator.save().nodes.map(({ type, name }) => (type === "FRAME" ? name : type))).toEqual([
      "DOCUMENT",
      "PAGE",
      "Mine",
    ]);
  });
});
