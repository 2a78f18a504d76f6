// The sandbox itself: its engine, dynamic pages, messages and storage.
import type { Message } from "../../messages.ts";
import { AS_WRITTEN, compare } from "../read-back.ts";
import { NAMESPACE, type SandboxProbe, type Scratch } from "../scratch.ts";

const DYNAMIC = /dynamic-page|loadAllPagesAsync/;

function storeInFile(scratch: Scratch, value: string): string {
  scratch.afterwards(() => figma.root.setSharedPluginData(NAMESPACE, "entry", ""));
  figma.root.setSharedPluginData(NAMESPACE, "entry", value);
  return figma.root.getSharedPluginData(NAMESPACE, "entry");
}

async function storeInClient(scratch: Scratch, value: unknown): Promise<unknown> {
  scratch.afterwards(() => figma.clientStorage.deleteAsync("entry"));
  await figma.clientStorage.setAsync("entry", value);
  return figma.clientStorage.getAsync("entry");
}

export const RUNTIME: readonly SandboxProbe[] = [
  {
    rule: "BOX-1, BOX-2",
    tries: "Uses built-ins of ES2017, and adds to a Set while it loops over it",
    expected: { padded: "007", entries: [["a", 1]], visited: [1, 2, 3] },
    see() {
      const visited = new Set([1]);
      for (const each of visited) if (each < 3) visited.add(each + 1);
      return { padded: "7".padStart(3, "0"), entries: Object.entries({ a: 1 }), visited: [...visited] };
    },
  },
  {
    rule: "BOX-3",
    tries: "Starts two timers and a promise, and stops the first timer",
    expected: ["promise", "second timer"],
    async see() {
      const order: string[] = [];
      clearTimeout(setTimeout(() => order.push("first timer"), 0));
      const second = new Promise((resolve) => setTimeout(() => resolve(order.push("second timer")), 0));
      await Promise.all([second, Promise.resolve().then(() => order.push("promise"))]);
      return order;
    },
  },
  {
    rule: "BOX-7",
    tries: "Gives a layer the opacity 2",
    expected: { write: "refused", opacity: 1 },
    async see(scratch) {
      const frame = scratch.frame();
      const write = await scratch.attempt(() => Object.assign(frame, { opacity: 2 }), /^in set_opacity: /);
      return { write, opacity: frame.opacity };
    },
  },
  {
    rule: "BOX-8",
    tries: "Asks a rectangle for members with `in`, removes it, and reads it",
    expected: { fills: true, layoutMode: false, removed: true, read: "refused", "look-up": null },
    async see(scratch) {
      const layer = scratch.rectangle();
      const { id } = layer;
      const members = { fills: "fills" in layer, layoutMode: "layoutMode" in layer };
      layer.remove();
      const read = await scratch.attempt(() => layer.fills);
      return { ...members, removed: layer.removed, read, "look-up": await figma.getNodeByIdAsync(id) };
    },
  },
  {
    rule: "BOX-9",
    tries: "Reads the radius of a rectangle whose corners differ",
    expected: { mixed: true, type: "symbol" },
    see(scratch) {
      const { cornerRadius } = Object.assign(scratch.rectangle(), { topLeftRadius: 4 });
      return { mixed: cornerRadius === figma.mixed, type: typeof cornerRadius };
    },
  },
  {
    rule: "BOX-10",
    tries: "Selects a layer, and waits for the event",
    expected: { "at once": false, selected: 1 },
    async see(scratch) {
      let heard = false;
      const event = new Promise<void>((resolve) =>
        figma.once("selectionchange", () => {
          heard = true;
          resolve();
        }),
      );
      figma.currentPage.selection = [scratch.frame()];
      const atOnce = heard;
      await event;
      return { "at once": atOnce, selected: figma.currentPage.selection.length };
    },
  },
  {
    rule: "UI-2",
    tries: "Sends nested data and a million characters to the window, which sends them back",
    expected: AS_WRITTEN,
    async see() {
      const data = { list: [0.4, null, true, { text: "é😀" }], long: "x".repeat(1_000_000) };
      const answer = await new Promise<{ data: typeof data }>((resolve) => {
        figma.ui.onmessage = resolve;
        figma.ui.postMessage({ type: "echo", data } satisfies Message);
      });
      return compare([data.list, data.long.length], [answer.data.list, answer.data.long.length]);
    },
  },
  {
    rule: "MAN-4",
    tries: "Sets a relaunch button without a description",
    expected: { check: "" },
    see(scratch) {
      const frame = scratch.frame();
      frame.setRelaunchData({ check: "" });
      return frame.getRelaunchData();
    },
  },
  {
    rule: "DYN-1, DYN-5",
    tries: "Looks a layer up at once, and with the async method",
    expected: { "at once": "refused", async: "found" },
    async see(scratch) {
      const { id } = scratch.frame();
      const atOnce = await scratch.attempt(() => figma.getNodeById(id), DYNAMIC);
      return { "at once": atOnce, async: (await figma.getNodeByIdAsync(id))?.id === id ? "found" : "not found" };
    },
  },
  {
    rule: "DYN-2",
    tries: "Gives a layer a style with the async method, and takes it off with an empty id",
    expected: { applied: true, afterwards: "" },
    async see(scratch) {
      const style = scratch.own(figma.createPaintStyle());
      const frame = scratch.frame();
      await frame.setFillStyleIdAsync(style.id);
      const applied = frame.fillStyleId === style.id;
      await frame.setFillStyleIdAsync("");
      return { applied, afterwards: frame.fillStyleId };
    },
  },
  {
    rule: "DYN-3",
    tries: "Binds a variable by its id, and as an object",
    expected: { id: "refused", object: "taken" },
    async see(scratch) {
      const variable = scratch.variable("FLOAT", 50);
      const frame = scratch.frame();
      return {
        id: await scratch.attempt(() => frame.setBoundVariable("opacity", variable.id)),
        object: await scratch.attempt(() => frame.setBoundVariable("opacity", variable)),
      };
    },
  },
  {
    rule: "DYN-4",
    tries: "Searches a second page once it is loaded, and the whole file before and after all are",
    expected: { page: 1, "file before": "refused", "file after": "taken" },
    async see(scratch) {
      const page = scratch.own(figma.createPage());
      await page.loadAsync();
      scratch.rectangle(page);
      const found = page.findAll().length;
      const before = await scratch.attempt(() => figma.root.findAll(), DYNAMIC);
      await figma.loadAllPagesAsync();
      return { page: found, "file before": before, "file after": await scratch.attempt(() => figma.root.findAll()) };
    },
  },
  {
    rule: "STO-1",
    tries: "Stores text in the file, and then empty text in its place",
    expected: { read: "é😀 <&>", afterwards: "", keys: [] },
    see: (scratch) => ({
      read: storeInFile(scratch, "é😀 <&>"),
      afterwards: storeInFile(scratch, ""),
      keys: figma.root.getSharedPluginDataKeys(NAMESPACE),
    }),
  },
  {
    rule: "STO-1",
    tries: "Searches a frame for the one of two layers that has plugin data",
    expected: ["marked"],
    see(scratch) {
      const frame = scratch.frame();
      scratch.rectangle(frame);
      Object.assign(scratch.rectangle(frame), { name: "marked" }).setSharedPluginData(NAMESPACE, "entry", "1");
      const found = frame.findAllWithCriteria({ sharedPluginData: { namespace: NAMESPACE, keys: ["entry"] } });
      return found.map(({ name }) => name);
    },
  },
  {
    rule: "STO-2",
    tries: "Stores 99,000 bytes in one entry, and then 104,000 bytes in 52,000 characters",
    expected: { kept: 99_000, more: "refused" },
    see: async (scratch) => ({
      kept: storeInFile(scratch, "x".repeat(99_000)).length,
      more: await scratch.attempt(() => storeInFile(scratch, "é".repeat(52_000))),
    }),
  },
  {
    rule: "STO-3",
    tries: "Keeps an object in client storage, and reads a key that was never set",
    expected: { kept: { width: 580 }, unset: undefined },
    see: async (scratch) => ({
      kept: await storeInClient(scratch, { width: 580 }),
      unset: await figma.clientStorage.getAsync("unset"),
    }),
  },
];
