// Usage: node scripts/figma-check.mjs [folder]
// Builds the plugin that tries the simulator's rules in Figma, into build/figma-check by default.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const folder = resolve(process.argv[2] ?? join(root, "build/figma-check"));
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

async function bundle(entry, options) {
  const common = { absWorkingDir: join(root, "figma-check"), bundle: true, write: false, logLevel: "warning" };
  // esbuild has printed the errors.
  const { outputFiles } = await build({ ...common, ...options, entryPoints: [entry] }).catch(() => process.exit(1));
  return outputFiles[0].text;
}

const [sandbox, script, styles] = await Promise.all([
  bundle("sandbox/main.ts", { format: "iife", target: "es2017" }),
  bundle("window/main.tsx", { format: "iife", target: "es2022", define: { VERSION: JSON.stringify(version) } }),
  bundle("window/window.css"),
]);

mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "sandbox.js"), sandbox);
writeFileSync(
  join(folder, "window.html"),
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Tessera's check of Figma</title>
<style>${styles}</style><body><script>${script}</script>`,
);
copyFileSync(join(root, "figma-check/manifest.json"), join(folder, "manifest.json"));
console.log(`In Figma's desktop app, open a new design file, choose Plugins → Development → Import plugin from manifest…
and pick ${join(folder, "manifest.json")}`);
