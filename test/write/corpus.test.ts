import { describe, expect, test } from "vitest";
import { figmaName } from "../../shared/names/figma.ts";
import { pathOfName } from "../../shared/read/figma/token-paths.ts";
import { leavesOf } from "../../shared/resolve/by-mode.ts";
import { isGap, type Resolution } from "../../shared/resolve/resolution.ts";
import { valuesOf } from "../../shared/resolve/values.ts";
import { cssText } from "../../shared/values/css-text.ts";
import { toMilliseconds, toPixels } from "../../shared/values/units.ts";
import { corpusInputs, hasCorpus } from "../corpus.ts";
import { against } from "../exceptions.ts";
import { filesAt, load } from "../library.ts";
import { changed, convertTo, type Loaded, meaningOf } from "./conversion.ts";
import { fitsDesignMd, fitsFigma, NO_SECTION } from "./left-out.ts";

const sortedModes = ({ modes }: Loaded) =>
  Object.fromEntries(Object.entries(modes).map(([name, names]) => [name, names.toSorted()]));

const defaultModes = ({ library }: Loaded) =>
  new Set(
    library.collections
      .filter(({ modes }) => modes.length > 1)
      .map(({ name, modes, defaultMode }) => `${name}=${modes[defaultMode]?.name}`),
  );

/** What tells a variable from all others in Figma: its collection and its name. */
const variableNames = ({ library, tokens }: Resolution) =>
  new Map(
    Array.from(tokens, ([id, { token, definitions }]) => {
      const home = Math.max(...leavesOf(definitions).map((definition) => definition?.collection ?? 0));
      return [id, `${library.collections[home]?.name}: ${pathOfName(figmaName(token)).join("/")}`];
    }),
  );

/** The tokens that a conversion says it has not written. */
const notWritten = ({ diagnostics }: ReturnType<typeof convertTo>) =>
  new Set(diagnostics.flatMap(({ code, token }) => (code === "not-written" && token ? token : [])));

// Without a corpus there are no inputs, and a file needs at least one suite.
describe.skipIf(!hasCorpus).each(hasCorpus ? corpusInputs() : [{ name: "the corpus", path: "" }])(
  "$name",
  ({ name, path }) => {
    let loaded: Loaded | undefined;
    const sourceOf = () => {
      loaded ??= load(filesAt(path));
      return loaded;
    };

    test.each(["dtcg-draft", "tokens-studio", "sxl"])("as %s has the same values", (format) => {
      const source = sourceOf();
      const result = convertTo(format, source);
      const back = result.back();
      expect(sortedModes(back)).toEqual(sortedModes(source));
      expect(defaultModes(back)).toEqual(defaultModes(source));
      if (source.errors.length === 0) expect(back.errors.slice(0, 3)).toEqual([]);
      expect(changed(source.resolution, back.resolution).slice(0, 3)).toEqual([]);

      // Tokens Studio has other keys for a template, so the tests in `studio/` compare the styles that they set.
      const hasOtherKeys = (id: string) =>
        format === "tokens-studio" && source.resolution.tokens.get(id)?.type === "template";
      // Only DTCG allows a `$` at the start of a name.
      const renamed = (id: string) => (format === "dtcg-draft" ? id : id.replace(/\.\$root$/, "._root"));
      const idOf = (id: string) => (hasOtherKeys(id) ? undefined : renamed(id));
      expect(changed(source.resolution, result.elsewhere().resolution, { idOf }).slice(0, 3)).toEqual([]);
    });

    test("as figma has the same values, in pixels", () => {
      const source = sourceOf();
      const { resolution } = source;
      const result = convertTo("figma", source);
      const back = result.back();
      if (Object.keys(result.texts).length > 0) expect(back.errors.slice(0, 3)).toEqual([]);
      const lost = [...resolution.tokens.values()]
        .filter((token) => !leavesOf(token.values).some((value) => !isGap(value) && fitsFigma(value, token)))
        .map(({ id }) => id);
      expect(notWritten(result)).toEqual(new Set(lost));
      const [names, ids] = [
        variableNames(resolution),
        new Map(Array.from(variableNames(back.resolution), ([id, name]) => [name, id])),
      ];
      const meaning: typeof meaningOf = (value) => {
        if (value.type === "dimension") return Math.fround(toPixels(value, resolution.remBase) ?? Number.NaN);
        if (value.type === "duration") return toMilliseconds(value);
        if (value.type === "number") return Math.fround(value.value);
        if (value.type === "fontFamily") return value.families[0];
        return value.type === "keyword" || value.type === "cubicBezier" ? cssText(value) : meaningOf(value);
      };
      const idOf = (id: string) => (lost.includes(id) ? undefined : (ids.get(names.get(id) ?? "") ?? ""));
      expect(changed(resolution, back.resolution, { idOf, meaning }).slice(0, 3)).toEqual([]);
    });

    test("as design-md has the same values in the default modes", () => {
      const source = sourceOf();
      const { resolution } = source;
      const result = convertTo("design-md", source);
      const [values, lost] = [valuesOf(resolution), notWritten(result)];
      const fitting = [...lost].filter((id) => {
        const [value, token] = [values.get(id), resolution.tokens.get(id)];
        return value && token && fitsDesignMd(value, token);
      });
      expect(against(NO_SECTION[name] ?? [], fitting).slice(0, 3)).toEqual([]);
      const renames = new Map(
        result.diagnostics
          .filter(({ code }) => code === "renamed-token")
          .map(({ token, message }) => [token, /written as (\S+)\.$/.exec(message)?.[1]]),
      );
      const back = result.back();
      expect(back.errors.slice(0, 3)).toEqual([]);
      const idOf = (id: string) => (lost.has(id) ? undefined : (renames.get(id) ?? id));
      const meaning: typeof meaningOf = (value, as) => {
        if (value.type !== "typography") return meaningOf(value, as);
        // The format has no other fields, and no slant.
        const { type, fontFamily, fontSize, fontWeight: given, lineHeight, letterSpacing } = value;
        const fontWeight = given?.type === "fontWeight" ? { ...given, italic: false } : given;
        return meaningOf({ type, fontFamily, fontSize, fontWeight, lineHeight, letterSpacing });
      };
      expect(
        changed(resolution, back.resolution, { idOf, meaning, selections: [resolution.defaults] }).slice(0, 3),
      ).toEqual([]);
    });
  },
);
