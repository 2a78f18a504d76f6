// The files of Figma's "Export modes". An alias into another collection is a literal with `aliasData` beside it.
import { type Data, type DataMap, dataMap, isMap, textAt } from "../../../model/data.ts";
import type { Slot } from "../../../model/expression.ts";
import { idOf, ROOT_SEGMENT, type Token } from "../../../model/token.ts";
import { ROLES } from "../../../model/token-type.ts";
import { pathOfName } from "../../../read/figma/token-paths.ts";
import { folderOf, stemOf } from "../../../read/paths.ts";
import { withValue } from "../../../resolve/apply-edits.ts";
import { leafAt } from "../../../resolve/by-mode.ts";
import { computeDefinition, isGap } from "../../../resolve/resolution.ts";
import type { Job } from "../job.ts";
import { adoptCopies, adoptHome, type CollectionLayout } from "../layout.ts";
import { refuse } from "../refusal.ts";
import { below, type Place } from "../sites.ts";
import type { Speller } from "../spelling/speller.ts";
import { removeInside } from "../tokens/value.ts";
import { type Dialect, named } from "./dialect.ts";
import { aliasTarget, figmaNameOf, plainValue } from "./figma-values.ts";
import { mapsWith } from "./find-maps.ts";
import { copyFiles, deleteFilesOf, endingOf, moveFile, newFile, safeName } from "./mode-files.ts";

const ALIAS = "com.figma.aliasData";
const COMPOSED = "com.figma.composedColor";
const SET_NAME = "targetVariableSetName";

const collectionOf = ({ layout }: Job, { id }: Token): CollectionLayout | undefined =>
  layout.find(({ modes }) => modes.some(({ wants }) => wants.has(id)));

const inSameCollection = (job: Job, a: Token, b: Token): boolean =>
  collectionOf(job, a) === collectionOf(job, { ...b, id: job.newId(b.id) });

const aliasData = (job: Job, target: Token): DataMap =>
  dataMap({
    targetVariableId: target.notes.stableId,
    targetVariableName: figmaNameOf(target),
    [SET_NAME]: collectionOf(job, target)?.was,
  });

/** What a value comes to in the mode that it is for. */
function flattened(slot: Slot, { job, token, mode }: Speller): Slot {
  const when = job.wanted.library.collections.map(({ name, defaultMode }) => {
    const index = mode ? (job.layout.find((found) => found.name === name)?.modes.indexOf(mode) ?? -1) : -1;
    return index < 0 ? defaultMode : index;
  });
  const value = leafAt(computeDefinition(job.wanted, withValue(token, slot), when), when);
  return isGap(value) ? refuse("what it refers to has no value") : value;
}

function afterValue(place: Place, value: Slot, { job, token }: Speller): void {
  const write = (key: string, data: Data | undefined): void => {
    if (data === undefined) removeInside(job, place, ["$extensions", key]);
    else job.set(below(place, "$extensions", key), data);
  };
  const argument = (slot: Slot, plain: Data | undefined): Data => {
    const target = aliasTarget(job, slot, token);
    return target
      ? dataMap({ type: "alias", alias: aliasData(job, target) })
      : dataMap({ type: slot.type, value: plain });
  };
  const target = aliasTarget(job, value, token);
  write(ALIAS, target && !inSameCollection(job, target, token) ? aliasData(job, target) : undefined);
  const amount = value.type === "modifiedColor" ? value.modifiers[0]?.amount : undefined;
  if (value.type === "modifiedColor" && amount) {
    const percent = plainValue(job, amount, { ...token, type: "opacity" });
    const colorArg = argument(value.color, job.get(place, "$value"));
    write(COMPOSED, dataMap({ colorArg, opacityArg: argument(amount, percent) }));
  } else write(COMPOSED, undefined);
  if (token.type === "boolean") write("com.figma.type", "boolean");
}

function renameIn(node: DataMap, job: Job): DataMap | undefined {
  const name = textAt(node, "targetVariableName");
  if (name === undefined) return undefined;
  const id = idOf(pathOfName(name));
  const old = [id, `${id}.${ROOT_SEGMENT}`, `${textAt(node, SET_NAME)}.${id}`].find((found) => job.paths.has(found));
  const target = old === undefined ? undefined : job.wanted.tokens.get(job.newId(old))?.token;
  return target && dataMap({ targetVariableName: figmaNameOf(target) });
}

const nameMode = (job: Job, file: string, name: string): void =>
  job.files.set(file, ["$extensions", "com.figma.modeName"], name);

const pathFor = (like: string, mode: string): string => folderOf(like) + safeName(mode) + endingOf(like);

const NUMERIC_ROLES = Object.entries(ROLES).filter(([, type]) => type === "dimension" || type === "number");

export const figmaExportDialect: Dialect = {
  label: "Figma's own export",
  suits: named("figma-export"),
  typeNames: {
    ...Object.fromEntries(NUMERIC_ROLES.map(([role]) => [role, "number"])),
    dimension: "number",
    boolean: "number",
  },
  typesByScopes: true,
  samples: { color: dataMap({ colorSpace: "srgb", components: [0, 0, 0], alpha: 1, hex: "#000000" }) },
  spell(slot, old, speller) {
    const { job, token } = speller;
    const target = aliasTarget(job, slot, token);
    if (target && inSameCollection(job, target, token)) {
      const root = target.path.at(-1) === ROOT_SEGMENT ? `.${ROOT_SEGMENT}` : "";
      return `{${pathOfName(figmaNameOf(target)).join(".")}${root}}`;
    }
    if (target || slot.type === "modifiedColor") return speller.spell(flattened(slot, speller));
    if (slot.type === "boolean") return typeof old?.data === "boolean" ? slot.value : Number(slot.value);
    const isWhole = /^(color|typography|shadow|gradient|fill|grid|effects)$|blur$/i.test(token.type ?? "");
    return isWhole || (isMap(old?.data) && slot.type === "dimension") ? undefined : plainValue(job, slot, token);
  },
  afterValue,
  renameIn,
  manifest: {
    addMode(job, { formerDefault }, mode) {
      const copies = copyFiles(job, formerDefault?.own ?? [], (path) => pathFor(path, mode.name));
      adoptCopies(mode, copies);
      for (const { file } of mode.own) nameMode(job, file, mode.name);
    },
    renameMode(job, _, { own, was, name }) {
      for (const file of new Set(own.map((home) => home.file))) {
        nameMode(job, file, name);
        if (stemOf(file) === was) moveFile(job, file, pathFor(file, name));
      }
    },
    removeMode: (job, _, mode) => deleteFilesOf(job, [mode]),
    addCollection(job, { name, modes }) {
      for (const mode of modes) {
        const { file } = adoptHome(mode, newFile(job, `${safeName(name)}/${safeName(mode.name)}.tokens.json`));
        nameMode(job, file, mode.name);
      }
    },
    // A collection is named by the aliases into it, and without any by its folder.
    renameCollection(job, { was, name, modes }) {
      const aliases = mapsWith(job, SET_NAME).filter(({ node }) => node.get(SET_NAME) === was);
      for (const { place } of aliases) job.set(below(place, SET_NAME), name);
      if (aliases.length > 0) return;
      for (const mode of modes) {
        for (const { file } of mode.own) {
          const current = job.files.has(file) ? file : pathFor(file, mode.name);
          moveFile(job, current, `${safeName(name)}/${safeName(mode.name)}${endingOf(file)}`);
        }
      }
    },
    removeCollection: (job, { removed }) => deleteFilesOf(job, removed),
  },
};
