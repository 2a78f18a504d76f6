// The model's token files: what they define, how they are written, and which renames a reader of two versions can tell.
import { isDeepStrictEqual as same } from "node:util";

/** A literal, an alias, or another token doubled. A token refers only to older ones, so there is no cycle. */
export type Definition = { literal: number } | { alias: number } | { twice: number };

/** `base`, or an axis and a mode as `theme=dark`. A mode keeps its slot when it is renamed. */
export type Slot = string;

export interface Token {
  /** Stays the same through renames, and is in the files only where `hasId`. */
  readonly key: number;
  readonly type: keyof typeof TYPES;
  readonly hasId: boolean;
  group: string;
  leaf: string;
  /** Where its base definition is. */
  file: "base" | "more";
  /** Also those of modes that have left, which return with them. */
  definitions: Record<Slot, Definition>;
  removed?: boolean;
}

export interface Source {
  readonly layout: "loose" | "resolver";
  tokens: Token[];
  /** The modes that the files have. */
  modes: Slot[];
  renamedModes: Record<Slot, string>;
}

/** The axes in the order of resolution, each with its default mode first. */
export const AXES = { theme: ["light", "dark", "dim"], size: ["small", "large", "huge"] };

const hex = (value: number) => `#${value.toString(16).padStart(6, "0")}`;
const fromChannels = (channels: number[]) => channels.reduce((sum, each) => sum * 256 + Math.round(each * 255), 0);

/** Every value is one number: a length, the bytes of a colour, or the blur of a shadow. */
export const TYPES = {
  dimension: {
    refersTo: "dimension",
    literal: (value: number) => `${value}px`,
    whole: (text: string) => text,
    fromFiles: ({ value }) => value,
    toFigma: (value: number) => value,
    fromFigma: (value) => value,
  },
  color: {
    refersTo: "color",
    literal: hex,
    whole: (text: string) => text,
    fromFiles: ({ components }) => fromChannels(components),
    toFigma: (value: number) => ({ r: 0, g: (value >> 8) / 255, b: (value & 255) / 255, a: 1 }),
    fromFigma: ({ r, g, b }) => fromChannels([r, g, b]),
  },
  shadow: {
    refersTo: "dimension",
    literal: (value: number) => `${value}px`,
    whole: (blur: string) => ({ color: "#000000", offsetX: "0px", offsetY: "1px", blur, spread: "0px" }),
    fromFiles: ({ blur }) => blur.value,
    toFigma: (value: number) => value,
    fromFigma: (value) => value,
  },
};

export const axisOf = (slot: Slot) => slot.split("=")[0];
export const slotsOf = (axis: string): Slot[] => AXES[axis].map((mode) => `${axis}=${mode}`);
export const defaultOf = (axis: string) => slotsOf(axis)[0];
export const modesOf = (source: Source, axis: string) => slotsOf(axis).filter((slot) => source.modes.includes(slot));
export const axesOf = (source: Source) => Object.keys(AXES).filter((axis) => modesOf(source, axis).length > 0);
export const modeName = (source: Source, slot: Slot) => source.renamedModes[slot] ?? slot.split("=")[1];

export const nameOf = ({ group, leaf }: Token) => `${group}.${leaf}`;
export const liveTokens = (source: Source) => source.tokens.filter(({ removed }) => !removed);
export const tokenOf = (source: Source, key: number) => liveTokens(source).find((token) => token.key === key);
export const targetOf = (definition): number | undefined => definition.alias ?? definition.twice;

/** The definitions of a token that are in the files. */
export const written = (source: Source, token: Token) =>
  Object.entries(token.definitions).filter(([slot]) => slot === "base" || source.modes.includes(slot));

/** The axes in whose modes a token is defined. */
export const ownAxes = (source: Source, token: Token) => [
  ...new Set(written(source, token).flatMap(([slot]) => (slot === "base" ? [] : [axisOf(slot)]))),
];

export const fileOf = (token: Token, slot: Slot) => `${slot === "base" ? token.file : slot.split("=")[1]}.json`;

export const MANIFEST = "main.resolver.json";

export function textOf(source: Source, { type }: Token, definition: Definition) {
  if ("literal" in definition) return TYPES[type].literal(definition.literal);
  const reference = `{${nameOf(source.tokens.find(({ key }) => key === targetOf(definition)))}}`;
  return "twice" in definition ? `${reference} * 2` : reference;
}

/** The content of each file by its path. */
export function render(source: Source): Record<string, object> {
  const files = {};
  for (const token of liveTokens(source)) {
    for (const [slot, definition] of written(source, token)) {
      const path = fileOf(token, slot);
      const $value = TYPES[token.type].whole(textOf(source, token, definition));
      const leaf = { $type: token.type, $value, ...(token.hasId && { $id: `id-${token.key}` }) };
      files[path] = { ...files[path], [token.group]: { ...files[path]?.[token.group], [token.leaf]: leaf } };
    }
  }
  if (source.layout === "loose") return files;

  const sources = (...paths: string[]) => paths.filter((path) => files[path]).map(($ref) => ({ $ref }));
  const modifier = (axis: string) => ({
    default: modeName(source, defaultOf(axis)),
    contexts: Object.fromEntries(
      modesOf(source, axis).map((slot) => [modeName(source, slot), sources(fileOf(undefined, slot))]),
    ),
  });
  const manifest = {
    version: "2025.10",
    sets: { base: { sources: sources("base.json", "more.json") } },
    modifiers: Object.fromEntries(axesOf(source).map((axis) => [axis, modifier(axis)])),
    resolutionOrder: ["sets/base", ...axesOf(source).map((axis) => `modifiers/${axis}`)].map((to) => ({
      $ref: `#/${to}`,
    })),
  };
  return { [MANIFEST]: manifest, ...files };
}

