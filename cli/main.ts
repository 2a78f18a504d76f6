import { version } from "../package.json";
import { parseArguments, suggestion } from "./arguments.ts";
import { COMMANDS } from "./commands.ts";
import { causeOf, Refusal, STATUS, type Status } from "./refusal.ts";
import { helpOn, overview } from "./terminal/help.ts";
import { guardStreams, printError, printNote, printResult } from "./terminal/streams.ts";

async function run(args: readonly string[]): Promise<Status> {
  const [name, ...rest] = args;
  if (name === undefined) {
    printNote(overview(COMMANDS));
    return STATUS.refused;
  }
  const command = COMMANDS.find((each) => each.name === (name === "help" ? rest[0] : name));
  if (name === "help" || args.includes("--help") || args.includes("-h")) {
    printResult(command ? helpOn(command) : overview(COMMANDS));
    return STATUS.done;
  }
  if (args.includes("--version") || name === "-v") {
    printResult(version);
    return STATUS.done;
  }
  if (!command) {
    const names = COMMANDS.map((each) => each.name);
    throw new Refusal(`There is no command "${name}".${suggestion(name, names) || ` Use ${names.join(", ")}.`}`);
  }
  const { operands, values } = parseArguments(rest, command.flags);
  return command.run(operands, values);
}

guardStreams();
try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  if (process.env.TESSERA_DEBUG) throw error;
  const surprise = `Tessera stopped unexpectedly: ${causeOf(error)} (TESSERA_DEBUG=1 shows where).`;
  printError(error instanceof Refusal ? error.message : surprise);
  process.exitCode = STATUS.refused;
}
