import { describe, expect, test } from "vitest";
import { kotlin } from "../../shared/code/kotlin/kotlin.ts";
import { swiftui } from "../../shared/code/swiftui/swiftui.ts";
import type { TargetOptions } from "../../shared/code/target.ts";
import { load, resolverOf } from "../library.ts";
import { BY_FILE, EVERY_TYPE, filesFrom, TWO_AXES, token } from "./native-inputs.ts";

/** Both targets' code, with each wrapped expression back on one line. */
function build(files: Record<string, unknown>, options: TargetOptions = {}) {
  const { resolution } = load(files);
  const [swift, kt] = [swiftui, kotlin].map((target) => {
    const { files, diagnostics } = target.generate(resolution, options);
    const unwrapped = (text: string) =>
      text
        .replace(/([([])\n */g, "$1")
        .replace(/,?\n *([)\]])/g, "$1")
        .replace(/,\n */g, ", ");
    const byPath = Object.fromEntries(files.map(({ path, text }) => [path, unwrapped(text)]));
    return { files: byPath, text: Object.values(byPath).join(""), diagnostics };
  });
  if (!swift || !kt) throw new Error("There are two targets.");
  return { swift, kotlin: kt };
}

const one = (tokens: object, options?: TargetOptions) => build({ "tokens.json": tokens }, options);
const INK = "Color(red: 0.0627, green: 0.1255, blue: 0.1882, opacity: 1)";

