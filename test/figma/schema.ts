import { refuse } from "./refusal.ts";

/** Checks a value from outside and returns a copy of its own. `path` names the value in the error. */
export type Schema<T> = (value: unknown, path: string) => T;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));

export function invalid(path: string, reason: string, rule = "BOX-7"): never {
  return refuse(rule, `Property "${path}" failed validation: ${reason}`);
}

export function expected(what: string, value: unknown, path: string): never {
  if (typeof value === "symbol") refuse("BOX-9", "Cannot unwrap symbol");
  if (value === undefined) invalid(path, "Required value missing");
  const received = Array.isArray(value) ? "array" : Object(value) === value ? typeof value : JSON.stringify(value);
  return invalid(path, `Expected ${what}, received ${typeof value === "number" ? value : received}`);
}

export const anything: Schema<unknown> = (value) => value;
export const string: Schema<string> = (value, path) =>
  typeof value === "string" ? value : expected("string", value, path);
export const boolean: Schema<boolean> = (value, path) =>
  typeof value === "boolean" ? value : expected("boolean", value, path);
export const record: Schema<Record<string, unknown>> = (value, path) =>
  isRecord(value) ? value : expected("object", value, path);
export const bytes: Schema<Uint8Array> = (value, path) =>
  value instanceof Uint8Array ? new Uint8Array(value) : expected("Uint8Array", value, path);

export type Callback = (...args: unknown[]) => unknown;
export const callback: Schema<Callback> = (value, path) =>
  typeof value === "function" ? (value as Callback) : expected("function", value, path);

/** A finite number in a range (VAR-11). */
export const number =
  (min = -Infinity, max = Infinity): Schema<number> =>
  (value, path) => {
    if (typeof value !== "number" || !Number.isFinite(Math.fround(value))) expected("finite number", value, path);
    if (value < min) invalid(path, `Number must be greater than or equal to ${min}`);
    if (value > max) invalid(path, `Number must be less than or equal to ${max}`);
    return value;
  };

/** A number as Figma stores it, in 32 bits (VAR-10). */
export const float =
  (min?: number, max?: number): Schema<number> =>
  (value, path) =>
    Math.fround(number(min, max)(value, path));

export const integer =
  (min: number): Schema<number> =>
  (value, path) =>
    Number.isInteger(value) ? number(min)(value, path) : expected("integer", value, path);

export const oneOf =
  <const T extends string>(...choices: T[]): Schema<T> =>
  (value, path) =>
    choices.find((choice) => choice === value) ?? expected(choices.join(" | "), value, path);

export const optional =
  <T>(schema: Schema<T>): Schema<T | undefined> =>
  (value, path) =>
    value === undefined ? undefined : schema(value, path);

export const nullable =
  <T>(schema: Schema<T>): Schema<T | null> =>
  (value, path) =>
    value === null ? null : schema(value, path);

export const withDefault =
  <T>(schema: Schema<T>, fallback: unknown): Schema<T> =>
  (value, path) =>
    schema(value === undefined ? fallback : value, path);

export const array =
  <T>(item: Schema<T>): Schema<T[]> =>
  (value, path) =>
    Array.isArray(value) ? Array.from(value, (each, i) => item(each, `${path}[${i}]`)) : expected("array", value, path);

export const dictionary =
  <T>(item: Schema<T>): Schema<Record<string, T>> =>
  (value, path) =>
    Object.fromEntries(Object.entries(record(value, path)).map(([key, each]) => [key, item(each, `${path}.${key}`)]));

type Shape = Record<string, Schema<unknown>>;
type OptionalKeys<S extends Shape> = { [K in keyof S]: undefined extends ReturnType<S[K]> ? K : never }[keyof S];
type Parsed<S extends Shape> = { [K in Exclude<keyof S, OptionalKeys<S>>]: ReturnType<S[K]> } & {
  [K in OptionalKeys<S>]?: ReturnType<S[K]>;
};

/** Takes the keys of `shape` and passes over any others. */
export const pick =
  <S extends Shape>(shape: S): Schema<Parsed<S>> =>
  (value, path) => {
    const given = record(value, path);
    const parsed: Record<string, unknown> = {};
    for (const [key, schema] of Object.entries(shape)) {
      const field = schema(given[key], `${path}.${key}`);
      if (field !== undefined) parsed[key] = field;
    }
    return parsed as Parsed<S>;
  };

/** Takes the keys of `shape` and refuses any others, under `rule`. */
export const object =
  <S extends Shape>(shape: S, rule?: string): Schema<Parsed<S>> =>
  (value, path) => {
    const surplus = Object.keys(record(value, path)).filter((key) => !Object.hasOwn(shape, key));
    if (surplus.length > 0) invalid(path, `Unrecognized key(s) in object: '${surplus.join("', '")}'`, rule);
    return pick(shape)(value, path);
  };

/** Chooses the schema by the value of one key. */
export const variants =
  <S extends Shape>(key: string, table: S): Schema<ReturnType<S[keyof S]>> =>
  (value, path) => {
    const tag = oneOf(...Object.keys(table))(record(value, path)[key], `${path}.${key}`);
    return table[tag]?.(value, path) as ReturnType<S[keyof S]>;
  };
