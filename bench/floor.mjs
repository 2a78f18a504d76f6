// The least that any tool must do: read and parse the files.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [folder] = process.argv.slice(2);
globalThis.parsed = readdirSync(folder).map((name) => JSON.parse(readFileSync(join(folder, name), "utf8")));
