import type { TextFields, Typography } from "../document/records.ts";
import type { Modes } from "../document/resolve.ts";
import { resolveTypography, textSchemas } from "../document/typography.ts";
import { oneOf } from "../schema.ts";
import { bindingTo, without } from "./binding.ts";
import type { Context } from "./context.ts";
import { checkAxes, checkCase, requireFont } from "./fonts.ts";
import type { Change, Members, Property } from "./object.ts";

const fontFields = ["fontFamily", "fontStyle", "fontWeight"] as const;

/** BND-2 */
export const bindableTextFields = [
  ...fontFields,
  ...(["fontSize", "lineHeight", "letterSpacing", "paragraphSpacing", "paragraphIndent"] as const),
];

/** How a text style, or a text layer, holds its typography. */
export interface TextHolder<Self> {
  resolved(self: Self, context: Context): Typography;
  modes(self: Self, context: Context): Modes;
  store(self: Self, text: Typography): void;
}

export function textMembers<Self>(holder: TextHolder<Self>): Members<TextFields, Self> {
  const property = (key: keyof TextFields): Property<Self, unknown> => ({
    frozen: true,
    get: (self, context) => holder.resolved(self, context)[key],
    set(self, context, value) {
      const before = holder.resolved(self, context);
      // BND-7
      const boundVariables = without(before.boundVariables, key === "fontName" ? fontFields : [key]);
      const after = { ...before, [key]: textSchemas[key](value, key), boundVariables };
      // A new font needs only itself, and everything else needs the present one (STY-1).
      requireFont(context, after.fontName);
      checkAxes(context.document, after.fontName);
      if (key === "textCase") checkCase(after);
      return () => holder.store(self, after);
    },
  });
  return Object.fromEntries(Object.keys(textSchemas).map((key) => [key, property(key as keyof TextFields)]));
}

export function bindText<Self>(holder: TextHolder<Self>, self: Self, context: Context, args: unknown[]): Change {
  const field = oneOf(...bindableTextFields)(args[0], "field");
  const alias = bindingTo(context, field, args[1]);
  const before = holder.resolved(self, context);
  // A style name and a weight both choose the font's style, so one displaces the other.
  const displaced = alias && (field === "fontStyle" || field === "fontWeight") ? ["fontStyle", "fontWeight"] : [field];
  const boundVariables = { ...without(before.boundVariables, displaced), ...(alias && { [field]: alias }) };
  const after = resolveTypography(context.document, { ...before, boundVariables }, holder.modes(self, context));
  requireFont(context, before.fontName);
  requireFont(context, after.fontName, "BND-13");
  return () => holder.store(self, after);
}