describe("values", () => {
  test.each([
    ["color", "#0066FF", " = Color(red: 0, green: 0.4, blue: 1, opacity: 1)", " = Color(0xFF0066FF)"],
    ["color", "#FF3B30", " = Color(red: 1, green: 0.2314, blue: 0.1882, opacity: 1)", " = Color(0xFFFF3B30)"],
    [
      "color",
      "rgb(51 102 153 / 0.0375)",
      " = Color(red: 0.2, green: 0.4, blue: 0.6, opacity: 0.0375)",
      " = Color(0x0A336699)",
    ],
    ["color", "hsl(120 100% 50%)", " = Color(red: 0, green: 1, blue: 0, opacity: 1)", " = Color(0xFF00FF00)"],
    [
      "color",
      "color(display-p3 0 1 0 / 0.5)",
      " = Color(.displayP3, red: 0, green: 1, blue: 0, opacity: 0.5)",
      " = Color(0f, 1f, 0f, 0.5f, ColorSpaces.DisplayP3)",
    ],
    ["dimension", "12px", ": CGFloat = 12", " = 12.dp"],
    ["dimension", "0.75rem", ": CGFloat = 12", " = 12.dp"],
    ["borderRadius", "round(4px * 1.4)", ": CGFloat = 6", " = 6.dp"],
    ["spacing", "-2px", ": CGFloat = -2", " = (-2).dp"],
    ["spacing", "4px 8px", ": [CGFloat] = [4, 8]", " = listOf(4.dp, 8.dp)"],
    ["sizing", "50%", ": CGFloat = 0.5", " = 0.5f"],
    ["opacity", 0.5, ": Double = 0.5", " = 0.5f"],
    ["number", 42, ": Double = 42", " = 42.0"],
    ["fontFamily", ["Inter", "serif"], ': String = "Inter"', ' = "Inter"'],
    ["fontWeight", 700, ": Font.Weight = .bold", " = FontWeight(700)"],
    ["fontWeight", "ExtraLight", ": Font.Weight = .thin", " = FontWeight(200)"],
    ["fontSize", "16px", ": CGFloat = 16", " = 16.sp"],
    ["lineHeight", "24px", ": CGFloat = 24", " = 24.sp"],
    ["lineHeight", "150%", ": CGFloat = 1.5", " = 1.5.em"],
    ["letterSpacing", "0.5px", ": CGFloat = 0.5", " = 0.5.sp"],
    ["duration", "200ms", ": TimeInterval = 0.2", " = 200.milliseconds"],
    [
      "cubicBezier",
      [0.4, 0, 0.2, 1],
      ": Animation = Animation.timingCurve(0.4, 0, 0.2, 1)",
      ": Easing = CubicBezierEasing(0.4f, 0f, 0.2f, 1f)",
    ],
    [
      "transition",
      "200ms linear 1s",
      ": Animation = Animation.timingCurve(0, 0, 1, 1, duration: 0.2).delay(1)",
      ": DSMotion = DSMotion.Tween(duration = 200.milliseconds, easing = CubicBezierEasing(0f, 0f, 1f, 1f), delay = 1000.milliseconds)",
    ],
    ["boolean", true, ": Bool = true", " = true"],
    ["text", 'a "$b" \\(c)\n', ': String = "a \\"$b\\" \\\\(c)\\n"', ' = "a \\"\\$b\\" \\\\(c)\\n"'],
    ["textCase", "uppercase", ': String = "uppercase"', ' = "uppercase"'],
    ["textDecoration", "underline", ': String = "underline"', ' = "underline"'],
    ["link", "a.svg", ': String = "a.svg"', ' = "a.svg"'],
    [
      "border",
      "1px solid #102030",
      ` = TokenBorderStyle(color: ${INK}, width: 1)`,
      " = BorderStroke(1.dp, Color(0xFF102030))",
    ],
    [
      "shadow",
      "inset 0 4px 8px 1px #102030",
      ` = TokenEffect(shadows: [TokenShadowLayer(color: ${INK}, x: 0, y: 4, blur: 8, spread: 1, inset: true)])`,
      " = DSEffect(shadows = listOf(DSShadowLayer(color = Color(0xFF102030), x = 0.dp, y = 4.dp, blur = 8.dp, spread = 1.dp, inset = true)))",
    ],
    ["blur", "4px", " = TokenEffect(blur: 4)", " = Modifier.blur(4.dp)"],
    ["fill", "#102030", ` = ${INK}`, " = Color(0xFF102030)"],
    [
      "gradient",
      "linear-gradient(45deg, #102030, #102030 80%)",
      ` = LinearGradient(stops: [Gradient.Stop(color: ${INK}, location: 0), Gradient.Stop(color: ${INK}, location: 0.8)], startPoint: UnitPoint(x: 0, y: 1), endPoint: UnitPoint(x: 1, y: 0))`,
      ": Brush = Brush.linearGradient(angle = 45f, stops = listOf(0f to Color(0xFF102030), 0.8f to Color(0xFF102030)))",
    ],
    [
      "grid",
      { pattern: "columns", count: 12, gutterSize: 16 },
      " = TokenGridLayout(pattern: .columns, count: 12, gutter: 16)",
      " = DSGridLayout(pattern = DSGridLayout.Pattern.Columns, count = 12, gutter = 16.dp)",
    ],
    [
      "typography",
      { fontFamily: "Inter", fontWeight: "Bold Italic", fontSize: "20px", lineHeight: 1.5, letterSpacing: "2%" },
      ' = TokenTextStyle(font: Font.custom("Inter", size: 20).weight(.bold).italic(), size: 20, lineHeight: 30, tracking: 0.4)',
      ' = TextStyle(fontSize = 20.sp, fontWeight = FontWeight(700), fontStyle = FontStyle.Italic, fontFamily = DSFonts.family("Inter"), letterSpacing = 0.4.sp, lineHeight = 30.sp)',
    ],
    ["typography", "600 1rem system-ui", ": Font = Font.system(size: 16, weight: .semibold)", " = TextStyle("],
  ])("%s %j", (type, value, inSwift, inKotlin) => {
    const { swift, kotlin } = one({ x: token(type, value) });
    expect(swift.text).toContain(`public static let x${inSwift}`);
    expect(kotlin.text).toContain(`val X${inKotlin}`);
    expect([...swift.diagnostics, ...kotlin.diagnostics]).toEqual([]);
  });

  test.each([
    ["sizing", "100vw", 'is the string "100vw"', 'is the string "100vw"'],
    ["color", "color(rec2020 0 1 0)", "nearest colour that Display P3 has", "nearest colour that Display P3 has"],
    ["fontSize", "clamp(1rem, 2vw, 2rem)", "a fixed size in place of clamp(", "a fixed size in place of clamp("],
    ["fontWeight", 450, "has the weight 500 in place of 450", undefined],
    ["border", "1px dashed #000", undefined, "is solid, not dashed"],
    ["shadow", "0 1vw 0 0 #000", "has 0px in place of 1vw", "has 0px in place of 1vw"],
    ["gradient", "repeating-linear-gradient(#000, #fff 10%)", "does not repeat", "does not repeat"],
    ["typography", { lineHeight: 1.5 }, undefined, "has the lineHeight that suits a font size of 16px"],
    ["typography", { fontSize: 9, textCase: "uppercase" }, undefined, "is without its textCase of uppercase"],
    ["template", { gap: 4 }, 'no form for the type "template"', 'no form for the type "template"'],
    ["matrix", { a: [1] }, 'no form for the type "matrix"', 'no form for the type "matrix"'],
  ])("what %s %j loses is reported", (type, value, ...messages) => {
    const { swift, kotlin } = one({ x: token(type, value) });
    expect([swift.diagnostics, kotlin.diagnostics]).toEqual(
      messages.map((message) =>
        message ? [expect.objectContaining({ token: "x", line: 4, message: expect.stringContaining(message) })] : [],
      ),
    );
  });
});

