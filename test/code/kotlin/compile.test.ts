import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { kotlinAxes, kotlinNames } from "../../../shared/names/kotlin.ts";
import { propertyOf } from "../../../shared/names/native.ts";
import { corpusInputs, corpusPath, hasCorpus } from "../../corpus.ts";
import { filesAt, load, resolverOf } from "../../library.ts";
import { hostileLibrary } from "../../robustness/hostile-library.ts";
import { combinationsOf, simpleTokens } from "../native-expected.ts";
import { AWKWARD, BY_FILE, filesFrom, HOSTILE_STRING, splitByType, TWO_AXES, token } from "../native-inputs.ts";
import { bareGallery, fullGallery, mixedGallery } from "../snippets/gallery.ts";
import { obtainJava } from "./java.ts";
import { compileAndRun, type KotlinSet } from "./program.ts";

const runtime = obtainJava();
const mustRun = Boolean(process.env.CI) || hasCorpus;

const own = (resolver: object) => load({ "own.resolver.json": resolver }).resolution;
const repeat = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, i) => make(i));
const named = <T>(count: number, lead: string, make: (index: number) => T) =>
  Object.fromEntries(repeat(count, (index) => [`${lead}${index}`, make(index)]));

const DARK = "DSTheme(theme = DSThemeMode.Dark)";
const COMPACT = "DSTheme(density = DSDensityMode.Compact)";
const LAYER = "radius=6.0.dp, color=#FF102030, spread=-1.0.dp, offset=DpOffset(x=0.0.dp, y=8.0.dp)";

/** Brushes are laid out in a box of 80 by 60. */
const VALUES = [
  ["DSColors.ColorText", "#FF102030"],
  ["DSColors.ColorMist", "#0A336699"],
  ["DSColors.ColorVivid", "DisplayP3(1.0, 0.0, 0.5, 1.0)"],
  ["DSColorList.Ramp", "[#FF102030, #FFFFFFFF]"],
  ["listOf(DSSpacing.Md, DSSpacing.Pull, DSSpacing.Pad)", "[16.0.dp, -4.0.dp, [4.0.dp, 8.0.dp]]"],
  ["listOf(DSFontSize._2xl, DSLineHeight.Body, DSLetterSpacing.Tight)", "[24.0.sp, 1.25.em, -0.02.em]"],
  ["listOf(DSOpacity.Veil, DSSizing.Half, DSNumber.Loose, DSBoolean.On)", "[0.4, 0.5, 1.5, true]"],
  ["DSDuration.Quick", "125ms"],
  ["DSTransition.Fade.spec<Float>()", "TweenSpec(durationMillis=125, delay=50, easing=bezier[0.2, 0.0, 0.0, 1.0])"],
  ["DSTransition.Pop.spec<Float>()", "SpringSpec(dampingRatio=0.5, stiffness=100.0)"],
  ["DSBorder.Rule", "BorderStroke(width=1.0.dp, brush=solid(#FF102030))"],
  ["DSStrokeStyle.Dashes.stroke(1.dp, Density(2f)).pathEffect", "[8.0, 16.0, 8.0, 16.0]"],
  ["Modifier.effect(DSShadow.Card)", `Modifier.dropShadow(Shadow(${LAYER}))`],
  ["Modifier.innerEffect(DSShadow.Card)", `Modifier.innerShadow(Shadow(${LAYER}))`],
  ["Modifier.effect(DSEffects.Raised)", `Modifier.blur(2.0.dp).dropShadow(Shadow(${LAYER}))`],
  ["listOf(DSShadow.Card.elevation, DSShadow.Flat.elevation)", "[8.0.dp, 0.0.dp]"],
  ["DSBlur.Soft", "Modifier.blur(4.0.dp, clipped)"],
  ["DSGradient.Sweep", "linear((0, 30), (80, 30), [#FF102030, #FFFFFFFF], [0.0, 0.5])"],
  ["DSFill.Layered", "[radial((40, 30), 50.0, [#FF102030, #FFFFFFFF], [0.0, 0.5]), solid(#FF102030)]"],
  [
    "DSGradient.Wheel",
    "sweep[(0.0, lerp(#FF102030, #FFFFFFFF, 0.5)), (0.25, #FFFFFFFF), (0.75, #FFFFFFFF), (0.75, #FF102030), (0.75, #FF102030), (1.0, lerp(#FF102030, #FFFFFFFF, 0.5))]",
  ],
  ["listOf(DSGrid.Desktop.cells, DSGrid.Desktop.gutter)", "[Fixed(count=12), 8.0.dp]"],
  ["DSGridLayout(DSGridLayout.Pattern.Grid, size = 0.dp).cells", "Adaptive(minSize=1.0.dp)"],
  [`listOf(DSDimension.Step, DSFontSize.Step, ${COMPACT}.fontSize.Step)`, "[14.0.dp, 14.0.sp, 12.0.sp]"],
  ['DSFonts.register("work sans", FontFamily.Cursive)', "kotlin.Unit"],
  ["DSTypography.Copy", "14.0.sp w700 Cursive 0.5.sp 21.0.sp"],
  [
    "DSTypography.Quote",
    "20.0.sp w600 Italic Serif -0.4.sp Underline+LineThrough 30.0.sp TextIndent(firstLine=12.0.sp, restLine=0.0.sp)",
  ],
  [`listOf(DSTheme(), ${DARK}, ${COMPACT}).map { it.spacing.Inset }`, "[10.0.dp, 12.0.dp, 6.0.dp]"],
  [`${DARK}.copy(density = DSDensityMode.Compact).spacing.Inset`, "6.0.dp"],
  [`${DARK}.border.Rule`, "BorderStroke(width=1.0.dp, brush=solid(#FFF0E0D0))"],
  [`${DARK}.colors.Paper`, "linear((40, 0), (40, 60), [#FF000000, #FF333333], [0.0, 1.0])"],
  [`${COMPACT}.typography.Copy`, "12.0.sp w700 Cursive 0.5.sp 18.0.sp"],
  ["DSColors.Stars", "#FFFFFF00"],
  [
    `buildList { ProvideDSTheme(${DARK}) { add(DSTheme.current.colors.ColorText) }; add(DSTheme.current.colors.ColorText) }`,
    "[#FFF0E0D0, #FF102030]",
  ],
];

