// Usage: npm run fuzz -- [--seconds N] [--seed N]
// Fuzzes from one seed upward, and prints the first finding of each kind. With `--seconds 0` it runs that seed alone.
import { parseArgs } from "node:util";
import { fuzzFiles, fuzzStored, importedFile } from "../test/robustness/fuzz.ts";

const { values } = parseArgs({ options: { seconds: { type: "string" }, seed: { type: "string" } } });
const first = Number(values.seed ?? Date.now() % 1e9);
const file = await importedFile();
const end = Date.now() + 1000 * Number(values.seconds ?? 120);

const kinds = new Set<string>();
let seed = first;
do {
  for (const { stage, fault } of seed % 8 === 0 ? fuzzStored(seed, file) : fuzzFiles(seed)) {
    // A throw is known by its place, and a leak by its stage.
    const kind = /\n\s+at .*/.exec(fault)?.[0] ?? stage;
    if (!kinds.has(kind)) console.log(`seed ${seed}, ${stage}: ${fault}\n`);
    kinds.add(kind);
  }
  seed++;
} while (Date.now() < end);

console.log(`Seeds ${first} to ${seed - 1}: ${kinds.size} kinds of finding.`);
process.exitCode = kinds.size > 0 ? 1 : 0;
