// Tokens Studio: a collection is a group of themes, and a mode is a theme with the sets that it enables.
import { type Data, type DataMap, dataMap, mapAt, textAt } from "../../../model/data.ts";
import type { Job } from "../job.ts";
import { adoptCopies, adoptHome, wasAxis } from "../layout.ts";
import { below, type Home } from "../sites.ts";
import { type Dialect, named } from "./dialect.ts";
import { homesToCopy, nameForMode, stemFor } from "./mode-files.ts";
import { StudioProject } from "./studio-project.ts";

/** A theme keeps the ids of Figma's variables and styles under the names of their tokens. */
function renameIn(node: DataMap, job: Job): DataMap {
  const entries = new Map<string, Data>();
  for (const key of ["$figmaVariableReferences", "$figmaStyleReferences"]) {
    const ids = [...(mapAt(node, key) ?? [])];
    if (ids.some(([name]) => job.paths.has(name)))
      entries.set(key, new Map(ids.map(([name, id]) => [job.newId(name), id])));
  }
  return entries;
}

export const STUDIO_VALUES = {
  typeNames: {
    shadow: "boxShadow",
    fontFamily: "fontFamilies",
    fontWeight: "fontWeights",
    fontSize: "fontSizes",
    lineHeight: "lineHeights",
    letterSpacing: "letterSpacing",
    paragraphSpacing: "paragraphSpacing",
    spacing: "spacing",
    sizing: "sizing",
    borderRadius: "borderRadius",
    borderWidth: "borderWidth",
    opacity: "opacity",
    string: "text",
    gradient: "color",
  },
  samples: {
    shadow: dataMap({ x: "0", y: "0", blur: "0", spread: "0", color: "#000000", type: "dropShadow" }),
    gradient: "linear-gradient(90deg, #000000 0%, #ffffff 100%)",
    fontFamily: "Inter",
    fontWeight: "Regular",
  },
} satisfies Partial<Dialect>;

export const tokensStudioDialect: Dialect = {
  label: "Tokens Studio",
  suits: named("tokens-studio"),
  ...STUDIO_VALUES,
  qualifiesReferences: true,
  renameIn,
  manifest: {
    addMode(job, collection, mode) {
      const project = new StudioProject(job);
      const from = collection.formerDefault ?? mode;
      const model = project.themeOf(collection, from);
      const copies = new Map<Home, Home>();
      const names = new Map<string | undefined, string | undefined>();
      for (const home of homesToCopy(collection)) {
        const name = project.setAt(home);
        const copy = name === undefined ? undefined : project.addSet(nameForMode(name, from.was, mode.name), home);
        if (copy) copies.set(home, copy);
        names.set(name, copy && project.setAt(copy));
      }
      adoptCopies(mode, copies);
      const sets = Array.from(project.setsOf(model), ([set, state]) => [names.get(set) ?? set, state] as const);
      project.addTheme(mode.was, textAt(job.get(model, "group")), new Map(sets));
    },
    addHome(job, collection, mode) {
      const project = new StudioProject(job);
      const theme = project.themeOf(collection, mode);
      const home = project.addSet(stemFor(collection, mode));
      project.enable(theme, home);
      return home;
    },
    renameMode: (job, collection, mode) =>
      job.set(below(new StudioProject(job).themeOf(collection, mode), "name"), mode.name),
    removeMode(job, collection, mode) {
      const project = new StudioProject(job);
      project.removeTheme(project.themeOf(collection, mode));
    },
    addCollection(job, collection) {
      const project = new StudioProject(job);
      // Once there are themes, light and dark are no longer guessed.
      for (const axis of job.layout.filter(wasAxis)) {
        for (const mode of project.themed(axis.formerDefault ? [axis.formerDefault] : [])) project.themeOf(axis, mode);
      }
      for (const mode of collection.modes) {
        const home = adoptHome(mode, project.addSet(stemFor(collection, mode)));
        project.addTheme(mode.name, collection.name, new Map([[project.setAt(home) ?? "", "enabled"]]));
      }
    },
    renameCollection(job, collection) {
      const project = new StudioProject(job);
      const themes = project.themed(collection.modes).map((mode) => project.themeOf(collection, mode));
      for (const theme of themes) job.set(below(theme, "group"), collection.name);
    },
    removeCollection(job, collection) {
      const project = new StudioProject(job);
      for (const mode of project.themed(collection.removed)) project.removeTheme(project.themeOf(collection, mode));
    },
  },
};
