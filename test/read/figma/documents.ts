import type { FigmaDocument, FigmaVariable, StyleContent } from "../../../shared/model/document.ts";
import { type DocumentOptions, readDocument } from "../../../shared/read/figma/document.ts";
import { inspect } from "../../library.ts";

export const alias = (id: string) => ({ type: "VARIABLE_ALIAS", id }) as const;

/** A collection whose id is its name, and whose modes' ids are their names. */
export const collection = (name: string, modes = ["Value"], more: object = {}) => ({
  id: name,
  name,
  modes: modes.map((mode) => ({ id: mode, name: mode })),
  defaultModeId: modes[0] ?? "",
  hidden: false,
  remote: false,
  ...more,
});

/** A variable of the collection `Base`, whose id is its name. */
export const variable = (name: string, type: string, value: unknown, more: object = {}) =>
  ({
    id: name,
    name,
    collectionId: "Base",
    type,
    values: { Value: value },
    description: "",
    scopes: ["ALL_SCOPES"],
    codeSyntax: {},
    hidden: false,
    remote: false,
    deleted: false,
    ...more,
  }) as FigmaVariable;

export const style = (name: string, content: object) => ({
  id: `S:${name}`,
  name,
  description: "",
  content: content as StyleContent,
});

export function loadDocument(parts: Partial<FigmaDocument>, options?: DocumentOptions) {
  const empty = { colorProfile: "srgb", collections: [collection("Base")], variables: [], styles: [] } as const;
  const read = inspect(readDocument({ ...empty, ...parts }, options));
  const { diagnostics, resolution } = read;
  return {
    ...read,
    said: diagnostics.map(({ severity, code, token }) => [severity, code, token].join(" ").trim()),
    ids: [...resolution.tokens.keys()],
    modes: read.library.collections.map(({ name, modes }) => `${name}: ${modes.map((mode) => mode.name).join(", ")}`),
    token: (id: string) => resolution.tokens.get(id)?.token,
    type: (id: string) => resolution.tokens.get(id)?.type,
  };
}

export const px = (value: number) => ({ value, unit: "px" });
export const srgb = (r: number, g: number, b: number, alpha = 1) => ({
  colorSpace: "srgb",
  components: [r, g, b],
  alpha,
});