describe("references", () => {
  const kept = one(EVERY_TYPE, { resolveAliases: false });

  test.each([
    [
      "/// @ref {color.ink}\n    public static let colorText: Color = colorInk",
      "val ColorText: Color get() = DSColors.ColorInk",
    ],
    ["TokenBorderStyle(color: Color.colorInk, width: 1)", "BorderStroke(1.dp, DSColors.ColorInk)"],
    ["lineHeight: DimensionTokens.step * CGFloat(Number.loose)", "fontSize = DSFontSize.Step"],
    ["/// @ref {face}, {strong}, {step}, {loose}", "/** @ref {face}, {strong}, {step}, {loose} */"],
    ["/// @ref {spacing.sm}\n    public static let md: CGFloat = 16", "/** @ref {spacing.sm} */\n    val Md = 16.dp"],
    ["let pad: [CGFloat] = [4, Spacing.sm]", "listOf(4.dp, DSSpacing.Sm)"],
  ])("are kept on request: %s", (inSwift, inKotlin) => {
    expect(kept.swift.text).toContain(inSwift);
    expect(kept.kotlin.text).toContain(inKotlin);
  });

  test("are resolved by default", () => {
    const { swift, kotlin } = one(EVERY_TYPE);
    expect(swift.text).toContain(`let colorText = ${INK}`);
    expect(kotlin.text).toContain("val ColorText = Color(0xFF102030)");
    expect(swift.text + kotlin.text).not.toContain("@ref");
  });

  test("a private token is left out, and inlined", () => {
    const tokens = { secret: token("spacing", 3, { $private: true }), open: token("spacing", "{secret}") };
    const { swift, kotlin } = one(tokens, { resolveAliases: false });
    expect(swift.text).toContain("let `open`: CGFloat = 3");
    expect(kotlin.text).toContain("val Open = 3.dp");
    expect(swift.text + kotlin.text).not.toMatch(/secret/i);
  });

  test("a broken token takes only its dependents with it", () => {
    const { kotlin } = one({ a: token("spacing", "{gone}"), b: token("spacing", "{a}"), c: token("spacing", 1) });
    expect(kotlin.text).toContain("object DSSpacing {\n    val C = 1.dp\n}");
  });

  test("a constant that only another mode defines does not refer to a default that differs", () => {
    const dark = { base: token("spacing", 2), only: token("spacing", "{base}") };
    const input = resolverOf({ base: token("spacing", 1) }, { theme: { light: {}, dark } });
    expect(build({ "a.resolver.json": input }, { resolveAliases: false }).kotlin.text).toContain("val Only = 2.dp");
  });
});

