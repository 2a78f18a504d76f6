import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { inSandbox, manifest, nextMessage } from "./fixtures.ts";
import { Simulator } from "./index.ts";

const run = (code: string, simulator = new Simulator()) => simulator.run({ manifest, code, html: "<p>Hi" });
const relaunch = { command: "open", name: "Open" };
const unit = { itemType: "unit", scaledUnit: "rem", defaultScaleFactor: 16 };

test.each([
  ["MAN-1", { api: undefined }],
  ["MAN-1", { documentAccess: undefined }],
  ["MAN-1", { editorType: ["figma", "figjam", "dev"] }],
  ["MAN-1", { editorType: ["figjam"] }],
  ["MAN-2", { networkAccess: { allowedDomains: [] } }],
  ["MAN-2", { networkAccess: { allowedDomains: ["*"] } }],
  ["MAN-4", { menu: [{ name: "Open", command: "open", icon: "x" }] }],
  ["MAN-5", { capabilities: ["codegen"] }],
  ["MAN-6", { version: "1" }],
  ["MAN-6", { capabilities: ["inspect"] }],
  ["MAN-6", { networkAccess: { allowedDomains: ["example.com"] } }],
  ["MAN-6", { relaunchButtons: [relaunch, relaunch] }],
  ["MAN-6", { codegenPreferences: [unit, unit] }],
  ["MAN-6", { codegenPreferences: [{ itemType: "select", propertyName: "a", label: "A", options: [] }] }],
])("%s refuses a manifest with %j", async (rule, changes) => {
  await expect(inSandbox("", undefined, changes)).rejects.toThrow(`(${rule})`);
});

test.each([
  ["MAN-2", 'await fetch("data:,")', "allows no domains"],
  ["MAN-3", "figma.currentUser", "permission not specified"],
  ["MAN-3", "figma.teamLibrary", "permission not specified"],
  ["BOX-2", "return { ...{} }", "newer than ES2017"],
  ["BOX-6", '"import (x)"', "possible import expression rejected"],
  ["BOX-6", "// import\n// more\n", "possible import expression rejected"],
  ["BOX-6", "undeclared = 1", "not defined"],
  ["BOX-7", 'figma.showUI("", { size: 1 })', 'in showUI: Property "options" failed validation'],
  ["BOX-8", "figma.timer", "does not model figma.timer"],
  ["BOX-9", "return figma.mixed", "Cannot unwrap symbol"],
  ["BOX-9", "await figma.loadFontAsync(figma.mixed)", "Cannot unwrap symbol"],
  ["UI-2", "return new Map()", "Cannot send this Map"],
  ["UI-2", "return [new ArrayBuffer(1)]", "Cannot send this ArrayBuffer"],
  ["UI-2", "return { a: new (class Token {})() }", "Cannot send this Token"],
  ["UI-2", "return figma.root", "(UI-2)"],
  ["UI-2", "const a = []; a.push(a); return a", "contains itself"],
  ["UI-3", "figma.ui.close(); figma.ui.postMessage(1)", "No UI"],
  ["UI-3", "figma.ui.resize(300.5, 200)", "Expected integer"],
  ["STY-6", "figma.createPaintStyle().paints[0].color.r = 0", "read-only"],
  ["UND-2", "figma.triggerUndo()", "no way to roll back"],
])("%s stops %j", async (_, body, message) => {
  await expect(inSandbox(body)).rejects.toThrow(message);
});

test.each([
  ["BOX-1", "return [typeof BigInt, typeof Proxy, typeof [].flatMap]", ["function", "function", "function"]],
  ["BOX-2", "return [Object.hasOwn, [].at, ''.replaceAll]", [undefined, undefined, undefined]],
  ["BOX-3", "return Object.keys(console).sort()", ["assert", "clear", "error", "info", "log", "warn"]],
  ["BOX-4", "return ['window', 'TextEncoder', 'structuredClone', 'performance'].filter((n) => n in globalThis)", []],
  ["BOX-5", "return ['URL', 'Intl', 'atob', 'queueMicrotask', 'process'].filter((n) => n in globalThis)", []],
  ["BOX-8", "return ['variables' in figma, 'nonsense' in figma, 'toString' in figma.root]", [true, false, false]],
  ["BOX-9", "return typeof figma.mixed", "symbol"],
])("%s: %s", async (_, body, result) => {
  expect(await inSandbox(body)).toEqual(result);
});

test("MAN-4, MAN-6: the command comes from the menu, and storage needs an id", async () => {
  const menu = [{ separator: true }, { name: "More", menu: [relaunch] }];
  expect(await inSandbox("return figma.command", undefined, { menu })).toBe("open");
  await expect(new Simulator().run({ manifest, code: "", command: "open" })).rejects.toThrow("(MAN-4)");
  await expect(inSandbox('figma.root.getPluginData("a")', undefined, { id: undefined })).rejects.toThrow("(MAN-6)");
});

