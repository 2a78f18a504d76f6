// What a drop or a paste means for the files that a document has: a new version of all, of a part, or more tokens.
import { withWaiting } from "../figma/stored/given.ts";
import { type Diagnostic, diagnose, hasErrors } from "../model/diagnostic.ts";
import { editsOf, renamedIds } from "../model/edit.ts";
import { type BinaryFile, bytesByPath, sameBytes } from "../model/file.ts";
import { groupBy } from "../model/group-by.ts";
import { allDefinitions, isAxis, type Library } from "../model/library.ts";
import { Allowance, type Input, unpack } from "../read/input.ts";
import type { Layout } from "../read/layout.ts";
import { extensionOf, fileName, isConfigFile, isSheet } from "../read/paths.ts";
import { type Reading, read } from "../read/read.ts";
import { targetsOf } from "../resolve/apply-edits.ts";
import { leavesOf } from "../resolve/by-mode.ts";
import { winningDefinitions } from "../resolve/definitions.ts";
import { exportTokens } from "./export.ts";
import { type OpenFile, readSource, withConfig } from "./open-file.ts";
import { entriesOf, excludedBy, forNewVersion, withLayout } from "./own-layout.ts";
import { pasteInto } from "./paste.ts";
import type { Offer } from "./preview.ts";

export interface Drop {
  readonly input: Input;
  /** `files` were picked one by one, and have lost their folders. A zip counts as a folder. */
  readonly kind: "folder" | "files" | "paste";
  /** The name of the folder, which is not in the paths of its files. */
  readonly folder?: string;
}

export interface DropChoices {
  /** Whether the document's other files stay. Without it, they do where the drop looks like a part of the set. */
  readonly add?: boolean;
  /** For a dropped file that could be one of several, the path of the one that it is. */
  readonly places?: ReadonlyMap<string, string>;
  /** The layout as the user has corrected it. `detect` gives up one that the document remembers. */
  readonly layout?: Layout | "detect";
}

export interface DropOffer extends Offer {
  readonly add: boolean;
  /** The document's files that the drop has no version of. Without `add`, they are discarded. */
  readonly others: readonly string[];
  /** The dropped files that could each be one of several, answered or not. */
  readonly candidates: ReadonlyMap<string, readonly string[]>;
  /** All the files that were read or passed over, without a layout of the user's. */
  readonly files: readonly BinaryFile[];
}

export function offerOf(file: OpenFile, drop: Drop, choices: DropChoices = {}): DropOffer {
  const offer = combined(file, drop, choices);
  const { stored, imported } = file;
  const { layout } = choices;
  const { files, reading, arrived } = offer;
  const laidOut = (stated: Layout, skipped: readonly string[]): DropOffer => {
    const next = readSource(withLayout(files, stated, skipped));
    const configs = next.files.filter(isConfigFile).map(({ path }) => path);
    return { ...offer, reading: next, arrived: arrived && new Set([...arrived, ...configs]), hasOwnLayout: true };
  };
  if (typeof layout === "object") {
    const listed = new Set(entriesOf(layout).map((entry) => entry.file));
    const tokenFiles = (reading.accounts ?? [])
      .filter(({ destinations }) => destinations.length > 0)
      .map((each) => each.file);
    const skipped = [...tokenFiles, ...(stored.given.hasOwnLayout ? excludedBy(stored.source) : [])];
    return laidOut(
      layout,
      skipped.filter((path) => !listed.has(path)),
    );
  }

  // A layout that the document remembers holds for the next version of its files, unless those state their own.
  const remembered = stored.given.hasOwnLayout && layout !== "detect" ? imported?.reading.layout : undefined;
  if (!remembered || drop.kind === "paste" || (reading.format === "config" && !offer.add)) return offer;
  const skipped = excludedBy(stored.source);
  const detected = offer.add ? readSource(files.filter((each) => !isConfigFile(each))) : reading;
  const next = forNewVersion(remembered, skipped, new Set(files.map(({ path }) => path)), detected.layout);
  return next ? laidOut(next, skipped) : offer;
}

