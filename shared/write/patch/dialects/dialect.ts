// What is particular to a format when its files are changed. All that a dialect leaves unsaid is as in DTCG.
import type { Data, DataMap } from "../../../model/data.ts";
import type { Slot } from "../../../model/expression.ts";
import type { TokenType } from "../../../model/token-type.ts";
import type { ValueType } from "../../../model/value.ts";
import type { SourceFile } from "../../../read/source-file.ts";
import type { FigmaKeys } from "../../figma-keys.ts";
import type { Job } from "../job.ts";
import type { CollectionLayout, ModeLayout } from "../layout.ts";
import type { Home, Place } from "../sites.ts";
import type { Speller } from "../spelling/speller.ts";
import type { Written } from "../spelling/written.ts";
import type { InlineStyle } from "../tokens/inline-keys.ts";

type ModeStep = (job: Job, collection: CollectionLayout, mode: ModeLayout) => void;
type CollectionStep = (job: Job, collection: CollectionLayout) => void;

/**
 * How a format says which tokens belong to which mode, apart from modes inside the tokens. A step that it lacks does
 * nothing, and reading the files again shows whether the edit has arrived all the same.
 */
export interface Manifest {
  readonly addMode?: ModeStep;
  /** For a collection whose modes change, once all its tokens are written. */
  readonly beforeRenames?: CollectionStep;
  readonly renameMode?: ModeStep;
  readonly removeMode?: ModeStep;
  readonly addCollection?: CollectionStep;
  readonly renameCollection?: CollectionStep;
  readonly removeCollection?: CollectionStep;
  /** Makes a home that only this mode reads, and that overrides its others. */
  readonly addHome?: (job: Job, collection: CollectionLayout, mode: ModeLayout) => Home | undefined;
}

export interface Dialect {
  /** The name that messages give it, in the middle of a sentence. */
  readonly label: string;
  /** Whether it is the one for a reading of this format. */
  readonly suits: (format: string, sources: readonly SourceFile[]) => boolean;
  readonly manifest?: Manifest;

  /** A token is its value alone, without a type or notes. */
  readonly bare?: boolean;
  /** The key of a token that has the name of its group. */
  readonly rootKey?: string;
  /** Where groups do not nest, each is a home. This finds or makes the one for a path, in the same mode as `beside`. */
  readonly homeOfGroup?: (job: Job, group: readonly string[], beside: Home) => Home;
  /** How a token that has no modes gets some. Without it, only where other tokens have them. */
  readonly inline?: InlineStyle;
  /** Its names for types, where the files give no example. */
  readonly typeNames?: Readonly<Partial<Record<TokenType, string>>>;
  /** A number is a length or an opacity only by its scopes. */
  readonly typesByScopes?: boolean;
  /** How it writes values, where the files give no example. */
  readonly samples?: Readonly<Partial<Record<ValueType, Data>>>;
  /** The keys in `$extensions` for what Figma knows of a token. */
  readonly figmaKeys?: FigmaKeys;

  /** Has the first say on each value and each field. */
  readonly spell?: (slot: Slot, old: Written | undefined, speller: Speller) => Data | undefined;
  /** Brings up to date what a token holds beside its value. */
  readonly afterValue?: (token: Place, value: Slot, speller: Speller) => void;
  /** The entries of a map that name a renamed token in another way than braces or `$ref`, with their new values. */
  readonly renameIn?: (node: DataMap, job: Job) => DataMap | undefined;
  /** The same for text. */
  readonly renameInText?: (text: string, job: Job) => string;
  /** A reference may start with the name of a set. */
  readonly qualifiesReferences?: boolean;

  /** For a format that is no tree of groups: writes all the edits. */
  readonly write?: (job: Job) => void;
}

export const named =
  (...formats: string[]): Dialect["suits"] =>
  (format) =>
    formats.includes(format);
