import { parseArgs } from "node:util";
import { suggestion } from "../shared/model/nearest.ts";
import { Refusal } from "./refusal.ts";

interface Flag {
  readonly help: string;
  /** What its value is called in the help. Without one it is a switch, which `--no-…` turns off. */
  readonly value?: string;
  readonly repeats?: true;
  /** The operands right after its value that match are further values, as a shell's `*.css` gives them. */
  readonly continues?: RegExp;
  /** How the help spells a switch that is on by default, or whose default varies. */
  readonly spelled?: "no-" | "[no-]";
}

export type Flags = Readonly<Record<string, Flag>>;

type ValueOf<F> = F extends { value: string } ? (F extends { repeats: true } ? string[] : string) : boolean;

export type Values<F extends Flags> = { readonly [Name in keyof F]?: ValueOf<F[Name]> };

export function parseArguments<F extends Flags>(args: string[], flags: F): { operands: string[]; values: Values<F> } {
  const known = new Map(Object.entries(flags));
  const options = Object.fromEntries(
    Array.from(known, ([name, { value }]) => [name, { type: value ? "string" : "boolean" } as const]),
  );
  // Strict parsing has no suggestions, and no `--no-…` before Node 20.16.
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const values: Record<string, boolean | string | string[]> = {};
  const lists: Record<string, string[]> = {};
  const operands: string[] = [];
  let last = "";
  for (const token of tokens) {
    if (token.kind === "positional" && known.get(last)?.continues?.test(token.value)) {
      lists[last]?.push(token.value);
      continue;
    }
    last = token.kind === "option" ? token.name : "";
    if (token.kind === "positional") operands.push(token.value);
    if (token.kind !== "option") continue;
    const { rawName, value, inlineValue } = token;
    const isNegated = token.name.startsWith("no-");
    const name = isNegated ? token.name.slice("no-".length) : token.name;
    const flag = known.get(name);
    if (!flag || (flag.value && isNegated)) {
      const hint = suggestion(name, known.keys(), isNegated && !flag ? "--no-" : "--");
      throw new Refusal(`There is no option ${rawName}.${hint || " --help lists the options."}`);
    }
    if (!flag.value) {
      if (value !== undefined) throw new Refusal(`${rawName} takes no value. Write --${name} or --no-${name}.`);
      values[name] = !isNegated;
    } else if (value === undefined || (!inlineValue && value.startsWith("--"))) {
      throw new Refusal(`${rawName} needs a value: ${rawName} ${flag.value}`);
    } else if (flag.repeats) lists[name] = [...(lists[name] ?? []), value];
    else values[name] = value;
  }
  return { operands, values: { ...values, ...lists } as Values<F> };
}
