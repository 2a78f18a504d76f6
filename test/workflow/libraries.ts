// Random libraries, for the properties of importing one version after another.
import fc from "fast-check";
import { resolverOf } from "../library.ts";

const NAMES = ["a", "b", "c", "d", "e", "f", "g"];
const TYPES = [
  "number",
  "color",
  "opacity",
  "dimension",
  "fontFamily",
  "fontWeight",
  "shadow",
  "typography",
  "gradient",
];

/** Each library orders the names in its own way and refers only backwards, so two of them may reverse an alias. */
const shape = fc.record({
  order: fc.shuffledSubarray(NAMES, { minLength: 2 }),
  axes: fc.shuffledSubarray(["theme", "size", "brand"], { maxLength: 2 }),
  modes: fc.array(fc.shuffledSubarray(["one", "two", "three"], { minLength: 2 }), { minLength: 2, maxLength: 2 }),
  dice: fc.infiniteStream(fc.nat(1000)),
});

/** Most names keep their type from version to version. */
function libraryOf({ order, axes, modes, dice }, usualTypes: string[], withIds: boolean) {
  const roll = (sides: number) => dice.next().value % sides;
  const oneOf = (...options) => options[roll(options.length)];
  const types = order.map((name) => (roll(5) === 0 ? oneOf(...TYPES) : usualTypes[NAMES.indexOf(name)]));
  // An id stays with its token while the token's group changes.
  const paths = order.map((name) => (withIds && roll(3) === 0 ? [oneOf("left", "right"), name] : [name]));

  function valueAt(index: number) {
    const earlier = (type: string) => {
      const targets = paths.filter((_, other) => other < index && types[other] === type);
      return targets.length > 0 && roll(3) > 0 ? `{${oneOf(...targets).join(".")}}` : undefined;
    };
    const paint = () => earlier("color") ?? `#${roll(10)}${roll(10)}0`;
    const length = () => earlier("dimension") ?? oneOf("12px", "20px", "1rem");
    const family = () => earlier("fontFamily") ?? oneOf("Inter", "Roboto");
    const weight = () => earlier("fontWeight") ?? oneOf(400, 700, "Bold");
    const layer = () => ({ color: paint(), x: 0, y: earlier("number") ?? roll(4), blur: 1, spread: 0 });
    const spellings = {
      number: () => (roll(3) === 0 ? `${earlier("number") ?? 1} * 2` : (earlier("number") ?? roll(4))),
      color: () => (roll(4) === 0 ? `rgba(${paint()}, ${earlier("opacity") ?? 0.5})` : paint()),
      opacity: () => earlier("opacity") ?? oneOf(0.25, 0.5, "40%"),
      dimension: length,
      fontFamily: family,
      fontWeight: weight,
      shadow: () => earlier("shadow") ?? Array.from({ length: 1 + roll(2) }, layer),
      gradient: () => earlier("gradient") ?? [0, 1].map((position) => ({ color: paint(), position })),
      typography: () =>
        earlier("typography") ?? {
          fontFamily: family(),
          fontWeight: weight(),
          fontSize: length(),
          lineHeight: oneOf(1.5, 2, length()),
          letterSpacing: oneOf("0px", "1px", "0.5em"),
        },
    };
    return spellings[types[index]]();
  }

  /** Some of the tokens. One that the base lacks has gaps. */
  function tokens(inFour: number) {
    const tree = {};
    for (const [index, path] of paths.entries()) {
      if (roll(4) >= inFour) continue;
      const token = { $type: types[index], $value: valueAt(index), ...(withIds && { $id: order[index] }) };
      if (path.length === 1) tree[path[0]] = token;
      else tree[path[0]] = { ...tree[path[0]], [path[1]]: token };
    }
    return tree;
  }

  const contextsOf = (index: number) => Object.fromEntries(modes[index].map((mode) => [mode, tokens(1 + roll(2))]));
  return resolverOf(tokens(oneOf(4, 4, 3)), Object.fromEntries(axes.map((axis, index) => [axis, contextsOf(index)])));
}

/** Whether a token, or one that it refers to, is not defined in some modes of such a library. */
export function hasGap(library: ReturnType<typeof libraryOf>, id: string, modes: Record<string, string>): boolean {
  const overrides = Object.entries(library.modifiers).flatMap(([axis, { contexts }]) => contexts[modes[axis]]);
  const token = [...library.sets.base.sources, ...overrides]
    .map((tree) => id.split(".").reduce((group, name) => group?.[name], tree))
    .findLast(Boolean);
  if (!token) return true;
  return [...JSON.stringify(token).matchAll(/\{([a-z.]+)\}/g)].some(([, target]) => hasGap(library, target, modes));
}

/** Three versions of one library. */
export const versions = fc
  .record({
    shapes: fc.array(shape, { minLength: 3, maxLength: 3 }),
    types: fc.array(fc.constantFrom(...TYPES), { minLength: NAMES.length, maxLength: NAMES.length }),
    withIds: fc.boolean(),
  })
  .map(({ shapes, types, withIds }) => shapes.map((each) => libraryOf(each, types, withIds)));
