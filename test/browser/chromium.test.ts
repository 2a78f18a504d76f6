import { afterEach, expect, test, vi } from "vitest";
import { launchChromium } from "./chromium.ts";

afterEach(() => {
  vi.unstubAllEnvs();
});

test("the browser computes modern CSS", async () => {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.setContent('<p style="--ink: oklch(50% 0.1 200); color: var(--ink)">Text</p>');
    expect(await page.evaluate('getComputedStyle(document.querySelector("p")).color')).toBe("oklch(0.5 0.1 200)");
  } finally {
    await browser.close();
  }
});

test("a wrong CHROME_PATH is named, not passed over", async () => {
  vi.stubEnv("CHROME_PATH", "no-such-browser");
  await expect(launchChromium()).rejects.toThrow("CHROME_PATH is no-such-browser, which does not exist");
});
