import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { allDefinitions } from "../../../shared/model/library.ts";
import { leafAt } from "../../../shared/resolve/by-mode.ts";
import { isGap } from "../../../shared/resolve/resolution.ts";
import { templateStyles } from "../../../shared/style-keys/read-styles.ts";
import { toRgba } from "../../../shared/values/color/spaces.ts";
import { cssText } from "../../../shared/values/css-text.ts";
import { corpusInputs } from "../../corpus.ts";
import { filesAt, load, loadTokens, resolverOf } from "../../library.ts";
import { changed, convertTo, isSame, type Loaded } from "../conversion.ts";
import { differences, selectionsOf } from "../dtcg/conversion.ts";
import { channelsOf, openInStudio } from "./plugin.ts";

const token = ($type: string, $value: unknown) => ({ $type, $value });

function converted(source: Loaded) {
  const result = convertTo("tokens-studio", source);
  const studio = openInStudio(result.texts);
  /** One theme of each group: those named, else the first. */
  const choose = (modes: Record<string, string | undefined> = {}) => {
    const chosen = new Map();
    for (const theme of studio.themes) {
      if (!chosen.has(theme.group) || theme.name === modes[theme.group]) chosen.set(theme.group, theme);
    }
    return studio.activate([...chosen.values()]);
  };
  return { ...result, studio, choose };
}

const stylesOf = ({ resolution }: Loaded, id: string) => {
  const { styles } = templateStyles(resolution.tokens.get(id)?.token as never, resolution);
  return Object.fromEntries(Array.from(styles, ([key, { value }]) => [key, cssText(value) ?? value]));
};

/** Whether what the plugin computes is the source's value. Nothing for a type that is not compared. */
function agrees(value, found, field = ""): boolean | undefined {
  const text = String(found);
  const share = text.endsWith("%") && /^(lineHeight|letterSpacing|opacity)$/.test(field) ? 100 : 1;
  const near = (number: number) => Math.abs(Number(text.replace(/[a-z%]+$/, "")) / share - number) < 0.001;
  const all = (pairs: [unknown, unknown, string?][]) =>
    pairs.every(([ours, theirs, key]) => !ours || agrees(ours, theirs, key) !== false);
  switch (value.type) {
    case "color":
      return isSame(Object.values(toRgba(value)), channelsOf(text), 0.003);
    case "number":
      return near(value.value);
    case "dimension":
      if (value.fluid) return text === value.fluid;
      if (share > 1) return near(value.unit === "%" ? value.value / 100 : value.value);
      return near(value.value) && (value.value === 0 || (/[a-z%]+$/.exec(text)?.[0] ?? "px") === value.unit);
    case "boolean":
    case "string":
      return text === String(value.value);
    case "fontFamily":
      return text === value.families.join(", ");
    case "fontWeight":
      return value.styleName ? text === value.styleName : near(value.weight);
    case "typography":
    case "border":
      return all(Object.keys(value).map((key) => [value[key], found?.[key], key]));
    case "shadow":
      return value.layers.every(({ color, offsetX, offsetY, blur, spread }, index) => {
        const layer = [found].flat()[index] ?? {};
        return all(
          Object.entries({ color, x: offsetX, y: offsetY, blur, spread }).map(([key, part]) => [part, layer[key]]),
        );
      });
    default:
      return undefined;
  }
}

/** The tokens that the source makes from a modified colour. Only these may come out with a modifier. */
function modifiedIn({ library }: Loaded) {
  const definitions = [...allDefinitions(library)];
  const isModified = ({ value }) => JSON.stringify(value)?.includes('"type":"modifiedColor"');
  const ids = new Set(definitions.filter(isModified).map(({ id }) => id));
  for (let known = 0; known < ids.size; ) {
    known = ids.size;
    for (const { id, references } of definitions) if (references.some(({ target }) => ids.has(target))) ids.add(id);
  }
  return ids;
}

const example = fileURLToPath(new URL("../../../examples/mosaic", import.meta.url));

