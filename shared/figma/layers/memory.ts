// What a layer remembers in its plugin data: the tokens that no binding carries, and what Generate made it for.
import type { KeyName } from "../../style-keys/keys.ts";
import { type AnyKey, keyNamed } from "../../style-keys/shorthands.ts";
import type { Fields } from "../fields.ts";
import { parseJson } from "../stored/parse-json.ts";
import type { FigmaLayer } from "./layer.ts";
import type { LayerPlan } from "./layer-plan.ts";

/** A style key, or a component property by its name. */
export type Target = AnyKey | `property:${string}`;

export const propertyOf = (target: Target | undefined): string | undefined =>
  target?.startsWith("property:") ? target.slice("property:".length) : undefined;

export const keyOfTarget = (target: Target | undefined): AnyKey | undefined =>
  target === undefined || propertyOf(target) !== undefined ? undefined : keyNamed(target);

/** A token that was applied. */
export interface Application {
  readonly token: string;
  /** Its variable or style, whose id outlives a rename. */
  readonly object?: string;
  /** Absent for a template. */
  readonly target?: Target;
  /** The keys that something else has set since. */
  readonly except?: readonly KeyName[];
  /** It was applied to a frame around this text, so only its text keys count. */
  readonly inherited?: boolean;
  /** It was applied in an instance. What an instance remembers otherwise is its component's. */
  readonly override?: boolean;
}

export interface Memory {
  readonly applied?: readonly Application[];
  /** On a generated component or set: the id of its composition. */
  readonly composition?: string;
  /** There and on a generated variant: the layer's own id, which tells it from a copy. */
  readonly node?: string;
  /** On a generated component or set: the properties that it was given. */
  readonly properties?: readonly string[];
  /** On a generated layer: its key in the composition, and its HTML element. */
  readonly key?: string;
  readonly element?: string;
  /** On a generated instance: the keys and properties that it was given. */
  readonly given?: readonly string[];
}

const fieldsOf = (value: unknown): Fields => (typeof value === "object" && value !== null ? (value as Fields) : {});
const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
const texts = (value: unknown): string[] | undefined =>
  Array.isArray(value) ? value.filter((item) => typeof item === "string") : undefined;

function applicationOf(given: unknown): Application[] {
  const { token, object, target, except, inherited, override } = fieldsOf(given);
  const known = text(target) as Target | undefined;
  if (typeof token !== "string" || (target !== undefined && !keyOfTarget(known) && !propertyOf(known))) return [];
  const keys = texts(except) as KeyName[] | undefined;
  return [
    {
      token,
      object: text(object),
      target: known,
      except: keys?.length ? keys : undefined,
      inherited: inherited === true || undefined,
      override: override === true || undefined,
    },
  ];
}

/** Keeps what is sound, in one order of keys, so that the same memory is always the same text. */
function sound(given: unknown): Memory {
  const { applied, composition, node, properties, key, element, given: keys } = fieldsOf(given);
  return {
    applied: Array.isArray(applied) && applied.length > 0 ? applied.flatMap(applicationOf) : undefined,
    composition: text(composition),
    node: text(node),
    properties: texts(properties),
    key: text(key),
    element: text(element),
    given: texts(keys),
  };
}

export function recall({ memory }: Pick<FigmaLayer, "memory">): Memory {
  return memory === "" ? {} : sound(parseJson(memory));
}

export function memoryText(memory: Memory): string {
  const json = JSON.stringify(sound(memory));
  return json === "{}" ? "" : json;
}

export const isInstancePart = ({ type, inInstance }: FigmaLayer): boolean => inInstance || type === "INSTANCE";

/** Plans to change some parts of a layer's memory, if they differ. A range has none: Re-apply would spread it over all the text. */
export function remember(plan: LayerPlan, layer: FigmaLayer, changes: Memory): void {
  const before = recall(layer);
  const memory = memoryText({ ...before, ...changes });
  if (layer.range || memory === memoryText(before)) return;
  // Without data of its own, a layer in an instance would show its component's again.
  plan.add(layer, "memory", { op: "remember", memory: memory || (isInstancePart(layer) ? "{}" : "") });
}
