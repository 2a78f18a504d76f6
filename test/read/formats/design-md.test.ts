import { describe, expect, test } from "vitest";
import { load } from "../../library.ts";
import { srgb } from "./srgb.ts";

const px = (value: number) => ({ value, unit: "px" });
const fence = (text: string, language = "") => `\`\`\`${language}\n${text}\n\`\`\`\n`;

const FRONT = `---
name: Harbour
description: One rule: keep it calm
colors:
  ink: "#102030"
  sea: #0066ff
  link: {colors.sea}
typography:
  text:
    fontFamily: Lora
    fontSize: 16px
    lineHeight: 1.5
  label:
    fontFamily: "{typography.text.fontFamily}"
rounded:
  md: 8px
spacing:
  sm: 4
  flow: as needed
shadows:
  low: 0 1px 2px {colors.ink}
components:
  button:
    background: {{ colors.sea }}
    padding: "{{ spacing.sm }} {{ rounded.md }}"
    states:
      hover:
        background: "{colors.ink}"
    disabled:
      opacity: 0.4
---

## Colors
${fence('colors:\n  ink: "#ff0000"', "yaml")}`;

describe("front matter", () => {
  const { format, codes, tokens } = load({ "DESIGN.md": FRONT });

  test("is read with nothing to report", () => {
    expect([format, codes, Object.keys(tokens()).length]).toEqual(["design-md", [], 12]);
  });

  test.each([
    ["colors.ink", "color", srgb("#102030")],
    ["colors.link", "color", srgb("#0066ff")],
    ["typography.text", "typography", { fontFamily: "Lora", fontSize: px(16), lineHeight: 1.5 }],
    ["typography.label", "typography", { fontFamily: "Lora" }],
    ["spacing.sm", "dimension", px(4)],
    ["spacing.flow", "string", "as needed"],
    ["shadows.low", "shadow", { color: srgb("#102030"), offsetY: px(1) }],
    ["components.button", "template", { background: srgb("#0066ff"), padding: [px(4), px(8)] }],
    ["components.button-hover", "template", { background: srgb("#102030") }],
    ["components.button-disabled", "template", { opacity: 0.4 }],
  ])("%s is a %s", (id, $type, $value) => {
    expect(tokens()[id]).toMatchObject({ $type, $value });
  });

  test.each([
    ['"{colors.ink}"', '"{colors.inc}"', "missing-target", 28, 21],
    ["{{ colors.sea }}", "{{ colors.see }}", "missing-target", 24, 17],
    ['"#102030"', '"#10203"', "invalid-value", 5, 8],
    ["  md: 8px", "  md: 8px\n  md: 9px", "duplicate-key", 17, 3],
  ])("%s changed to %s is placed in the Markdown", (from, to, code, line, column) => {
    for (const ending of ["\n", "\r\n"]) {
      const text = FRONT.replace(from, to).replaceAll("\n", ending);
      expect(load({ "DESIGN.md": text }).diagnostics[0]).toMatchObject({ code, file: "DESIGN.md", line, column });
    }
  });

  test("without it, fenced YAML blocks add up", () => {
    const text = `# Title\n${fence('colors:\n  a: "#102030"', "yaml")}${fence('colors:\n  b: "{colors.c}"', "yml")}`;
    const { value, errors } = load({ "DESIGN.md": text });
    expect([value("colors.a"), errors]).toMatchObject([srgb("#102030"), [{ line: 8, column: 6 }]]);
  });
});

describe("fenced declarations", () => {
  const TEXT = [
    `## Colors / Dark\n${fence("--ink: #eeeeee\n--link: var(--ink)")}`,
    `## Colors / Light\n${fence("--ink: #102030\n--link: #0066ff")}`,
    `## Colors / Status\n${fence(":root {\n  --bad: #ff0000; /* errors */\n}", "css")}`,
    `## Typography / Family\n${fence('--sans: "Work Sans", sans-serif')}`,
    `## Typography / Size\n${fence("--sm: 14")}`,
    `## Radius\n${fence("--sm: 4px")}`,
  ].join("\n");
  const { modes, codes, value } = load({ "DESIGN.md": TEXT });

  test("Colors / Dark is a mode, and Colors / Status a group", () => {
    expect([modes, codes]).toEqual([{ Tokens: ["default"], theme: ["Dark", "Light"] }, []]);
    expect([value("colors.link"), value("colors.link", { theme: "Dark" })]).toEqual([srgb("#0066ff"), srgb("#eeeeee")]);
  });

  test.each([
    ["colors.status.bad", srgb("#ff0000")],
    ["typography.family.sans", ["Work Sans", "sans-serif"]],
    ["typography.size.sm", px(14)],
    ["radius.sm", px(4)],
  ])("%s", (id, expected) => {
    expect(value(id)).toEqual(expected);
  });

  test("plain Colors beside Colors / Dark are the default", () => {
    const loaded = load({ "DESIGN.md": TEXT.replace("Colors / Light", "Colors") });
    expect([loaded.modes.theme, loaded.value("colors.ink")]).toEqual([["default", "Dark"], srgb("#102030")]);
  });

  test("a fault is placed at its value", () => {
    const { errors } = load({ "DESIGN.md": TEXT.replace("#0066ff", "#0066f") });
    expect(errors).toMatchObject([{ code: "invalid-value", token: "colors.link", line: 10, column: 9 }]);
  });
});

describe("beside other files", () => {
  const some = (count: number) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`n${n}`, { $value: n }]));

  test.each([
    ["a README with front matter", { "README.md": FRONT, "tokens.json": some(1) }, false],
    ["a README with a fence", { "README.md": fence("--ink: #102030"), "notes.md": "" }, false],
    ["a DESIGN.md that sums up a larger file", { "DESIGN.md": FRONT, "tokens.json": some(50) }, false],
    ["a DESIGN.md and its export", { "DESIGN.md": FRONT, "tokens.json": some(3), "README.md": FRONT }, true],
  ])("%s", (_, files, isRead) => {
    expect(load(files).format === "design-md").toBe(isRead);
  });

  test("one that is prose alone says what was expected", () => {
    const { errors } = load({ "DESIGN.md": "# Calm\n\nUse blue." });
    expect(errors).toMatchObject([{ code: "no-tokens", message: expect.stringContaining("front matter") }]);
  });
});
