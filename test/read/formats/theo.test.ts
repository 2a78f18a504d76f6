import { expect, test } from "vitest";
import { read } from "../../../shared/read/read.ts";
import { filesOf, inspect, load } from "../../library.ts";
import { add, patch, set } from "../../write/patch/patching.ts";

const red = { colorSpace: "srgb", components: [1, 0, 0], alpha: 1 };
const files = {
  "all.yml": "imports: [./ink.yml, ./space.yml]",
  "hues.yml": "aliases: { fire: '#ff0000', sea: { value: '#0000ff' }, step: 4px }",
  "ink.yml": "imports: [./hues.yml]\nglobal: { type: color, category: text }\nprops:\n  fire:\n    value: '{!fire}'\n",
  "space.yml": `imports: [./hues.yml]
global: { type: number, category: spacing }
props: [{ name: flat, value: 0 }, { name: 8, value: 8 }, { name: wide, value: 2rem, comment: Roomy }, { name: pad, value: "0 {!step}" }]`,
};

test("props are tokens, aliases are private, and a type is only a hint", () => {
  const reading = load(files);
  expect([reading.format, reading.codes]).toEqual(["theo", ["guessed-type"]]);
  const px = (value: number) => ({ value, unit: "px" });
  expect(reading.tokens()).toMatchObject({
    "aliases.fire": { $private: true },
    fire: { $value: red },
    flat: { $value: px(0) },
    8: { $value: px(8) },
    wide: { $value: { value: 2, unit: "rem" } },
    pad: { $value: [px(0), px(4)] },
  });
});

test("one file brings what it imports, and overrides it", () => {
  const entry = { "app.yml": "imports: [./all.yml, ./app.yml]\nprops: { flat: { value: 1px } }" };
  const open = (path: string) => filesOf(files).find((file) => file.path === path)?.bytes;
  const reading = inspect(read({ files: filesOf(entry), open }));
  expect([reading.errors, reading.value("fire"), reading.value("flat")]).toEqual([[], red, { value: 1, unit: "px" }]);
});

test("a group that is named props or aliases is not Theo's", () => {
  const reading = load({
    "a.json": { props: { a: { value: 1 } } },
    "b.json": { aliases: { b: { value: "{props.a}" } } },
  });
  expect([reading.format, Object.keys(reading.tokens())]).toEqual(["style-dictionary", ["props.a", "aliases.b"]]);
});

test("an edit keeps Theo's references, which reach only aliases", () => {
  expect(patch(files, set("fire", "{aliases.sea}")).texts).toEqual({
    "ink.yml": files["ink.yml"].replace("!fire", "!sea"),
  });
  expect(patch(files, add("hot", "color", "{fire}")).leftOut).toEqual([
    expect.stringContaining("only to a file's aliases"),
  ]);
});

test("what a prop has under meta is no token", () => {
  const reading = load({
    "a.yml": "props: { gap: { value: 4px, category: spacing, meta: { value: four, by: Ann } } }",
  });
  expect([reading.codes, Object.keys(reading.tokens())]).toEqual([[], ["gap"]]);
});
