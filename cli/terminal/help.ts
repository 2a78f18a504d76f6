import type { Command } from "../command.ts";

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

const synopsis = ({ name, operands }: Command): string => `${name} ${operands}`.trim();

function options({ name, flags }: Command): string {
  const rows = Object.entries(flags).map(
    ([flag, { value = "", spelled = "", help }]) => [`--${spelled}${flag} ${value}`.trim(), help] as const,
  );
  return rows.length > 0 ? `Options of ${name}:\n${columns(rows)}\n\n` : "";
}

const NOTES = `An input is a file, several files, a folder or a zip. Its format is detected.
Exit status: 0 done, 1 errors in the tokens, 2 wrong usage or unreadable input.`;

export const helpOn = (command: Command): string =>
  `Usage: tessera ${synopsis(command)} [options]\n\n${command.summary}.\n\n${options(command)}${NOTES}`;

export const overview = (commands: readonly Command[]): string => `Usage: tessera <command> [options]

Commands:
${columns([
  ...commands.map((command) => [synopsis(command), command.summary] as const),
  ["--help, --version", "Print this help, or the version"],
])}

${commands.map(options).join("")}${NOTES}`;
