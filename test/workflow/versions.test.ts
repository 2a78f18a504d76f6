import fc from "fast-check";
import { expect, test } from "vitest";
import { resolverOf } from "../library.ts";
import { compare } from "./agreement.ts";
import { TestDocument } from "./document.ts";

const NAMES = ["a", "b", "c", "d", "e", "f"];

/** Each library orders the names in its own way and refers only backwards, so two of them may reverse an alias. */
const library = fc
  .record({
    order: fc.shuffledSubarray(NAMES, { minLength: 2 }),
    types: fc.array(fc.constantFrom("number", "number", "color", "shadow"), { minLength: 6, maxLength: 6 }),
    axes: fc.shuffledSubarray(["theme", "size", "brand"], { maxLength: 2 }),
    modes: fc.array(fc.shuffledSubarray(["one", "two", "three"], { minLength: 2 }), { minLength: 2, maxLength: 2 }),
    dice: fc.infiniteStream(fc.nat(1000)),
  })
  .map(({ order, types, axes, modes, dice }) => {
    const roll = (sides: number) => dice.next().value % sides;
    function definition(index: number) {
      const earlier = (type: string) => {
        const names = order.filter((_, other) => other < index && types[other] === type);
        return names.length > 0 && roll(3) > 0 ? `{${names[roll(names.length)]}}` : undefined;
      };
      const paint = () => earlier("color") ?? `#${roll(10)}${roll(10)}0`;
      const spellings = {
        number: () => [earlier("number") ?? roll(4), `${earlier("number") ?? 1} * 2`][Number(roll(3) === 0)],
        color: () => (roll(4) === 0 ? `rgba(${paint()}, 0.5)` : paint()),
        shadow: () =>
          earlier("shadow") ??
          Array.from({ length: 1 + roll(2) }, () => ({
            color: paint(),
            x: 0,
            y: earlier("number") ?? roll(4),
            blur: 1,
            spread: 0,
          })),
      };
      return [order[index], { $type: types[index], $value: spellings[types[index]]() }];
    }
    const layer = (everything: boolean) =>
      Object.fromEntries(order.flatMap((_, index) => (everything || roll(3) === 0 ? [definition(index)] : [])));
    return resolverOf(
      layer(true),
      Object.fromEntries(
        axes.map((axis, index) => [axis, Object.fromEntries(modes[index].map((mode) => [mode, layer(false)]))]),
      ),
    );
  });

const objectsOf = ({ now }: TestDocument) =>
  [...now.variables, ...now.styles].map(({ name, id, resolvedType, type }) => ({
    name,
    id,
    type: resolvedType ?? type,
  }));

test("importing A and then B gives B's values, and keeps the id of every token that keeps its type", async () => {
  const property = fc.asyncProperty(library, library, fc.boolean(), async (a, b, removeOrphans) => {
    const document = new TestDocument();
    const first = await document.import(a);
    expect(compare(document.now, first).differences).toEqual([]);
    const before = objectsOf(document);

    const second = await document.import(b, { removeOrphans });
    expect(second.outcome).toMatchObject({ status: "done", unfinished: undefined });
    expect(compare(document.now, second).differences).toEqual([]);

    const after = objectsOf(document);
    for (const { name, id, type } of before) {
      const sameType = first.resolution.tokens.get(name)?.type === second.resolution.tokens.get(name)?.type;
      if (second.resolution.tokens.has(name) && sameType) expect(after).toContainEqual({ name, id, type });
    }
    expect((await document.import(b)).writes).toBe(0);
  });
  await fc.assert(property, { seed: 4, numRuns: Number(process.env.RUNS ?? 60), endOnFailure: true });
});
