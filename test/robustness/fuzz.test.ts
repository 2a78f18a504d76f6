import { expect, test } from "vitest";
import { fuzzFiles, fuzzStored, importedFile } from "./fuzz.ts";

const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);

test("changed examples give values or diagnostics", () => {
  expect(seeds(60).flatMap(fuzzFiles)).toEqual([]);
});

test("changed stored data is used or reported as damaged", async () => {
  const file = await importedFile();
  expect(seeds(20).flatMap((seed) => fuzzStored(seed, file))).toEqual([]);
});
