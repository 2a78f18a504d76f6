import { refuse } from "../refusal.ts";
import { boolean, callback, integer, number, object, oneOf, optional, string } from "../schema.ts";
import type { UIAPI } from "../typings.ts";
import type { Context, PluginWindow } from "./context.ts";
import { defineKind } from "./object.ts";
import { payload } from "./payload.ts";

const minimumWidth = 70;
// UI-3
const length = integer(1);

const showOptions = object({
  visible: optional(boolean),
  title: optional(string),
  width: optional(length),
  height: optional(length),
  position: optional(object({ x: number(), y: number() })),
  themeColors: optional(boolean),
});

export function showUi(context: Context, html: unknown, given: unknown): void {
  if (context.generating > 0) refuse("DEV-3", "Cannot call showUI while a generate event is being answered");
  const options = showOptions(given ?? {}, "options");
  const { width = 300, height = 200, visible = true } = options;
  context.window = { html: string(html, "html"), options, width: Math.max(width, minimumWidth), height, visible };
}

const shown = (context: Context): PluginWindow => context.window ?? refuse("UI-3", "No UI. Call figma.showUI first");

function change(context: Context, changes: Partial<PluginWindow>): void {
  context.window = { ...shown(context), ...changes };
}

const message = (type: unknown): string => oneOf("message")(type, "type");

export const wrapUi = defineKind<UIAPI, "ui">(
  "figma.ui",
  {
    show: { call: (_, context) => change(context, { visible: true }) },
    hide: { call: (_, context) => change(context, { visible: false }) },
    resize: {
      call: (_, context, width, height) =>
        change(context, { width: Math.max(length(width, "width"), minimumWidth), height: length(height, "height") }),
    },
    close: {
      call(_, context) {
        context.window = undefined;
      },
    },
    postMessage: {
      call(_, context, value, options) {
        shown(context);
        // Any other origin would keep the message from a frame whose origin is null (UI-1).
        optional(object({ origin: optional(oneOf("*")) }))(options, "options");
        context.launch.toUi(payload(value));
      },
    },
    onmessage: {
      get: (_, context) => context.onmessage,
      assign(_, context, handler) {
        context.onmessage = optional(callback)(handler, "onmessage");
      },
    },
    on: { call: (_, context, type, handler) => context.on(message(type), callback(handler, "callback"), false) },
    once: { call: (_, context, type, handler) => context.on(message(type), callback(handler, "callback"), true) },
    off: { call: (_, context, type, handler) => context.off(message(type), callback(handler, "callback")) },
  },
  { stable: true },
);
