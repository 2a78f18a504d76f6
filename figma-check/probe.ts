// What a probe is, and how it becomes a row of the table. The sandbox and the window both run theirs through this.
import { messageOf } from "../plugin/errors.ts";

export interface Probe<Tools> {
  /** One id from docs/simulator.md, or several with commas between them. */
  readonly rule: string;
  readonly tries: string;
  /** Plain data, which is compared with what is seen as the table shows both. */
  readonly expected: unknown;
  /** The other results with which Tessera works as well. */
  readonly or?: readonly unknown[];
  /** In seconds, for a probe that needs more than `PATIENCE`. */
  readonly patience?: number;
  see(tools: Tools): unknown;
}

export type Verdict = "holds" | "differs" | "not tried";

export interface Row {
  readonly rule: string;
  readonly tries: string;
  /** Any of these is fine. */
  readonly expected: readonly string[];
  readonly seen: string;
  readonly verdict: Verdict;
  /** Figma's own words for what it refused. */
  readonly refusals: readonly string[];
}

/** Thrown by a probe that needs what this plan or computer lacks. */
export class NotTried extends Error {}

/** In seconds. */
const PATIENCE = 20;

/** Numbers have six digits, which hides the noise of Figma's 32 bits. */
export function asText(value: unknown, nested = false): string {
  if (typeof value === "number") return String(Number(value.toPrecision(6)));
  if (typeof value !== "object" || value === null) return value === "" ? '""' : String(value);
  const parts = Array.isArray(value)
    ? value.map((each) => asText(each, true))
    : Object.entries(value).map(([name, each]) => `${name}: ${asText(each, true)}`);
  return nested || parts.length === 0 ? `(${parts.join(", ")})` : parts.join(", ");
}

/** The row of a probe that has seen this. */
export function rowOf({ rule, tries, expected, or = [] }: Omit<Probe<never>, "see">, result: unknown): Row {
  const fine = [expected, ...or].map((each) => asText(each));
  const seen = asText(result);
  return { rule, tries, expected: fine, seen, verdict: fine.includes(seen) ? "holds" : "differs", refusals: [] };
}

/** Never rejects: a probe that throws or gives no answer costs only its own row. */
export async function runProbe<Tools>(probe: Probe<Tools>, tools: Tools): Promise<Row> {
  const { patience = PATIENCE } = probe;
  let stopWaiting = (): void => {};
  const silence = new Promise((resolve) => {
    const timer = setTimeout(() => resolve(`no answer in ${patience} s`), patience * 1000);
    stopWaiting = () => clearTimeout(timer);
  });
  try {
    return rowOf(probe, await Promise.race([probe.see(tools), silence]));
  } catch (error) {
    if (error instanceof NotTried) return { ...rowOf(probe, error.message), verdict: "not tried" };
    return rowOf(probe, `threw: ${messageOf(error)}`);
  } finally {
    stopWaiting();
  }
}
