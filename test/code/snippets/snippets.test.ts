import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Simulator } from "../../figma/index.ts";
import { resolverOf } from "../../library.ts";
import { codePanel, designed, startCodePanel } from "./code-panel.ts";

const token = ($type: string, $value: unknown, more = {}) => ({ $type, $value, ...more });
const shadow = { color: "{color.ink}", offsetX: "0px", offsetY: "2px", blur: "4px", spread: "0px" };
const stops = [0, 1].map((position) => ({ color: "{color.ink}", position }));

const FILES = {
  "a.resolver.json": resolverOf(
    {
      color: { ink: token("color", "#102030"), secret: token("color", "#ff0000", { $private: true }) },
      ramp: token("color", ["#000000", "#ffffff"]),
      spacing: { sm: token("spacing", "8px"), md: token("spacing", "1rem") },
      round: token("borderRadius", "6px", { $extensions: { "figma.codeSyntax": { Web: "var(--corner)" } } }),
      count: token("number", 40),
      veil: token("opacity", 0.4),
      shown: token("boolean", true),
      title: token("text", "Hello"),
      heading: token("typography", { fontFamily: "Inter", fontWeight: 700, fontSize: "20px", letterSpacing: "1px" }),
      raised: token("shadow", shadow),
      sweep: token("gradient", stops),
      columns: token("grid", { pattern: "columns", alignment: "stretch", count: 12, gutterSize: "8px" }),
    },
    {
      theme: {
        light: { color: { paper: token("color", "#ffffff") } },
        dark: { color: { paper: token("color", "#000000") } },
      },
    },
  ),
};

async function card(prefix?: string) {
  const file = await designed(FILES, { prefix });
  const { figma, variable, paint, styleId } = file;
  const frame = figma.createFrame();
  frame.fills = [paint("color/paper")];
  frame.strokes = [paint("color/ink")];
  frame.paddingTop = 4;
  frame.paddingBottom = 4;
  frame.setBoundVariable("paddingLeft", variable("spacing/md"));
  frame.setBoundVariable("paddingRight", variable("spacing/md"));
  frame.setBoundVariable("cornerRadius", variable("round"));
  frame.setBoundVariable("width", variable("count"));
  frame.setBoundVariable("opacity", variable("veil"));
  await frame.setEffectStyleIdAsync(styleId("raised"));

  const text = figma.createText();
  await text.setTextStyleIdAsync(styleId("heading"));
  text.characters = 'Say "$hi"';
  text.fills = [paint("ramp/2")];
  return { ...file, frame, text };
}

test("a frame and a text have the generated names in every language, and nothing is written", async () => {
  const { simulator, frame, text } = await card();
  const { writes } = simulator;
  const show = await codePanel(simulator);
  expect(await show(frame, "css")).toEqual({
    CSS: `width: calc(var(--count) * 1px);
padding: 4px var(--spacing-md);
border: 1px solid var(--color-ink);
border-radius: var(--corner);
background: var(--color-paper);
box-shadow: var(--raised);
opacity: var(--veil);`,
  });
  expect(await show(frame, "swiftui")).toEqual({
    SwiftUI: `@Environment(\\.tokenTheme) private var theme

ZStack {
    // …
}
.padding(.horizontal, Spacing.md)
.padding(.vertical, 4)
.frame(width: CGFloat(Number.count))
.background(theme.colors.colorPaper, in: RoundedRectangle(cornerRadius: BorderRadius.round))
.overlay(RoundedRectangle(cornerRadius: BorderRadius.round).strokeBorder(Color.colorInk, lineWidth: 1))
.modifier(Shadow.raised, in: RoundedRectangle(cornerRadius: BorderRadius.round))
.opacity(Opacity.veil)`,
  });
  expect(await show(frame, "kotlin")).toEqual({
    Compose: `val theme = DSTheme.current

Box(
    modifier = Modifier
        .width(DSNumber.Count.dp)
        .alpha(DSOpacity.Veil)
        .effect(DSShadow.Raised, RoundedCornerShape(DSBorderRadius.Round))
        .background(theme.colors.ColorPaper, RoundedCornerShape(DSBorderRadius.Round))
        .border(1.dp, DSColors.ColorInk, RoundedCornerShape(DSBorderRadius.Round))
        .padding(horizontal = DSSpacing.Md, vertical = 4.dp),
) {
    // …
}`,
  });
  expect(await show(text, "css")).toEqual({
    CSS: "color: var(--ramp-2);\nfont: var(--heading);\nletter-spacing: var(--heading-letter-spacing);",
  });
  expect(await show(text, "swiftui")).toEqual({
    SwiftUI: 'Text("Say \\"$hi\\"")\n    .modifier(Typography.heading)\n    .foregroundStyle(ColorList.ramp[1])',
  });
  expect(await show(text, "kotlin")).toEqual({
    Compose:
      'Text(\n    text = "Say \\"\\$hi\\"",\n    color = DSColorList.Ramp[1],\n    style = DSTypography.Heading,\n)',
  });
  expect(simulator.writes).toBe(writes);
});