const AWKWARD_VALUES = [
  ["AppText.Said", HOSTILE_STRING],
  ["listOf(AppDimension.Huge, AppDimension.Tiny, AppNumber.Vast)", "[3.0E9.dp, 1.0E-7.dp, 1.0E20]"],
  ["AppTheme(classMode = AppClassMode.In).colors.AliasDefault", "#FF040506"],
  ["AppTheme(colorsMode = AppColorsMode.Companion_2).spacing.In", "2.0.dp"],
  ["listOf(AppColors.ink, AppColors.Ink_2, AppColors.`fun`)", "[#FF000000, #FF000000, #FF000000]"],
];

/** A measure in each way that it can be relative to the size, and in a unit that changes with the mode. */
const RELATIVE = resolverOf(
  {
    size: token("dimension", "20px"),
    loose: token("number", 1.5),
    wide: token("dimension", "0.25em"),
    leading: token("lineHeight", "125%"),
    large: token("fontSize", "1.5em"),
    typography: {
      plain: token("typography", { fontSize: "8px", lineHeight: 2, letterSpacing: "-25%", paragraphIndent: "1em" }),
      linked: token("typography", { fontSize: "{size}", lineHeight: "{loose}", letterSpacing: "{wide}" }),
      mixed: token("typography", { fontSize: "{size}", lineHeight: "{leading}", letterSpacing: "-0.5em" }),
      scaled: token("typography", { fontSize: "{large}", lineHeight: "{loose}" }),
      sizeless: token("typography", { lineHeight: 1.5, letterSpacing: "{wide}" }),
    },
  },
  {
    density: {
      roomy: {},
      compact: { size: token("dimension", "12px"), loose: token("number", 1.25), leading: token("lineHeight", "14px") },
    },
  },
);

