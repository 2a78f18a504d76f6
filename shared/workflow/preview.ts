// An import, worked out: the files that wait, the edits that are carried over, the renames, and then the plan.
import { makePlan } from "../figma/plan/make-plan.ts";
import type { Choices, OwnEdit, Plan } from "../figma/plan/plan.ts";
import { lacksAFile, unreadFileErrors, unreadTokens } from "../figma/plan/unread.ts";
import { type Given, withWaiting } from "../figma/stored/given.ts";
import type { Ledger } from "../figma/stored/ledger.ts";
import type { StoredFiles } from "../figma/stored/store.ts";
import { importStamp } from "../figma/stored/unsaved.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import { type BinaryFile, sameFiles } from "../model/file.ts";
import type { Reading } from "../read/read.ts";
import { isFork } from "../resolve/by-mode.ts";
import { resolve } from "../resolve/resolve.ts";
import { findRenames, NO_RENAMES, type Renames, withAnswers } from "../resolve/versions.ts";
import {
  type Carried,
  carryEdits,
  editedTokens,
  renamesFromFigma,
  withFigmaValues,
  withValuesSettled,
} from "./carry-edits.ts";
import { mergeEdits } from "./merge-edits.ts";
import { type OpenFile, readSource, type Version, versionOf } from "./open-file.ts";
import { brokenManifest, type Readable, withEarlierFiles } from "./waiting-files.ts";

/** What files that were edited in the plugin are merged against, in place of the last import. */
export interface Ancestor {
  /** It counts only while this is the file's last import. */
  readonly since: string;
  readonly version: Version;
  readonly ledger: Ledger;
}

/** The files to import. */
export interface Offer {
  readonly reading: Reading;
  /** The paths of those that come from the user. The others are the document's own. Without it, all do. */
  readonly arrived?: ReadonlySet<string>;
  readonly ancestor?: Ancestor;
  /** For the files of an import that was cut short. */
  readonly given?: Given;
  /** Their layout is the user's correction. Without it, the document's own files keep what they have. */
  readonly hasOwnLayout?: boolean;
  /** Why they cannot be imported yet. */
  readonly obstacle?: string;
  readonly diagnostics?: readonly Diagnostic[];
}

/** An import that is worked out and not yet done. */
export interface Preview extends Version {
  readonly file: OpenFile;
  readonly offer: Offer;
  readonly choices: Choices;
  readonly renames: Renames;
  readonly plan: Plan;
  /** The conflicts, and the other edits that the files do not have. */
  readonly edits: readonly OwnEdit[];
  /** What the document is to keep. */
  readonly files: StoredFiles;
  /** Why it cannot run. */
  readonly obstacle?: string;
  /** The faults of the files, and what Figma cannot hold. */
  readonly diagnostics: readonly Diagnostic[];
  readonly planner: Planner;
}

/** Plans the import of some files' sound tokens, as a new version of what the document was last given. */
export const previewImport = (file: OpenFile, reading: Reading, choices: Choices = {}): Preview =>
  previewOffer(file, { reading }, choices);

export const previewOffer = (file: OpenFile, offer: Offer, choices: Choices = {}): Preview =>
  new Planner(file, offer, choices.remBase).preview(choices);

/** The same import with other choices. */
export const rechoose = ({ file, offer, choices: earlier, planner }: Preview, choices: Choices): Preview =>
  choices.remBase === earlier.remBase ? planner.preview(choices) : previewOffer(file, offer, choices);

/** The files that the document holds: those of the last import, or of one that was cut short. */
export function storedOffer({ stored }: OpenFile, which: "source" | "pending"): Offer {
  const arrived = new Set<string>();
  if (which === "source") return { reading: readSource(withWaiting(stored.source, stored.given.waiting)), arrived };
  return { reading: readSource(stored.pending?.source ?? []), arrived, given: stored.pending?.given };
}

/**
 * What a new version is compared with. The files that do not arrive count with the edits in them, which would pass for
 * their changes otherwise, unless a rename reaches from those into the others.
 */
function baseOf({ stored, unedited }: OpenFile, arrived: ReadonlySet<string> | undefined): Version | undefined {
  const { base } = stored.given;
  if (!base || !arrived || !unedited) return unedited;
  const stays = ({ path }: BinaryFile): boolean => !arrived.has(path);
  const mixed = versionOf([...stored.source.filter(stays), ...base.filter((file) => !stays(file))], stored.ledger);
  const faults = ({ reading, resolution }: Version): number =>
    [...reading.diagnostics, ...resolution.diagnostics].filter(({ severity }) => severity === "error").length;
  const hasSameTokens = [...unedited.resolution.tokens.keys()].every((id) => mixed.resolution.tokens.has(id));
  return hasSameTokens && faults(mixed) <= faults(unedited) ? mixed : unedited;
}

