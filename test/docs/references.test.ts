import { existsSync } from "node:fs";
import { posix } from "node:path";
import { describe, expect, test } from "vitest";
import { COMMANDS } from "../../cli/commands.ts";
import schema from "../../config.schema.json";
import { scripts } from "../../package.json";
import * as library from "../../shared/index.ts";
import { inRepository } from "../cli/workspace.ts";
import { PAGES, textOf } from "./manual.ts";

const matches = (text: string, pattern: RegExp): string[] => Array.from(text.matchAll(pattern), (match) => match[1]);

/** As GitHub makes it from a heading. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

function leadsSomewhere(link: string, from: string): boolean {
  const [file, anchor] = link.split("#");
  const path = file ? posix.join(posix.dirname(from), file) : from;
  if (anchor === undefined) return existsSync(inRepository(path));
  const prose = PAGES.find((page) => page.path === path)?.prose ?? "";
  return matches(prose, /^#+ (.*)$/gm)
    .map(anchorOf)
    .includes(anchor);
}

describe.each(PAGES)("$path", ({ path, text, prose }) => {
  test("has no broken link", () => {
    const links = matches(prose.replace(/`[^`\n]*`/g, ""), /(?:\]\(|src=")(?!https?:)([^)"]+)/g);
    expect(links.filter((link) => !leadsSomewhere(link, path))).toEqual([]);
  });

  test("names only scripts and source files that exist", () => {
    expect(Object.keys(scripts)).toEqual(expect.arrayContaining(matches(text, /npm run (?:-s )?([a-z][\w-]*)/g)));
    const files = matches(prose, /`((?:shared|plugin|ui|cli|figma-check|test|scripts|bench|examples)\/[\w./-]*)`/g);
    expect(files.filter((file) => !existsSync(inRepository(file)))).toEqual([]);
  });
});

test("the README leads to every page", () => {
  const pages = PAGES.filter(({ path }) => path.startsWith("docs/"));
  expect(pages.map(({ path }) => path).filter((path) => !textOf("README.md").includes(`](${path})`))).toEqual([]);
});

test("every flag, config key and export is described", () => {
  const manual = ["command", "checks", "convert", "moving", "library"].map((name) => textOf(`docs/${name}.md`)).join();
  const words = new Set(manual.replaceAll("--no-", "--").match(/[\w$-]+/g));
  const flags = COMMANDS.flatMap((command) => Object.keys(command.flags).map((flag) => `--${flag}`));
  const names = [...flags, ...Object.keys(schema.properties), ...Object.keys(library)];
  expect(names.filter((name) => !words.has(name))).toEqual([]);
});