/** Material's text field moves its label between a style of the app's and one of its own, which is all in sp. */
const inTextField = (style: string) =>
  `runCatching { lerp(${style}, TextStyle(fontSize = 12.sp, letterSpacing = 1.sp, lineHeight = 16.sp), 0f) }.getOrElse { it.message }`;

const measured = (measures: string, indent = "0.0.sp") =>
  `${measures} TextIndent(firstLine=${indent}, restLine=0.0.sp)`;

/** The size, the letter spacing and the line height. */
const RELATIVE_VALUES = [
  ["TextStyle(fontSize = 2.em)", "Nothing lies between 2.0.em and 12.0.sp."],
  ["TextStyle(letterSpacing = 2.em)", "Nothing lies between 2.0.em and 1.0.sp."],
  ["TextStyle(lineHeight = 2.em)", "Nothing lies between 2.0.em and 16.0.sp."],
  ["TextStyle(textIndent = TextIndent(2.em))", "Nothing lies between 2.0.em and 0.0.sp."],
  ["DSTypography.Plain", measured("8.0.sp -2.0.sp 16.0.sp", "8.0.sp")],
  ["DSTypography.Linked", measured("20.0.sp 5.0.sp 30.0.sp")],
  [`${COMPACT}.typography.Linked`, measured("12.0.sp 3.0.sp 15.0.sp")],
  ["DSTheme().typography.Mixed", measured("20.0.sp -10.0.sp 25.0.sp")],
  [`${COMPACT}.typography.Mixed`, measured("12.0.sp -6.0.sp 14.0.sp")],
  ["DSTypography.Scaled", measured("24.0.sp Unspecified 36.0.sp")],
  [`${COMPACT}.typography.Scaled`, measured("24.0.sp Unspecified 30.0.sp")],
  ["DSTypography.Sizeless", measured("Unspecified 4.0.sp 24.0.sp")],
].map(([style = "", printed = ""]) => [inTextField(style), printed]);

/** Each part of it is more than one method, class or constructor can hold. */
const LARGE = resolverOf(
  {
    spacing: named(4000, "s", (index) => token("spacing", index + 0.5)),
    typography: named(1200, "t", (index) => token("typography", { fontSize: `${index}px`, fontWeight: 700 })),
    chain: named(200, "c", (index) => token("number", index === 0 ? 7 : `{chain.c${index - 1}}`)),
    ramp: token(
      "color",
      repeat(5000, (index) => `#${(0x100000 + index).toString(16)}`),
    ),
    essay: token("text", "é".repeat(40_000)),
    sum: token("sizing", repeat(11, (axis) => `{bit.b${axis}}`).join(" + ")),
    bit: named(11, "b", () => token("sizing", 0)),
  },
  named(260, "a", (axis) => ({ off: {}, on: axis < 11 ? { bit: { [`b${axis}`]: token("sizing", 2 ** axis) } } : {} })),
);

const LARGE_VALUES = [
  ["listOf(DSSpacing.S0, DSSpacing.S3999, DSNumber.ChainC199)", "[0.5.dp, 3999.5.dp, 7.0]"],
  ["DSTypography.T1199", "1199.0.sp w700 Unspecified Unspecified"],
  ["listOf(DSColorList.Ramp.size, DSColorList.Ramp.last(), DSText.Essay.length)", "[5000, #FF101387, 40000]"],
  ["DSTheme(a0 = DSA0Mode.On, a10 = DSA10Mode.On).sizing.Sum", "1025.0.dp"],
];

const INK = "[(0.0, #FF102030), (1.0, #FF102030)]";
const DOWN = "linear((40, 0), (40, 60), [#FF102030, #FF102030], [0.0, 1.0])";
const RAISED = "Shadow(radius=4.0.dp, color=#FF102030, spread=0.0.dp, offset=DpOffset(x=0.0.dp, y=2.0.dp))";
const CAST = "Shadow(radius=8.0.dp, color=#FF000000, spread=0.0.dp, offset=DpOffset(x=0.0.dp, y=-2.0.dp))";
const PLAIN = "Unspecified Unspecified Unspecified";