test("a dimension that a typography uses is also a TextUnit, which takes no other token's name", () => {
  const { kotlin } = one({
    md: token("dimension", "1rem"),
    tall: token("dimension", "24px"),
    gap: token("dimension", "4px"),
    fontSize: { md: token("fontSize", "15px") },
    body: token("typography", { fontSize: "{md}", lineHeight: "{tall}" }),
  });
  expect(kotlin.text).toContain(
    "object DSDimension {\n    val Md = 16.dp\n    val Tall = 24.dp\n    val Gap = 4.dp\n}",
  );
  expect(kotlin.text).toContain("object DSFontSize {\n    val Md_2 = 16.sp\n    val Md = 15.sp\n}");
  expect(kotlin.text).toContain("object DSLineHeight {\n    val Tall = 24.sp\n}");
});

describe("notes", () => {
  test("a description is a comment, unless descriptions are off", () => {
    const tokens = { ratio: token("number", 2, { $description: "one\ntwo */ img/*.png\rthree" }) };
    expect(one(tokens).swift.text).toContain("    /// one\n    /// two */ img/*.png\n    /// three\n");
    expect(one(tokens).kotlin.text).toContain("     * one\n     * two *&#47; img&#47;*.png\n     * three\n     */\n");
    const { swift, kotlin } = one(tokens, { descriptions: false });
    expect(swift.text + kotlin.text).not.toContain("three");
  });

  test.each([
    [
      true,
      '@available(*, deprecated, message: "This token is deprecated.")',
      '@Deprecated("This token is deprecated.")',
    ],
    ["Too small.", '@available(*, deprecated, message: "Too small.")', '@Deprecated("Too small.")'],
    [
      { replacement: "{wide}" },
      '@available(*, deprecated, renamed: "wide", message: "Use Spacing.wide.")',
      '@Deprecated("Use DSSpacing.Wide.", ReplaceWith("DSSpacing.Wide"))',
    ],
    [
      { message: "Too small", replacement: "{wide}" },
      '@available(*, deprecated, renamed: "wide", message: "Too small. Use Spacing.wide.")',
      '@Deprecated("Too small. Use DSSpacing.Wide.", ReplaceWith("DSSpacing.Wide"))',
    ],
  ])("a deprecation of %j", ($deprecated, inSwift, inKotlin) => {
    const { swift, kotlin } = one({ old: token("spacing", 1, { $deprecated }), wide: token("spacing", 2) });
    expect(swift.text).toContain(`${inSwift}\n    public static let old`);
    expect(kotlin.text).toContain(`${inKotlin}\n    val Old`);
  });
});

