// Checks a config against the schema that editors use. A general validator would cost more to start than a small
// build takes, and could not suggest the right key, so this one knows just the keywords that the schema has.
import SCHEMA from "../../../config.schema.json";
import { type Data, type DataMap, isList, isMap, type Pointer } from "../../model/data.ts";
import { suggestion } from "../../model/nearest.ts";

interface Schema {
  readonly $ref?: string;
  readonly anyOf?: readonly Schema[];
  readonly type?: string;
  readonly description?: string;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
  readonly required?: readonly string[];
  readonly items?: Schema;
  readonly pattern?: string;
  readonly enum?: readonly string[];
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
}

export interface Violation {
  readonly pointer: Pointer;
  readonly message: string;
}

const SECTIONS: Readonly<Record<string, Readonly<Record<string, Schema>>>> = {
  properties: SCHEMA.properties,
  definitions: SCHEMA.definitions,
};

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: "text in quotes",
  number: "a number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
};

function typeOf(data: Data): string {
  if (isList(data)) return "array";
  return data === null ? "null" : typeof data;
}

function choicesOf(schema: Schema): readonly Schema[] {
  const [, section = "", name = ""] = schema.$ref?.split("/") ?? [];
  const target = SECTIONS[section]?.[name] ?? schema;
  return target.anyOf?.flatMap(choicesOf) ?? [target];
}

const nameOf = (pointer: Pointer): string => (pointer.length > 0 ? `"${pointer.join(".")}"` : "The config");

export function* violations(data: Data, given: Schema = SCHEMA, pointer: Pointer = []): Generator<Violation> {
  const name = nameOf(pointer);
  const choices = choicesOf(given);
  const schema = choices.find(({ type }) => type === typeOf(data));
  if (!schema) {
    yield { pointer, message: `${name} must be ${choices.map(({ type = "" }) => TYPE_NAMES[type]).join(" or ")}.` };
  } else if (isMap(data)) {
    yield* violationsInObject(data, schema, pointer);
  } else if (isList(data) && schema.items) {
    for (const [index, item] of data.entries()) yield* violations(item, schema.items, [...pointer, String(index)]);
  } else if (typeof data === "number" && data <= (schema.exclusiveMinimum ?? -Infinity)) {
    yield { pointer, message: `${name} must be above ${schema.exclusiveMinimum}.` };
  } else if (typeof data === "number" && data > (schema.maximum ?? Infinity)) {
    yield { pointer, message: `${name} cannot be above ${schema.maximum}.` };
  } else if (typeof data === "string" && schema.enum && !schema.enum.includes(data)) {
    const hint = suggestion(data, schema.enum) || ` Choose from ${schema.enum.join(", ")}.`;
    yield { pointer, message: `${name} cannot be "${data}".${hint}` };
  } else if (typeof data === "string" && schema.pattern && !new RegExp(schema.pattern, "u").test(data)) {
    yield { pointer, message: `${name} cannot be "${data}". Expected: ${schema.description}` };
  }
}

function* violationsInObject(data: DataMap, schema: Schema, pointer: Pointer): Generator<Violation> {
  const known = new Map(Object.entries(schema.properties ?? {}));
  for (const [key, value] of data) {
    const inner = known.get(key) ?? schema.additionalProperties;
    if (typeof inner === "object") yield* violations(value, inner, [...pointer, key]);
    else {
      const hint = suggestion(key, known.keys()) || ` Its keys are ${[...known.keys()].join(", ")}.`;
      yield { pointer: [...pointer, key], message: `${nameOf(pointer)} has no key "${key}".${hint}` };
    }
  }
  for (const key of schema.required ?? []) {
    if (!data.has(key)) yield { pointer, message: `${nameOf(pointer)} needs the key "${key}".` };
  }
}