/** What the snippet of each layer draws. */
const DRAWN: Record<string, string> = {
  row: "Row(Modifier.widthIn(8.0.dp, 40.0.dp).alpha(0.5).background(#FFFFFFFF).border(1.0.dp, #FFFFFFFF).padding(8.0.dp, 8.0.dp, 8.0.dp, 8.0.dp), spacedBy(8.0.dp))",
  column: "Column(Modifier.height(40.0.dp).clip.padding(0.0.dp, 8.0.dp, 0.0.dp, 0.0.dp), spacedBy(40.0.dp))",
  styles: `Box(Modifier.alpha(0.4).dropShadow(${RAISED}).background(solid(#FF102030)).background(${DOWN}).innerShadow(${RAISED}).border(1.0.dp, ${DOWN}))`,
  blurred: "Box(Modifier.then(Modifier.blur(4.0.dp, clipped)))",
  effects: `Box(Modifier.blur(3.0.dp).dropShadow(${CAST}).innerShadow(${CAST}))`,
  gradients: `Box(Modifier.background(horizontal${INK}).background(radial${INK}).background(sweep${INK}))`,
  heading: "Text(Hello, Modifier, Unspecified, 20.0.sp w700 Default Unspecified Unspecified)",
  shaded: `Text("$a", Modifier, Unspecified, ${PLAIN})`,
  font: 'Text("$a", Modifier, #FFFFFFFF, 20.0.sp w400 Default 8.0.sp Underline 40.0.sp)',
  relative: 'Text("$a", Modifier, Unspecified, 20.0.sp w400 Default 5.0.sp 30.0.sp)',
  sized: "Text(, Modifier, Unspecified, 8.0.sp w400 0.0.sp Unspecified)",
};

interface Case extends KotlinSet {
  readonly name: string;
  readonly check: (printed: string[]) => void;
}

const withLiterals = (name: string, rows: string[][], set: KotlinSet): Case => ({
  ...set,
  name,
  expressions: rows.map(([expression = ""]) => expression),
  check: (printed) => expect(printed.map((value, row) => [rows[row]?.[0], value])).toEqual(rows),
});

function withSnippets(name: string, { resolution, snippets }: Awaited<ReturnType<typeof fullGallery>>): Case {
  const rows = Object.entries(snippets).map(([layer, code]) => [`drawn {\n${code}\n}`, DRAWN[layer] ?? ""]);
  return withLiterals(name, rows, { resolution });
}

/** The snippet is written once, and draws in each mode. */
function withSnippetByMode({ resolution, snippets }: Awaited<ReturnType<typeof mixedGallery>>): Case {
  const drawnIn = (theme: string) => `drawn { ProvideDSTheme(${theme}) {\n${snippets.mixed}\n} }`;
  const rows = [
    [drawnIn("DSTheme()"), "Text(, Modifier, Unspecified, 20.0.sp w400 Default 0.0.sp 28.0.sp)"],
    [drawnIn(COMPACT), "Text(, Modifier, Unspecified, 12.0.sp w400 Default 0.0.sp 15.0.sp)"],
  ];
  return withLiterals("Dev Mode's snippet where a line height is relative in one mode", rows, { resolution });
}

function numbersIn(printed: string): number[] {
  if (!printed.startsWith("#")) return [Number.parseFloat(printed)];
  const [a = 0, ...rgb] = (printed.match(/\w\w/g) ?? []).map((pair) => Number.parseInt(pair, 16) / 255);
  return [...rgb, a];
}

