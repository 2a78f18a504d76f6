// What a style's layers have and no token can say.
import type { StyleContent } from "../../model/document.ts";
import { type Fields, layersOf } from "../fields.ts";

/** Properties of a layer that no token has, each with its name and what it is where it was not written. */
const UNSAID_PROPERTIES: readonly (readonly [
  kind: StyleContent["kind"],
  key: string,
  name: string,
  usual?: unknown,
])[] = [
  ["EFFECT", "showShadowBehindNode", 'setting "Show behind transparent areas"'],
  ["EFFECT", "blurType", "kind of blur", "NORMAL"],
  ["GRID", "visible", "visibility", true],
];

/** The names of those that differ from what was written. */
export function unsaidProperties(written: StyleContent | undefined, actual: StyleContent): string[] {
  if (!written || written.kind === "TEXT" || actual.kind === "TEXT") return [];
  const [before, after] = [written, actual].map(layersOf) as [Fields[], Fields[]];
  const isNew = (key: string, usual: unknown): boolean => {
    const known = before.map((layer) => layer[key] ?? usual).filter((value) => value !== undefined);
    // Layers that are as many as before are taken to be the same ones.
    const allowedAt = (index: number) => (before.length === after.length ? [before[index]?.[key] ?? usual] : known);
    return after.some(({ [key]: value }, index) => {
      const allowed = allowedAt(index).filter((each) => each !== undefined);
      return value !== undefined && allowed.length > 0 && !allowed.includes(value);
    });
  };
  return UNSAID_PROPERTIES.filter(([kind, key, , usual]) => kind === actual.kind && isNew(key, usual)).map(
    ([, , name]) => name,
  );
}

/** The wanted content, with those properties as another content of as many layers has them. */
export function withUnsaidOf(wanted: StyleContent, other: StyleContent | undefined): StyleContent {
  if (!other || other.kind === "TEXT" || other.kind !== wanted.kind) return wanted;
  const others = layersOf(other) as Fields[];
  if (others.length !== layersOf(wanted).length) return wanted;
  const keys = UNSAID_PROPERTIES.filter(([kind]) => kind === wanted.kind).map(([, key]) => key);
  const merged = <L extends object>(layers: readonly L[]): L[] =>
    layers.map((layer, index) => {
      const own = Object.entries(others[index] ?? {}).filter(([key]) => keys.includes(key));
      return { ...layer, ...Object.fromEntries(own) };
    });
  if (wanted.kind === "EFFECT") return { ...wanted, effects: merged(wanted.effects) };
  return wanted.kind === "GRID" ? { ...wanted, grids: merged(wanted.grids) } : wanted;
}