const NOBODY: ReadonlySet<string> = new Set();

/** Holds what stays the same from one choice to the next. */
class Planner {
  private readonly file: OpenFile;
  private readonly offer: Offer;
  private readonly ancestor: Ancestor | undefined;
  private readonly readable: Readable;
  private readonly theirs: Version;
  /** The version that the ledger describes. */
  private readonly earlier: Version | undefined;
  /** The version that our edits are counted from. Files that are the document's own have those in them already. */
  private readonly base: Version | undefined;
  /** The tokens whose values were edited in Figma, and can be merged as tokens. */
  private readonly edited: ReadonlySet<string>;
  private readonly carried = new Map<string, Carried>();
  private readonly renames = new Map<string, Renames>();

  constructor(file: OpenFile, offer: Offer, remBase = file.stored.ledger.settings.remBase) {
    const resolved = (reading: Reading): Version => ({ reading, resolution: resolve(reading.library, { remBase }) });
    this.file = file;
    this.offer = offer;
    this.ancestor = offer.ancestor?.since === importStamp(file.stored) ? offer.ancestor : undefined;
    // A file that waits is taken as the user gave it, or the edits in the stored source would pass for their changes.
    const isOwn = offer.arrived?.size === 0 || offer.ancestor !== undefined;
    const standIn = lacksAFile(offer.reading.diagnostics) ? (isOwn ? file.imported : file.unedited) : undefined;
    this.readable = withEarlierFiles(offer.reading, standIn?.reading);
    this.theirs = resolved(this.readable.reading);

    const start = this.ancestor?.version;
    const isIncomplete = start && file.stored.given.waiting.length > 0;
    this.earlier = isIncomplete
      ? resolved(withEarlierFiles(start.reading, file.imported?.reading).reading)
      : (start ?? file.imported);
    this.base = offer.arrived?.size === 0 ? this.earlier : baseOf(file, offer.arrived);
    this.edited = offer.ancestor || offer.given ? NOBODY : editedTokens(file);
  }

  preview(choices: Choices): Preview {
    const unlifted = this.carry(NOBODY, choices);
    const renames = this.renamesTo(unlifted.version, this.earlier, choices);
    const first = this.planned(unlifted, this.file.stored.ledger, renames, choices);
    const asked = new Set<string>();
    // A lifted value changes the results of the formulas over it, which may displace the edits to those in turn.
    for (let preview = first; ; ) {
      const { size } = asked;
      for (const id of this.tokensToLift(preview.plan, unlifted, choices)) asked.add(id);
      if (asked.size === size) return preview;

      // An edit that the files cannot hold stays where it is, and the merge of its fields shows the conflict.
      const { leftOut, diagnostics } = this.carry(asked, choices);
      const lifted = new Set([...asked].filter((id) => !leftOut.has(renames.tokens.get(id) ?? id)));
      const settled = withValuesSettled(this.file, lifted, first.plan.ledger);
      preview = this.planned({ ...this.carry(lifted, choices), diagnostics }, settled, renames, choices);
    }
  }

  /** The tokens whose edits in Figma a merge field by field would lose, or whose conflicts it would miscount. */
  private tokensToLift({ displaced, overCap }: Plan, { differences }: Carried, choices: Choices): Set<string> {
    const { base, earlier, theirs } = this;
    // Two edits to one value, one in the stored source and one in Figma, are merged as one.
    const lifted = new Set(differences.flatMap(({ ourToken = "" }) => (this.edited.has(ourToken) ? ourToken : [])));
    if (displaced.size === 0 || !base || !earlier) return lifted;
    const ours = withFigmaValues(this.file, earlier.resolution, new Set(displaced.keys()));
    const renames = withAnswers(this.renamesTo(theirs, base, choices), choices.renames);
    const trial = mergeEdits({ base: base.resolution, ours, theirs: theirs.resolution, renames }, choices);
    const conflicts = trial.differences.filter(({ conflict }) => conflict);
    const hidesModes = overCap.length > 0 || Boolean(this.file.stored.ledger.settings.modes?.length);
    for (const [id, { conflicts: inCells, isWhole }] of displaced) {
      const inTokens = conflicts.filter(({ ourToken }) => ourToken === id).length;
      // Where Figma shows only some modes, a cell stands for all of them or for one, as its token varies or does not.
      const changesReach =
        hidesModes &&
        isFork(earlier.resolution.tokens.get(id)?.definitions) !==
          isFork(theirs.resolution.tokens.get(renames.tokens.get(id) ?? id)?.definitions);
      if (inTokens < inCells || (isWhole && inTokens > inCells) || changesReach) lifted.add(id);
    }
    return lifted;
  }

