import { expect, test } from "vitest";
import { load } from "../../library.ts";
import { srgb } from "./srgb.ts";

const number = ($value: number | string) => ({ $type: "number", $value });
const mode = (name: string, files: Record<string, string>, enabled = true) => ({ name, enabled, files });
const config = (collections: object[], rest = {}) => ({ $schema: "sxl-studio/config", collections, ...rest });

const FILES = {
  "core.json": { one: number(1) },
  "day.json": { ink: number("{one}") },
  "night.json": { ink: number("{one} + 1") },
};
const CORE = { name: "Core 🎨", hiddenFromPublishing: true, modes: [mode("Value", { "core.json": "enabled" })] };
const SCHEME = {
  name: "Scheme",
  ref: [],
  modes: ["day", "night"].map((name) => mode(name, { "core.json": "source", [`${name}.json`]: "enabled" })),
};

test("collections, modes and settings come from the config, and `ref` limits nothing", () => {
  const { format, modes, library, codes, tokens } = load({
    ...FILES,
    "config.json": config([SCHEME, CORE], { settings: { remBase: 10 } }),
    "diff-id.main.json": { ink: number(7) },
  });
  expect({ format, modes, codes }).toMatchObject({
    format: "sxl",
    modes: { Scheme: ["day", "night"], "Core 🎨": ["Value"] },
  });
  expect(library).toMatchObject({ remBase: 10, collections: [{ hidden: undefined }, { hidden: true }] });
  expect(tokens({ Scheme: "night" })).toEqual({ ink: number(2), one: number(1) });
});

test("a source that nothing enables is private, and a disabled entry is named and skipped", () => {
  const modes = [...SCHEME.modes, mode("draft", { "draft.json": "enabled" }, false)];
  const loaded = load({
    ...FILES,
    "draft.json": { ink: number(9) },
    "config.json": config([
      { ...CORE, enabled: false },
      { ...SCHEME, modes },
    ]),
  });
  expect(loaded.modes).toEqual({ Scheme: ["day", "night"] });
  expect(loaded.tokens().one.$private).toBe(true);
  expect(loaded.diagnostics).toMatchObject([{ severity: "info", code: "unread-file", file: "draft.json" }]);
});

test("a repeated mode name is numbered, with a warning", () => {
  const modes = SCHEME.modes.map((entry) => ({ ...entry, name: "Mode" }));
  const loaded = load({ ...FILES, "config.json": config([{ ...SCHEME, modes }]) });
  expect([loaded.value("ink", { Scheme: "Mode-2" }), loaded.codes]).toEqual([2, ["duplicate-mode"]]);
});

test("paths start at the config, which needs no $schema, and a missing file is placed in it", () => {
  const files = { "core.json": "enabled", "gone.json": "enabled" };
  const { value, errors } = load({
    "design/core.json": FILES["core.json"],
    "design/config.json": { collections: [{ name: "Core", modes: [{ files }] }] },
  });
  expect([value("one"), errors]).toMatchObject([1, [{ code: "missing-file", file: "design/config.json", line: 9 }]]);
});

test("the compositions' files are read", () => {
  const chip = { $type: "composition", name: "Chip", structure: { tag: "FRAME", class: "chip" } };
  const compositions = { files: { "chip.json": "enabled" } };
  const { tokens } = load({
    "core.json": FILES["core.json"],
    "chip.json": chip,
    "config.json": config([CORE], { compositions }),
  });
  expect(tokens().Chip.$type).toBe("composition");
});

test("a modifier's keys may have a $", () => {
  const $extensions = { "figma.modify": { $type: "darken", $value: "0.5", $space: "srgb" } };
  const core = { shade: { $type: "color", $value: "#ff0000", $extensions } };
  const { value } = load({ "core.json": core, "config.json": config([CORE]) });
  expect(value("shade")).toEqual({ ...srgb("#000000"), components: [0.5, 0, 0] });
});

test("another tool's config.json is left alone", () => {
  expect(load({ "core.json": FILES["core.json"], "config.json": { collections: ["posts"] } }).format).not.toBe("sxl");
});
