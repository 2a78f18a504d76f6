import fc from "fast-check";
import { toJson } from "../../../shared/model/data.ts";
import type { Resolution } from "../../../shared/resolve/resolution.ts";
import { snapshot } from "../../../shared/resolve/snapshot.ts";
import { writeDtcg } from "../../../shared/write/dtcg/write.ts";
import { load } from "../../library.ts";

/** Converts an input, and reads the result both as Tessera does and as a tool that ignores our extension does. */
export function convert(input: Parameters<typeof load>[0], options?: Parameters<typeof writeDtcg>[1]) {
  const source = load(input);
  const { files, diagnostics } = writeDtcg(source.resolution, options);
  const texts = Object.fromEntries(files.map(({ path, text }) => [path, text]));
  const parsed = (reviver?: (key: string, value: unknown) => unknown) =>
    Object.fromEntries(files.map(({ path, text }) => [path, JSON.parse(text, reviver)]));
  return {
    source,
    texts,
    files: parsed(),
    diagnostics,
    codes: diagnostics.map(({ code }) => code),
    back: load(texts),
    elsewhere: () => load(parsed((key, value) => (key === "tessera" ? undefined : value))),
  };
}

/** Each mode beside the other axes' defaults, and some combinations picked with a fixed seed. */
export function selectionsOf({ library, defaults }: Resolution) {
  const single = library.collections.flatMap(({ modes }, axis) =>
    modes.flatMap((_, mode) => (mode === defaults[axis] ? [] : [defaults.with(axis, mode)])),
  );
  const any = fc.tuple(...library.collections.map(({ modes }) => fc.nat(modes.length - 1)));
  return [defaults, ...single, ...(single.length > 1 ? fc.sample(any, { seed: 1, numRuns: 8 }) : [])];
}

/** What `tessera resolve` prints for each token. */
export const valuesAt = (resolution: Resolution, selection: Resolution["defaults"]) =>
  new Map(Array.from(snapshot(resolution, selection), ([id, entry]) => [id, toJson(entry)]));

/** The tokens that resolve otherwise after the conversion, in any of those modes. */
export function differences(before: Resolution, after: Resolution) {
  const found = new Map<string, unknown>();
  for (const selection of selectionsOf(before)) {
    const [was, is] = [valuesAt(before, selection), valuesAt(after, selection)];
    for (const id of new Set([...was.keys(), ...is.keys()])) {
      if (was.get(id) !== is.get(id)) found.set(id, { id, selection, was: was.get(id), is: is.get(id) });
    }
  }
  return [...found.values()];
}
