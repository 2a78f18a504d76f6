// Remakes docs/images from the built plugin, on the simulator.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { launchChromium } from "../test/browser/chromium.ts";
import { setup as obtainChromium } from "../test/browser/obtain-chromium.ts";
import { PluginWindow } from "../test/browser/plugin-window.ts";
import { sampleFile } from "../test/figma/fixtures.ts";
import { Simulator } from "../test/figma/index.ts";

const at = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

const simulator = new Simulator();

async function paint(name: string, color: { r: number; g: number; b: number }): Promise<void> {
  const variable = (await simulator.figma.variables.getLocalVariablesAsync()).find((each) => each.name === name);
  variable?.setValueForMode(Object.keys(variable.valuesByMode)[0] ?? "", color);
}

/** The example's palette as a colleague has changed it. */
function nextPalette(): unknown {
  const file = JSON.parse(readFileSync(at("examples/mosaic/base/palette.tokens.json"), "utf8"));
  const { palette } = file;
  palette.lapis["600"].$value = "#3346d3";
  palette.lapis["300"].$value = "#b3a6ff";
  palette.plum = { "300": { $value: "#d9a8e8" }, "600": { $value: "#86399e" } };
  return file;
}

obtainChromium();
const browser = await launchChromium();
const window = await PluginWindow.open(browser, simulator, { scale: 2 });

/** A file whose numbers have the default scopes. */
function withoutScopes(): Simulator {
  const { simulator: file, figma, add } = sampleFile();
  add("FLOAT", 8, "space/sm");
  const gap = add("FLOAT", 16, "space/md");
  add("FLOAT", 4, "radius/sm");
  figma.createRectangle().setBoundVariable("opacity", add("FLOAT", 50, "radius/pill"));
  add("FLOAT", 12, "grid/columns");
  Object.assign(figma.createFrame(), { layoutMode: "HORIZONTAL" }).setBoundVariable("itemSpacing", gap);
  return file;
}

async function shoot(name: string, awaited: string, shown = window): Promise<void> {
  await shown.see(awaited);
  await shown.frame.getByText("Updating…").waitFor({ state: "detached" });
  await shown.page.mouse.move(0, 0);
  await shown.page.locator("iframe").screenshot({ path: at(`docs/images/${name}.png`) });
  console.log(`Wrote docs/images/${name}.png`);
}

try {
  await window.press("Try the example");
  await window.finishImport();
  await window.role("tab", "Code").click();
  await shoot("code", ":root");

  await window.role("tab", "Tokens").click();
  await window.role("textbox", "Find a token").fill("color.");
  await window.frame.getByTitle(/^color\.accent\.default/).click();
  await shoot("tokens", "SwiftUI");

  await window.press("Edit");
  await window.role("textbox", "Value in dark").fill("");
  await window.page.keyboard.type("{jade");
  await window.role("option", /^palette\.jade\.300/).waitFor();
  await shoot("editing", "Value in dark");
  await window.press("Cancel");

  await paint("palette/lapis/600", { r: 0.4, g: 0.6, b: 1 });
  await window.role("tab", "Check").click();
  await window.press(/^theme\/light/);
  await shoot("check", '"on-accent"');

  await paint("palette/lapis/600", { r: 0, g: 0.4, b: 0.6 });
  await window.role("tab", "Export").click();
  await shoot("export", '"palette"');

  await window.role("tab", "Import").click();
  await window.pick({ "palette.tokens.json": nextPalette() });
  await shoot("import", "Conflicts");

  for (const theme of ["light", "dark"] as const) {
    const other = await PluginWindow.open(browser, withoutScopes(), { scale: 2, command: "code", theme });
    try {
      await other.press("Review roles");
      await other.press("Accept space/sm");
      await shoot(theme === "light" ? "roles" : "roles-dark", "1 accepted", other);
    } finally {
      await other.close();
    }
  }
} finally {
  await window.close();
  await browser.close();
}
