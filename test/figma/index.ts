export type { Plan } from "./api/context.ts";
export { defaultFonts } from "./document/fonts.ts";
export type { SavedDocument } from "./document/save.ts";
export { type ServedPlugin, servePlugin } from "./preview/server.ts";
export type { RunningPlugin } from "./sandbox/running-plugin.ts";
export { plans, Simulator, type SimulatorOptions } from "./simulator.ts";
