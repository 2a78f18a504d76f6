// Compares a style sheet, as Chromium computes it, with the resolver.
import fc from "fast-check";
import { css } from "../../shared/code/css/css.ts";
import { propertyNames } from "../../shared/code/css/property-names.ts";
import type { TargetOptions } from "../../shared/code/target.ts";
import { cssAxes } from "../../shared/names/css.ts";
import { leafAt, type Selection } from "../../shared/resolve/by-mode.ts";
import { isGap, type Resolution } from "../../shared/resolve/resolution.ts";
import { type CssPage, type Nesting, type Probe, sameComputed } from "../browser/computed-css.ts";
import { expectationsOf } from "./css-oracle.ts";

export const tokensCss = (resolution: Resolution, options: TargetOptions = {}) =>
  css.generate(resolution, options).files[0]?.text ?? "";

/** Every combination of modes, or a seeded sample of 64 where there are more. */
function combinationsOf({ library: { collections } }: Resolution): Selection[] {
  const sizes = collections.map(({ modes }) => modes.length);
  if (sizes.reduce((product, size) => product * size, 1) > 64) {
    return fc.sample(fc.noBias(fc.tuple(...sizes.map((size) => fc.nat(size - 1)))), { seed: 1, numRuns: 64 });
  }
  return sizes.reduce<number[][]>(
    (all, size) => all.flatMap((start) => Array.from({ length: size }, (_, mode) => [...start, mode])),
    [[]],
  );
}

/** Ways to arrive at a combination: on the root, on one inner element, and axis by axis in both orders under other modes. */
function nestingsOf({ library, defaults }: Resolution, selection: Selection): Nesting[] {
  const axes = [...cssAxes(library)];
  const attributes = (shift: number) =>
    axes.map(([axis, { name, modes }]) => ({
      [`data-${name}`]: modes[((selection[axis] ?? 0) + shift) % modes.length] ?? "",
    }));
  const [wanted, others] = [attributes(0), Object.assign({}, ...attributes(1))];
  const changed = wanted.filter((_, index) => selection[axes[index]?.[0] ?? 0] !== defaults[axes[index]?.[0] ?? 0]);
  if (axes.length === 0) return [[{}]];
  return [
    [Object.assign({}, ...wanted)],
    [{}, Object.assign({}, ...changed)],
    [others, ...wanted],
    [others, ...wanted.toReversed()],
  ];
}

/** Where there are many combinations, each is tried on the root and in one of the nestings, by turns. */
const casesOf = (resolution: Resolution) =>
  combinationsOf(resolution).map((selection, index, all) => ({
    selection,
    nestings: nestingsOf(resolution, selection).filter(
      (_, way) => all.length < 64 || way === 0 || way === 1 + (index % 3),
    ),
  }));

export interface Comparison {
  readonly compared: number;
  /** The first few. */
  readonly differences: string[];
}

/** Compares the sheets that the page holds, in each combination and each way to arrive at it. */
export async function compareWithResolver(
  page: CssPage,
  resolution: Resolution,
  cases = casesOf(resolution),
): Promise<Comparison> {
  const names = propertyNames(resolution, {}, []);
  const differences: string[] = [];
  let compared = 0;
  for (const { selection, nestings } of cases) {
    const rows = [...resolution.tokens.values()].flatMap(({ id, token, type, values }) => {
      const value = leafAt(values, selection);
      if (token.notes.private) return [];
      if (isGap(value))
        return Array.from(names.get(id)?.values() ?? [], (name) => ({ name, property: undefined, text: null }));
      return expectationsOf(value, type).map(([suffix, property, text]) => ({
        name: names.get(id)?.get(suffix) ?? `missing ${id}${suffix}`,
        property,
        text,
      }));
    });
    const literals = await page.literals(rows.map(({ property, text }) => [property ?? "color", text ?? ""]));
    const probes = rows.map(({ name, property }): Probe => [name, property]);
    for (const nesting of nestings) {
      const computed = await page.computed(probes, nesting);
      for (const [index, { name, property, text }] of rows.entries()) {
        const [found, wanted] = [computed[index] ?? null, property ? (literals[index] ?? null) : text];
        if (!sameComputed(found, wanted) || found?.startsWith("invalid ")) {
          differences.push(`${name} in ${JSON.stringify(nesting)} is ${found}, not ${wanted}`);
        }
      }
      compared += rows.length;
    }
  }
  return { compared, differences: differences.slice(0, 8) };
}
