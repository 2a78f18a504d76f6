// The files that Figma's "Export modes" writes (NAT-1): DTCG, with what DTCG lacks under `com.figma.*`.
import { dataAt, textAt } from "../../../model/data.ts";
import type { Raw } from "../../../model/expression.ts";
import { EXTENSION, idOf } from "../../../model/token.ts";
import type { TokenType } from "../../../model/token-type.ts";
import { UniqueNames } from "../../../model/unique.ts";
import { shortestFloat32 } from "../../../values/float32.ts";
import { mapLeaves } from "../../../values/raw.ts";
import { aliasTo, type FigmaContext } from "../../figma/conversion.ts";
import { assignPaths, figmaNameOf } from "../../figma/token-paths.ts";
import { reportUnitlessNumbers } from "../../figma/unitless-numbers.ts";
import { typeVariables, type Use } from "../../figma/variable-types.ts";
import { rawOfValue } from "../../figma/variable-value.ts";
import { rawMap } from "../../linked-raw.ts";
import { type Draft, type Format, type OutlineCollection, UNNAMED_AXIS, UNNAMED_SET } from "../../outline.ts";
import { spot } from "../../sources.ts";
import { walkTree } from "../../tree/walk.ts";
import { besideLooseFiles } from "../beside-loose-files.ts";
import { type ExportedVariable, groupFiles, type ModeFile, modeNameOf, modeNames } from "./collections.ts";
import { type Link, linkDrafts } from "./links.ts";
import { Targets } from "./targets.ts";

interface Placed {
  readonly id: string;
  readonly path: readonly string[];
  /** Absent where the file's own type says more than Figma's would. */
  readonly type: TokenType | undefined;
}

export const figmaExport: Format = (sources) => {
  const files = sources.listed.filter((file) => modeNameOf(file) !== undefined);
  if (files.length === 0) return undefined;
  const exported = groupFiles(
    files.map((file) => ({ file, mode: modeNameOf(file) ?? "", drafts: walkTree(spot(file), sources).drafts })),
  );
  const variables = exported.flatMap((collection) => [...collection.variables.values()]);
  const targets = new Targets(exported);
  const links = linkDrafts(variables, targets, sources);

  const unique = new UniqueNames();
  const names = new Map(
    exported.map((collection) => {
      const name = targets.names.get(collection);
      return [collection, unique.take(name ?? (collection.files.length > 1 ? UNNAMED_AXIS : UNNAMED_SET))];
    }),
  );
  const types = typesOf(variables, links);
  const named = variables.map((variable) => ({
    variable,
    name: variable.name,
    qualifier: names.get(variable.collection) ?? "",
    rank: 0,
  }));
  const placed = new Map<ExportedVariable, Placed>();
  for (const [{ variable }, path] of assignPaths(named))
    placed.set(variable, { id: idOf(path), path, type: types.get(variable.id) });

  const collections = Array.from(names, ([collection, name]): OutlineCollection => {
    const modes = modeNames(collection);
    return {
      name,
      defaultMode: modes[collection.files.findIndex(isMarkedDefault)],
      modes: collection.files.map(({ drafts }, index) => {
        const restored = drafts.map((draft) =>
          restore(draft, collection.variables.get(draft.id), links.get(draft), placed),
        );
        return { name: modes[index] ?? "", layers: [{ drafts: restored }] };
      }),
    };
  });
  const outline = { format: "figma-export", collections };
  reportUnitlessNumbers(outline, "com.figma.scopes", sources);
  return besideLooseFiles(outline, files, sources);
};

/** Figma's files do not say which mode is the default, but those that Tessera writes do. */
const isMarkedDefault = ({ file }: ModeFile): boolean =>
  dataAt(file.data, ["$extensions", EXTENSION, "default"]) === true;

/** Figma's type for a variable that DTCG has no exact type for (NAT-2). */
function figmaTypeOf({ typeName, groupTypeName, notes }: Draft): string | undefined {
  const name = textAt(notes.extensions, "com.figma.type") ?? typeName ?? groupTypeName;
  if (name === "number") return "FLOAT";
  return name === "string" || name === "boolean" ? name.toUpperCase() : undefined;
}

function typesOf(variables: readonly ExportedVariable[], links: ReadonlyMap<Draft, Link>): Map<string, TokenType> {
  const uses: Use[] = [];
  for (const link of links.values()) {
    if (link.kind === "composed" && link.opacity) uses.push({ id: link.opacity.id, type: "opacity" });
  }
  const untyped = variables.flatMap(({ id, drafts: byFile }) => {
    const drafts = [...byFile.values()];
    const type = drafts.map(figmaTypeOf).find(Boolean);
    const values = drafts.filter((draft) => !links.has(draft)).map(({ raw }) => raw);
    const targets = drafts
      .map((draft) => links.get(draft))
      .flatMap((link) => (link?.kind === "alias" ? [link.target.id] : []));
    return type ? [{ id, type, scopes: drafts[0]?.notes.scopes ?? [], values, targets }] : [];
  });
  return typeVariables(untyped, uses);
}

function restore(
  draft: Draft,
  variable: ExportedVariable | undefined,
  link: Link | undefined,
  placed: ReadonlyMap<ExportedVariable, Placed>,
): Draft {
  const own = variable && placed.get(variable);
  if (!own) return draft;
  const referTo = (target: ExportedVariable | undefined, use: TokenType): Raw | undefined => {
    const found = target && placed.get(target);
    return found && aliasTo(found, use);
  };
  const { id, path, type } = own;
  const literal = literalOf(draft.raw, type);
  let raw = link?.kind === "alias" ? referTo(link.target, type ?? "other") : literal;
  if (link?.kind === "composed") {
    const opacity = referTo(link.opacity, "opacity") ?? literalOf(link.percent ?? null, "opacity");
    raw = rawMap({ color: referTo(link.color, "color") ?? literal, opacity });
  }
  const figmaName = figmaNameOf(variable.name, path);
  const notes = figmaName === undefined ? draft.notes : { ...draft.notes, figmaName };
  return { ...draft, id, path, raw: raw ?? literal, typeName: type ?? draft.typeName, notes };
}

const NO_ALIASES: FigmaContext = { profile: "srgb", tokenOf: () => undefined };

function literalOf(raw: Raw, type: TokenType | undefined): Raw {
  const isText = typeof raw === "string" && (type === "string" || type === "text");
  if (type && (isText || typeof raw === "number")) return rawOfValue(raw, type, NO_ALIASES).raw ?? raw;
  return mapLeaves(raw, withoutNoise);
}

/** A number that is no 32-bit float was typed by a person, and stays as it is. */
const withoutNoise = (leaf: Raw): Raw =>
  typeof leaf === "number" && Math.fround(leaf) === leaf ? shortestFloat32(leaf) : leaf;
