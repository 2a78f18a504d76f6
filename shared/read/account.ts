// The bookkeeping of a reading. Each file, definition and key ends as read, as passed over for a reason, or as a warning,
// so that what no format understands is said without a rule of its own.

import { abridged } from "../model/abridged.ts";
import { deepEqual } from "../model/equal.ts";
import { addToGroup, groupBy } from "../model/group-by.ts";
import { allDefinitions, type Library } from "../model/library.ts";
import type { Token } from "../model/token.ts";
import { reportColorPairs } from "./color-pairs.ts";
import { oddShapeOf } from "./odd-shapes.ts";
import type { Draft, Outline } from "./outline.ts";
import { OWN_MODIFIER, reportOwnModifiers } from "./own-modifiers.ts";
import { isConfigFile, isDesignMd, isMarkdown } from "./paths.ts";
import { reportScopedNumbers } from "./scoped-numbers.ts";
import type { SourceFile } from "./source-file.ts";
import { type Sources, spot } from "./sources.ts";
import { hasTokens } from "./tree/shapes.ts";

/** A collection that a file gives tokens to. */
export interface FileDestination {
  readonly collection: string;
  /** Absent where it gives them to every mode. */
  readonly modes?: readonly string[];
}

/** What has become of one file of an input. */
export interface FileAccount {
  readonly file: string;
  readonly read: boolean;
  /** Empty for a manifest, and for a file that cannot be parsed. */
  readonly destinations: readonly FileDestination[];
  /** Why it is not read. It finishes the sentence "It is not read, because…". */
  readonly reason?: string;
  /** It is not read, and a layout could list it. */
  readonly mayHoldTokens?: boolean;
}

/** The drafts of each mode of each collection, in the order in which they are merged. */
export type DraftsByMode = readonly (readonly (readonly Draft[])[])[];

export interface Findings {
  readonly outline: Outline | undefined;
  readonly library: Library;
  readonly byMode: DraftsByMode;
  /** The ids that have more than one definition. */
  readonly repeatedIds: ReadonlySet<string>;
}

/** Reports what is not accounted for, and says what has become of each file. */
export function account(findings: Findings, sources: Sources): FileAccount[] {
  reportHiddenDefinitions(findings, sources);
  reportUnusedKeys(findings.byMode, sources);
  reportOwnModifiers(findings.library, sources);
  reportColorPairs(findings.library, sources);
  reportAllPrivate(findings.library, sources);
  reportScopedNumbers(findings.library, sources);
  const destinations = destinationsOf(findings);
  const used = new Map(Array.from(sources.used, (file) => [file.path, file]));
  const reported = new Set(sources.diagnostics.map(({ file }) => file));
  const listed = sources.listed.map(({ path }) => path);
  const files = new Map([...sources.listed.map((file) => [file.path, file] as const), ...used]);
  return [...new Set([...listed, ...used.keys(), ...sources.skipped.keys()])].map((path): FileAccount => {
    const file = files.get(path);
    const stated = sources.skipped.get(path);
    if (destinations.has(path) || (used.has(path) && stated === undefined)) {
      return { file: path, read: true, destinations: destinations.get(path) ?? [] };
    }
    const reason = stated ?? (file && explainUnread(file, findings, sources, reported.has(path)));
    return { file: path, read: false, destinations: [], reason, ...(hasTokens(file?.data) && { mayHoldTokens: true }) };
  });
}

function destinationsOf({ library, byMode }: Findings): Map<string, FileDestination[]> {
  const destinations = new Map<string, FileDestination[]>();
  for (const [axis, { name: collection, modes }] of library.collections.entries()) {
    const modesOfFile = new Map<string, string[]>();
    for (const [index, { name }] of modes.entries()) {
      const sources = new Set<SourceFile | undefined>();
      for (const { origin } of byMode[axis]?.[index] ?? []) sources.add(origin?.source);
      for (const path of new Set(Array.from(sources, (source) => source?.path))) {
        if (path !== undefined) addToGroup(modesOfFile, path, name);
      }
    }
    for (const [path, names] of modesOfFile) {
      addToGroup(destinations, path, names.length < modes.length ? { collection, modes: names } : { collection });
    }
  }
  return destinations;
}

/** Without a public token, every target writes an empty file. */
function reportAllPrivate(library: Library, sources: Sources): void {
  let first: Token | undefined;
  for (const token of allDefinitions(library)) {
    if (!token.notes.private) return;
    first ??= token;
  }
  const message = `Every token is private, so the code will hold none. In Tokens Studio, a theme must list a set as "enabled", and not only as "source".`;
  if (first) sources.report("warning", "all-private", message, first.origin);
}

/** The reason for a file that no format has spoken of. Unless it `isReported`, one that may hold tokens is reported. */
function explainUnread(file: SourceFile, { outline }: Findings, sources: Sources, isReported: boolean): string {
  if (isConfigFile(file)) return "it holds settings, and no layout";
  if (isMarkdown(file.path) && !isDesignMd(file.path)) return "it is prose";
  const oddShape = hasTokens(file.data) ? undefined : oddShapeOf(file);
  const mayHoldTokens =
    isDesignMd(file.path) ||
    hasTokens(file.data) ||
    oddShape !== undefined ||
    (file.data === undefined && file.text.includes("$value"));
  if (!mayHoldTokens)
    return file.data === undefined ? "it cannot be parsed, and shows no tokens" : "it holds no tokens";

  const [severity, reason, remedy] = ((): ["info" | "warning", string, string] => {
    if (isDesignMd(file.path)) return ["info", "other files hold the tokens", "To read it, give it by itself."];
    if (oddShape) return ["warning", oddShape, 'Write each as "name": { "$value": … }, or add the file to "exclude".'];
    if (outline?.format === "config") {
      return ["warning", "the config's collections do not list it", 'Add it to one, or to "exclude".'];
    }
    if (outline?.hasManifest) return ["info", "the manifest does not list it", "To read it, list it there."];
    return ["warning", `the other files are in the format ${outline?.format}`, "To read it, give it by itself."];
  })();
  if (outline && !isReported) {
    sources.report(
      severity,
      "unread-file",
      `This file holds tokens and is not read, because ${reason}. ${remedy}`,
      spot(file),
    );
  }
  return reason;
}

