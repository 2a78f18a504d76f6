import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** Where the browser from the npm registry is unpacked. */
export const packagedFolder = fileURLToPath(new URL("../../.cache/chromium", import.meta.url));

const commands = ["chromium", "chromium-browser", "google-chrome-stable", "google-chrome", "chrome", "chrome.exe"];

function usualPlaces(): string[] {
  const { HOME = "", LOCALAPPDATA, PROGRAMFILES, "PROGRAMFILES(X86)": programFiles32 } = process.env;
  if (process.platform === "win32") {
    const programs = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];
    const folders = [LOCALAPPDATA, PROGRAMFILES, programFiles32].filter((folder) => folder !== undefined);
    return programs.flatMap((program) => folders.map((folder) => join(folder, program)));
  }
  if (process.platform === "darwin") {
    return ["Google Chrome", "Chromium", "Microsoft Edge"].flatMap((app) =>
      ["/", HOME].map((home) => join(home, "Applications", `${app}.app`, "Contents/MacOS", app)),
    );
  }
  return ["/opt/google/chrome/chrome", "/usr/lib/chromium/chromium", "/snap/bin/chromium"];
}

/** The build that this Playwright expects, then those that other versions left beside it, newest first. */
function playwrightCache(): string[] {
  const expected = chromium.executablePath();
  const [, cache, program] = /^(.*)chromium-\d+(.*)$/.exec(expected) ?? [];
  if (!cache || !program || !existsSync(cache)) return [expected];
  const builds = readdirSync(cache).filter((name) => /^chromium-\d+$/.test(name));
  builds.sort((a, b) => b.localeCompare(a, "en", { numeric: true }));
  return [expected, ...builds.map((build) => join(cache, build, program))];
}

// A file can be there and not start: Ubuntu's `chromium-browser` without snap, or a build that lacks its libraries.
// On Windows, `--version` opens a window instead of answering.
const starts = (path: string): boolean =>
  existsSync(path) &&
  (process.platform === "win32" || spawnSync(path, ["--version"], { timeout: 30_000 }).status === 0);

/** The path of a Chrome or Chromium on this machine. CHROME_PATH overrides the search. */
export function findChromium(): string | undefined {
  const { CHROME_PATH, PATH = "" } = process.env;
  if (CHROME_PATH) {
    if (existsSync(CHROME_PATH)) return CHROME_PATH;
    throw new Error(`CHROME_PATH is ${CHROME_PATH}, which does not exist. Correct it, or unset it.`);
  }
  const onPath = commands.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)));
  return [...onPath, ...usualPlaces(), ...playwrightCache(), join(packagedFolder, "start")].find(starts);
}
