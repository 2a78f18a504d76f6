import { expect, onTestFinished, test, vi } from "vitest";
import { manifest as plain } from "./fixtures.ts";
import { Simulator } from "./index.ts";

const manifest = {
  ...plain,
  editorType: ["figma", "dev"],
  capabilities: ["codegen", "inspect"],
  codegenLanguages: [{ label: "CSS", value: "css" }],
};

async function generate(handler: string, language = "css") {
  const simulator = new Simulator();
  const frame = simulator.figma.createFrame();
  frame.name = "Card";
  const code = `figma.codegen.on("generate", ${handler})`;
  const plugin = await simulator.run({ manifest, code, html: "", codegen: true });
  onTestFinished(() => plugin.close());
  return { result: plugin.generate(frame.id, language) };
}

function withFakeTime(): void {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
}

test("DEV-1, DEV-3: generate gets the layer and the language, and may answer later", async () => {
  const { result } = await generate(`async ({ node, language }) => {
    await new Promise((resolve) => setTimeout(resolve, 1));
    return [{ title: node.name, code: [language, figma.editorType, figma.mode].join(), language: "CSS" }];
  }`);
  expect(await result).toEqual([{ title: "Card", code: "css,dev,codegen", language: "CSS" }]);
});

test.each([
  ["({ node }) => { node.name = 'x' }", `Can't set "name" in read-only mode`],
  ["() => figma.showUI('')", "(DEV-3)"],
  ["async () => { await 0; figma.showUI('') }", "(DEV-3)"],
  ["() => [{ title: '', code: '', language: 'SCSS' }]", "language"],
  ["() => [{ title: '', code: '', language: 'css' }]", "language"],
  ["() => [{ title: '', code: '', language: 'CSS', note: '' }]", "(DEV-3)"],
  ["() => {}", "Required value missing"],
  ["() => Promise.reject(new Error('no'))", "no"],
])("DEV-2, DEV-3: %s is refused", async (handler, message) => {
  await expect((await generate(handler)).result).rejects.toThrow(message);
});

test("DEV-3: an answer has 15 seconds", async () => {
  withFakeTime();
  const { result } = await generate("() => new Promise(() => {})");
  vi.advanceTimersByTime(15_000);
  await expect(result).rejects.toThrow("timed out");
});

test("DEV-2: an inspect plugin has 10 seconds to show its window", async () => {
  withFakeTime();
  const plugin = await new Simulator({ editorType: "dev" }).run({ manifest, code: "", html: "" });
  const errors: string[] = [];
  plugin.onError(({ message }) => errors.push(message));
  vi.advanceTimersByTime(10_000);
  expect(errors).toEqual([expect.stringContaining("(DEV-2)")]);
});

test("MAN-5, DEV-1: the Code panel needs its capability, a listed language and its own mode", async () => {
  await expect((await generate("() => []", "swift")).result).rejects.toThrow("(MAN-5)");
  const source = { manifest, code: 'figma.codegen.on("generate", () => [])', html: "" };
  await expect(new Simulator().run(source)).rejects.toThrow("(DEV-1)");
  const incapable = { ...source, manifest: { ...manifest, capabilities: [] }, codegen: true };
  await expect(new Simulator().run(incapable)).rejects.toThrow("(MAN-5)");
});
