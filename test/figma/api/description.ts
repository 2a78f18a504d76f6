import { string } from "../schema.ts";
import type { Context } from "./context.ts";
import { field, type Property } from "./object.ts";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/** What a plugin reads where the file holds this description (VAR-24). */
export const readBack = (text: string, { editor }: Context): string =>
  editor.escapedDescriptions ? text.replace(/[&<>"']/g, (sign) => ENTITIES[sign] ?? sign) : text;

export const description: Property<{ description: string }, string> = {
  ...field<{ description: string }, "description">("description", string),
  get: (self, context) => readBack(self.description, context),
};
