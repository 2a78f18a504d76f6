// Usage: node scripts/run.mjs <entry.ts> [arguments]
// Node 20 cannot run TypeScript, so the entry is bundled into .cache/ first. It sees its arguments from argv[2] on.
import { rmSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";

const [entry] = process.argv.splice(2, 1);
if (!entry) {
  console.error("Usage: node scripts/run.mjs <entry.ts> [arguments]");
  process.exit(2);
}

// A module finds the files beside it through its own address, not the bundle's.
const keepAddresses = {
  name: "keep-addresses",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path))),
      loader: "ts",
    }));
  },
};

// The process id keeps runs that overlap from reading each other's half-written bundle.
const bundle = new URL(`../.cache/${basename(entry, ".ts")}-${process.pid}.mjs`, import.meta.url);
await build({
  entryPoints: [resolve(entry)],
  outfile: fileURLToPath(bundle),
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
  plugins: [keepAddresses],
}).catch(() => process.exit(1));
process.on("exit", () => rmSync(bundle, { force: true }));
await import(bundle.href);