/** Each colour, length and number is the resolver's: as a constant, and in the theme in every combination of modes. */
function againstResolver(name: string, files: ReturnType<typeof filesAt>, resolveAliases: boolean, least = 100): Case {
  const { resolution } = load(files);
  const [names, axes] = [kotlinNames(resolution), kotlinAxes(resolution.library)];
  const combinations = combinationsOf(resolution);
  const themes = combinations.map((modes) => {
    const cases = axes.map(({ index, type, cases }) => `DS${type}.${cases[modes[index] ?? 0]}`);
    return `DSTheme(${cases.join(", ")})`;
  });
  const rows = simpleTokens(resolution, [resolution.defaults, ...combinations]).flatMap(({ id, numbers, varies }) => {
    const { qualified = "", group = "", member } = names.get(id) ?? {};
    const themed = varies ? themes.map((theme) => `${theme}.${propertyOf(group)}.${member}`) : [];
    return [qualified, ...themed].map((expression, row) => ({ expression, expected: numbers[row] ?? [] }));
  });
  return {
    name: `${name} has the resolver's values in every mode, with aliases ${resolveAliases ? "resolved" : "kept"}`,
    resolution,
    options: { resolveAliases },
    expressions: rows.map(({ expression }) => expression),
    check(printed) {
      const isOff = ({ expected }: (typeof rows)[number], row: number) =>
        !numbersIn(printed[row] ?? "").every((found, i) => Math.abs(found - (expected[i] ?? Number.NaN)) < 0.002);
      expect(rows.length).toBeGreaterThan(least);
      expect(rows.filter(isOff)).toEqual([]);
    },
  };
}

const example = fileURLToPath(new URL("../../../examples/mosaic", import.meta.url));
const twoAxes = own(TWO_AXES);

const CASES: Case[] = [
  withLiterals("every type", VALUES, { resolution: twoAxes }),
  withLiterals("every type, with aliases kept, over named files", VALUES, {
    resolution: twoAxes,
    options: { resolveAliases: false, files: splitByType("kt") },
  }),
  ...[true, false].map((resolveAliases) =>
    withLiterals(`text styles in a text field, with aliases ${resolveAliases ? "resolved" : "kept"}`, RELATIVE_VALUES, {
      resolution: own(RELATIVE),
      options: { resolveAliases },
    }),
  ),
  withLiterals("awkward names and text", AWKWARD_VALUES, {
    resolution: own(AWKWARD),
    options: { prefix: "App", resolveAliases: false },
  }),
  withLiterals("more than the JVM's limits", LARGE_VALUES, {
    resolution: own(LARGE),
    options: { resolveAliases: false },
  }),
  withLiterals(
    "named files that take one mode",
    [
      [
        "listOf(DSColors.Ink, DSColors.Button, DSTheme(density = DSDensityMode.Compact).spacing.Gap)",
        "[#FFFFFFFF, #FFFFFFFF, 2.0.dp]",
      ],
    ],
    { resolution: load(BY_FILE).resolution, options: { files: filesFrom("kt", "core", "dark", "compact") } },
  ),
  withSnippets("Dev Mode's snippets", await fullGallery("kotlin")),
  withSnippets("Dev Mode's snippet where no token is a font", await bareGallery("kotlin")),
  withSnippetByMode(await mixedGallery("kotlin")),
  ...[true, false].flatMap((resolveAliases) => [
    againstResolver("the example", filesAt(example), resolveAliases),
    ...(hasCorpus ? [againstResolver("figma-sds", filesAt(corpusPath("dtcg-figma-sds")), resolveAliases)] : []),
  ]),
  ...repeat(6, (seed) => againstResolver(`hostile library ${seed}`, hostileLibrary(seed).files, seed % 2 === 0, 12)),
];

/** These only have to compile without a warning, and to load. */
const CORPUS: KotlinSet[] = corpusInputs().map(({ path }) => ({ resolution: load(filesAt(path)).resolution }));

if ("problem" in runtime && !mustRun) console.error(`${runtime.problem} They are skipped.`);

describe.runIf("java" in runtime || mustRun)("the Kotlin compiler", () => {
  let printed: string[][] = [];

  beforeAll(async () => {
    if ("problem" in runtime) throw new Error(runtime.problem);
    printed = await compileAndRun(runtime.java, [...CASES, ...CORPUS]);
  }, 900_000);

  test.each(CASES.map((set, index) => [set.name, set, index] as const))("%s", (_, { check }, index) => {
    check(printed[index] ?? []);
  });
});
