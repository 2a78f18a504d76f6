// Google's DESIGN.md: the default modes, as YAML front matter over Markdown.
import { stringify } from "yaml";
import { type Data, dataMap } from "../../model/data.ts";
import { type Diagnostic, diagnose, type Severity } from "../../model/diagnostic.ts";
import { isAlias } from "../../model/expression.ts";
import type { Output } from "../../model/output.ts";
import { axesOf, leafAt } from "../../resolve/by-mode.ts";
import {
  isGap,
  type Keep,
  type Linked,
  linkDefinition,
  type Resolution,
  type ResolvedToken,
} from "../../resolve/resolution.ts";
import { inStudioOrder, needsStudioReading, studioKey } from "../../style-keys/studio-keys.ts";
import { type Entry, entriesOf, SECTIONS } from "./entries.ts";
import { proseOf } from "./prose.ts";
import { spellEntry } from "./values.ts";

type Finding = readonly [Severity, code: string, message: string];

export function writeDesignMd(resolution: Resolution): Output {
  const { library, tokens } = resolution;
  const entries = entriesOf(resolution);
  const sections = new Map(Object.keys(SECTIONS).map((section) => [section, new Map<string, Data>()]));
  const diagnostics: Diagnostic[] = [];
  for (const resolved of tokens.values()) {
    const { id, token } = resolved;
    const entry = entries.get(id);
    const { data, findings } = entry
      ? written(entry, entries, resolution)
      : { findings: [leftOut(resolved, resolution)] };
    if (entry && data !== undefined) sections.get(entry.section)?.set(entry.name, data);
    for (const [severity, code, message] of findings)
      diagnostics.push(diagnose(severity, code, `${id} ${message}.`, token.origin, id));
  }

  const filled = Array.from(sections).filter(([, section]) => section.size > 0);
  const front = new Map([...dataMap({ version: "alpha", name: "Design tokens" }), ...filled]);
  // In YAML 1.1, which many tools read, `no` and `on` are booleans.
  const yaml = stringify(front, { lineWidth: 0, blockQuote: false, aliasDuplicateObjects: false, compat: "yaml-1.1" });
  const text = `---\n${yaml}---\n\n${proseOf(library, [...entries.values()])}`;
  return { files: [{ path: "DESIGN.md", text }], diagnostics };
}

function leftOut({ token, type, values }: ResolvedToken, { defaults }: Resolution): Finding {
  if (isGap(leafAt(values, defaults)))
    return ["warning", "not-written", "is left out, since it has no value in the default modes"];
  if (token.notes.private) return ["info", "not-written", "is private, so it is left out"];
  return ["warning", "not-written", `is left out: DESIGN.md has no place for this ${type}`];
}

/** A composition of Tokens Studio, with the names and the order under which a template means the same. */
function asTemplate(linked: Linked): Linked {
  if (linked.type !== "template") return linked;
  const entries = inStudioOrder(linked.styles).map(([name, slot]) => [studioKey(name) ?? name, slot] as const);
  return { type: "template", styles: new Map(entries) };
}

function written(
  entry: Entry,
  entries: ReadonlyMap<string, Entry>,
  resolution: Resolution,
): { data?: Data; findings: Finding[] } {
  const { resolved, value, section, name } = entry;
  const { id, token, values } = resolved;
  // Outside `components`, a reference must be the whole value, and lead to a colour or a length.
  const keep: Keep = (target, { type }, use) =>
    entries.has(target.id) && (use === "whole" ? type === "color" || type === "dimension" : section === "components");
  const found = leafAt(linkDefinition(resolution, token, keep, resolution.defaults), resolution.defaults);
  const linked = isGap(found) ? value : found;
  const { data, lost } = spellEntry(needsStudioReading(token) ? asTemplate(linked) : linked, entries);

  const findings: Finding[] = [];
  const say = (...finding: Finding): void => {
    findings.push(finding);
  };
  const axes = axesOf(values)
    .map((axis) => `"${resolution.library.collections[axis]?.name}"`)
    .join(" and ");
  if (axes)
    say("warning", "default-mode-only", `varies with ${axes}. DESIGN.md has no modes, so only its default is written`);
  if (lost.length > 0)
    say("warning", "approximate-value", `is written without ${lost.map((key) => `"${key}"`).join(", ")}`);
  if (value.type === "dimension" && value.fluid)
    say("warning", "approximate-value", `is the fluid length ${value.fluid}, for which a fixed one is written`);
  const staysLinked = linked.type === "reference" || (section === "components" && token.value && !isAlias(token.value));
  if (token.references.length > 0 && !staysLinked)
    say("info", "computed-value", "is written as the value that it comes to");
  if (id !== `${section}.${name}`) say("info", "renamed-token", `is written as ${section}.${name}`);
  return { data, findings };
}