describe.each([{ name: "the example", path: example }, ...corpusInputs()])("$name", ({ path }) => {
  test("opens in Tokens Studio, where each theme resolves alone and themes together give the source's values", () => {
    const source = load(filesAt(path));
    const { resolution, library } = source;
    const { studio, choose, diagnostics, back, elsewhere } = converted(source);
    expect(studio.faults).toEqual([]);
    expect(studio.dangling().slice(0, 5)).toEqual([]);

    const renames = diagnostics.filter(({ code }) => code === "renamed-token");
    const names = new Map(
      renames.map(({ token, message }) => [token, /written as (.+?)\. Tessera/.exec(message)?.[1]]),
    );
    const mayBeModified = modifiedIn(source);
    const wrong: string[] = [];
    let compared = 0;
    for (const selection of selectionsOf(resolution)) {
      const modes = library.collections.map(({ name, modes }, axis) => [name, modes[selection[axis] ?? 0]?.name]);
      const { values, modified } = choose(Object.fromEntries(modes));
      for (const { id, type, values: byMode } of resolution.tokens.values()) {
        const [value, name] = [leafAt(byMode, selection), names.get(id) ?? id];
        if (modified.has(name) && !mayBeModified.has(id)) wrong.push(`${id} has a modifier that its source lacks`);
        const same = isGap(value) || modified.has(name) ? undefined : agrees(value, values.get(name), type);
        if (same !== undefined) compared++;
        if (same === false) wrong.push(JSON.stringify({ id, modes, value, found: values.get(name) }));
      }
    }
    expect(wrong.slice(0, 3)).toEqual([]);
    expect(compared).toBeGreaterThan(0);

    const templates = [...resolution.tokens.values()].filter(({ type }) => type === "template");
    const [read, seen] = templates.length > 0 ? [back(), elsewhere()] : [source, source];
    for (const { id } of templates) {
      const styles = stylesOf(source, id);
      expect(stylesOf(read, id)).toEqual(styles);
      const { background, color, ...rest } = styles;
      const fill = rest.fill ?? background ?? color;
      const kept = Object.entries({ ...rest, fill }).filter(
        ([key]) => !/^(direction|justifyContent|alignItems)$/.test(key),
      );
      const inPercent = JSON.stringify(Object.fromEntries(kept)).replace(
        /\/(\d(\.\d+)?) /g,
        (_, ratio) => `/${ratio * 100}% `,
      );
      expect(stylesOf(seen, id)).toEqual(JSON.parse(inPercent));
    }
  });
});

