// What a composition takes as a Vue component.
import type { Axis, Composition } from "../../style-keys/composition/composition.ts";
import { propName, propNames } from "./names.ts";
import { literal } from "./text.ts";

/** An element can be in several of these at once, and a variant is one. So the first that holds decides. */
export const STATES = ["disabled", "active", "focus", "hover"] as const;
export type State = (typeof STATES)[number];

export const DISABLED = "disabled";

export interface Props {
  /** The prop of each axis and component property, by its name in the composition. */
  readonly names: ReadonlyMap<string, string>;
  /** The axes that are props, with the values that those take. */
  readonly axes: readonly Axis[];
  /** The name of the axis whose values are states, and the state that each of those is. */
  readonly stateAxis?: string;
  readonly states: ReadonlyMap<string, State>;
  readonly canBeDisabled: boolean;
  /** The axes of `true` and `false`, which Figma shows as switches. Their props are booleans. */
  readonly switches: ReadonlySet<string>;
}

export const isOn = (value: string): boolean => value.toLowerCase() === "true";

const isSwitch = ({ values }: Axis): boolean =>
  values.length === 2 && values.some(isOn) && values.some((value) => value.toLowerCase() === "false");

/** The expression that holds while an axis has this value. */
export function hasValue({ names, switches }: Props, axis: string, value: string): string {
  const prop = `props.${names.get(axis)}`;
  if (!switches.has(axis)) return `${prop} === ${literal(value)}`;
  return isOn(value) ? prop : `!${prop}`;
}

export function propsOf({ axes, properties }: Composition): Props {
  const stateAxis = axes.find(({ name }) => name.toLowerCase() === "state");
  const states = new Map<string, State>();
  for (const value of stateAxis?.values ?? []) {
    const state = STATES.find((each) => each === value.toLowerCase());
    if (state) states.set(value, state);
  }
  const offered = axes.flatMap((axis) => {
    const values = axis.values.filter((value) => axis !== stateAxis || !states.has(value));
    return axis === stateAxis && states.size > 0 && values.length < 2 ? [] : { name: axis.name, values };
  });
  const canBeDisabled = [...states.values()].includes(DISABLED);
  const taken = propNames();
  if (canBeDisabled) taken.take(DISABLED);
  const given = [...offered.map(({ name }) => name), ...properties.keys()];
  const names = new Map(given.map((name) => [name, taken.take(propName(name))]));
  const switches = new Set(offered.filter(isSwitch).map(({ name }) => name));
  return { names, axes: offered, stateAxis: stateAxis?.name, states, canBeDisabled, switches };
}
