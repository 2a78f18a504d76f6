// The modes that a selector, a media query or a file's name stands for.
import { UNNAMED_AXIS } from "../../outline.ts";
import { type Page, PREFERRED_SCHEME } from "../../sheet/page.ts";
import { MODE_WORDS } from "../../sheet/situations.ts";

export interface ModeName {
  readonly axis: string;
  readonly mode: string;
  /** Its words say that it is a mode. Otherwise only what its rule does can. */
  readonly isTelling: boolean;
  /** The attribute that sets it. */
  readonly attribute?: string;
  readonly isMedia?: boolean;
}

const wordsIn = (name: string): string[] =>
  name
    .replace(/(\p{Ll})(?=\p{Lu})/gu, "$1 ")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** The words that name an axis. Those of colour all name the same one. */
const AXIS_WORDS = new Map([
  ...["theme", "themes", "mode", "scheme", "appearance"].map((word) => [word, UNNAMED_AXIS] as const),
  ...["brand", "density", "contrast"].map((word) => [word, word] as const),
  ["brands", "brand"],
]);

/** The names that are modes by themselves. */
const KNOWN_MODES: readonly (readonly [RegExp, axis: string])[] = [
  [/^(light|dark)(-(dim|dimmed|hc|high-contrast))?$|^(day|night|dim|sepia)$/, UNNAMED_AXIS],
  [/^(compact|comfortable|cozy|dense|spacious)$/, "density"],
  [/^(high|low)-contrast$/, "contrast"],
];

/** `dark`, `dark-theme`, `acme-theme-ocean` and `density-compact`. */
export function modeInName(name: string): ModeName {
  const words = wordsIn(name);
  const bare = words.filter((word) => !MODE_WORDS.has(word)).join("-");
  const known = KNOWN_MODES.find(([pattern]) => pattern.test(bare));
  if (known) return { axis: known[1], mode: bare, isTelling: true };
  const at = words.findLastIndex((word) => AXIS_WORDS.has(word));
  const mode = (at < words.length - 1 ? words.slice(at + 1) : words.slice(0, at)).join("-");
  const axis = AXIS_WORDS.get(words[at] ?? "");
  return { axis: axis ?? UNNAMED_AXIS, mode: mode || name, isTelling: axis !== undefined && mode !== "" };
}

/** `colors.dark.css`, `dark/colors.css` and `themes/ocean.css`. */
export function modeInPath(path: string): ModeName | undefined {
  const [stem = "", folder = ""] = path
    .replace(/(\.min)?\.css$/i, "")
    .split("/")
    .reverse();
  const words = wordsIn(stem);
  const endings = words.map((_, index) => words.slice(index).join("-"));
  return [...endings, folder, `${folder}-${stem}`].map(modeInName).find(({ isTelling }) => isTelling);
}

/** Attributes that say what a component is or does. */
const OF_COMPONENTS = /^(?!data-|dir$|lang$)|^data-(state|slot|variant|side|orientation|disabled|selected|active)$/;

function modeOfAttribute(attribute: string, value: string): ModeName | undefined {
  const axis = attribute.replace(/^data-/, "");
  const isTelling = wordsIn(axis).some((word) => AXIS_WORDS.has(word));
  if (!isTelling && OF_COMPONENTS.test(attribute)) return undefined;
  if (value !== "") return { axis, mode: value, isTelling, attribute };
  const named = modeInName(axis);
  return named.isTelling ? named : { axis, mode: "on", isTelling: false };
}

/** A wider gamut gives the same colours again, for screens that can show more. */
const ENHANCEMENTS = ["color-gamut", "dynamic-range", "video-dynamic-range"];

function modeOfFeature(feature: string, value: string | number): ModeName | undefined {
  if (ENHANCEMENTS.includes(feature)) return undefined;
  const axis = feature === PREFERRED_SCHEME ? UNNAMED_AXIS : feature === "type" ? "media" : feature;
  const mode = typeof value === "number" && /width|height/.test(feature) ? `${value}px` : String(value);
  return { axis: axis.replace(/^prefers-/, ""), mode, isTelling: true, isMedia: true };
}

function modeOfMark(mark: string): ModeName | undefined {
  if (mark.startsWith(".")) return modeInName(mark.slice(1));
  // Tailwind's own way to say `.dark` or its media query.
  return mark.startsWith("@variant ") ? modeInName(mark.slice("@variant ".length)) : undefined;
}

/** One for each thing that the page has. Nothing where any of them can be no mode, as an element or `:hover`. */
export function modesOn({ marks, attributes, media }: Page): ModeName[] | undefined {
  const names = [
    ...Array.from(marks, modeOfMark),
    ...Array.from(attributes, ([name, value]) => modeOfAttribute(name, value)),
    ...Array.from(media, ([feature, value]) => modeOfFeature(feature, value)),
  ];
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** `data-theme="auto"` is no mode: it leaves the choice to a media query. */
export const followsSystem = ({ mode, attribute }: ModeName): boolean =>
  attribute !== undefined && /^(auto|system)$/i.test(mode);

export const isOfColor = (axis: string): boolean => wordsIn(axis).some((word) => AXIS_WORDS.get(word) === UNNAMED_AXIS);

/** One name for several attributes that only ever come together: `dark` and `dark_dimmed` give the latter. */
export function joined(names: readonly ModeName[]): ModeName {
  const ofSelectors = names.filter(({ isMedia }) => !isMedia);
  const modes = [...new Set((ofSelectors.length > 0 ? ofSelectors : names).map(({ mode }) => mode))];
  const widest = modes.filter((mode) => !modes.some((other) => other !== mode && other.includes(mode)));
  return { axis: UNNAMED_AXIS, mode: widest.join("-"), isTelling: true };
}