  /** Their version with the edits of the stored source in it, and the values that the `lifted` tokens have in Figma. */
  private carry(lifted: ReadonlySet<string>, choices: Choices): Carried {
    const { base, earlier, theirs } = this;
    if (!base || !earlier || this.offer.ancestor || (base === earlier && lifted.size === 0)) {
      return { version: theirs, differences: [], diagnostics: [], leftOut: NOBODY };
    }
    const key = JSON.stringify([[...lifted], answersIn(choices)]);
    const carried =
      this.carried.get(key) ??
      carryEdits(
        {
          base: base.resolution,
          ours: withFigmaValues(this.file, earlier.resolution, lifted),
          renames: withAnswers(this.renamesTo(theirs, base, choices), choices.renames),
        },
        theirs,
        choices,
      );
    if (this.carried.size > 8) this.carried.clear();
    this.carried.set(key, carried);
    return carried;
  }

  private renamesTo(later: Version, earlier: Version | undefined, choices: Choices): Renames {
    if (!earlier || sameFiles(earlier.reading.files, later.reading.files)) return NO_RENAMES;
    const key = JSON.stringify([earlier === this.earlier, later === this.theirs || answersIn(choices)]);
    const known = this.renames.get(key);
    if (known) return known;
    const { objects } = this.ancestor?.ledger ?? this.file.stored.ledger;
    const returning = new Set(objects.filter(({ helper, removing }) => !helper && !removing).map(({ token }) => token));
    for (const id of this.earlier?.resolution.tokens.keys() ?? []) returning.delete(id);
    const made =
      this.ancestor || !this.earlier
        ? NO_RENAMES
        : renamesFromFigma(this.file, this.earlier.resolution, later.resolution);
    // Our edits may have replaced the references that show a rename, which the versions without them still have.
    const unedited =
      earlier !== this.base && !this.ancestor ? this.renamesTo(this.theirs, this.base, choices) : NO_RENAMES;
    const tokens = new Map([...unedited.tokens, ...made.tokens]);
    const renames = findRenames(earlier.resolution, later.resolution, { ...made, tokens }, returning);
    this.renames.set(key, renames);
    return renames;
  }

  private planned(carried: Carried, settled: Ledger, renames: Renames, choices: Choices): Preview {
    const { file, offer, readable } = this;
    const { reading, resolution } = carried.version;
    const ledger = this.ancestor?.ledger ?? settled;
    const hasOwnLayout = offer.hasOwnLayout ?? (offer.arrived && file.stored.given.hasOwnLayout);
    const given = offer.given ?? { base: this.nextBase(reading.files), waiting: readable.waiting, hasOwnLayout };
    const incomplete = lacksAFile(offer.reading.diagnostics) || given.waiting.length > 0;
    const plan = makePlan(
      {
        resolution,
        snapshot: file.snapshot,
        ledger,
        renames,
        edited: this.edited,
        made: file.edits?.made ?? new Map(),
        roles: file.roles.accepted,
        interrupted: file.stored.pending !== undefined,
        unread: incomplete ? unreadTokens(reading, ledger) : undefined,
      },
      choices,
    );
    const manifest = brokenManifest(offer.reading);
    return {
      file,
      offer,
      choices,
      reading,
      resolution,
      renames,
      plan,
      edits: [...carried.differences, ...plan.edits],
      files: { source: reading.files, given },
      obstacle:
        offer.obstacle ??
        (manifest &&
          `${manifest} says how the other files fit together, and it cannot be read. Repair it and import again.`),
      // Without its manifest the files are read on a guess, and all else that is said of them rests on that guess.
      diagnostics: manifest
        ? unreadFileErrors(offer.reading.diagnostics)
        : [offer, readable, reading, resolution, carried, plan].flatMap(({ diagnostics = [] }) => diagnostics),
      planner: this,
    };
  }

  /** The files that the user has given by now, unless they are just the `source` that is to be stored. */
  private nextBase(source: readonly BinaryFile[]): BinaryFile[] | undefined {
    const { stored } = this.file;
    const { files } = this.theirs.reading;
    const waits = new Set(this.readable.waiting.map(({ path }) => path));
    const isNew = ({ path }: BinaryFile): boolean => !waits.has(path) && (this.offer.arrived?.has(path) ?? true);
    const arrived = new Set(files.filter(isNew).map(({ path }) => path));
    const stays = ({ path }: BinaryFile): boolean =>
      !arrived.has(path) && (this.offer.arrived !== undefined || waits.has(path));
    const base = [...files.filter(isNew), ...(stored.given.base ?? stored.source).filter(stays)];
    return base.length === 0 || sameFiles(base, source) ? undefined : base;
  }
}

/** The choices on which the merge of tokens depends, to tell one set of them from another. */
const answersIn = ({ keepFigma = new Set(), takeFiles = new Set(), renames = new Map() }: Choices): unknown => [
  [...keepFigma],
  [...takeFiles],
  [...renames],
];