/** The drop with the document's files that stay. */
function combined(file: OpenFile, drop: Drop, { add, places = new Map(), layout }: DropChoices): DropOffer {
  const { stored, imported } = file;
  const alone = withConfig(read(drop.input));
  const isOwnConfig = (each: BinaryFile): boolean => Boolean(stored.given.hasOwnLayout) && isConfigFile(each);
  const all = withWaiting(stored.source, stored.given.waiting);
  const source = layout === "detect" ? all.filter((each) => !isOwnConfig(each)) : all;
  // The sheets among token files are output, and no part of a version.
  const dropped = unpacked(drop.input.files)?.filter(
    (each) => !isSheet(each) || alone.files.some(({ path }) => path === each.path),
  );
  const files = merged(dropped ?? [], alone.files);
  const whole: DropOffer = { reading: alone, add: false, others: [], candidates: new Map(), files };
  if (!imported || !dropped) return whole;

  const paths = source.filter((each) => !isOwnConfig(each)).map(({ path }) => path);
  if (drop.kind === "paste") {
    if (add === false) return { ...whole, others: paths };
    const pasted = pasteInto(
      usesFigmaNames(file, alone) ? withFigmaEdits(file, source) : source,
      alone,
      dropped,
      places,
    );
    return { ...pasted, add: true, others: paths, files: pasted.reading.files };
  }

  const matches = matchesOf(dropped, paths, drop.folder);
  const placeOf = (path: string): string => {
    const [only, rival] = matches.get(path) ?? [];
    return (rival === undefined ? only : places.get(path)) ?? path;
  };
  const placed = dropped.map(({ path, bytes }) => ({ path: placeOf(path), bytes }));
  const covered = new Set([...placed, ...alone.files].map(({ path }) => path));
  const others = paths.filter((path) => !covered.has(path));
  if (others.length === 0) return whole;
  const isPart = add ?? looksLikePart({ drop, alone, earlier: imported.reading, matches, others });
  if (!isPart) return { ...whole, others };

  const reading = readSource(merged(source, placed));
  const candidates = new Map([...matches].filter(([, found]) => found.length > 1));
  const [unplaced] = [...candidates].filter(([path]) => !places.has(path));
  return {
    reading,
    arrived: new Set([...placed, ...stored.given.waiting].map(({ path }) => path)),
    add: true,
    others,
    files: merged(source, placed),
    hasOwnLayout: stored.given.hasOwnLayout && layout !== "detect",
    candidates,
    obstacle: unplaced && `${unplaced[0]} could be ${unplaced[1].join(" or ")}. Say which, or choose its folder.`,
    diagnostics: unplaced ? [] : outranked(reading, placed, bytesByPath(source)),
  };
}

const merged = (earlier: readonly BinaryFile[], later: readonly BinaryFile[]): BinaryFile[] =>
  Array.from(bytesByPath([...earlier, ...later]), ([path, bytes]) => ({ path, bytes }));

/** Whether some text defines or refers to a token that was made in Figma, or was given its name there. */
function usesFigmaNames({ edits }: OpenFile, { library }: Reading): boolean {
  const added = editsOf(edits?.edits ?? [], "add").flatMap(({ definition, like }) => (like ? [] : definition.id));
  const names = new Set([...added, ...renamedIds(edits?.edits ?? []).values()]);
  return [...allDefinitions(library)].some((token) => [token.id, ...targetsOf(token)].some((id) => names.has(id)));
}

/** The document's files, with the edits that were made in Figma written into them. */
function withFigmaEdits(file: OpenFile, source: readonly BinaryFile[]): BinaryFile[] {
  const { files, deleted } = exportTokens(file);
  const edited = files.filter(({ changed }) => changed);
  return merged(source, edited).filter(({ path }) => !deleted.includes(path));
}

/** Nothing where a zip cannot be unpacked, which the reader reports. */
function unpacked(files: readonly BinaryFile[]): BinaryFile[] | undefined {
  const allowance = new Allowance();
  const faults: Diagnostic[] = [];
  const all = unpack(files, allowance, faults);
  return faults.length > 0 || allowance.refusal ? undefined : all;
}

