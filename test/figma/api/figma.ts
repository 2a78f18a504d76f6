import { notModelled, refuse } from "../refusal.ts";
import { boolean, bytes, callback, number, object, optional, type Schema, string } from "../schema.ts";
import type { NotificationHandler, PluginAPI } from "../typings.ts";
import { wrapClientStorage } from "./client-storage.ts";
import { wrapCodegen } from "./codegen.ts";
import type { Context } from "./context.ts";
import { fontMembers } from "./fonts.ts";
import { imageMembers } from "./images.ts";
import { nodeMembers } from "./nodes.ts";
import { defineKind, useInstead } from "./object.ts";
import { mixed } from "./payload.ts";
import { styleMembers } from "./styles.ts";
import { showUi, wrapUi } from "./ui.ts";
import { wrapVariables } from "./variables.ts";

function permitted(context: Context, permission: string): void {
  if (!context.launch.permissions.includes(permission)) {
    refuse("MAN-3", `"${permission}" permission not specified in manifest.json`);
  }
}

function eventType(context: Context, value: unknown): string {
  const type = string(value, "type");
  if (type === "documentchange" && !context.allPagesLoaded) {
    refuse("DYN-4", "Cannot register documentchange handler without calling figma.loadAllPagesAsync first");
  }
  return ["run", "close", "selectionchange", "currentpagechange"].includes(type)
    ? type
    : notModelled(`the event "${type}"`);
}

const timeout: Schema<unknown> = (value, path) => (value === Infinity ? value : number(0)(value, path));
const notifyOptions = optional(object({ timeout: optional(timeout), error: optional(boolean) }));

// BOX-10
const notify = ({ editor }: Context, message: unknown): number =>
  editor.notifications.push(string(message, "message").slice(0, 100));

const wrapNotification = defineKind<NotificationHandler, number>("NotificationHandler", { cancel: { call() {} } });

export const wrapFigma = defineKind<PluginAPI, "figma">(
  "figma",
  {
    ...nodeMembers,
    ...styleMembers,
    ...fontMembers,
    ...imageMembers,
    apiVersion: { get: () => "1.0.0" },
    command: { get: (_, { launch }) => launch.command },
    pluginId: { get: (_, { launch }) => launch.pluginId },
    editorType: { get: (_, { launch }) => launch.editorType },
    mode: {
      get(_, { launch }) {
        if (launch.codegen) return "codegen";
        return launch.editorType === "dev" ? "inspect" : "default";
      },
    },
    codegen: { get: (_, context) => wrapCodegen("codegen", context) },
    // Only private plugins learn the file's key.
    fileKey: { get: () => undefined },
    mixed: { get: (): PluginAPI["mixed"] => mixed },
    ui: { get: (_, context) => wrapUi("ui", context) },
    variables: { get: (_, context) => wrapVariables("variables", context) },
    clientStorage: { get: (_, context) => wrapClientStorage("clientStorage", context) },
    currentUser: {
      get(_, context) {
        permitted(context, "currentuser");
        return { id: "1", name: "Designer", photoUrl: null, color: "#0d99ff", sessionId: 1 };
      },
    },
    teamLibrary: {
      get(_, context) {
        permitted(context, "teamlibrary");
        return notModelled("team libraries");
      },
    },
    getFileThumbnailNode: { call: useInstead("getFileThumbnailNodeAsync") },
    showUI: { call: (_, context, html, options) => showUi(context, html, options) },
    notify: {
      call(_, context, message, options) {
        notifyOptions(options, "options");
        return wrapNotification(notify(context, message), context);
      },
    },
    closePlugin: {
      call(_, context, message) {
        if (message !== undefined) notify(context, message);
        context.close();
      },
    },
    commitUndo: { call: (_, context) => context.document.history.commit(context) },
    triggerUndo: { call: () => refuse("UND-2", "Undo can go past the last commit, so it is no way to roll back") },
    on: { call: (_, context, type, fn) => context.on(eventType(context, type), callback(fn, "callback"), false) },
    once: { call: (_, context, type, fn) => context.on(eventType(context, type), callback(fn, "callback"), true) },
    off: { call: (_, context, type, fn) => context.off(eventType(context, type), callback(fn, "callback")) },
    base64Encode: { call: (_, __, data) => Buffer.from(bytes(data, "data")).toString("base64") },
    base64Decode: {
      call(_, __, data) {
        const text = string(data, "data");
        if (/[^A-Za-z0-9+/=]/.test(text)) refuse("BOX-7", "Invalid base64 string");
        return new Uint8Array(Buffer.from(text, "base64"));
      },
    },
  },
  { stable: true },
);
