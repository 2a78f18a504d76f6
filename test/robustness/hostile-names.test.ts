import { win32 } from "node:path";
import { transformSync } from "esbuild";
import { compileString } from "sass";
import { compile } from "tailwindcss";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { generate } from "../../shared/code/generate.ts";
import { TARGETS } from "../../shared/code/targets.ts";
import type { TextFile } from "../../shared/model/file.ts";
import { propertyOf } from "../../shared/names/native.ts";
import { swiftAxes, swiftNames } from "../../shared/names/swift.ts";
import { exportTokens } from "../../shared/workflow/export.ts";
import { WRITERS } from "../../shared/write/writers.ts";
import { CssPage } from "../browser/computed-css.ts";
import { compareWithResolver } from "../code/css-agreement.ts";
import { combinationsOf, simpleTokens } from "../code/native-expected.ts";
import { SwiftModule } from "../code/swiftui/module.ts";
import { stageOf, typeErrors } from "../code/vue/toolchain.ts";
import { compare } from "../workflow/agreement.ts";
import { TestDocument } from "../workflow/document.ts";
import { changed, convertTo } from "../write/conversion.ts";
import { hostileLibrary, VALUES } from "./hostile-library.ts";

// Kotlin's libraries are in the test that starts its compiler.
const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);

const filesFor = (seed: number, ...platforms: string[]) =>
  generate(hostileLibrary(seed).resolution, { platforms }).files;

/** The Swift grammar sees the start of a comment inside a string too, which Swift does not. */
const forGrammar = ({ path, text }: TextFile) => ({
  path,
  text: text.replace(/"(?:[^"\\\n]|\\.)*"/g, (string) => string.replaceAll("/", "_")),
});

let page: CssPage;
beforeAll(async () => {
  page = await CssPage.open();
});
afterAll(() => page.close());

describe("it takes the files", () => {
  test.each(seeds(25))("library %i is read without an error", (seed) => {
    const { errors, ids, value } = hostileLibrary(seed);
    expect([errors, ids.map((id) => value(id))]).toEqual([[], VALUES]);
  });

  test.each(seeds(25))("library %i gives web code that parses and declares only its tokens", (seed) => {
    const files = filesFor(seed, "css", "scss", "ts");
    const sheet = files.find(({ path }) => path === "css/tokens.css")?.text ?? "";
    const { code, warnings } = transformSync(sheet, { loader: "css", minifyWhitespace: true, legalComments: "none" });
    const numbers = Array.from(code.matchAll(/[{;]--[^:]+:\s*(\d+)(?=[;}])/g), ([, value]) => Number(value));
    expect([warnings, [...new Set(numbers)].sort()]).toEqual([[], [...VALUES, 201, 202]]);
    for (const { path, text } of files) {
      if (path.endsWith(".ts")) expect(transformSync(text, { loader: "ts" }).warnings).toEqual([]);
      if (path.endsWith(".scss")) expect(compileString(text, { style: "compressed" }).css).toBe("");
    }
  });

  test.each(seeds(25))("library %i gives files that Windows can hold", (seed) => {
    const { resolution } = hostileLibrary(seed);
    const code = generate(resolution, { platforms: TARGETS.map(({ name }) => name) });
    expect(code.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    for (const { files } of [code, ...WRITERS.map(({ write }) => write(resolution))]) {
      const paths = files.map(({ path }) => win32.join("C:\\out", path).toLowerCase());
      const isRefused = (name: string) => /[\p{Cc}<>:"|?*]|[. ]$|^(con|prn|aux|nul|(com|lpt)\d)(\.|$)/u.test(name);
      expect(
        paths.filter((path) => !path.startsWith("c:\\out\\") || path.split("\\").slice(1).some(isRefused)),
      ).toEqual([]);
      expect(new Set(paths).size).toBe(files.length);
    }
  });
});

describe("one value everywhere", () => {
  test.each(seeds(5))("library %i in CSS and through Tailwind, as Chromium computes it", async (seed) => {
    const { resolution } = hostileLibrary(seed);
    const [sheet, theme] = ["css", "tailwind"].map((platform) => filesFor(seed, platform)[0]?.text ?? "");
    const utilities = Array.from(theme.matchAll(/^@utility (\S+)/gm), ([, name]) => name);
    for (const css of [sheet, (await compile(`${theme}\n@tailwind utilities;`)).build(utilities)]) {
      await page.load(css);
      expect((await compareWithResolver(page, resolution)).differences).toEqual([]);
    }
  });

  test.each(seeds(12))("library %i in Swift, which parses and declares each name once", (seed) => {
    const { resolution } = hostileLibrary(seed);
    const { files } = generate(resolution, { platforms: ["swiftui"], resolveAliases: seed % 2 === 0 });
    const [module, names, axes] = [
      new SwiftModule(files.map(forGrammar)),
      swiftNames(resolution),
      swiftAxes(resolution.library),
    ];
    const combinations = [resolution.defaults, ...combinationsOf(resolution)];
    expect(module.faults).toEqual([]);
    const tokens = simpleTokens(resolution, combinations);
    // Each number has an alias.
    expect(tokens).toHaveLength(VALUES.length * 2);
    for (const { id, numbers, varies } of tokens) {
      const { qualified = "", group = "", member } = names.get(id) ?? {};
      const found = combinations.map((selection, row) => {
        const modes = axes.map(({ property, cases, index }) => [property, cases[selection[index] ?? 0]]);
        const expression = varies && row > 0 ? `modes.${propertyOf(group)}.${member}` : qualified;
        return [Number(module.evaluate(expression, Object.fromEntries(modes)))];
      });
      expect(found, id).toEqual(numbers);
    }
  });

  test.each(seeds(5))("library %i in Vue, whose component shows its text as text", async (seed) => {
    const { text } = hostileLibrary(seed);
    const files = filesFor(seed, "css", "vue");
    const stage = await stageOf(page.page.context().browser(), files);
    await stage.show(win32.basename(files.at(-1)?.path ?? "", ".vue"));
    expect(await stage.page.locator("main span").allTextContents()).toEqual([text]);
    expect([await stage.computed("> *", "width"), stage.complaints]).toEqual([["101px"], []]);
    await stage.page.close();
  });

  test("the Vue components of every library pass a type check", () => {
    const files = seeds(25).flatMap((seed) =>
      filesFor(seed, "vue").map((file) => ({ ...file, path: `${seed}/${file.path}` })),
    );
    expect([files.length, typeErrors(files)]).toEqual([seeds(25).length, ""]);
  });
});

describe("nothing is lost", () => {
  test.each(seeds(8))(
    "library %i has its values in Figma, comes back byte for byte and is written once",
    async (seed) => {
      const [document, { files }] = [new TestDocument(), hostileLibrary(seed)];
      const first = await document.import(files);
      expect(compare(document.now, first)).toMatchObject({
        differences: [],
        variables: expect.toSatisfy((count) => count > 0),
      });
      expect(await document.import(files)).toMatchObject({ writes: 0 });
      expect(exportTokens(await document.open()).files).toMatchObject(files);
    },
  );

  test.each(seeds(12))("library %i keeps its values through a conversion", (seed) => {
    const source = hostileLibrary(seed);
    for (const format of ["dtcg", "dtcg-draft", "tokens-studio", "sxl"]) {
      const { errors, resolution } = convertTo(format, source).back();
      expect([errors, changed(source.resolution, resolution)], format).toEqual([[], []]);
    }
  });
});