/** The files of the source that each dropped one may be a version of: those whose paths end as its own does. */
function matchesOf(dropped: readonly BinaryFile[], paths: readonly string[], folder?: string): Map<string, string[]> {
  const byName = groupBy(paths, (path) => [fileName(path)]);
  const given = new Set(dropped.map(({ path }) => path));
  const endingIn = (end: string): string[] =>
    (byName.get(fileName(end)) ?? []).filter((path) => `/${path}`.endsWith(`/${end}`));
  return new Map(
    dropped.map(({ path }) => {
      const inFolder = folder === undefined ? [] : endingIn(`${folder}/${path}`);
      const found = (inFolder.length > 0 ? inFolder : endingIn(path)).filter(
        (other) => other === path || !given.has(other),
      );
      // A folder's paths are whole, so one that the source has is that file.
      return [path, found.includes(path) && folder !== undefined && inFolder.length === 0 ? [path] : found];
    }),
  );
}

interface Clues {
  readonly drop: Drop;
  /** The drop, read by itself. */
  readonly alone: Reading;
  readonly earlier: Reading;
  readonly matches: ReadonlyMap<string, readonly string[]>;
  readonly others: readonly string[];
}

function looksLikePart({ drop, alone, earlier, matches, others }: Clues): boolean {
  const found = [...matches].filter(([, paths]) => paths.length > 0);
  const isLoose = drop.kind === "files" && !drop.input.files.some(({ path }) => extensionOf(path) === "zip");
  const ids = new Set(Array.from(allDefinitions(alone.library), ({ id }) => id));
  const known = new Set(Array.from(allDefinitions(earlier.library), ({ id }) => id));
  const needsOthers = [...allDefinitions(alone.library)].some(({ references }) =>
    references.some(({ target }) => !ids.has(target) && known.has(target)),
  );
  if (isLoose) return found.length > 0 || (needsOthers && ![...ids].some((id) => known.has(id)));

  // A folder is a whole version, with some files deleted, unless it lies inside the set or cannot stand by itself.
  if (found.length === 0) return false;
  const isInside = found.every(([path, paths]) => paths.every((other) => other.endsWith(`${drop.folder}/${path}`)));
  const isFew = found.length === matches.size && found.length <= others.length;
  const lacksManifest = alone.format !== earlier.format && others.some((path) => !holdsTokens(earlier.library, path));
  return isInside || (isFew && (needsOthers || lacksManifest || lacksDefault(earlier.library, new Set(others))));
}

const holdsTokens = (library: Library, path: string): boolean =>
  [...allDefinitions(library)].some(({ origin }) => origin?.source.path === path);

/** Whether some axis would keep another mode, and lose its default. */
function lacksDefault({ collections }: Library, gone: ReadonlySet<string>): boolean {
  return collections.filter(isAxis).some(({ modes, defaultMode }) => {
    const stays = modes.map(({ tokens }) =>
      [...tokens.values()].some(({ origin }) => !gone.has(origin?.source.path ?? "")),
    );
    return !stays[defaultMode] && stays.includes(true);
  });
}

/** A warning for each new or changed file of a part that gives no token its value. */
function outranked(
  reading: Reading,
  placed: readonly BinaryFile[],
  earlier: ReadonlyMap<string, Uint8Array>,
): Diagnostic[] {
  if (hasErrors(reading.diagnostics)) return [];
  const winners = [...winningDefinitions(reading.library).values()].flatMap((tree) => leavesOf(tree));
  const winning = new Set(winners.map((definition) => definition?.token.origin?.source.path));
  const isIdle = ({ path, bytes }: BinaryFile): boolean =>
    !winning.has(path) && !sameBytes(bytes, earlier.get(path)) && read({ files: [{ path, bytes }] }).definitions > 0;
  return placed.filter(isIdle).map(({ path }) => {
    const cause = reading.files.some((file) => file.path === path)
      ? "other files define its tokens again, and outrank it"
      : "the manifest does not list it";
    const message = `${path} changes nothing, because ${cause}. Drop the whole set, or replace the last import with this file.`;
    return { ...diagnose("warning", "outranked-file", message), file: path };
  });
}
