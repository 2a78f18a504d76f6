import { readFileSync } from "node:fs";
import type { PluginWindow } from "../api/context.ts";
import type { Theme } from "./wire.ts";

/** No network and no relative addresses (UI-3); inline code and `blob:` workers run (UI-5). */
export const framePolicy = [
  "default-src data: blob:",
  "script-src 'unsafe-inline' 'unsafe-eval' data: blob:",
  "style-src 'unsafe-inline' data: blob:",
  "form-action 'none'",
  "sandbox allow-scripts allow-downloads allow-forms",
].join("; ");

/** Figma's colour properties for both themes, as the package of Figma-native controls lists them (UI-6). */
function themeCss(): string {
  const file = new URL("../../../node_modules/@create-figma-plugin/ui/lib/css/theme.css", import.meta.url);
  return readFileSync(file, "utf8").replaceAll(":root .", ".");
}

/** Runs in the frame before the plugin's own code, from its source text. */
function prepare(theme: Theme | null): void {
  // A page on loopback is a secure context and has these. Figma's frame is not, and does not (UI-5).
  const withheld: [object, string[]][] = [
    [Crypto.prototype, ["subtle", "randomUUID"]],
    [Navigator.prototype, ["clipboard", "storage"]],
    [window, ["showDirectoryPicker", "showOpenFilePicker", "showSaveFilePicker"]],
  ];
  for (const [owner, names] of withheld) for (const name of names) Reflect.deleteProperty(owner, name);

  const apply = (next: unknown): void => {
    for (const name of ["light", "dark"]) document.documentElement.classList.toggle(`figma-${name}`, name === next);
  };
  apply(theme);
  window.addEventListener("message", (event) => {
    if (!event.data?.previewTheme) return;
    event.stopImmediatePropagation();
    if (theme) apply(event.data.previewTheme);
  });
}

export function frameHtml({ html, options }: PluginWindow, theme: Theme): string {
  const style = options.themeColors ? `<style id="figma-style">${themeCss()}</style>` : "";
  const script = `<script>(${prepare})(${JSON.stringify(options.themeColors ? theme : null)})</script>`;
  // The plugin's own doctype decides between standards and quirks mode, so it stays first.
  const [doctype = ""] = /^\s*<!doctype[^>]*>/i.exec(html) ?? [];
  return doctype + style + script + html.slice(doctype.length);
}
