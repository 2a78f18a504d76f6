import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { plans, Simulator, servePlugin } from "../test/figma/index.ts";

const usage = `Usage: npm run preview -- [--port N] [--dark] [--desktop] [--dev | --code | --view-only] [--command TAB] [--open FILE] [--plan ${plans.join("|")}]`;

try {
  const { values } = parseArgs({
    options: {
      port: { type: "string" },
      dark: { type: "boolean" },
      desktop: { type: "boolean" },
      dev: { type: "boolean" },
      code: { type: "boolean" },
      "view-only": { type: "boolean" },
      command: { type: "string" },
      open: { type: "string" },
      plan: { type: "string" },
    },
  });
  const plan = plans.find((each) => each === (values.plan ?? "enterprise"));
  if (!plan) throw new Error(`There is no plan named "${values.plan}".`);
  const document: unknown = values.open === undefined ? undefined : JSON.parse(readFileSync(values.open, "utf8"));
  const editorType = values.dev ? "dev" : "figma";
  const { url } = await servePlugin(new Simulator({ plan, document, editorType, viewOnly: values["view-only"] }), {
    command: values.command,
    codegen: values.code,
    root: fileURLToPath(new URL("..", import.meta.url)),
    port: Number(values.port ?? 0),
    theme: values.dark ? "dark" : "light",
    desktop: values.desktop ? [] : undefined,
    onError: (error) => console.error(error.stack),
  });
  console.log(`The plugin runs on a simulated Figma file at ${url}\nPress Ctrl+C to stop.`);
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\n${usage}`);
  process.exitCode = 2;
}
