import { expect, test } from "vitest";
import { parse } from "yaml";
import { load, loadTokens, resolverOf } from "../library.ts";
import { convertTo, type Loaded } from "./conversion.ts";

function convert(source: Loaded) {
  const result = convertTo("design-md", source);
  const [, front = "", prose = ""] = result.texts["DESIGN.md"]?.split(/^---$/m) ?? [];
  return { ...result, front: parse(front, { version: "1.1" }), prose };
}

const token = (type: string, value: unknown, more = {}) => ({ type, value, ...more });

test("each token goes to its section, and references follow the new names", () => {
  const { front, said } = convert(
    loadTokens({
      color: {
        blue: { 500: token("color", "#369") },
        no: token("color", "{color.blue.500}"),
        wide: token("color", "oklch(0.7 0.3 150)"),
      },
      radius: { sm: token("dimension", "4px") },
      spacing: { md: token("spacing", "0.5rem"), lg: token("spacing", "{spacing.md} * 2") },
      body: token("typography", {
        fontFamily: "Inter",
        fontSize: "{spacing.lg}",
        lineHeight: "150%",
        letterSpacing: "-2%",
        textCase: "uppercase",
      }),
      chip: token("template", { fill: "{color.no}", typography: "{body}", padding: "4px 8px" }),
      quick: token("duration", "100ms"),
    }),
  );
  expect(front).toEqual({
    version: "alpha",
    name: "Design tokens",
    colors: { "blue-500": "#336699", no: "{colors.blue-500}", wide: "oklch(0.7 0.3 150)" },
    typography: { body: { fontFamily: "Inter", fontSize: "1rem", lineHeight: 1.5, letterSpacing: "-0.02em" } },
    rounded: { sm: "4px" },
    spacing: { md: "0.5rem", lg: "1rem" },
    components: { chip: { backgroundColor: "{colors.no}", typography: "{typography.body}", padding: "4px 8px" } },
  });
  expect(said("spacing.md")).toEqual([]);
  expect(said("spacing.lg")).toEqual(["computed-value"]);
  expect(said("body")).toContain("approximate-value");
  expect(said("quick")).toEqual(["not-written"]);
});

test("names that flatten alike stay apart", () => {
  const colors = { a: { b: token("color", "red") }, "a-b": token("color", "blue") };
  expect(convert(loadTokens({ colors })).front.colors).toEqual({ "a-b-2": "#FF0000", "a-b": "#0000FF" });
});

test("the default modes are written, and a private token only through those that use it", () => {
  const modes = {
    light: { text: { $type: "color", $value: "{ink}" } },
    dark: { text: { $type: "color", $value: "white" } },
  };
  const resolver = resolverOf({ ink: { $type: "color", $value: "black", $private: true } }, { theme: modes });
  const { front, prose, said } = convert(load({ "a.resolver.json": resolver }));
  expect(front.colors).toEqual({ text: "#000000" });
  expect(prose).toContain("- theme: light");
  expect(said("text")).toContain("default-mode-only");
  expect(said("ink")).toEqual(["not-written"]);
});

test("a description stays one line of text", () => {
  const description = "one\n---\n## Colors\n<script>`x`";
  const { prose, back } = convert(loadTokens({ ink: token("color", "red", { description }) }));
  expect(prose).toContain("- `ink`: one --- ## Colors \\<script\\>\\`x\\`\n");
  expect(Object.keys(back().tokens())).toEqual(["colors.ink"]);
});
