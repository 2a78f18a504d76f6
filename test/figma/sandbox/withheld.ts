/** BOX-4, BOX-5. QuickJS has few of these today; the list keeps a later version from bringing one in. */
const hostGlobals = `window document TextEncoder TextDecoder structuredClone performance
  URL Intl crypto Blob queueMicrotask process atob btoa`;

/** Figma promises ES2020 (BOX-1), and what came later has been found missing (BOX-2). */
const newerThanEs2020: Record<string, string> = {
  globalThis: "WeakRef FinalizationRegistry AggregateError Iterator Float16Array",
  Object: "hasOwn groupBy",
  Map: "groupBy",
  Array: "fromAsync",
  Promise: "any withResolvers try",
  RegExp: "escape",
  Error: "isError",
  Math: "f16round sumPrecise",
  Uint8Array: "fromBase64 fromHex",
  "Uint8Array.prototype": "toBase64 toHex setFromBase64 setFromHex",
  "Object.getPrototypeOf(Uint8Array.prototype)": "at findLast findLastIndex toReversed toSorted with",
  "Array.prototype": "at findLast findLastIndex toReversed toSorted toSpliced with",
  "String.prototype": "at replaceAll isWellFormed toWellFormed",
  "Map.prototype": "getOrInsert getOrInsertComputed",
  "Set.prototype": "union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom",
  "Object.getPrototypeOf(Object.getPrototypeOf([].keys()))":
    "map filter take drop flatMap reduce toArray forEach some every find",
};

/** A script that takes away what a plugin cannot count on. */
export const withhold = [["globalThis", hostGlobals] as const, ...Object.entries(newerThanEs2020)]
  .flatMap(([owner, names]) => names.split(/\s+/).map((name) => `delete ${owner}.${name};`))
  .join("\n");
