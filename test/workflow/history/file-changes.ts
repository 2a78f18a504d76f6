// What a team does to its token files. Each change edits a draft and says what it did, or nothing if it found no subject.
import type { Dice } from "./dice.ts";
import {
  AXES,
  axesOf,
  axisOf,
  type Definition,
  defaultOf,
  liveTokens,
  modeName,
  modesOf,
  nameOf,
  ownAxes,
  type Slot,
  type Source,
  slotsOf,
  type Token,
  TYPES,
  textOf,
  written,
} from "./source.ts";

/** `favoured` are the keys of tokens that were edited in Figma, which are where things go wrong. */
type Change = (source: Source, dice: Dice, favoured: readonly number[]) => string | undefined;

const GROUPS = ["ash", "birch", "cedar"];

export function pickToken(dice: Dice, tokens: readonly Token[], favoured: readonly number[] = []) {
  const few = tokens.filter(({ key }) => favoured.includes(key));
  return dice.pick("token", few.length > 0 && dice.chance("favoured", 0.5) ? few : tokens, ({ key }) => key);
}

/** The tokens that one may refer to. */
export const targetsFor = (source: Source, token: Token) =>
  liveTokens(source).filter(({ key, type }) => key < token.key && type === TYPES[token.type].refersTo);

/** A literal that is odd, and so no formula's result, and that no other step gives. */
export const literalOf = (dice: Dice, count = 0) => ({ literal: dice.step * 100 + count * 2 + 1 });

function define(source: Source, dice: Dice, token: Token, slot: Slot, onlyLiteral = false) {
  const target = dice.pick(`target ${token.key} ${slot}`, targetsFor(source, token), ({ key }) => key);
  const form = dice.weighted(`form ${token.key} ${slot}`, { literal: 5, alias: 3, twice: 2 });
  const taken = source.tokens.flatMap(({ definitions }) => Object.values<{ literal?: number }>(definitions as never));
  const count = taken.filter(({ literal }) => Math.floor(literal / 100) === dice.step).length;
  const isLiteral = onlyLiteral || !target || form === "literal";
  token.definitions[slot] = isLiteral
    ? literalOf(dice, count)
    : ({ [token.type === "dimension" ? form : "alias"]: target.key } as Definition);
}

const describe = (source: Source, token: Token) =>
  `${nameOf(token)} { ${written(source, token)
    .map(([slot, definition]) => `${slot}: ${textOf(source, token, definition)}`)
    .join(", ")} }`;

/** Moves a token's base definition into each mode of an axis that does not override it. */
export function spread(source: Source, token: Token, axis: string) {
  for (const slot of modesOf(source, axis)) token.definitions[slot] ??= token.definitions.base;
  delete token.definitions.base;
}

/** Leaves a token its default mode's definition in place of those of an axis. */
function gather(token: Token, axis: string) {
  const base = token.definitions[defaultOf(axis)] ?? token.definitions.base;
  for (const slot of slotsOf(axis)) delete token.definitions[slot];
  if (base) token.definitions.base = base;
}

function create(source: Source, dice: Dice, type: Token["type"], groups: readonly string[]) {
  const [key, hasId] = [dice.step, dice.chance("id", 0.25)];
  const [group, file] = [dice.pick("group", groups), dice.pick("file", ["base", "more"] as const)];
  const token: Token = { key, type, hasId, group, leaf: `t${key}`, file, definitions: {} };
  source.tokens.push(token);
  return token;
}

const ofToken =
  (change: (source: Source, dice: Dice, token: Token) => string | undefined): Change =>
  (source, dice, favoured) => {
    const token = pickToken(dice, liveTokens(source), favoured);
    return token && change(source, dice, token);
  };

function changeValue(source: Source, dice: Dice, token: Token) {
  const [slot] = dice.pick("slot", written(source, token), ([each]) => each);
  define(source, dice, token, slot);
  return `change ${describe(source, token)}`;
}

function rename(_: Source, dice: Dice, token: Token) {
  const from = nameOf(token);
  const others = GROUPS.filter((group) => group !== token.group);
  if (dice.chance("regroup", 0.4)) token.group = dice.pick("group", others);
  else token.leaf = `r${dice.step}`;
  return `rename ${from} to ${nameOf(token)}`;
}

