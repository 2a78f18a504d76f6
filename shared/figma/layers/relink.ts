// Changes which token a place on a layer uses.
import type { Rgba } from "../../model/document.ts";
import { groupBy } from "../../model/group-by.ts";
import { conflictingKeys } from "../../style-keys/conflicts.ts";
import { keysOf } from "../../style-keys/shorthands.ts";
import { HOLDERS } from "../wanted/holders.ts";
import { Applier } from "./apply.ts";
import type { LayerJob } from "./job.ts";
import type { FigmaLayer, ListField, StyleSlot } from "./layer.ts";
import type { Links } from "./links.ts";
import type { ListPlace } from "./list-places.ts";
import { changeAt, type Item, listOf, withBinding } from "./list-places.ts";
import { type Application, keyOfTarget, propertyOf, recall, remember } from "./memory.ts";
import { partOf, TEXT_BINDINGS } from "./text-ranges.ts";
import type { Spot, TokenUse } from "./uses.ts";

export interface Relink {
  readonly spot: Spot | TokenUse;
  /** Without one, the layer keeps the value that it has. */
  readonly token?: string;
}

export function planRelinks(job: LayerJob, layers: readonly FigmaLayer[], relinks: readonly Relink[]): void {
  const applier = new Applier(job);
  const byLayer = groupBy(relinks, ({ spot }) => [spot.layer]);
  for (const layer of layers) {
    for (const alike of groupBy(byLayer.get(layer.id) ?? [], ({ spot }) => [spot.range?.start]).values()) {
      const { range, target = "" } = alike[0]?.spot ?? {};
      if (!range) relinkLayer(job, applier, layer, alike);
      else if (layer.ranges.some(({ start, end }) => start === range.start && end === range.end)) {
        relinkLayer(job, applier, partOf(layer, range), alike);
      } else job.plan.skip(layer, target, "The text has changed since it was listed. Try again.");
    }
  }
}

function relinkLayer(job: LayerJob, applier: Applier, layer: FigmaLayer, relinks: readonly Relink[]): void {
  const { links, plan } = job;
  const lists = new Map<ListField, readonly Item[]>();
  const additions: Application[] = [];
  let applied = recall(layer).applied ?? [];
  for (const { spot, token } of relinks) {
    const { place, target } = spot;
    // A swap that cannot be made leaves the layer with the token that it has.
    if (token !== undefined && !place && !applier.admit(layer, { token, target })) continue;
    const key = keyOfTarget(target);
    const isRemembered = "by" in spot && spot.by === "remembered";
    const isThis = (each: Application): boolean =>
      each.target === target && "token" in spot && (links.follow(each)?.id ?? each.token) === spot.token;
    const forgotten = isRemembered ? applied.find(isThis) : undefined;
    applied = applied.filter((each) => each !== forgotten);
    // Re-apply must not put a template's value back.
    if (key && !isRemembered) {
      applied = applied.flatMap((each) => applier.without(layer, each, keysOf(key).flatMap(conflictingKeys)));
    }

    if (place) {
      const list = relinkedList(lists.get(place.list) ?? listOf(layer, place.list), place, token, links);
      if (list) lists.set(place.list, list);
      else plan.skip(layer, target ?? place.list, `${token} has no variable that fits here.`);
    } else if (token !== undefined) additions.push({ token, target, inherited: forgotten?.inherited });
    else if (!isRemembered) detach(job, layer, spot);
  }
  for (const [field, value] of lists) plan.add(layer, field, { op: "setField", field, value });
  if (additions.length > 0) applier.apply(layer, additions, applied);
  else remember(plan, layer, { applied });
}

/** A list with one place bound to a token, or without one unbound. Nothing where the token's variable does not fit. */
function relinkedList(
  list: readonly Item[],
  place: ListPlace,
  token: string | undefined,
  links: Links,
): Item[] | undefined {
  if (token === undefined) return changeAt(list, place, (item) => withBinding(item, place.field));
  const holder = place.field === "color" ? HOLDERS.color : HOLDERS.number;
  const given = links.valueOf(token);
  const value = given && holder.literal(given, links.measures);
  const variable = value === undefined ? undefined : links.variableFor(token, holder, value);
  if (!variable) return undefined;
  const color = holder === HOLDERS.color ? (value as Rgba) : undefined;
  return changeAt(list, place, (item) => withBinding(item, place.field, variable, color));
}

function unbound<T extends Item>(item: T): T {
  const { boundVariables: _, ...rest } = item;
  return { ...rest, ...(item.gradientStops && { gradientStops: item.gradientStops.map(unbound) }) } as T;
}

function detach({ plan }: LayerJob, layer: FigmaLayer, spot: Spot | TokenUse): void {
  const { target = "", fields } = spot;
  const unbind = (field: string): void => plan.add(layer, target, { op: "bindField", field, variable: null });
  for (const field of fields) {
    const property = propertyOf(spot.target) === undefined ? undefined : layer.properties[field];
    if (property) plan.add(layer, target, { op: "setProperty", key: field, value: property.value });
    else if (!("by" in spot) || spot.by !== "style") unbind(field);
    else {
      // A detached style leaves its own bindings behind.
      plan.add(layer, target, { op: "useStyle", slot: field as StyleSlot, style: "" });
      if (field === "text") TEXT_BINDINGS.filter((each) => each in layer.bound).forEach(unbind);
      else plan.add(layer, target, { op: "setField", field, value: listOf(layer, field as ListField).map(unbound) });
    }
  }
}
