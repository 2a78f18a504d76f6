import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** A folder of the core imports only those before it. Biome forbids cycles between files. */
const CORE = [
  "model",
  "values",
  "read",
  "resolve",
  "names",
  "style-keys",
  "figma",
  "write",
  "code",
  "check",
  "protocol.ts",
  "workflow",
  "index.ts",
];
const AREAS = ["shared", "plugin", "ui", "cli"];

const imports = AREAS.flatMap((area) =>
  (readdirSync(area, { recursive: true }) as string[])
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => posix.join(area, name.replaceAll("\\", "/")))
    .flatMap((file) =>
      Array.from(
        readFileSync(file, "utf8").matchAll(/^(?:import|export|\}) (?:.* )?from "(\.[^"]+\.tsx?)";$/gm),
        ([, path]) => ({
          file,
          target: posix.join(posix.dirname(file), path),
        }),
      ),
    ),
);

const breaking = (isAllowed: (file: string[], target: string[]) => boolean) =>
  imports
    .filter(({ file, target }) => !isAllowed(file.split("/"), target.split("/")))
    .map(({ file, target }) => `${file} imports ${target}`);

test("the imports of every area are found", () => {
  expect([...new Set(imports.map(({ file }) => file.split("/")[0]))]).toEqual(AREAS);
});

test("an area imports only itself and the core", () => {
  expect(breaking(([area], [other]) => other === area || other === "shared")).toEqual([]);
});

test("a folder of the core imports only those before it", () => {
  const isAllowed = ([area, folder]: string[], [, other]: string[]) =>
    area !== "shared" || (CORE.includes(other) && CORE.indexOf(other) <= CORE.indexOf(folder));
  expect(breaking(isAllowed)).toEqual([]);
});
