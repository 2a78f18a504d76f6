// How the interface is bundled. It can load nothing, so one page carries its code, its typeface and the example.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { deflateSync, strToU8 } from "fflate";
import subsetFont from "subset-font";

/** @create-figma-plugin/ui marks its global style sheet with a `!`, which only its own bundler knows. */
const globalStyles = {
  name: "global-styles",
  setup(bundler) {
    bundler.onResolve({ filter: /^!.*\.css$/ }, ({ path, resolveDir }) => ({ path: join(resolveDir, path.slice(1)) }));
  },
};

/** esbuild keeps the style sheet of a control that it drops, so the library's index lists only those that are named. */
const usedControls = (root) => ({
  name: "used-controls",
  setup(bundler) {
    bundler.onLoad({ filter: /create-figma-plugin.ui.lib.index\.js$/ }, ({ path }) => {
      const sources = readdirSync(join(root, "ui"), { recursive: true }).filter((name) => /\.tsx?$/.test(name));
      const text = sources.map((name) => readFileSync(join(root, "ui", name), "utf8")).join("");
      const imports = text.match(/import \{[^}]*\} from "@create-figma-plugin\/ui"/g) ?? [];
      const named = new Set(imports.join().match(/\w+/g));
      const exports = readFileSync(path, "utf8").split("\n");
      const isUsed = (line) =>
        line
          .match(/\{(.*)\}/)?.[1]
          .split(",")
          .some((name) => named.has(name.trim()));
      return { contents: exports.filter(isUsed).join("\n") };
    });
  },
});

/** momoa spells out the letters of a JSON5 name in 15 kB, which a browser knows by their Unicode categories. */
const letterClasses = {
  name: "letter-classes",
  setup(bundler) {
    bundler.onLoad({ filter: /momoa\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8")
        .replace(/(?<=^const ID_Start = ).*/m, String(/[\p{L}\p{Nl}]/u))
        .replace(/(?<=^const ID_Continue = ).*/m, String(/[\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}]/u)),
    }));
  },
};

/** The config's descriptions are for editors. Only that of a pattern is ever part of a message. */
const bareSchema = {
  name: "bare-schema",
  setup(bundler) {
    function withoutProse(key, value) {
      return key === "description" && typeof value === "string" && !this.pattern ? undefined : value;
    }
    bundler.onLoad({ filter: /config\.schema\.json$/ }, ({ path }) => ({
      contents: JSON.stringify(JSON.parse(readFileSync(path, "utf8"), withoutProse)),
      loader: "json",
    }));
  },
};

const LATIN_1 = String.fromCharCode(...Array(256).keys());

/** Half of the typeface is fractions, alternate letters and other features that no style asks for. */
const plainTypeface = {
  name: "plain-typeface",
  setup(bundler) {
    const options = { keepFeatures: ["kern", "tnum"] };
    bundler.onLoad({ filter: /\.woff2$/ }, async ({ path }) => ({
      contents: await subsetFont(readFileSync(path), `${LATIN_1}ıŒœ–—‘’‚“”„•…€™−`, options),
      loader: "dataurl",
    }));
  },
};

/** The list of its files as JSON, deflated, in Base64. */
function packedExample(root) {
  const folder = join(root, "examples/mosaic");
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".json"));
  const files = paths
    .sort()
    .map((path) => ({ path: path.replaceAll("\\", "/"), text: readFileSync(join(folder, path), "utf8") }));
  return Buffer.from(deflateSync(strToU8(JSON.stringify(files)), { level: 9 })).toString("base64");
}

/** esbuild escapes closing tags, but a `<!--` in the script would hide its end as well. */
const page = ({ js, css = "" }) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>Tessera</title>
<style>${css}</style>
</head>
<body>
<div id="root"></div>
<script>${js.replaceAll("<!--", "<!\\x2d-")}</script>
</body>
</html>
`;

const target = "es2022";

/**
 * The bundler would shorten class names too, to pairs like `a` and `A`, which are one name in Figma's quirks mode
 * (UI-7). So it leaves all names alone, and those of the script are shortened here.
 */
const withShortNames = (js) => transformSync(js, { minify: true, target }).code;

const NO_LANGUAGE = "./ui/editor/no-language.ts";

export const interfaceBundle = (root) => ({
  file: "ui.html",
  wrap: ({ js, css }) => page({ js: withShortNames(js), css }),
  options: {
    entryPoints: ["ui/main.tsx"],
    format: "iife",
    target,
    minifySyntax: true,
    minifyWhitespace: true,
    // A call of `h` is shorter than one of the automatic runtime, which the compiler's own settings ask for.
    tsconfigRaw: { compilerOptions: { jsx: "react", jsxFactory: "h", jsxFragmentFactory: "Fragment" } },
    inject: ["preact"],
    alias: { "@codemirror/language": NO_LANGUAGE, "@lezer/common": NO_LANGUAGE },
    define: { PACKED_EXAMPLE: JSON.stringify(packedExample(root)) },
    plugins: [globalStyles, usedControls(root), plainTypeface, letterClasses, bareSchema],
  },
});