const placeOf = ({ origin }: Draft): string => origin?.source.path ?? "";

/** For each definition that no combination of modes shows, one that stands in its way. */
function hiddenDefinitions({ byMode, repeatedIds }: Findings): Map<Draft, Draft> {
  const hidden = new Map<Draft, Draft>();
  const visible = new Set<Draft>();
  /** The ids that every mode of some later collection defines. */
  const covered = new Map<string, Draft>();
  for (const modes of repeatedIds.size > 0 ? byMode.toReversed() : []) {
    const winners = modes.map((drafts) => {
      const last = new Map<string, Draft>();
      for (let index = drafts.length - 1; index >= 0; index--) {
        const draft = drafts[index] as Draft;
        if (!repeatedIds.has(draft.id)) continue;
        const over = covered.get(draft.id) ?? last.get(draft.id);
        if (!last.has(draft.id)) last.set(draft.id, draft);
        // A definition whose value is said again has lost nothing.
        if (!over || draft.inherited || deepEqual(over.raw, draft.raw)) visible.add(draft);
        else hidden.set(draft, over);
      }
      return last;
    });
    for (const [id, draft] of winners[0] ?? []) {
      if (!covered.has(id) && winners.every((last) => last.has(id))) covered.set(id, draft);
    }
  }
  // A format may make several drafts of one definition, and it is enough that one shows.
  const shown = new Set(hidden.size > 0 ? Array.from(visible, ({ origin }) => origin) : []);
  return new Map([...hidden].filter(([draft]) => !visible.has(draft) && !shown.has(draft.origin)));
}

/** One warning for each pair of files, unless a format has reported their double definitions already. */
function reportHiddenDefinitions(findings: Findings, sources: Sources): void {
  const doubled = new Set(
    sources.diagnostics.flatMap(({ code, file }) => (code === "duplicate-token" ? (file ?? []) : [])),
  );
  const pairs = groupBy([...hiddenDefinitions(findings)].reverse(), ([draft, over]) =>
    doubled.has(placeOf(over)) || doubled.has(placeOf(draft)) ? [] : [`${placeOf(draft)}\n${placeOf(over)}`],
  );
  for (const group of pairs.values()) {
    const [[first, over] = []] = group;
    if (!first || !over) continue;
    const ids = group.map(([{ id }]) => id);
    const hider = placeOf(over) === placeOf(first) ? "a later part of this file" : placeOf(over);
    const subject = `The ${ids.length > 1 ? "definitions" : "definition"} of ${abridged(ids, 2)} here`;
    const message = `${subject} ${ids.length > 1 ? "reach" : "reaches"} no output: in every mode something overrides ${ids.length > 1 ? "them" : "it"}, such as ${hider}. Remove ${ids.length > 1 ? "them" : "it"}, or make the two modes of one collection.`;
    sources.report("warning", "hidden-definition", message, first.origin, first.id);
  }
}

/** Keys that say something about a token and nothing about its value, without their case, `$` and separators. */
const HARMLESS_KEYS = new Set(
  `uuid guid key name title label path filepath issource original attributes meta metadata comment comments note notes
  doc docs documentation usage example examples link url tags category categories group component status since version
  author order source themeable public internal hidden scopes scope figma figmaid variableid styleid blendmode exportkey
  collection deprecatedcomment deprecation renamed replacedby introduced lastupdated prefix schema parent
  outputreferences`.split(/\s+/),
);

const isHarmless = (key: string): boolean =>
  /^(_|\/\/|x-)/.test(key) || HARMLESS_KEYS.has(key.toLowerCase().replace(/[^a-z]/g, ""));

/** One warning for each key that stands beside some value and is not applied to it. */
function reportUnusedKeys(byMode: DraftsByMode, sources: Sources): void {
  const byKey = new Map<string, Map<string, Draft>>();
  for (const drafts of byMode.flat()) {
    for (const draft of drafts) {
      if (!draft.notes.unknownKeys) continue;
      for (const key of draft.notes.unknownKeys.keys()) {
        const holders = byKey.get(key) ?? new Map<string, Draft>();
        if (!holders.has(draft.id)) byKey.set(key, holders.set(draft.id, draft));
      }
    }
  }
  for (const [key, holders] of byKey) {
    const [first] = holders.values();
    if (!first || isHarmless(key) || key === OWN_MODIFIER) continue;
    const subject = `${abridged([...holders.keys()], 2)} ${holders.size > 1 ? "have" : "has"} the key "${key}"`;
    const message = `${subject}, which is kept but not applied, so a value may differ from your build's. Write the result into the value, or move the key into $extensions if it is only a note.`;
    sources.report("warning", "unused-key", message, first.origin, first.id);
  }
}