export const FILE_CHANGES: Record<string, Change> = {
  add(source, dice) {
    const type = dice.weighted("type", { dimension: 6, color: 2, shadow: 1 }) as Token["type"];
    const token = create(source, dice, type, GROUPS);
    const axis = dice.chance("varies", 0.4) && dice.pick("axis", axesOf(source));
    for (const slot of axis ? modesOf(source, axis) : ["base"]) define(source, dice, token, slot);
    return `add ${type} ${describe(source, token)}${axis ? "" : ` to ${token.file}.json`}${token.hasId ? " with $id" : ""}`;
  },
  change: ofToken(changeValue),
  rename: ofToken(rename),
  renameAndChange: ofToken((...subject) => `${rename(...subject)}, and ${changeValue(...subject)}`),
  renameGroup: ofToken((source, dice, { group }) => {
    for (const token of liveTokens(source).filter((each) => each.group === group)) token.group = `g${dice.step}`;
    return `rename the group ${group} to g${dice.step}`;
  }),
  move: ofToken((_, __, token) => {
    if (!token.definitions.base) return undefined;
    token.file = token.file === "base" ? "more" : "base";
    return `move ${nameOf(token)} to ${token.file}.json`;
  }),
  remove: ofToken((_, __, token) => {
    token.removed = true;
    return `remove ${nameOf(token)}`;
  }),
  replaceWithEqual: ofToken((source, dice, old) => {
    const others = GROUPS.filter((group) => group !== old.group);
    const token = create(source, dice, old.type, others);
    [old.removed, token.definitions] = [true, { ...old.definitions }];
    return `remove ${nameOf(old)}, and add the unrelated ${describe(source, token)}`;
  }),
  restore(source, dice, favoured) {
    const removed = source.tokens.filter((each) => each.removed);
    const token = pickToken(dice, removed, favoured);
    if (!token) return undefined;
    delete token.removed;
    return `bring back ${describe(source, token)}`;
  },
  override: ofToken((source, dice, token) => {
    const slot = dice.pick("mode", source.modes);
    if (!slot) return undefined;
    define(source, dice, token, slot);
    const isSpread = source.layout === "loose" || dice.chance("spread", 0.3);
    if (isSpread && token.definitions.base) spread(source, token, axisOf(slot));
    return `override ${describe(source, token)}`;
  }),
  stopVarying: ofToken((source, dice, token) => {
    const axis = dice.pick("axis", ownAxes(source, token));
    if (!axis) return undefined;
    gather(token, axis);
    return `stop varying ${describe(source, token)}`;
  }),
  addAxis(source, dice) {
    const possible = source.layout === "loose" ? ["theme"] : Object.keys(AXES);
    const absent = possible.filter((each) => !axesOf(source).includes(each));
    const axis = dice.pick("axis", absent);
    if (!axis) return undefined;
    const [first, ...others] = slotsOf(axis).slice(0, dice.chance("three", 0.4) ? 3 : 2);
    source.modes = [...source.modes, first, ...others].sort();
    const tokens = liveTokens(source).filter(({ key, definitions }) => definitions.base && dice.chance(`${key}`, 0.5));
    for (const token of tokens) {
      for (const slot of others) define(source, dice, token, slot, token === tokens[0]);
      const isSpread = source.layout === "loose" || dice.chance(`spread ${token.key}`, 0.5);
      if (isSpread && ownAxes(source, token).length === 1) spread(source, token, axis);
    }
    return `add the axis ${axis}: ${tokens.map((token) => describe(source, token)).join(", ")}`;
  },
  removeAxis(source, dice) {
    const axis = dice.pick("axis", axesOf(source));
    if (!axis) return undefined;
    for (const token of source.tokens) gather(token, axis);
    source.modes = source.modes.filter((slot) => axisOf(slot) !== axis);
    return `remove the axis ${axis}`;
  },
  addMode(source, dice) {
    const absent = axesOf(source).flatMap((axis) => slotsOf(axis).filter((each) => !source.modes.includes(each)));
    const slot = dice.pick("mode", absent);
    if (!slot) return undefined;
    const tokens = liveTokens(source).filter((token) => ownAxes(source, token).includes(axisOf(slot)));
    source.modes = [...source.modes, slot].sort();
    for (const token of tokens.filter(({ definitions }) => !definitions[slot]))
      if (!token.definitions.base || dice.chance(`${token.key}`, 0.5)) define(source, dice, token, slot);
    return `add the mode ${slot}: ${tokens.map((token) => describe(source, token)).join(", ")}`;
  },
  removeMode(source, dice) {
    const spare = axesOf(source).flatMap((axis) => (modesOf(source, axis).length > 2 ? slotsOf(axis).slice(1) : []));
    const slot = dice.pick("mode", spare);
    if (!slot) return undefined;
    source.modes = source.modes.filter((each) => each !== slot);
    return `remove the mode ${slot}`;
  },
  renameMode(source, dice) {
    const holdsItsOwn = (slot: Slot) =>
      liveTokens(source).some(({ definitions }) => {
        const own = definitions[slot];
        const twins = Object.values(definitions).filter((each) => JSON.stringify(each) === JSON.stringify(own));
        return own && "literal" in own && twins.length === 1;
      });
    const slot = source.layout === "resolver" && dice.pick("mode", source.modes.filter(holdsItsOwn));
    if (!slot) return undefined;
    source.renamedModes[slot] = `m${dice.step}`;
    return `rename the mode ${slot} to ${modeName(source, slot)}`;
  },
};
