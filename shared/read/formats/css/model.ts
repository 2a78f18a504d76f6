// The tokens of some style sheets, and all that an export needs to find them again.
import { groupBy } from "../../../model/group-by.ts";
import { idOf, type Token } from "../../../model/token.ts";
import type { TokenType } from "../../../model/token-type.ts";
import type { Draft } from "../../outline.ts";
import { computedValues } from "../../sheet/computed.ts";
import type { Sheets } from "../../sheet/sheets.ts";
import { type Spot, spot } from "../../sources.ts";
import { type FileAxis, findModes, type Modes, samplePages } from "./axes.ts";
import { type Arranged, arrange, type Definition } from "./definitions.ts";
import { type Identity, identify } from "./notes.ts";
import { CSS_DIALECT, readAlias, readWritten, type Sample, textsOf, typeOf } from "./values.ts";
import { Properties } from "./written.ts";

export interface SheetModel extends Modes, Arranged {
  readonly sheets: Sheets;
  readonly properties: Properties;
  /** By the name of each property that is a token. */
  readonly identities: ReadonlyMap<string, Identity>;
}

export interface SheetOrigin extends Spot {
  readonly model: SheetModel;
  readonly definition: Definition;
}

export const sheetOriginOf = ({ origin }: Pick<Token, "origin">): SheetOrigin | undefined =>
  origin && "model" in origin ? (origin as SheetOrigin) : undefined;

export function modelOf(sheets: Sheets, fileAxes: readonly FileAxis[]): SheetModel {
  const modes = findModes(sheets.cascade, fileAxes);
  const properties = new Properties(sheets.cascade);
  const arranged = arrange(properties, modes);
  const counting = groupBy(
    sheets.cascade.declarations.filter((declaration) => arranged.winners.has(declaration)),
    ({ name }) => [name],
  );
  return { ...modes, ...arranged, sheets, properties, identities: identify(counting, sheets) };
}

/** Modes in which one declaration says the same share its draft. */
export function draftsOf(model: SheetModel): Map<Definition, Draft> {
  const { identities, definitions, properties } = model;
  const types = new Map<string, TokenType>();
  const samples = samplePages(model).map((page): Sample => {
    const values = computedValues(properties.cascade.on(page));
    return (name) => {
      const text = values.get(name)?.text;
      return text === undefined ? undefined : { text, type: types.get(name) ?? "keyword" };
    };
  });
  const surroundings = { idOf: (name: string) => identities.get(name)?.id, samples };
  const drafts = new Map<Definition, Draft>();
  const byName = groupBy(definitions, ({ name }) => [name]);

  for (const [name, own] of byName) {
    const texts = new Set(own.flatMap(({ written }) => [...textsOf(written.value, surroundings).keys()]));
    const syntax = properties.byName.get(name)?.find((declaration) => declaration.syntax)?.syntax;
    types.set(name, typeOf(identities.get(name)?.path ?? [], [...texts], syntax));
  }
  for (const [name, own] of byName) {
    const { path: ownPath = [], notes = {} } = identities.get(name) ?? {};
    const pathOf = (part: readonly string[]): readonly string[] => [...part.map((modes) => `_${modes}`), ...ownPath];
    const keyOf = ({ part, aliasOf, place, written: { declaration, text } }: Definition): string[] => [
      JSON.stringify([part, aliasOf, place?.axis, declaration.file.path, declaration.index, text]),
    ];
    for (const alike of groupBy(own, keyOf).values()) {
      const [definition] = alike as [Definition];
      const { part, aliasOf, written } = definition;
      const { file, index } = written.declaration;
      const origin: SheetOrigin = { ...spot(file, String(index)), model, definition };
      const draft: Draft = {
        id: idOf(pathOf(part)),
        path: pathOf(part),
        raw: written.text,
        read: aliasOf
          ? readAlias(idOf(pathOf(aliasOf)))
          : readWritten(written.value, types.get(name) ?? "keyword", surroundings, own.length > 1),
        origin,
        notes: part.length > 0 ? { private: true } : notes,
        dialect: CSS_DIALECT,
      };
      for (const each of alike) drafts.set(each, draft);
    }
  }
  return new Map(definitions.map((definition) => [definition, drafts.get(definition) as Draft]));
}
