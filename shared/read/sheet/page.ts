// What a sheet's rules can ask of a page. A mode is set somewhere above the element that uses a token, so a page is
// told by what its elements have between them, and not by which of them has it.

export type Scheme = "light" | "dark";

export const PREFERRED_SCHEME = "prefers-color-scheme";

export interface Page {
  /** Classes, ids, elements and states as a selector writes them, and at-rules that hold only by choice. */
  readonly marks: ReadonlySet<string>;
  readonly attributes: ReadonlyMap<string, string>;
  /** The media features that differ from a plain screen's. */
  readonly media: ReadonlyMap<string, string | number>;
  /** The half of `light-dark()` that counts, whatever `color-scheme` the sheet sets. */
  readonly scheme?: Scheme;
}

export const PLAIN_PAGE: Page = { marks: new Set(), attributes: new Map(), media: new Map() };

/** A page with all that these have. Where two disagree, the later wins. */
export const merged = (pages: readonly Partial<Page>[]): Page => ({
  marks: new Set(pages.flatMap(({ marks = [] }) => [...marks])),
  attributes: new Map(pages.flatMap(({ attributes = [] }) => [...attributes])),
  media: new Map(pages.flatMap(({ media = [] }) => [...media])),
  scheme: pages.findLast(({ scheme }) => scheme)?.scheme,
});

export const DARK_PAGE = merged([{ media: new Map([[PREFERRED_SCHEME, "dark"]]), scheme: "dark" }]);

export const keyOf = ({ marks, attributes, media }: Page): string =>
  JSON.stringify([marks, attributes, media].map((part) => [...part].sort()));

export const isPlain = ({ marks, attributes, media }: Page): boolean => marks.size + attributes.size + media.size === 0;
