import { pathToFileURL } from "node:url";
import { defineConfig, parse } from "@terrazzo/parser";
import { parse as parseColor, rgb } from "culori";
import StyleDictionary from "style-dictionary";
import { describe, expect, test } from "vitest";
import { leafAt } from "../../shared/resolve/by-mode.ts";
import { isGap } from "../../shared/resolve/resolution.ts";
import { valuesOf } from "../../shared/resolve/values.ts";
import { toRgba } from "../../shared/values/color/spaces.ts";
import { workspace } from "../cli/workspace.ts";
import { corpusInputs, hasCorpus } from "../corpus.ts";
import { filesAt, load, loadTokens } from "../library.ts";
import { convertTo, isSame, type Loaded } from "./conversion.ts";
import { selectionsOf } from "./dtcg/conversion.ts";

/** What Style Dictionary makes of the draft output for CSS, with the config that comes with it. */
async function built(source: Loaded) {
  const result = convertTo("dtcg-draft", source);
  const { at } = workspace(result.texts);
  const config = result.json("style-dictionary.config.json");
  const files = config.source.map((path: string) => at(path).replaceAll("\\", "/"));
  const dictionary = new StyleDictionary({ ...config, source: files, log: { verbosity: "silent" } });
  const { allTokens } = await dictionary.getPlatformTokens("css");
  return { ...result, values: new Map(allTokens.map(({ path, $value }) => [path.join("."), $value])) };
}

describe("Style Dictionary", () => {
  test("builds each type to its CSS", async () => {
    const token = (type: string, value: unknown) => ({ type, value });
    const { values, said } = await built(
      loadTokens({
        ink: { ...token("color", { colorSpace: "srgb", components: [0.2, 0.4, 0.6] }), description: "Not {gone}." },
        wash: token("color", "rgba({ink}, 0.4)"),
        pad: {
          $root: token("spacing", 6),
          wide: token("spacing", "{pad.$root} * 2"),
          same: token("spacing", "{pad.$root}"),
        },
        quick: token("duration", { value: 125, unit: "ms" }),
        face: token("fontFamily", ["Work Sans", "serif"]),
        body: token("typography", {
          fontFamily: "{face}",
          fontSize: "1rem",
          fontWeight: "Bold Italic",
          lineHeight: 1.5,
        }),
        slanted: token("fontWeight", "Italic"),
        aside: token("typography", { fontFamily: "{face}", fontSize: "1rem", fontWeight: "{slanted}" }),
        well: token("boxShadow", { type: "innerShadow", x: 0, y: "{pad.wide}", blur: 6, spread: 0, color: "{wash}" }),
        edge: token("border", "1px solid {ink}"),
        move: token("transition", { duration: "{quick}", easing: "ease-in" }),
        sky: token("gradient", "linear-gradient(90deg, {ink}, red)"),
        greeting: token("text", "Hello, {name}!"),
      }),
    );
    expect(Object.fromEntries(values)).toEqual({
      ink: "#336699",
      wash: "rgba(51, 102, 153, 0.4)",
      "pad.$root": "6px",
      "pad.wide": "12px",
      "pad.same": "6px",
      quick: "125ms",
      face: "'Work Sans', serif",
      body: "italic 700 1rem/1.5 'Work Sans', serif",
      slanted: 400,
      aside: "italic 400 1rem 'Work Sans', serif",
      well: "inset 0px 12px 6px 0px rgba(51, 102, 153, 0.4)",
      edge: "1px solid #336699",
      move: "125ms cubic-bezier(0.42, 0, 1, 1) 0ms",
      sky: "linear-gradient(90deg, #336699 0%, #FF0000 100%)",
      greeting: "Hello, (name)!",
    });
    expect(said("ink")).toEqual(["replaced-braces"]);
  });

  test.skipIf(!hasCorpus).each(corpusInputs())("builds $name to the same colours and numbers", async ({ path }) => {
    const source = load(filesAt(path));
    const { values } = await built(source);
    const wrong = [...valuesOf(source.resolution)].filter(([id, value]) => {
      const theirs = values.get(id);
      if (value.type === "number") return theirs !== value.value;
      if (value.type === "dimension" && value.unit !== "%")
        return theirs !== (value.fluid ?? `${value.value}${value.unit}`);
      if (value.type !== "color") return theirs === undefined;
      // It rounds a channel to a byte, and an alpha to two decimals.
      const { r, g, b, alpha: a = 1 } = rgb(parseColor(theirs)) ?? {};
      return !isSame({ r, g, b, a }, toRgba(value), 0.0051);
    });
    expect(wrong.slice(0, 3).map(([id, value]) => [id, value, values.get(id)])).toEqual([]);
  });
});

test.skipIf(!hasCorpus).each(corpusInputs().filter(({ name }) => name.startsWith("dtcg-")))(
  "Terrazzo reads $name as DTCG to the same colours",
  async ({ path }) => {
    const source = load(filesAt(path));
    const { at, text } = workspace(convertTo("dtcg", source).texts);
    const filename = pathToFileURL(at("tokens.resolver.json"));
    const config = defineConfig({}, { cwd: filename });
    const { resolver } = await parse([{ filename, src: text("tokens.resolver.json") }], { config, skipLint: true });

    const { library, tokens } = source.resolution;
    for (const selection of selectionsOf(source.resolution)) {
      const axes = library.collections.flatMap(({ name, modes }, axis) =>
        modes.length > 1 ? [[name, modes[selection[axis] ?? 0]?.name]] : [],
      );
      const theirs = resolver.apply(Object.fromEntries(axes));
      const colors = [...tokens.values()].flatMap(({ id, values }) => {
        const value = leafAt(values, selection);
        return isGap(value) || value.type !== "color" ? [] : [{ id: id.replace(/\.\$root$/, ""), value }];
      });
      expect(colors.length).toBeGreaterThan(100);
      expect(colors.map(({ id }) => [id, theirs[id]?.$value])).toMatchObject(
        colors.map(({ id, value }) => [
          id,
          { colorSpace: value.space, components: value.components, alpha: value.alpha },
        ]),
      );
    }
  },
);
