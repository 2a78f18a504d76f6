import { readFile } from "node:fs/promises";
import type { Browser, Frame, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../browser/chromium.ts";
import { manifest, sampleFile } from "./fixtures.ts";
import { type ServedPlugin, servePlugin } from "./index.ts";

const code = `
  figma.showUI(__html__, { width: 320, height: 240, themeColors: true });
  figma.ui.postMessage("early");
  figma.ui.onmessage = async (message) => {
    if (message.resize) figma.ui.resize(400, 300);
    if (message.create) {
      const [collection] = await figma.variables.getLocalVariableCollectionsAsync();
      figma.variables.createVariable(message.create, collection, "COLOR");
    }
    figma.ui.postMessage(message);
  };`;

const html = `<!doctype html><body style="background: var(--figma-color-bg)"><input type="file"><a download="a.txt">Save</a>
  <script>
    const inbox = [];
    const atStart = [document.documentElement.className, getComputedStyle(document.body).backgroundColor].join();
    onmessage = (event) => inbox.push(event.data.pluginMessage);
    const send = (pluginMessage) => parent.postMessage({ pluginMessage }, "*");
    const [input, link] = document.body.children;
    input.onchange = async () => send(new Uint8Array(await input.files[0].arrayBuffer()));
    link.onclick = () => (link.href = URL.createObjectURL(new Blob([inbox.at(-1)])));
  </script>
  <!-- More than Chromium takes in an address: ${"x".repeat(2 ** 21)} -->`;

let browser: Browser;
let served: ServedPlugin;
let page: Page;
let frame: Frame;

beforeAll(async () => {
  [browser, served] = await Promise.all([
    launchChromium(),
    servePlugin(sampleFile().simulator, { manifest, code, html, desktop: ["preventDefault"] }),
  ]);
  page = await browser.newPage();
  await page.goto(served.url);
  await page.frameLocator("iframe").getByText("Save").waitFor();
  frame = page.frame("plugin") as Frame;
});

afterAll(() => Promise.all([browser.close(), served.close()]));

const soon = <T>(read: () => T) => expect.poll(read, { timeout: 30_000 });

test.each([
  ["UI-1", "origin", "null"],
  ["UI-1", "inbox[0]", "early"],
  ["UI-3", "try { localStorage } catch (error) { error.name }", "SecurityError"],
  ["UI-3", "fetch('/').catch((error) => error.name)", "TypeError"],
  ["UI-4", "typeof navigator.clipboard", "undefined"],
  ["UI-5", "[crypto.subtle, crypto.randomUUID, window.showDirectoryPicker].filter(Boolean).length", 0],
  ["UI-5", "try { indexedDB.open('a') } catch (error) { error.name }", "SecurityError"],
  [
    "UI-5",
    "new Promise((done) => (new Worker(URL.createObjectURL(new Blob(['postMessage(7)']))).onmessage = (e) => done(e.data)))",
    7,
  ],
  ["UI-7", "[location.protocol, document.compatMode].join()", "data:,BackCompat"],
  ["UI-8", "atStart", ",rgb(255, 255, 255)"],
])("%s: %s", async (_, expression, result) => {
  await soon(() => frame.evaluate(expression)).toBe(result);
});

test("UI-2: a message that Figma would not carry is reported", async () => {
  await frame.evaluate("send(new Map())");
  await soon(() => served.errors.map(({ message }) => message)).toEqual([expect.stringContaining("this Map")]);
});

test("UI-3: the frame has the size that the plugin asks for", async () => {
  const size = () => frame.evaluate("[innerWidth, innerHeight]");
  expect(await size()).toEqual([320, 240]);
  await frame.evaluate("send({ resize: true })");
  await soon(size).toEqual([400, 300]);
});

test("UI-4: a picked file goes through the sandbox and comes back as a download", async () => {
  await frame.setInputFiles("input", { name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("tokens é") });
  await soon(() => frame.evaluate("inbox.at(-1) instanceof Uint8Array")).toBe(true);
  const [download] = await Promise.all([page.waitForEvent("download"), frame.click("a")]);
  expect(await readFile(await download.path(), "utf8")).toBe("tokens é");
});

test("UI-6: the theme changes while the plugin runs", async () => {
  const theme = () =>
    frame.evaluate("[document.documentElement.className, getComputedStyle(document.body).backgroundColor]");
  expect(await theme()).toEqual(["figma-light", "rgb(255, 255, 255)"]);
  await page.getByRole("switch").click();
  await soon(theme).toEqual(["figma-dark", "rgb(44, 44, 44)"]);
});

test("UI-8: the desktop app has selected all before the page hears of the key", async () => {
  await frame.evaluate(
    "onkeydown = (event) => (window.heard = [String(getSelection()).trim(), event.defaultPrevented])",
  );
  await frame.press("a", "ControlOrMeta+a");
  expect(await frame.evaluate("heard")).toEqual(["Save", true]);
});

test("the document view follows the writes, and shows names as text", async () => {
  await frame.evaluate("send({ create: '<img src=x>' })");
  const cells = page.getByRole("table", { name: "Theme" }).locator("tbody th, tbody td:not(.actions)");
  await soon(() => cells.allTextContents()).toEqual(["<img src=x>", "#ffffff"]);
});

test("a page from another origin cannot post to the plugin", async () => {
  const reply = await fetch(`${served.url}close`, { method: "POST", headers: { origin: "null" } });
  expect(reply.status).toBe(403);
});

test("closing the plugin removes its window, and it can be run again", async () => {
  await page.getByRole("button", { name: "Close plugin" }).click();
  await soon(() => page.locator("iframe").count()).toBe(0);
  await page.getByRole("button", { name: "Run again" }).click();
  await soon(() => page.frameLocator("iframe").getByText("Save").count()).toBe(1);
});

test("the page adds and selects layers", async () => {
  for (const [name, count] of [
    ["Add frame", 1],
    ["Add text", 2],
  ] as const) {
    await page.getByRole("button", { name }).click();
    await expect.poll(() => page.getByRole("list", { name: "Layers" }).getByRole("button").count()).toBe(count);
  }
  await page.getByRole("button", { name: /^Frame/ }).click();
  await expect
    .poll(() => page.getByRole("button", { pressed: true }).allTextContents())
    .toEqual(["Frameframe · 100 × 100"]);
});
