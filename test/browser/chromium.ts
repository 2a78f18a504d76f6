import { type Browser, chromium } from "playwright-core";
import { findChromium } from "./find-chromium.ts";

// Tests need no network, and Chromium's own background requests are slow to fail where there is none.
const args = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Starts a headless Chromium: the machine's own, or the one that the global setup obtained. */
export async function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) {
    throw new Error("No Chrome or Chromium was found or could be obtained. Install one, or set CHROME_PATH to it.");
  }
  return chromium.launch({ executablePath, args });
}
