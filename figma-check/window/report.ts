// The rows as text for a bug report.
import type { Row, Verdict } from "../probe.ts";

/** Tessera's, from the build. */
declare const VERSION: string;

const HEADINGS: readonly (readonly [Verdict, string])[] = [
  ["differs", "Differ"],
  ["not tried", "Not tried"],
  ["holds", "Hold"],
];

const withVerdict = (rows: readonly Row[], wanted: Verdict): Row[] => rows.filter(({ verdict }) => verdict === wanted);

/** What differs comes first, and then the order is that of the rules' ids. */
export const inOrder = (rows: readonly Row[]): Row[] =>
  HEADINGS.flatMap(([verdict]) =>
    withVerdict(rows, verdict).sort((a, b) => a.rule.localeCompare(b.rule, "en", { numeric: true })),
  );

/** `waiting` is the number of rows that have not come. */
export function summaryOf(rows: readonly Row[], waiting: number): string {
  const counts = HEADINGS.map(([verdict, heading]) => `${heading}: ${withVerdict(rows, verdict).length}.`);
  return [...counts, ...(waiting > 0 ? [`Still to come: ${waiting}.`] : [])].join(" ");
}

function linesOf({ rule, tries, expected, seen, verdict, refusals }: Row): string[] {
  const isPlain = verdict === "holds" && expected.length === 1;
  return [
    `${rule}  ${tries}`,
    ...(isPlain ? [] : expected.map((each, index) => `  ${index === 0 ? "Expected:" : "Or:      "} ${each}`)),
    `  Seen:     ${seen}`,
    ...refusals.map((message) => `  Figma:    ${message.replace(/\s*\n\s*/g, " ")}`),
  ];
}

/** The fence keeps a bug tracker from reading entities and tags in it. */
export function reportOf(rows: readonly Row[], waiting: number): string {
  const sections = HEADINGS.flatMap(([verdict, heading]) => {
    const lines = withVerdict(inOrder(rows), verdict).flatMap(linesOf);
    return lines.length > 0 ? ["", `== ${heading} ==`, ...lines] : [];
  });
  const title = `Tessera ${VERSION}, check of Figma, ${new Date().toISOString().slice(0, 10)}`;
  return ["```text", title, navigator.userAgent, summaryOf(rows, waiting), ...sections, "```", ""].join("\n");
}
