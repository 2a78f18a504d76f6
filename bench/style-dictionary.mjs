// The peer's way to do the same job: one build for each theme, with references kept.
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [installedIn, folder, out] = process.argv.slice(2);
const entry = createRequire(join(installedIn, "package.json")).resolve("style-dictionary");
const { default: StyleDictionary } = await import(pathToFileURL(entry).href);

for (const [theme, selector] of Object.entries({ light: ":root", dark: '[data-theme="dark"]' })) {
  const file = { destination: `${theme}.css`, format: "css/variables", options: { outputReferences: true, selector } };
  await new StyleDictionary({
    source: [join(folder, "base.tokens.json"), join(folder, `${theme}.tokens.json`)],
    log: { verbosity: "silent", warnings: "disabled" },
    platforms: { css: { transformGroup: "css", buildPath: `${out}/`, files: [file] } },
  }).buildAllPlatforms();
}