describe("files", () => {
  test("follow the collections and the axes", () => {
    const { swift, kotlin } = build({ "a.resolver.json": TWO_AXES });
    const common = ["BaseTokens", "ThemeTokens", "ThemeModes", "DensityModes"];
    expect(Object.keys(swift.files)).toEqual([...common, "TokenTheme", "TokenSupport"].map((name) => `${name}.swift`));
    expect(Object.keys(kotlin.files)).toEqual([...common, "DSTheme", "DSSupport"].map((name) => `${name}.kt`));
  });

  const named = (...names: string[]) => ({
    swift: build(BY_FILE, { resolveAliases: false, files: filesFrom("swift", ...names) }).swift,
    kotlin: build(BY_FILE, { resolveAliases: false, files: filesFrom("kt", ...names) }).kotlin,
  });
  const WHITE = "Color(red: 1, green: 1, blue: 1, opacity: 1)";

  test.each([
    ["core", "let wide: CGFloat = 9", "val Wide = 9.dp"],
    ["core", "public struct TokenTheme", "data class DSTheme("],
    ["light", "let ink = Color(red: 0, green: 0, blue: 0, opacity: 1)", "val Ink = Color(0xFF000000)"],
    ["dark", `case .dark: return ${WHITE}`, "DSThemeMode.Dark -> Color(0xFFFFFFFF)"],
  ])("named files are the only ones, and inline what they leave out: %s has %s", (name, inSwift, inKotlin) => {
    const names = ["core", "light", "dark", "none"];
    const { swift, kotlin } = named(...names);
    expect(Object.keys(swift.files)).toEqual(names.map((each) => `${each}.swift`));
    expect(Object.keys(kotlin.files)).toEqual(names.map((each) => `${each}.kt`));
    expect(swift.files[`${name}.swift`]).toContain(inSwift);
    expect(kotlin.files[`${name}.kt`]).toContain(inKotlin);
    expect(swift.text + kotlin.text).not.toMatch(/hidden/i);
  });

  test("files that take one mode have its values, also in what refers to it, and the theme lacks that axis", () => {
    const { swift, kotlin } = named("core", "dark");
    expect(swift.text).toContain(`let ink = ${WHITE}`);
    expect(swift.text).toContain("let button: Color = Color.ink");
    expect(kotlin.text).toContain("val Ink = Color(0xFFFFFFFF)");
    expect(kotlin.text).toContain("val Button: Color get() = DSColors.Ink");
    expect(swift.text + kotlin.text).not.toMatch(/red: 0,|0xFF000000|ThemeMode/);
  });

  test("files that leave out the default mode start in the first that they take", () => {
    const { swift, kotlin } = named("core", "dim", "dark");
    expect(swift.text).toContain("theme: ThemeMode = .dim");
    expect(kotlin.text).toContain("val theme: DSThemeMode = DSThemeMode.Dim");
    expect(kotlin.text).toContain("val Ink = Color(0xFF808080)");
  });

  test("a filter that leaves a mode nothing does not change the default", () => {
    const theme = { light: { gap: token("spacing", 1) }, dark: { ink: token("color", "#ffffff") } };
    const input = resolverOf({ ink: token("color", "#000000") }, { theme });
    const files = [{ path: "Colors.kt", holds: ({ type }) => type === "color" }];
    const { text } = build({ "a.resolver.json": input }, { files }).kotlin;
    expect(text).toContain("val Ink = Color(0xFF000000)");
    expect(text).toContain("DSThemeMode.Dark -> Color(0xFFFFFFFF)");
  });

  test("Swift files of one name in two folders are reported", () => {
    const files = filesFrom("swift", "light", "dark").map((rule, index) => ({ ...rule, path: `${index}/Ink.swift` }));
    expect(build(BY_FILE, { files }).swift.diagnostics).toMatchObject([
      { code: "invalid-file-name", message: expect.stringContaining('"0/Ink.swift" and "1/Ink.swift"') },
    ]);
  });

  test.each([
    [undefined, "package design.tokens", []],
    ["com.acme.in", "package com.acme.`in`", []],
    ["a b\nval x = 1", "package design.tokens", ["invalid-option"]],
  ])("the Kotlin package %j", (kotlinPackage, line, codes) => {
    const { text, diagnostics } = one({ a: token("number", 1) }, { kotlinPackage }).kotlin;
    expect(text).toContain(`${line}\n`);
    expect(diagnostics.map(({ code }) => code)).toEqual(codes);
  });
});

test("the theme grows with the definitions, not with the combinations of modes", () => {
  const axes = Array.from({ length: 40 }, (_, axis) => [
    `axis${axis}`,
    { a: { [`t${axis}`]: token("number", 1) }, b: { [`t${axis}`]: token("number", 2) } },
  ]);
  const { swift, kotlin } = build({ "a.resolver.json": resolverOf({}, Object.fromEntries(axes)) });
  expect(swift.text.match(/switch modes/g)).toHaveLength(40);
  expect(kotlin.text.match(/when \(modes/g)).toHaveLength(40);
});

test("a field that is kept but not written is reported", () => {
  const { swift, kotlin } = one({ lead: { $type: "typography", $value: { fontSize: "16px", fontStretch: "75%" } } });
  for (const { diagnostics } of [swift, kotlin])
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining('is without the field "fontStretch"') }]);
});
