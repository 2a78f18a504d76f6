import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { DEFAULT_PLATFORMS } from "../../shared/code/targets.ts";
import { dataMap, toJson } from "../../shared/model/data.ts";
import { DEFAULT_OUT } from "../code/destination.ts";
import type { Command } from "../command.ts";
import { CONFIG_NAME } from "../config/config.ts";
import { layoutFor } from "../config/layout.ts";
import { CONFIG_NAMES } from "../config/open.ts";
import { writeFiles } from "../disk/output.ts";
import { pathFrom } from "../disk/paths.ts";
import { Refusal } from "../refusal.ts";
import { STATUS } from "../status.ts";
import { printResult } from "../terminal/streams.ts";

const USUAL_INPUTS = ["tokens", "design-tokens", "src/tokens", "tokens.json", "tokens.yaml", "DESIGN.md"];
const INSTALLED_SCHEMA = "./node_modules/tessera-tokens/config.schema.json";

const fromHere = (path: string): string => pathFrom(process.cwd(), resolve(path)) || ".";

export const init: Command = {
  name: "init",
  operands: "[input…]",
  summary: `Write ${CONFIG_NAME}`,
  flags: {},
  async run(operands) {
    const existing = CONFIG_NAMES.find((name) => existsSync(name));
    if (existing) throw new Refusal(`${existing} already exists. Edit it, or remove it first.`);
    const inputs = operands.length > 0 ? operands.map(fromHere) : USUAL_INPUTS.filter(existsSync).slice(0, 1);
    const [first = "tokens"] = inputs;
    const ownSchema = fileURLToPath(new URL("../config.schema.json", host.url));
    const { layout, note } = layoutFor(inputs);
    const config = dataMap({
      $schema: existsSync(INSTALLED_SCHEMA) ? INSTALLED_SCHEMA : fromHere(ownSchema),
      input: inputs.length > 1 ? inputs : first,
      ...layout,
      out: DEFAULT_OUT,
      platforms: DEFAULT_PLATFORMS,
      prefix: "",
    });
    await writeFiles([{ path: resolve(CONFIG_NAME), bytes: Buffer.from(`${toJson(config, "  ")}\n`) }]);
    const next = inputs.length > 0 ? "Run" : 'Set its "input" to your token files, then run';
    printResult(`Wrote ${CONFIG_NAME}. ${note}${next} "tessera build".`);
    return STATUS.done;
  },
};