describe("the example's templates", () => {
  const source = load(filesAt(example));
  const { choose, back, diagnostics } = converted(source);

  test("have the plugin's keys, and follow the themes", () => {
    expect(choose({ density: "compact" }).values.get("template.toolbar")).toEqual({
      height: "56px",
      paddingTop: "0px",
      paddingRight: "16px",
      paddingBottom: "0px",
      paddingLeft: "16px",
      borderBottom: { color: expect.stringMatching(/^#/), width: "1px", style: "solid" },
    });
    expect(choose().values.get("template.panel")).toMatchObject({
      itemSpacing: "8px",
      verticalPadding: "24px",
      horizontalPadding: "24px",
      boxShadow: { y: "1px", blur: "3px" },
    });
  });

  test("name what the plugin has no key for", () => {
    const { message } = diagnostics.find(({ token }) => token === "template.toolbar") ?? {};
    expect(message).toContain('is without "direction", "justifyContent", "alignItems"');
  });

  test("are read back with all their styles", () => {
    const again = back();
    expect(changed(source.resolution, again.resolution)).toEqual([]);
    for (const name of ["panel", "toolbar", "field", "caption"]) {
      expect(stylesOf(again, `template.${name}`)).toEqual(stylesOf(source, `template.${name}`));
    }
  });
});

describe("a composition", () => {
  const BASE = {
    ink: token("color", "#336699"),
    pad: token("spacing", "6px"),
    rem: token("spacing", "1rem"),
    inset: token("spacing", "1px 2px"),
    ratio: token("number", 1.5),
    frost: token("backdropBlur", "4px"),
  };
  const shadow = { color: "{ink}", x: "0px", y: "1px", blur: "2px", spread: "0px", type: "dropShadow" };
  const rule = { color: "{ink}", width: "1px", style: "solid" };
  const paddings = (...[paddingTop, paddingRight, paddingBottom, paddingLeft]: string[]) => ({
    paddingTop,
    paddingRight,
    paddingBottom,
    paddingLeft,
  });

  test.each<[styles: object, written: object, without?: string]>([
    [
      { gap: "{pad} * 2", rowGap: 4 },
      { itemSpacing: "{pad} * 2", counterAxisSpacing: "4px" },
    ],
    [{ spacing: "{pad} + {rem}" }, { itemSpacing: "22px" }],
    [
      { padding: "{pad}", paddingX: 2 },
      { paddingTop: "{pad}", paddingBottom: "{pad}", horizontalPadding: "2px" },
    ],
    [
      { paddingTop: 1, padding: 2 },
      { verticalPadding: "2px", horizontalPadding: "2px" },
    ],
    [{ padding: "0 {pad} 3px" }, paddings("0px", "{pad}", "3px", "{pad}")],
    [{ padding: "{inset}" }, paddings("1px", "2px", "1px", "2px")],
    [
      { size: 8, left: 1, topLeftRadius: 2 },
      { sizing: "8px", x: "1px", borderRadiusTopLeft: "2px" },
    ],
    [{ shadow: "0 1px 2px 0 {ink}" }, { boxShadow: shadow }],
    [{ effects: ["0 1px 2px 0 {ink}", "0 1px 2px 0 {ink}"] }, { boxShadow: [shadow, shadow] }],
    [{ effects: [{ type: "blur", radius: 2 }, "0 1px 2px 0 {ink}"] }, {}, '"effects"'],
    [{ stroke: "1px solid {ink}" }, { border: rule }],
    [
      { border: "{ink}", strokeWidth: 2 },
      { borderColor: "{ink}", borderWidth: "2px" },
    ],
    [{ backdropBlur: "{frost}" }, { backgroundBlur: "4px" }],
    [{ background: "url(paper.png)" }, { asset: "paper.png" }],
    [
      { bg: "none", visible: false },
      { fill: "none", visibility: "false" },
    ],
    [
      { color: "{ink}", lineHeight: "{ratio}", fontWeight: 700 },
      { fill: "{ink}", lineHeights: "150%", fontWeights: "700" },
    ],
    [
      { content: "Hello", rotation: 45 },
      { text: "Hello", rotation: 45 },
    ],
    [{ color: "{ink}", paddingTop: 2 }, { paddingTop: "2px" }, '"color"'],
    [{ width: "fill", blur: 2, cursor: "pointer", opacity: 0.5 }, { opacity: 0.5 }, '"width", "blur", "cursor"'],
  ])("%j", (styles, written, without) => {
    const source = loadTokens({ ...BASE, it: token("template", styles) });
    const { json, studio, diagnostics, back } = converted(source);
    expect(json("tokens.json").it.$value).toEqual(written);
    expect(studio.faults).toEqual([]);
    const warnings = diagnostics.filter(({ token, severity }) => token === "it" && severity === "warning");
    expect(warnings.map(({ message }) => /is without (.+"), for/.exec(message)?.[1])).toEqual(without ? [without] : []);
    expect(stylesOf(back(), "it")).toEqual(stylesOf(source, "it"));
  });

  test("of the plugin's own is read, and written with the keys that it has", () => {
    const styles = { itemSpacing: "{pad}", horizontalPadding: "2px", fontSizes: "9px", borderWidthTop: "1px" };
    const source = loadTokens({
      ...BASE,
      it: token("composition", styles),
      odd: token("composition", { spacing: "{pad}" }),
    });
    const read = { gap: "6px", paddingLeft: "2px", paddingRight: "2px", fontSize: "9px", strokeTopWidth: "1px" };
    expect(stylesOf(source, "it")).toEqual(read);
    expect(converted(source).json("tokens.json")).toMatchObject({
      it: { $value: styles },
      odd: { $value: { spacing: "{pad}" } },
    });
  });

  test.each(["tokens-studio", "dtcg", "sxl", "design-md"])("of the plugin's own keeps its meaning in %s", (format) => {
    const source = loadTokens({ it: token("composition", { paddingTop: "1px", spacing: "2px", dimension: "3px" }) });
    const back = load(convertTo(format, source).texts);
    const sides = { paddingTop: "1px", paddingRight: "2px", paddingBottom: "2px", paddingLeft: "2px" };
    expect(stylesOf(back, format === "design-md" ? "components.it" : "it")).toEqual({ ...sides, gap: "3px" });
  });

  test("that was edited in the plugin is read as the styles that it has there", () => {
    const styles = {
      gap: 1,
      padding: "2px 3px",
      radius: 4,
      shadow: "0 1px 2px 0 {ink}",
      lineHeight: "20px",
      visible: false,
    };
    const source = loadTokens({ ...BASE, it: token("template", styles) });
    expect(stylesOf(converted(source).elsewhere(), "it")).toEqual(stylesOf(source, "it"));
  });
});

test("values have the types and spellings that the plugin acts on", () => {
  const source = loadTokens({
    on: token("boolean", true),
    line: token("strokeStyle", "dashed"),
    body: token("typography", { fontSize: "9px", fontWeight: 700 }),
    misc: token("matrix", { rows: 2, label: null }),
    price: token("text", "$9.99"),
  });
  const { studio, said, back } = converted(source);
  expect(studio.faults).toEqual([]);
  expect(studio.dangling()).toEqual(["tokens: price → 9.99"]);
  expect(said("price")).toEqual(["approximate-value"]);
  expect(differences(source.resolution, back().resolution)).toEqual([]);
});

test.each([
  ["{pad} * 2 + {pad}", "{pad} * 2 + {pad}", "18px"],
  ["floor({n} * 3)", "floor({n} * 3)", "4"],
  ["-({pad} + 1px)", "-1 * ({pad} + 1px)", "-7px"],
  ["({n} * 2)px", "{n} * 2 * 1px", "3px"],
  ["{bare} * 2", "{bare} * 2", "3"],
  ["{pad} + 2", "8px", "8px"],
  ["{pad} + {bare}", "7.5px", "7.5px"],
  ["floor({pad} / 4)", "1px", "1px"],
  ["{pad} * floor({n})", "6px", "6px"],
  ["{pad} / {pad} * 3px", "3px", "3px"],
  ["{n} * {count} + 1", "10px", "10px"],
])("the formula %s is written as %s, which the plugin computes", (formula, written, result) => {
  const { json, choose } = converted(
    loadTokens({
      pad: token("spacing", "6px"),
      n: token("number", 1.5),
      bare: token("spacing", "{n}"),
      count: token("number", "{pad}"),
      it: token("spacing", formula),
    }),
  );
  expect([json("tokens.json").it.$value, choose().values.get("it")]).toEqual([written, result]);
});

describe("themes", () => {
  const size = (value: string) => token("dimension", value);

  /** The last collection refers to `x`, so that its theme needs some set that has it. */
  function project(base: object, modes: Record<string, object>, usual?: string, altered: string[] = []) {
    const resolver = resolverOf(base, { theme: modes, parts: { only: { user: { $value: "{x}" } }, other: {} } });
    if (usual) resolver.modifiers.theme.default = usual;
    const source = load({ "a.resolver.json": resolver });
    const result = converted(source);
    expect(result.studio.dangling()).toEqual([]);
    const again = result.back();
    const idsOf = (lines: string[]) => lines.map((line) => JSON.parse(line).id);
    expect(idsOf(changed(source.resolution, again.resolution))).toEqual(altered);
    expect(idsOf(changed(again.resolution, source.resolution))).toEqual(altered);
    return { ...result, userIn: (theme: string) => result.choose({ theme }).values.get("user") };
  }

  test("a default that is a source does not override the mode before it", () => {
    const { userIn } = project({}, { night: { x: size("1px") }, day: { x: size("2px") } }, "day");
    expect([userIn("night"), userIn("day")]).toEqual(["1px", "2px"]);
  });

  test("what only the default overrides stays out of the other modes", () => {
    const { userIn } = project({ x: size("1px") }, { day: { x: size("2px") }, night: {} });
    expect([userIn("night"), userIn("day")]).toEqual(["1px", "2px"]);
  });

  test("a token of such a default is still there for a theme by itself", () => {
    const modes = { day: { x: size("{y}"), y: size("2px"), z: size("5px") }, night: { x: size("1px") } };
    const { userIn } = project({ z: size("3px") }, modes);
    expect([userIn("night"), userIn("day")]).toEqual(["1px", "2px"]);
  });

  test("a token that the default lacks is there for a theme by itself", () => {
    expect(project({}, { day: { y: size("2px") }, night: { x: size("1px") } }).userIn("night")).toBe("1px");
  });

  test("a result that is written into a mode brings the sets that it refers to", () => {
    const resolver = resolverOf(
      {},
      {
        density: { roomy: { pad: size("8px") }, compact: { pad: size("4px") } },
        parts: {
          only: {
            ink: token("color", "#000000"),
            rule: token("border", { width: "{pad} + 1rem", color: "{ink}", style: "solid" }),
          },
        },
      },
    );
    const { studio, choose } = converted(load({ "a.resolver.json": resolver }));
    expect(studio.dangling()).toEqual([]);
    expect(choose({ density: "compact" }).values.get("rule")).toEqual({
      width: "20px",
      color: "#000000",
      style: "solid",
    });
  });

  test("a typography does not take on the fields of one that it overrides", () => {
    const font = (more: object) => ({ x: token("typography", { fontSize: "9px", ...more }) });
    const modes = { day: font({ textCase: "uppercase" }), night: font({}) };
    // No family stands for none, so that one shows through, in the plugin and when the files are read again.
    const { userIn, diagnostics } = project(font({ fontFamily: "Inter" }), modes, undefined, ["x", "user"]);
    expect(userIn("day")).toMatchObject({ textCase: "uppercase" });
    expect(userIn("night")).toMatchObject({ textCase: "none" });
    const warnings = diagnostics.filter(({ severity }) => severity === "warning");
    expect(warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/^x .*"fontFamily"/)]);
  });
});
