import { print } from "../sheet/components.ts";
import { parseSheet } from "../sheet/sheet.ts";
import type { Syntax } from "./syntax.ts";

/** A style sheet as the list of its declarations' values, so that a pointer leads to one. `readSheets` has its faults. */
export const css: Syntax = (text, mark) => {
  const { declarations } = parseSheet(text);
  const data = declarations.map(({ value }) => print(value));
  for (const [index, { valueStart }] of declarations.entries()) mark?.(data, String(index), valueStart);
  return { data, problems: [] };
};
