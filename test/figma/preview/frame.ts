import { readFileSync } from "node:fs";
import type { PluginWindow } from "../api/context.ts";
import type { Theme } from "./wire.ts";

/**
 * Figma's colour properties for both themes, as the package of Figma-native controls lists them (UI-6). Those of the
 * first theme need no class, which comes later (UI-8).
 */
function themeCss(first: Theme): string {
  const file = new URL("../../../node_modules/@create-figma-plugin/ui/lib/css/theme.css", import.meta.url);
  return readFileSync(file, "utf8").replaceAll(":root .", ".").replace(`.figma-${first}`, ":where(:root), $&");
}

/** Runs in the frame before the plugin's own code, from its source text. */
function prepare(theme: Theme | null): void {
  // The loader's `document.write` leaves the page loading until it is closed.
  document.close();
  const apply = (next: unknown): void => {
    for (const name of ["light", "dark"]) document.documentElement.classList.toggle(`figma-${name}`, name === next);
  };
  // The plugin's own script runs before there is a theme class (UI-8).
  if (theme) window.addEventListener("load", () => apply(theme));
  window.addEventListener("message", (event) => {
    if (!event.data?.previewTheme) return;
    event.stopImmediatePropagation();
    if (theme) apply(event.data.previewTheme);
  });
}

/**
 * What the desktop app's key listener does to the event, once it has run the command (UI-8). In the copies of Figma's
 * loader it does nothing, but they are undated.
 */
export type DesktopKeys = readonly ("preventDefault" | "stopPropagation" | "stopImmediatePropagation")[];

/** Runs in the frame, from its source text. Like Figma's listener, it does not look at Alt. */
function runKeysAsDesktop(afterwards: DesktopKeys): void {
  function run(event: KeyboardEvent): void {
    const command = { 65: "selectAll", 90: event.shiftKey ? "redo" : "undo" }[event.keyCode];
    if (!command || !(navigator.platform.startsWith("Mac") ? event.metaKey : event.ctrlKey)) return;
    document.execCommand(command);
    for (const method of afterwards) event[method]();
  }
  document.addEventListener("keydown", run, true);
}

/** What the loader writes. The host's script comes before the plugin's doctype, which gives quirks mode (UI-7). */
export function frameHtml({ html, options }: PluginWindow, theme: Theme, desktop?: DesktopKeys): string {
  const keys = desktop ? `(${runKeysAsDesktop})(${JSON.stringify(desktop)})` : "";
  const script = `<script>(${prepare})(${JSON.stringify(options.themeColors ? theme : null)});${keys}</script>`;
  const style = options.themeColors ? `<style id="figma-style">${themeCss(theme)}</style>` : "";
  return script + style + html;
}
