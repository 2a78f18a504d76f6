import { abridged } from "../../model/abridged.ts";
import { diagnose } from "../../model/diagnostic.ts";
import { assignNames, type Claim } from "../../names/assign.ts";
import { kebabCase, wordsOfPath } from "../../names/words.ts";
import { leafAt } from "../../resolve/by-mode.ts";
import { constantsOf } from "../css/constants.ts";
import { type StyleSheet, styleSheets } from "../css/css.ts";
import { isFontSetting } from "../css/font-settings.ts";
import { notesOf } from "../css/notes.ts";
import { type Build, type Property, startBuild } from "../css/properties.ts";
import type { Scope } from "../css/scope.ts";
import type { Target } from "../target.ts";
import { type BuiltIns, builtInsAmong } from "./built-ins.ts";
import { type Namespace, namespaceOf } from "./namespaces.ts";

/** One theme variable or utility. */
interface Member extends Claim {
  readonly namespace: Namespace;
  readonly suffix: string;
}

/** Tailwind finds only ASCII class names in a page. */
const inAscii = (name: string): string =>
  name
    .normalize("NFD")
    .replace(/(?<=[a-z])\p{Mn}+/gu, "")
    .replace(/[^a-z\d-]/gu, (sign) => `u${sign.codePointAt(0)?.toString(16)}`);

/** The members of each token, by id, under the names that they are given. */
function membersOf({ resolution, names, diagnostics }: Build): Map<string, Member[]> {
  const members = new Map<string, Member[]>();
  const unsupported = new Map<string, string[]>();
  for (const [id, resolved] of resolution.tokens) {
    const pieces = names.get(id);
    if (!pieces) continue;
    const { token, type = "untyped" } = resolved;
    const namespace = namespaceOf(resolved);
    if (!namespace) {
      const ids = unsupported.get(type) ?? [];
      ids.push(id);
      unsupported.set(type, ids);
      continue;
    }
    const path = inAscii(kebabCase(wordsOfPath(token.path)));
    const name = `${namespace.property ? "" : "--"}${namespace.name}-${path.replace(namespace.repeats, "")}`;
    const suffixes = [...pieces.keys()].filter((suffix) => (type === "colorList" ? suffix !== "" : suffix === ""));
    const lossless = `--${path}` === name;
    members.set(
      id,
      suffixes.map((suffix) => ({ token, name: name + suffix, lossless, namespace, suffix })),
    );
  }
  for (const [type, ids] of unsupported) {
    const which = abridged(ids, 3);
    const message = `Tailwind has no utilities for ${type} tokens (${which}). Use their custom properties.`;
    diagnostics.push(diagnose("info", "not-in-tailwind", message));
  }
  const space = { language: "Tailwind", numbered: (name: string, number: number) => `${name}-${number}` };
  const assigned = assignNames([...members.values()].flat(), space, diagnostics);
  const named = (member: Member): Member => ({ ...member, name: assigned.get(member) ?? member.name });
  return new Map(Array.from(members, ([id, own]) => [id, own.map(named)]));
}

/** The pieces that a utility sets beside the main one. Each is named after its property. */
const ALSO_SET = /^-(letter-spacing|text-(transform|decoration|indent))$/;

function utilityText({ name, namespace }: Member, properties: readonly Property[]): string {
  const lines = properties.flatMap(({ suffix, name: variable }) => {
    if (suffix === "") return `  ${namespace.property}: var(${variable});`;
    if (suffix === "-width") return `  border-width: var(${variable});`;
    return ALSO_SET.test(suffix) || isFontSetting(suffix.slice(1)) ? `  ${suffix.slice(1)}: var(${variable});` : [];
  });
  return `@utility ${name} {\n${lines.join("\n")}\n}`;
}

/** A media query cannot read a custom property, so a breakpoint is its value in the default modes. */
function breakpointsOf(
  build: Build,
  { scope }: StyleSheet,
  members: ReadonlyMap<string, Member[]>,
): Map<string, string | undefined> {
  const isBreakpoint = (id: string): boolean => members.get(id)?.[0]?.namespace.name === "breakpoint";
  const only: Scope = {
    ...scope,
    definitionsOf: (token) => (isBreakpoint(token.id) ? scope.definitionsOf(token) : undefined),
  };
  return new Map(
    constantsOf(build, only).map(({ name, declarations }) => [name, leafAt(declarations, scope.defaults)?.text]),
  );
}

function themeText(
  build: Build,
  sheet: StyleSheet,
  members: ReadonlyMap<string, Member[]>,
  { restored }: BuiltIns,
): string {
  const breakpoints = breakpointsOf(build, sheet, members);
  const variables: string[] = [];
  const utilities: string[] = [];
  const kept: string[] = [];
  for (const { id, index } of build.resolution.tokens.values()) {
    const properties = sheet.properties[index] ?? [];
    for (const member of members.get(id) ?? []) {
      const property = properties.find(({ suffix }) => suffix === member.suffix);
      if (!property) continue;
      kept.push(...[restored.get(member.name) ?? []].flat());
      const notes = notesOf(build, property)
        .filter((note) => note.startsWith("@deprecated"))
        .map((note) => `/* ${note} */`);
      if (member.namespace.property) utilities.push([...notes, utilityText(member, properties)].join("\n"));
      else variables.push(...notes, `${member.name}: ${breakpoints.get(property.name) ?? `var(${property.name})`};`);
    }
  }
  if (kept.length > 0) variables.push("/* These classes keep Tailwind's own values. */", ...kept);
  // `inline` puts the token's own property into each utility, which then follows nested modes. `reference` keeps
  // Tailwind from declaring its variable, which often has the very same name.
  const theme = variables.length > 0 ? [`@theme inline reference {\n  ${variables.join("\n  ")}\n}`] : [];
  return [...theme, ...utilities, sheet.text].join("\n\n");
}

export const tailwind: Target = {
  name: "tailwind",
  label: "Tailwind",
  generate(resolution, options) {
    const build = startBuild(resolution, options);
    const members = membersOf(build);
    const builtIns = builtInsAmong([...members.values()].flat());
    const files = styleSheets(build, "theme.css").map((sheet) => ({
      path: sheet.path,
      text: themeText(build, sheet, members, builtIns),
    }));
    return { files, diagnostics: [...build.diagnostics, ...builtIns.diagnostics] };
  },
};
