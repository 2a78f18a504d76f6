// The check's entry point in the sandbox: it runs each probe in an empty file, and sends the rows to the window.
import { messageOf } from "../../plugin/errors.ts";
import { pace } from "../../plugin/pace.ts";
import type { Message } from "../messages.ts";
import { runProbe } from "../probe.ts";
import { fileContents } from "./file-contents.ts";
import { BINDINGS } from "./probes/bindings.ts";
import { COMPONENTS } from "./probes/components.ts";
import { FONTS } from "./probes/fonts.ts";
import { LAYOUT } from "./probes/layout.ts";
import { RUNTIME } from "./probes/runtime.ts";
import { STYLES } from "./probes/styles.ts";
import { VARIABLES } from "./probes/variables.ts";
import { type SandboxProbe, Scratch } from "./scratch.ts";

const nothingIsLeft: SandboxProbe = {
  rule: "Clean-up",
  tries: "Looks for what the probes have left in the file and in client storage",
  expected: "nothing",
  async see() {
    const stored = await figma.clientStorage.keysAsync();
    return (await fileContents()).concat(stored.length > 0 ? ["client storage"] : []).join(", ") || "nothing";
  },
};

const PROBES = [...RUNTIME, ...FONTS, ...STYLES, ...BINDINGS, ...LAYOUT, ...COMPONENTS, ...VARIABLES, nothingIsLeft];

const send = (message: Message): void => figma.ui.postMessage(message);

async function reasonToRefuse(): Promise<string | undefined> {
  try {
    const contents = await fileContents();
    return contents.length > 0 ? `This file has ${contents.join(", ")}.` : undefined;
  } catch (error) {
    return `This file could not be read: ${messageOf(error)}.`;
  }
}

async function check(): Promise<void> {
  const reason = await reasonToRefuse();
  figma.showUI(__html__, { width: 900, height: 640, themeColors: true });
  if (reason !== undefined) return send({ type: "refused", reason });
  send({ type: "started", count: PROBES.length });

  let scratch: Scratch | undefined;
  figma.on("close", () => void scratch?.clear());
  for (const probe of PROBES) {
    scratch = new Scratch();
    const row = await runProbe(probe, scratch);
    await runProbe({ ...probe, see: (used: Scratch) => used.clear() }, scratch);
    send({ type: "row", row: { ...row, refusals: scratch.refusals } });
    await pace();
  }
}

check().catch((error: unknown) => figma.closePlugin(`The check stopped: ${messageOf(error)}`));