/** Whether every token has a value in every mode, and loose files can be read as modes in only one way. */
export function isSound(source: Source) {
  const tokens = liveTokens(source);
  const isWhole = (token: Token) => {
    const covers = (axis: string) => modesOf(source, axis).every((slot) => token.definitions[slot]);
    const axes = ownAxes(source, token);
    if (token.definitions.base) return source.layout === "resolver" || axes.length === 0;
    return axes.length === 1 && covers(axes[0]);
  };
  const targets = tokens.flatMap((token) => written(source, token).flatMap(([, each]) => targetOf(each) ?? []));
  return (
    tokens.every(isWhole) &&
    targets.every((key) => tokenOf(source, key)) &&
    tokens.some((token) => ownAxes(source, token).length === 0) &&
    axesOf(source).every((axis) => tokens.filter((token) => ownAxes(source, token).includes(axis)).length >= 2)
  );
}

/** Whether each rename between two versions has evidence, and nothing else looks like one. */
export function isClear(before: Source, after: Source) {
  const lacks = (source: Source) => (token: Token) =>
    !liveTokens(source).some((each) => nameOf(each) === nameOf(token));
  const [gone, come] = [liveTokens(before).filter(lacks(after)), liveTokens(after).filter(lacks(before))];

  const referencesMoved = (old: Token, fresh: Token) =>
    liveTokens(before).some((user) => {
      const now = tokenOf(after, user.key);
      if (!now || nameOf(now) !== nameOf(user)) return false;
      return written(before, user).some(
        ([slot, each]) =>
          targetOf(each) === old.key &&
          written(after, now).some(([other, next]) => other === slot && targetOf(next) === fresh.key),
      );
    });
  const isNear = (old: Token, fresh: Token) =>
    old.type === fresh.type && (old.group === fresh.group || old.leaf === fresh.leaf);
  const shares = (old: Token, fresh: Token) =>
    written(before, old).some(([, each]) => written(after, fresh).some(([, other]) => same(each, other)));
  const isSame = (old: Token, fresh: Token) =>
    same(Object.fromEntries(written(before, old)), Object.fromEntries(written(after, fresh)));
  const usersAgree = (old: Token) =>
    liveTokens(before).every((user) =>
      written(before, user).every(
        ([slot, each]) => targetOf(each) !== old.key || same(each, tokenOf(after, user.key)?.definitions[slot]),
      ),
    );

  const tokensAreClear = gone.every((old) =>
    come.every((fresh) => {
      if (old.key !== fresh.key) return !referencesMoved(old, fresh) && !(isNear(old, fresh) && shares(old, fresh));
      return (
        old.hasId || (referencesMoved(old, fresh) && usersAgree(old)) || (isNear(old, fresh) && isSame(old, fresh))
      );
    }),
  );
  // A mode is told by what it holds, so one that is renamed, or that comes while another goes, must leave no doubt.
  const swapsModes =
    before.modes.some((slot) => !after.modes.includes(slot)) &&
    after.modes.some((slot) => !before.modes.includes(slot));
  const modesAreClear = same(before.renamedModes, after.renamedModes)
    ? !swapsModes
    : same([before.tokens, before.modes], [after.tokens, after.modes]);
  // A token that is out of the files is known by its path alone.
  const orphansAreClear = before.tokens.every((old) => {
    const fresh = after.tokens.find(({ key }) => key === old.key);
    return !(old.removed || fresh.removed) || nameOf(old) === nameOf(fresh);
  });
  return tokensAreClear && modesAreClear && orphansAreClear;
}

/** The paths of the files that no longer define some name. */
export function filesThatLostTokens(before: Source, after: Source) {
  const [old, fresh] = [render(before), render(after)];
  const lost = liveTokens(before).flatMap((token) =>
    written(before, token)
      .map(([slot]) => fileOf(token, slot))
      .filter((path) => old[path] && !fresh[path]?.[token.group]?.[token.leaf]),
  );
  return [...new Set(lost)];
}

/** Whether a token is defined in other files than before. A broken file may then have lost it, or only share it. */
export function movesTokens(before: Source, after: Source) {
  const filesOf = (source: Source, token: Token) =>
    written(source, token)
      .map(([slot]) => fileOf(token, slot))
      .sort();
  return liveTokens(before).some((old) => {
    const fresh = tokenOf(after, old.key);
    return fresh && !same(filesOf(before, old), filesOf(after, fresh));
  });
}

/** The version in which some files are still the old ones. There is none if those do not fit with the others. */
export function mix(before: Source, after: Source, waits: (path: string) => boolean): Source | undefined {
  if (!same([before.modes, before.renamedModes], [after.modes, after.renamedModes])) return undefined;
  const tokens = after.tokens.flatMap((fresh) => {
    const old = before.tokens.find(({ key }) => key === fresh.key);
    const slots = Object.keys({ ...old?.definitions, ...fresh.definitions });
    if (written(after, fresh).every(([slot]) => waits(fileOf(fresh, slot)))) return old ? [old] : [];
    if (!old || old.removed) return [fresh];
    const definitions = slots.map((slot) => [slot, (waits(fileOf(fresh, slot)) ? old : fresh).definitions[slot]]);
    return [{ ...fresh, definitions: Object.fromEntries(definitions.filter(([, each]) => each)) }];
  });
  const mixed = structuredClone({ ...after, tokens });
  if (!isSound(mixed) || !isClear(before, mixed) || !isClear(mixed, after)) return undefined;

  const [old, fresh] = [render(before), render(after)];
  const files = Object.keys({ ...old, ...fresh }).map((path) => [path, (waits(path) ? old : fresh)[path]]);
  return same(render(mixed), Object.fromEntries(files.filter(([, content]) => content))) ? mixed : undefined;
}
