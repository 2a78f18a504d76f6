import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Diagnostic, formatPlace, hasErrors, type Severity } from "../../shared/model/diagnostic.ts";
import { counted } from "../wording.ts";
import { CopyButton } from "./controls.tsx";
import { ToneIcon } from "./notice.tsx";
import { GrowingList, Section } from "./section.tsx";

const NOUNS: ReadonlyMap<Severity, string> = new Map([
  ["error", "error"],
  ["warning", "warning"],
  ["info", "note"],
]);

/** One list for each code, the gravest first. */
export function fold(diagnostics: readonly Diagnostic[]): { key: string; severity: Severity; alike: Diagnostic[] }[] {
  return [...NOUNS.keys()].flatMap((severity) => {
    const byCode = new Map<string, Diagnostic[]>();
    for (const each of diagnostics) {
      if (each.severity === severity) byCode.get(each.code)?.push(each) ?? byCode.set(each.code, [each]);
    }
    return Array.from(byCode, ([code, alike]) => ({ key: `${severity} ${code}`, severity, alike }));
  });
}

export function summaryOf(diagnostics: readonly Diagnostic[]): string {
  return Array.from(NOUNS, ([severity, noun]) => ({ noun, all: diagnostics.filter((d) => d.severity === severity) }))
    .filter(({ all }) => all.length > 0)
    .map(({ noun, all }) => counted(all.length, noun))
    .join(", ");
}

export const lineOf = (diagnostic: Diagnostic): string =>
  [diagnostic.severity, formatPlace(diagnostic), diagnostic.message].filter(Boolean).join("  ");

interface Props {
  readonly diagnostics: readonly Diagnostic[];
  readonly title?: string;
  readonly open?: boolean;
}

export function Diagnostics({ diagnostics, title, open }: Props): JSX.Element | null {
  const [folded, summary] = useMemo(() => [fold(diagnostics), summaryOf(diagnostics)] as const, [diagnostics]);
  if (diagnostics.length === 0) return null;
  const isGrave = hasErrors(diagnostics);
  const usual = folded.every(({ severity }) => severity === "info") ? "Good to know" : "Problems";
  return (
    <Section
      title={title ?? usual}
      summary={isGrave ? <span class="grave">{summary}</span> : summary}
      open={open ?? isGrave}
    >
      {folded.map(({ key, severity, alike }) => (
        <div key={key} class="diagnostic">
          <ToneIcon tone={severity} />
          <GrowingList items={alike} first={severity === "error" ? 3 : 1}>
            {(diagnostic) => (
              <>
                <p>{diagnostic.message}</p>
                {diagnostic.file !== undefined && <p class="place">{formatPlace(diagnostic)}</p>}
              </>
            )}
          </GrowingList>
        </div>
      ))}
      <div class="buttons">
        <CopyButton label="Copy all" text={() => diagnostics.map(lineOf).join("\n")} />
      </div>
    </Section>
  );
}
