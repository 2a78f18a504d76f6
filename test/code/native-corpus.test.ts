// Code that compiles may still be empty, so each token of each set is looked for in it.
import { describe, expect, test } from "vitest";
import { generate } from "../../shared/code/generate.ts";
import { kotlinNames } from "../../shared/names/kotlin.ts";
import { swiftNames } from "../../shared/names/swift.ts";
import { leavesOf } from "../../shared/resolve/by-mode.ts";
import { isGap, type Resolution } from "../../shared/resolve/resolution.ts";
import { corpusInputs } from "../corpus.ts";
import { filesAt, load } from "../library.ts";

/** Types that are styles of a layer, or no value at all. */
const NO_CONSTANT = /^(template|composition|other)$/;

const idsOf = ({ tokens }: Resolution) =>
  [...tokens.values()]
    .filter(
      ({ token, type, values }) =>
        !token.notes.private && !NO_CONSTANT.test(type ?? "") && !leavesOf(values).every(isGap),
    )
    .map(({ id }) => id);

/** `Type.member` for each constant, by the type that was last opened above it. */
function constantsIn(text: string, opening: RegExp, constant: RegExp): string[] {
  let type = "";
  return text.split("\n").flatMap((line) => {
    type = opening.exec(line)?.[1] ?? type;
    const member = constant.exec(line)?.[1];
    return member === undefined ? [] : `${type}.${member}`;
  });
}

describe.each([
  [
    "swiftui",
    swiftNames,
    /^(?:public )?(?:enum|extension|struct) (\w+)/,
    /^ +(?:public )?static (?:let|var) ([^\s:]+)/,
  ],
  [
    "kotlin",
    kotlinNames,
    /^(?:object|(?:sealed )?class) (\w+?)(?:Part\d+)?\b/,
    /^ +(?:public )?(?:const )?val ([^\s:]+)/,
  ],
] as const)("%s", (platform, namesOf, opening, constant) => {
  test.each([{ name: "the example", path: "examples/mosaic" }, ...corpusInputs()])(
    "has a constant for each token of $name",
    ({ path }) => {
      const { resolution } = load(filesAt(path));
      const { files } = generate(resolution, { platforms: [platform] });
      const declared = new Set(files.flatMap(({ text }) => constantsIn(text, opening, constant)));
      const [names, ids] = [namesOf(resolution), idsOf(resolution)];
      expect(ids).not.toEqual([]);
      expect(ids.filter((id) => !declared.has(names.get(id)?.qualified ?? "")).slice(0, 5)).toEqual([]);
    },
  );
});
