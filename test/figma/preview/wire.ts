import type { PluginWindow } from "../api/context.ts";
import { createCodec } from "../sandbox/codec.ts";
import type { CodegenResult } from "../typings.ts";

export type Theme = "light" | "dark";

/** A value as the page shows it: its text, and a CSS colour if it is one. */
export interface Cell {
  text: string;
  swatch?: string;
  alias?: boolean;
  /** The id of the mode, where the page can edit the value. */
  mode?: string;
}

export interface Table {
  title: string;
  /** The id of the collection, where the table takes new variables. */
  collection?: string;
  columns: string[];
  rows: { id: string; name: string; cells: Cell[] }[];
}

/** A layer of the current page. */
export interface LayerRow extends Cell {
  id: string;
  name: string;
  type: string;
  depth: number;
  selected: boolean;
}

/** What the page can add to the file, to try a plugin on. */
export const newLayers = ["Frame", "Text", "Rectangle", "Ellipse", "Line"] as const;
export const variableTypes = ["COLOR", "FLOAT", "STRING", "BOOLEAN"] as const;
export const styleTypes = ["PAINT", "TEXT", "EFFECT", "GRID"] as const;

/** What the page's user does to the file. `id` is a variable's or a style's. */
export type Action =
  | { do: "undo" | "redo" }
  | { do: "addLayer"; type: (typeof newLayers)[number] }
  | { do: "addCollection"; name: string }
  | { do: "addVariable"; collection: string; type: (typeof variableTypes)[number]; name: string }
  | { do: "addStyle"; type: (typeof styleTypes)[number]; name: string }
  | { do: "edit"; id: string; mode: string; text: string }
  | { do: "rename"; id: string; name: string }
  | { do: "duplicate" | "delete"; id: string };

export interface DocumentState {
  tables: Table[];
  layers: LayerRow[];
  writes: number;
  undoSteps: number;
  redoSteps: number;
}

/** Dev Mode's Code panel. It has sections, or else a status that says why not. */
export interface CodeState {
  languages: readonly { label: string; value: string }[];
  language: string;
  layer?: string;
  sections: readonly CodegenResult[];
  status?: string;
}

/** The plugin's window. `opening` counts the calls of `showUI`, each of which loads a new page. */
export type WindowState = Pick<PluginWindow, "width" | "height" | "visible"> & { title: string; opening: number };

/** What the server tells the page. */
export type PageEvent =
  | { type: "window"; window: WindowState | undefined }
  | { type: "message"; message: unknown }
  | { type: "document"; document: DocumentState }
  | { type: "code"; code: CodeState }
  | { type: "notice"; text: string; error: boolean }
  | { type: "replaced" };

function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let i = 0; i < bytes.length; i += 8192) text += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return btoa(text);
}

function fromBase64(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Carries messages between the page and the server. What Figma's messages cannot hold fails on arrival (UI-2). */
export const wire = createCodec(
  (value) => (value instanceof Uint8Array ? ["bytes", toBase64(value)] : undefined),
  ([tag, data]) => {
    if (tag === "bytes") return fromBase64(String(data));
    throw new Error(`Cannot send this ${data}: only plain data, Date and Uint8Array cross (UI-2)`);
  },
);
