// What Tessera has written into a document. It is the common ancestor of the files and the document in a merge.
import type { StyleContent } from "../../model/document.ts";
import type { Fields } from "../fields.ts";

interface Provisional {
  /** It was made while a file could not be read, so it may be in the wrong place, or needless. */
  readonly provisional?: boolean;
}

export interface ModeEntry extends Provisional {
  readonly id: string;
  /** The mode's name in the library. */
  readonly mode: string;
  /** The name that was written. */
  readonly name?: string;
  /** The name that a sole mode had when it was adopted, and has kept. It is nobody's edit. */
  readonly adoptedName?: string;
  readonly orphan?: boolean;
  /** Its removal has been agreed, and may have been cut short. */
  readonly removing?: boolean;
}

export interface CollectionEntry extends Provisional {
  readonly id: string;
  /** The collection's name in the library. */
  readonly collection: string;
  /** Counts from 0. A collection has a part for each 5,000 variables. */
  readonly part: number;
  /** Set where this collection stands for one mode that the plan has no room for. */
  readonly onlyMode?: string;
  readonly written: Fields;
  /** It was hidden when it was adopted, and has stayed so because the files do not say. That is nobody's edit. */
  readonly adoptedHidden?: boolean;
  readonly modes: readonly ModeEntry[];
  readonly orphan?: boolean;
  readonly removing?: boolean;
}

export interface ObjectEntry extends Provisional {
  readonly id: string;
  /** The id that the stored ledger has, where the object was found again by its name. Aliases may still lead there. */
  readonly formerId?: string;
  readonly kind: "variable" | "style";
  readonly token: string;
  /** Tells apart the objects of one token. It is empty for the token's own variable or style. */
  readonly role: string;
  readonly helper?: boolean;
  readonly written: Fields;
  /** A style's content as it was written, from which an edit to one of its fields is told. */
  readonly content?: StyleContent;
  /** Its token was in a file that could not be read, and it is left as it is until all files can be. */
  readonly unread?: boolean;
  /** Its token has left the files. */
  readonly orphan?: boolean;
  readonly removing?: boolean;
}

/** What the file has turned out not to allow. */
export interface Limits {
  readonly modes?: number;
  readonly noMotionVariables?: boolean;
  readonly noComposedColors?: boolean;
  /** The fonts that have no small capitals, each as its family and style. */
  readonly noSmallCapitals?: readonly string[];
}

/** The choices that later imports, and the code, go on using. */
export interface Settings {
  readonly limits?: Limits;
  /** Over the cap on modes: bring some of them, or make a collection for each. */
  readonly overCap?: "pick" | "split";
  /** The modes to bring, as pairs of a collection's name and its modes' names. */
  readonly modes?: readonly (readonly [collection: string, modes: readonly string[]])[];
  /** The prefix of the generated names that are written as code syntax. */
  readonly prefix?: string;
  readonly remBase?: number;
}

export interface Ledger {
  readonly settings: Settings;
  readonly collections: readonly CollectionEntry[];
  readonly objects: readonly ObjectEntry[];
  /** Figma's hash for each embedded image, by its checksum. */
  readonly images: Readonly<Record<string, string>>;
  /** The former and the present id of each renamed token that has no variable. Layers may still remember the former. */
  readonly renamed?: readonly (readonly [from: string, to: string])[];
  /** The tokens that are not in Figma as the files have them, because a change was left out or held back. */
  readonly behind?: readonly string[];
  /** The collections and modes that are not in Figma as the files have them, because a change was left out. */
  readonly behindStructure?: readonly { readonly collection: string; readonly mode?: string }[];
}

export const EMPTY_LEDGER: Ledger = { settings: {}, collections: [], objects: [], images: {} };
