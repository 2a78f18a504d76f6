import { expect, test } from "vitest";
import { color, workspace } from "./workspace.ts";

const FILES = {
  "tokens/base.json": { bg: color("#ffffff"), fg: color("#000000"), link: color("#0000ff") },
  "tokens/dark.json": { bg: color("#000000"), fg: color("#ffffff") },
  "tokens/settings.json": { port: true },
};

test("check says how the input was read, also as JSON", () => {
  const { run } = workspace(FILES);
  expect(run("check", "tokens").stdout.split("\n").slice(0, -2)).toEqual([
    "Tokens                   tokens/base.json",
    "theme, every mode        tokens/base.json",
    "theme=default (default)",
    "theme=dark               tokens/dark.json",
    "Not read, because it holds no tokens: tokens/settings.json",
  ]);
  expect(run("check", "tokens", "--json").json().files).toEqual([
    { file: "tokens/base.json", read: true, collection: "Tokens" },
    { file: "tokens/dark.json", read: true, collection: "theme", mode: "dark" },
    { file: "tokens/settings.json", read: false, reason: "it holds no tokens" },
  ]);
});

test("init writes that layout, with which the code is the same, and a file that comes later is not passed over", () => {
  const { run, text, write } = workspace(FILES);
  run("build", "tokens", "--out", "before");
  run("init");
  expect(JSON.parse(text("tessera.config.json")).collections).toEqual([
    { name: "Tokens", files: ["tokens/base.json"] },
    { name: "theme", default: "default", absorbs: true, modes: { default: [], dark: ["tokens/dark.json"] } },
  ]);
  expect(run("build", "--out", "after").status).toBe(0);
  expect(text("after/css/tokens.css")).toBe(text("before/css/tokens.css"));

  write({ "tokens/more.json": { accent: color("#ff0000") } });
  expect(run("check", "--json").json().diagnostics).toContainEqual(
    expect.objectContaining({ severity: "warning", code: "unread-file", file: "tokens/more.json" }),
  );
});

test("init leaves the layout to a manifest", () => {
  const resolver = {
    version: "2025.10",
    resolutionOrder: [{ type: "set", name: "base", sources: [{ $ref: "base.json" }] }],
  };
  const { run, text } = workspace({ ...FILES, "tokens/main.resolver.json": resolver });
  run("init");
  expect(JSON.parse(text("tessera.config.json"))).not.toHaveProperty("collections");
});
