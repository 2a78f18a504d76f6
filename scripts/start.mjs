// Builds everything, generates the example's code, and says what to do next.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const root = new URL("..", import.meta.url);

function node(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

node("build.mjs");
console.log("Built dist/plugin.js, dist/ui.html and dist/cli.js.");
node("dist/cli.js", "build", "examples/mosaic", "--zip", "build/tokens-transformed.zip");
console.log(`
To load the plugin in Figma's desktop app:
  1. Open a design file, and choose Plugins > Development > Import plugin from manifest…
  2. Pick ${fileURLToPath(new URL("manifest.json", root))}
  3. Run Tessera, and drop your token files on it, or the folder examples/mosaic.

To try it without Figma:  npm run preview
To generate code:         node dist/cli.js build <file, folder or zip>`);