test("names have the stored prefix, and follow what was renamed or made in Figma", async () => {
  const { simulator, figma, frame, variable } = await card("app");
  variable("color/ink").name = "color/line";
  const collection = figma.variables.createVariableCollection("Extra");
  const tall = figma.variables.createVariable("size/tall", collection, "FLOAT");
  tall.scopes = ["WIDTH_HEIGHT"];
  tall.setValueForMode(collection.defaultModeId, 48);
  frame.setBoundVariable("height", tall);
  const show = await codePanel(simulator);
  const [{ CSS }, { SwiftUI }, { Compose }] = await Promise.all([
    show(frame, "css"),
    show(frame, "swiftui"),
    show(frame, "kotlin"),
  ]);
  expect(CSS).toContain("height: var(--app-size-tall);");
  expect(CSS).toContain("border: 1px solid var(--app-color-line);");
  expect(SwiftUI).toContain("@Environment(\\.appTheme)");
  expect(SwiftUI).toContain("strokeBorder(Color.appColorLine,");
  expect(Compose).toContain(".height(AppSizing.SizeTall)");
});

test("variables inside a layer's own font, shadow and gradient keep their names", async () => {
  const { simulator, figma, variable, styleId } = await designed(FILES);
  const alias = (name: string) => figma.variables.createVariableAlias(variable(name));
  const black = { r: 0, g: 0, b: 0, a: 1 };
  const box = figma.createRectangle();
  const look = { color: black, offset: { x: 0, y: 2 }, radius: 1, visible: true, blendMode: "NORMAL" } as const;
  box.effects = [
    { type: "DROP_SHADOW", ...look, boundVariables: { color: alias("color/ink"), radius: alias("spacing/sm") } },
  ];
  await box.setFillStyleIdAsync(styleId("sweep"));
  box.setBoundVariable("topLeftRadius", variable("spacing/sm"));
  box.setBoundVariable("opacity", variable("count"));
  const text = figma.createText();
  text.setBoundVariable("fontSize", variable("spacing/md"));
  text.setBoundVariable("characters", variable("title"));
  text.setBoundVariable("visible", variable("shown"));

  const show = await codePanel(simulator);
  expect(await show(box, "css")).toEqual({
    CSS: `border-radius: var(--spacing-sm) 0 0;
background: var(--sweep);
box-shadow: 0px 2px var(--spacing-sm) 0px var(--color-ink);
opacity: calc(var(--count) / 100);`,
  });
  expect((await show(box, "swiftui")).SwiftUI).toContain(
    ".shadow(color: Color.colorInk, radius: Spacing.sm / 2, x: 0, y: 2)\n.opacity(Number.count / 100)",
  );
  expect((await show(box, "kotlin")).Compose).toContain(
    ".background(DSGradient.Sweep, RoundedCornerShape(DSSpacing.Sm, 0.dp, 0.dp, 0.dp))",
  );
  expect(await show(text, "swiftui")).toEqual({
    SwiftUI: `if BooleanTokens.shown {
    Text(TextTokens.title)
        .font(Font.custom("Inter", size: Spacing.md).weight(.regular))
}`,
  });
  expect(await show(text, "css")).toEqual({
    CSS: 'font: 400 var(--spacing-md)/normal "Inter";',
    Notes: `"title" (characters) is var(--title). The snippet has no place for it.
"shown" (visible) is var(--shown). The snippet has no place for it.`,
  });
});

test("a file without an import names its own variables, and a library's keep their code syntax", async () => {
  const color = { resolvedType: "COLOR", valuesByMode: { m: { r: 0, g: 0, b: 0, a: 1 } } };
  const modes = [{ modeId: "m", name: "Light" }];
  const codeSyntax = { WEB: "var(--kit-line)", ANDROID: "KitColors.Line" };
  const simulator = new Simulator({
    document: {
      variableCollections: {
        own: { id: "own", name: "Own", modes, variableIds: ["a"] },
        kit: { id: "kit", name: "Kit", modes, remote: true },
      },
      variables: {
        a: { id: "a", name: "Surface/Page", variableCollectionId: "own", ...color },
        b: { id: "b", name: "line", variableCollectionId: "kit", remote: true, codeSyntax, ...color },
      },
    },
  });
  const frame = simulator.figma.createFrame();
  const paint = (id: string) =>
    ({
      type: "SOLID",
      color: { r: 0, g: 0, b: 0 },
      boundVariables: { color: { type: "VARIABLE_ALIAS", id } },
    }) as const;
  frame.fills = [paint("a")];
  frame.strokes = [paint("b")];
  const show = await codePanel(simulator);
  expect(await show(frame, "css")).toEqual({
    CSS: "border: 1px solid var(--kit-line);\nbackground: var(--surface-page);",
  });
  expect((await show(frame, "kotlin")).Compose).toContain(".border(1.dp, KitColors.Line, RectangleShape)");
});

describe("where there is no code, there is a sentence", () => {
  test("for nothing bound, a private token and a layout grid", async () => {
    const { simulator, figma, paint, styleId } = await designed(FILES);
    const [plain, odd] = [figma.createFrame(), figma.createFrame()];
    odd.fills = [paint("color/secret")];
    await odd.setGridStyleIdAsync(styleId("columns"));
    const show = await codePanel(simulator);
    expect(await show(plain, "css")).toEqual({ Tessera: expect.stringContaining("uses no variable or style") });
    expect(await show(odd, "kotlin")).toEqual({
      Notes: `"columns" (layout grids) is DSGrid.Columns. The snippet has no place for it.
"color/secret" (fills) is not in the generated code: it is private, a helper, or no longer a token.`,
    });
  });

  test("before Figma's 15 seconds are over", async () => {
    const simulator = new Simulator();
    const plugin = await startCodePanel(simulator);
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    const sections = plugin.generate(simulator.figma.createFrame().id, "css");
    vi.advanceTimersByTime(14_000);
    expect(await sections).toEqual([expect.objectContaining({ code: expect.stringContaining("still reading") })]);
  });
});
