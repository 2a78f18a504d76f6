import { expect, test } from "vitest";
import { OpenFile } from "../../shared/workflow/open-file.ts";
import { fuzzFiles, fuzzStored, importedFile } from "./fuzz.ts";

const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);

test("changed examples give values or diagnostics", () => {
  expect([...seeds(60), 1227].flatMap(fuzzFiles)).toEqual([]);
});

test("changed stored data is used or reported as damaged", async () => {
  const file = await importedFile();
  expect(new OpenFile(file).stored.problem).toBeUndefined();
  expect([...seeds(20), 1040].flatMap((seed) => fuzzStored(seed, file))).toEqual([]);
});
