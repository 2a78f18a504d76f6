// Reads a Figma document as a format like any other: a draft for each style, and for each variable in each mode.
import type { Severity } from "../../model/diagnostic.ts";
import type { FigmaDocument, FigmaStyle, FigmaVariable } from "../../model/document.ts";
import { idOf, LENIENT, type Notes } from "../../model/token.ts";
import { linkLibrary } from "../link/library.ts";
import { type Draft, type Outline, type OutlineCollection, singleMode } from "../outline.ts";
import type { Reading } from "../read.ts";
import { Sources, type Spot } from "../sources.ts";
import type { FigmaContext, Target, Units } from "./conversion.ts";
import { type Family, familiesOf, type ModeValue, valueIn } from "./families.ts";
import type { AcceptedRoles } from "./number-roles.ts";
import { rawOfStyle } from "./style-value.ts";
import { type Survey, survey } from "./survey.ts";
import { figmaNameOf } from "./token-paths.ts";
import { rawOfValue } from "./variable-value.ts";

export interface DocumentOptions extends Units {
  /** Also read the library variables and the deleted ones that nothing refers to. */
  readonly everything?: boolean;
  readonly roles?: AcceptedRoles;
  /** Where a variable, or one of its values, is written, for a document that comes from a file. */
  readonly placeOf?: (variable: FigmaVariable, held?: ModeValue) => Spot | undefined;
}

/** Reads a document's variables and styles as tokens. Each token's `notes.stableId` is its id in Figma. */
export function readDocument(document: FigmaDocument, options: DocumentOptions = {}): Reading {
  const sources = new Sources({ files: [] });
  const outline = outlineDocument(document, sources, options);
  return { format: outline.format, ...linkLibrary(outline, sources), files: [], diagnostics: sources.diagnostics };
}

export function outlineDocument(document: FigmaDocument, sources: Sources, options: DocumentOptions): Outline {
  const { families, orphans } = familiesOf(document);
  for (const { name } of orphans) {
    const cause = "extends a collection that is not in this file, so its values are left out.";
    sources.report("warning", "missing-parent", `The collection "${name}" ${cause} Read the file that has both.`);
  }
  const surveyed = survey(document, families, options.everything ?? false, options.roles);
  const drafter = new Drafter(document, surveyed, sources, options);
  for (const { variables } of families) for (const variable of variables) drafter.reportDeleted(variable);

  const collections = Array.from(surveyed.names, ([family, name]) => drafter.collection(family, name));
  const styles = document.styles.flatMap((style) => drafter.style(style) ?? []);
  if (styles.length > 0) collections.push(singleMode(surveyed.stylesName, [{ drafts: styles }]));
  return { format: "figma", collections, remBase: options.remBase };
}

class Drafter {
  private readonly survey: Survey;
  private readonly sources: Sources;
  private readonly placeOf: DocumentOptions["placeOf"];
  private readonly context: FigmaContext;

  constructor({ colorProfile }: FigmaDocument, surveyed: Survey, sources: Sources, options: DocumentOptions) {
    const targets = new Map<string, Target>();
    for (const [{ id }, path] of surveyed.paths) targets.set(id, { id: idOf(path), type: surveyed.types.get(id) });
    this.survey = surveyed;
    this.sources = sources;
    this.placeOf = options.placeOf;
    this.context = {
      unit: options.unit,
      remBase: options.remBase,
      profile: colorProfile,
      tokenOf: (id) => targets.get(id),
    };
  }

  reportDeleted(variable: FigmaVariable): void {
    if (!variable.deleted) return;
    const path = this.survey.paths.get(variable);
    const outcome = path
      ? "Something still refers to it, so it is read as deprecated. Restore it, or replace its uses."
      : "No variable or style refers to it, so it is left out.";
    const message = `The variable "${variable.name}" was deleted in Figma. ${outcome}`;
    const severity = path ? "warning" : "info";
    this.sources.report(severity, "deleted-variable", message, this.placeOf?.(variable), path && idOf(path));
  }

  collection(family: Family, name: string): OutlineCollection {
    const { root, extensions, variables } = family;
    for (const extension of extensions) {
      const message = `The collection "${extension.name}" extends "${name}", so its modes are read as further modes of that one.`;
      this.sources.report("info", "extended-collection", message);
    }
    const byVariable = variables.map((variable) => this.variable(variable, family));
    const modes = family.modes.map((mode, index) => ({
      name: mode.name,
      layers: [{ drafts: byVariable.flatMap((drafts) => drafts[index] ?? []) }],
    }));
    const defaultMode = (root.modes.find(({ id }) => id === root.defaultModeId) ?? root.modes[0])?.name;
    if (modes.length === 0) return singleMode(name, []);
    return { name, modes, defaultMode, hidden: root.hidden || undefined };
  }

  /** Its definition in each mode. A mode that inherits a value shares the definition. */
  private variable(variable: FigmaVariable, { modes }: Family): (Draft | undefined)[] {
    const path = this.survey.paths.get(variable);
    const type = this.survey.types.get(variable.id);
    if (!path || !type) return [];
    const id = idOf(path);
    const notes = notesOf(variable, path);
    const drafts = new Map<string, Draft>();
    const byMode = modes.map((mode) => {
      const held = valueIn(variable, mode);
      const shared = held && drafts.get(held.modeId);
      if (!held || shared) return shared;
      const { raw, losses } = rawOfValue(held.value, type, this.context);
      const origin = this.placeOf?.(variable, held);
      const subject = modes.length > 1 ? `${id} (in the mode "${mode.name}")` : id;
      const severity: Severity = raw === undefined ? "error" : "warning";
      for (const { code, message } of losses) this.sources.report(severity, code, `${subject} ${message}`, origin, id);
      const draft = {
        id,
        path,
        raw: raw ?? null,
        broken: raw === undefined,
        origin,
        typeName: type,
        notes,
        dialect: LENIENT,
      };
      drafts.set(held.modeId, draft);
      return draft;
    });
    if (drafts.size === 0) {
      const message = `${id} has no value in any mode of its collection, so it is left out. Give it one.`;
      this.sources.report("error", "missing-value", message, this.placeOf?.(variable), id);
    }
    return byMode;
  }

  style(style: FigmaStyle): Draft | undefined {
    const path = this.survey.paths.get(style) ?? [];
    const id = idOf(path);
    const { raw, type, losses } = rawOfStyle(style.content, this.context);
    for (const { code, message } of losses) this.sources.report("warning", code, `${id} ${message}`, undefined, id);
    if (raw === undefined) return undefined;
    const notes = {
      description: style.description || undefined,
      stableId: style.id,
      figmaName: figmaNameOf(style.name, path),
    };
    // A colour would come back as a variable, while a fill of one colour is a paint style again.
    return { id, path, raw, origin: undefined, typeName: type === "color" ? "fill" : type, notes, dialect: LENIENT };
  }
}

function notesOf(variable: FigmaVariable, path: readonly string[]): Notes {
  const { WEB: web, iOS: ios, ANDROID: android } = variable.codeSyntax;
  return {
    description: variable.description || undefined,
    deprecated: variable.deleted ? { message: "Deleted in Figma." } : undefined,
    hidden: variable.hidden || undefined,
    stableId: variable.id,
    figmaName: figmaNameOf(variable.name, path),
    scopes: variable.scopes,
    codeSyntax:
      web || ios || android
        ? { web: web || undefined, ios: ios || undefined, android: android || undefined }
        : undefined,
  };
}
