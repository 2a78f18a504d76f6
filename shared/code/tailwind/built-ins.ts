// Several of Tailwind's classes look in more than one namespace, so a token can take over a class that is not of its
// kind: `spacing.md` would make `max-w-md` 16px wide.
import { abridged } from "../../model/abridged.ts";
import { type Diagnostic, diagnose } from "../../model/diagnostic.ts";
import type { Claim } from "../../names/assign.ts";

interface Overlap {
  /** The theme variables that take a class over. The group is the key. */
  readonly variables: RegExp;
  /** The classes that change, with `*` for the key. */
  readonly classes: readonly string[];
  /** A class that a variable of a nearer namespace gives back to Tailwind. */
  readonly kept?: { readonly class: string; readonly variable: string; readonly value: string };
}

const OVERLAPS: readonly Overlap[] = [
  {
    variables: /^--spacing-([23]?xs|sm|md|lg|[2-7]?xl)$/,
    classes: ["w-*", "min-w-*", "basis-*"],
    kept: { class: "max-w-*", variable: "--max-width-*", value: "var(--container-*)" },
  },
  {
    variables: /^--spacing-(none)$/,
    classes: [],
    kept: { class: "leading-*", variable: "--leading-*", value: "1" },
  },
  { variables: /^--spacing-(auto|full|screen|fit|min|max)$/, classes: ["w-*", "h-*"] },
  { variables: /^--color-(xs|sm|base|lg|[2-9]?xl|left|center|right)$/, classes: ["text-*"] },
  { variables: /^--font-(thin|(extra)?light|normal|medium|(semi|extra)?bold|black)$/, classes: ["font-*"] },
];

export interface BuiltIns {
  /** The declarations to add to the theme, by the name of the variable that calls for each. */
  readonly restored: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Diagnostic[];
}

export function builtInsAmong(members: readonly Claim[]): BuiltIns {
  const restored = new Map<string, string>();
  const diagnostics: Diagnostic[] = [];
  const names = new Set(members.map(({ name }) => name));
  for (const { variables, classes, kept } of OVERLAPS) {
    const found = members.filter(({ name }) => variables.test(name));
    const spelled = (text: string, { name }: Claim): string => text.replace("*", variables.exec(name)?.[1] ?? "");
    for (const member of found) {
      if (!kept || names.has(spelled(kept.variable, member))) continue;
      restored.set(member.name, `${spelled(kept.variable, member)}: ${spelled(kept.value, member)};`);
    }
    const [first] = found;
    if (!first || classes.length === 0) continue;
    const ids = found.map(({ token }) => token.id);
    const changed = classes.map((name) => spelled(name, first)).join(", ");
    const outcome = kept
      ? `${spelled(kept.class, first)} stays Tailwind's.`
      : "Rename the token if you use Tailwind's.";
    const message = `${abridged(ids, 3)} ${ids.length > 1 ? "change" : "changes"} classes that Tailwind has itself, such as ${changed}. ${outcome}`;
    diagnostics.push(
      diagnose(kept ? "info" : "warning", "tailwind-class", message, first.token.origin, first.token.id),
    );
  }
  return { restored, diagnostics };
}
