// The sets and themes of a Tokens Studio project, whether it is one file or a folder.
import { dataMap, isList, listAt, mapAt, textAt } from "../../../model/data.ts";
import { OFF_MODE } from "../../../model/library.ts";
import { checksumOf } from "../../../read/own-extension.ts";
import { fileName, folderOf } from "../../../read/paths.ts";
import type { Job } from "../job.ts";
import type { CollectionLayout, ModeLayout } from "../layout.ts";
import { refuse } from "../refusal.ts";
import { below, type Home, type Place } from "../sites.ts";
import { copyFiles, newFile } from "./mode-files.ts";

const SETS = "selectedTokenSets";

export class StudioProject {
  private readonly job: Job;
  /** Absent where the sets are the keys of one file. */
  private readonly folder: string | undefined;
  private readonly themes: Place;
  private readonly order: Place;

  constructor(job: Job) {
    const { paths } = job.files;
    const find = (name: string): string | undefined =>
      paths.find((path) => fileName(path).toLowerCase().startsWith(`${name}.json`));
    const manifest = find("$themes") ?? find("$metadata");
    const folder = manifest === undefined ? undefined : folderOf(manifest);
    const files = new Set(
      job.layout
        .flatMap(({ modes, removed }) => [...modes, ...removed])
        .flatMap(({ homes }) => homes.map(({ file }) => file)),
    );
    if (folder === undefined && files.size > 1)
      refuse("the modes come from a file for each brand, and no manifest lists them");
    const [file = ""] = paths;
    const placeOf = (name: string): Place =>
      folder === undefined ? { file, pointer: [name] } : { file: find(name) ?? `${folder}${name}.json`, pointer: [] };
    this.job = job;
    this.folder = folder;
    this.themes = placeOf("$themes");
    this.order = below(placeOf("$metadata"), "tokenSetOrder");
  }

  /** The name of the set that a place lies in. */
  setAt({ file, pointer }: Place): string | undefined {
    return this.folder === undefined ? pointer[0] : file.slice(this.folder.length).replace(/\.json[c5]?$/i, "");
  }

  /** The modes that have a theme. A group that is an alternative to another has one more, in which it is off. */
  themed(modes: readonly ModeLayout[]): ModeLayout[] {
    const isTheme = (name: string): boolean =>
      listAt(this.job.get(this.themes))?.some((theme) => textAt(theme, "name") === name) ?? false;
    return modes.filter(({ was }) => was !== OFF_MODE || isTheme(was));
  }

  /** The theme of a mode. Where the project has left its modes to be guessed, their themes are written first. */
  themeOf(collection: CollectionLayout, mode: ModeLayout): Place {
    const { job, themes } = this;
    const indexOf = ({ was, name }: ModeLayout): number => {
      const all = listAt(job.get(themes)) ?? [];
      const groups = all.map((theme) =>
        [was, name].includes(textAt(theme, "name") ?? "") ? textAt(theme, "group") || "" : undefined,
      );
      return groups.includes(collection.was) ? groups.indexOf(collection.was) : groups.indexOf("");
    };
    const known = [...collection.modes, ...collection.removed].filter(({ isNew }) => !isNew);
    const hasThemes = [...known, mode].some((each) => indexOf(each) >= 0);
    if (!hasThemes) for (const each of known) this.addTheme(each.was, collection.was, this.setsReadBy(each));
    const index = indexOf(mode);
    if (index < 0 && mode.was === OFF_MODE) refuse(`"${OFF_MODE}" is no theme, but the choice of none of this group's`);
    return below(themes, String(index));
  }

  private setsReadBy({ had }: ModeLayout): Map<string, string> {
    const sets = new Map<string, string>();
    for (const token of had.values()) {
      const site = this.job.project.sites.of(token);
      const set = site && this.setAt(site);
      if (set !== undefined) sets.set(set, "enabled");
    }
    return sets;
  }

  setsOf(theme: Place): Map<string, string> {
    return new Map(Array.from(mapAt(this.job.get(theme, SETS)) ?? [], ([set, state]) => [set, String(state)]));
  }

  addTheme(name: string, group: string | undefined, sets: ReadonlyMap<string, string>): void {
    const { job, themes } = this;
    if (!job.files.has(themes.file)) job.files.create(themes.file);
    if (!isList(job.get(themes))) job.set(themes, []);
    job.files.append(
      themes.file,
      themes.pointer,
      dataMap({ id: checksumOf(group ?? "", name), name, group, [SETS]: sets }),
    );
  }

  enable(theme: Place, home: Home): void {
    this.job.set(below(theme, SETS, this.setAt(home) ?? ""), "enabled");
  }

  /** A new set that overrides all others, or a copy of `model` that comes right after it in the order. */
  addSet(wanted: string, model?: Home): Home {
    const { job, folder, order } = this;
    let home: Home | undefined;
    if (folder === undefined) {
      let name = wanted;
      for (let number = 2; job.files.get(order.file, [name]) !== undefined; number++) name = `${wanted}-${number}`;
      home = job.project.sites.home(order.file, [name], model?.prefix);
      job.set(home, (model && job.files.share(model.file, model.pointer)) ?? new Map());
    } else if (model) home = copyFiles(job, [model], () => `${folder}${wanted}.json`).get(model);
    home ??= newFile(job, `${folder}${wanted}.json`);

    const names = listAt(job.get(order));
    if (!names) return home;
    const modelAt = model ? names.indexOf(this.setAt(model) ?? "") : -1;
    job.set(order, names.toSpliced(modelAt < 0 ? names.length : modelAt + 1, 0, this.setAt(home) ?? ""));
    return home;
  }

  /** Removes a theme, and the sets that no other one uses. */
  removeTheme(theme: Place): void {
    const { job, themes, order, folder } = this;
    const isUsed = (state: string | undefined): boolean => state !== undefined && state !== "disabled";
    const sets = [...this.setsOf(theme)].filter(([, state]) => isUsed(state));
    job.remove(theme);
    const others = (listAt(job.get(themes)) ?? []).map((_, index) => below(themes, String(index)));
    for (const [set] of sets) {
      const states = others.map((other) => this.setsOf(other).get(set));
      if (states.some(isUsed)) continue;
      for (const other of others) job.remove(below(other, SETS, set));
      const index = listAt(job.get(order))?.indexOf(set) ?? -1;
      if (index >= 0) job.remove(below(order, String(index)));
      if (folder === undefined) job.files.remove(order.file, [set]);
      else for (const file of job.files.paths) if (this.setAt({ file, pointer: [] }) === set) job.files.delete(file);
    }
  }
}