test("UI-1, UI-2: messages wait for a listener, and cross unchanged", async () => {
  const plugin = await run(`figma.showUI(__html__, { width: 20 }); figma.ui.postMessage("early");
    figma.ui.on("message", (message) => figma.ui.postMessage(message));`);
  expect(plugin.ui).toMatchObject({ html: "<p>Hi", width: 70, height: 200 });
  expect(await nextMessage(plugin)).toBe("early");
  const odd = JSON.parse('{"__proto__": {"a": 1}, "constructor": "\\u0000\\ud800é😀"}');
  const message = {
    odd,
    list: [undefined, null, -0, Number.NaN, Infinity],
    when: new Date(5),
    bytes: Uint8Array.of(0, 255),
  };
  plugin.post(message);
  const reply = await nextMessage(plugin);
  expect(reply).toEqual(message);
  expect(JSON.stringify(reply)).toContain('"odd":{"__proto__":{"a":1},"constructor":"\\u0000\\ud800é😀"}');
  plugin.close();
});

test("megabytes and ten thousand variables cross the bridge", async () => {
  const simulator = new Simulator();
  const plugin = await run(
    `figma.showUI("");
    figma.ui.onmessage = async ({ text, bytes }) => {
      for (const name of ["a", "b"]) {
        const collection = figma.variables.createVariableCollection(name);
        for (let i = 0; i < 5000; i++) figma.variables.createVariable("v" + i, collection, "FLOAT");
      }
      const { length } = await figma.variables.getLocalVariablesAsync();
      figma.ui.postMessage([length, text.length, bytes.length, bytes[7999999]]);
    };`,
    simulator,
  );
  plugin.post({ text: "é".repeat(4_000_000), bytes: new Uint8Array(8_000_000).fill(7) });
  expect(await nextMessage(plugin)).toEqual([10_000, 4_000_000, 8_000_000, 7]);
  expect(simulator.writes).toBe(10_002);
  plugin.close();
});

test.each([
  ["a timer", 'setTimeout(() => { throw new Error("lost"); }, 0)', ["lost"]],
  ["an async function", '(async () => { await 0; throw new Error("lost"); })()', ["lost"]],
  ["an API call", "figma.getNodeByIdAsync(1)", [expect.stringContaining("Expected string")]],
  ["a caught rejection", '(async () => { try { await Promise.reject(new Error("kept")); } catch (e) {} })()', []],
])("uncaught errors of %s", async (_, code, reported) => {
  const plugin = await run(`${code}; figma.showUI(""); setTimeout(() => figma.ui.postMessage(0), 5);`);
  const errors: string[] = [];
  plugin.onError((error) => errors.push(error.message));
  await new Promise((resolve) => plugin.onMessage(resolve));
  expect(errors).toEqual(reported);
  plugin.close();
});

test("BOX-10: code runs on after closePlugin, but the API is gone", async () => {
  const simulator = new Simulator();
  const plugin = await run(
    `figma.on("close", () => figma.notify("x".repeat(150)));
    figma.closePlugin();
    try { figma.createFrame(); } catch (error) { console.log(error.message); }`,
    simulator,
  );
  expect([plugin.closed, plugin.logs]).toEqual([true, ["in createFrame: the plugin has been closed (BOX-10)"]]);
  expect(simulator.notifications).toEqual(["x".repeat(100)]);
});

test("closing in mid-work keeps the writes so far, and makes no more", async () => {
  const simulator = new Simulator();
  const plugin = await run(
    `figma.showUI(""); let n = 0; setInterval(() => { figma.createPaintStyle(); figma.ui.postMessage(++n); }, 0);`,
    simulator,
  );
  await new Promise((resolve) => plugin.onMessage((n) => n === 3 && resolve(plugin.close())));
  await sleep(20);
  expect(simulator.save().styles).toHaveLength(3);
});

test("UND-1, STY-1: a run is one undo step unless it commits, and loads its own fonts", async () => {
  const simulator = new Simulator();
  await inSandbox('await figma.loadFontAsync({ family: "Inter" }); figma.createText().fontSize = 9;', simulator);
  expect(simulator.undoSteps).toBe(1);
  await inSandbox("figma.commitUndo(); figma.createFrame(); figma.commitUndo(); figma.createFrame();", simulator);
  expect(simulator.undoSteps).toBe(3);
  await expect(inSandbox("figma.createText().fontSize = 9", simulator)).rejects.toThrow("unloaded font");
});

test("DEV-1, DEV-2: Dev Mode writes plugin data and nothing else", async () => {
  const inDevMode = (body: string) => inSandbox(body, new Simulator({ editorType: "dev" }), { editorType: ["dev"] });
  expect(await inDevMode('figma.root.setPluginData("a", "b"); return figma.mode')).toBe("inspect");
  await expect(inDevMode("figma.createFrame()")).rejects.toThrow(`Can't call "createFrame" in read-only mode`);
});
