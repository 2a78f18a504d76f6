// The built plugin in Chromium, on the simulator, as a designer uses it.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { AxeResults } from "axe-core";
import type { Browser, Frame, Locator, Page } from "playwright-core";
import { type ServedPlugin, type Simulator, servePlugin } from "../figma/index.ts";
import type { DesktopKeys } from "../figma/preview/frame.ts";

export interface WindowOptions {
  readonly command?: string;
  readonly theme?: "light" | "dark";
  readonly desktop?: DesktopKeys;
  /** Device pixels per CSS pixel. */
  readonly scale?: number;
  /** Runs in the frame before the plugin's own script. */
  readonly prepare?: () => void;
  /** Which Figma never gives (UI-7). It is for comparing with. */
  readonly standardsMode?: boolean;
}

/** Runs in the frame's loader. A listener that is added there would be erased by the loader's writing. */
function writeAhead(ahead: string): void {
  const write = document.write.bind(document);
  document.write = (html) => write(ahead + html);
}

export class PluginWindow {
  /** Uncaught errors in the page, and every address that the frame has tried to load. */
  readonly mishaps: string[] = [];
  readonly page: Page;
  private readonly served: ServedPlugin;

  private constructor(page: Page, served: ServedPlugin) {
    this.page = page;
    this.served = served;
    page.on("pageerror", (error) => this.mishaps.push(error.message));
    page.on("console", (message) => message.type() === "error" && this.mishaps.push(message.text()));
  }

  static async open(browser: Browser, simulator: Simulator, options: WindowOptions = {}): Promise<PluginWindow> {
    const root = fileURLToPath(new URL("../..", import.meta.url));
    const { command, theme, desktop } = options;
    const served = await servePlugin(simulator, { root, command, theme, desktop });
    const page = await browser.newPage({ viewport: { width: 1100, height: 900 }, deviceScaleFactor: options.scale });
    page.setDefaultTimeout(60_000);
    const doctype = options.standardsMode ? "<!doctype html>" : "";
    const ahead = doctype + (options.prepare ? `<script>(${options.prepare})()</script>` : "");
    if (ahead) await page.addInitScript(writeAhead, ahead);
    const window = new PluginWindow(page, served);
    await window.run();
    return window;
  }

  get frame(): Frame {
    return this.page.frame("plugin") as Frame;
  }

  get errors(): string[] {
    return [...this.mishaps, ...this.served.errors.map(({ message }) => message)];
  }

  /** Starts the plugin, or starts it again on the same document. */
  async run(): Promise<void> {
    await this.page.goto(this.served.url);
    await this.page.frameLocator("iframe").getByRole("tablist").waitFor();
  }

  role(role: Parameters<Frame["getByRole"]>[0], name: string | RegExp): Locator {
    return this.frame.getByRole(role, { name, exact: true });
  }

  press(name: string | RegExp): Promise<void> {
    return this.role("button", name).click();
  }

  see(text: string | RegExp): Promise<void> {
    return this.frame.getByText(text).first().waitFor();
  }

  /** Paths on disk, or the contents of files by name. */
  async pick(files: string[] | Record<string, unknown>, button = "Choose files"): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.press(button)]);
    const inMemory = ([name, content]: [string, unknown]) => {
      const text = typeof content === "string" ? content : JSON.stringify(content, null, 2);
      const buffer = Buffer.from(content instanceof Uint8Array ? content : Buffer.from(text));
      return { name, mimeType: "application/octet-stream", buffer };
    };
    await chooser.setFiles(Array.isArray(files) ? files : Object.entries(files).map(inMemory));
  }

  /** Drags files or folders from the disk into the window. */
  async drop(files: string[]): Promise<void> {
    const session = await this.page.context().newCDPSession(this.page);
    const drag = (type: "dragEnter" | "dragOver" | "drop") =>
      session.send("Input.dispatchDragEvent", {
        type,
        x: 200,
        y: 300,
        data: { items: [], files, dragOperationsMask: 1 },
      });
    await drag("dragEnter");
    await drag("dragOver");
    await this.see("Drop to preview the import");
    for (const type of ["dragOver", "dragOver", "drop"] as const) await drag(type);
  }

  /** Runs the import that is previewed, and leaves its result. */
  async finishImport(): Promise<void> {
    await this.press(/^Import( the rest)?$/);
    await this.see("Import complete");
    await this.press("Done");
  }

  /** Takes the unsaved edits through their preview, and returns to the Tokens tab. */
  async saveEdits(): Promise<void> {
    await this.press("Review and save");
    await this.press("Save");
    await this.see("Edits saved");
    await this.press("Done");
  }

  async download(): Promise<{ name: string; bytes: Buffer }> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(/^Download ./)]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  /** What axe-core finds serious or critical in the window as it is now. */
  async barriers(): Promise<string[]> {
    if (!(await this.frame.evaluate("'axe' in window"))) {
      await this.frame.evaluate(await readFile(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
    }
    const { violations } = await this.frame.evaluate<AxeResults>("axe.run({ resultTypes: ['violations'] })");
    return violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
  }

  async close(): Promise<void> {
    if (this.page.isClosed()) return;
    await this.page.close();
    await this.served.close();
  }
}
