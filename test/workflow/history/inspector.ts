// Holds a document and its export against the model. Each check gives a line for each thing that is wrong.
import { load } from "../../library.ts";
import type { Contents } from "../document.ts";
import type { Model, Selection } from "./model.ts";
import {
  AXES,
  axesOf,
  axisOf,
  defaultOf,
  liveTokens,
  modeName,
  modesOf,
  nameOf,
  type Slot,
  slotsOf,
  type Token,
  TYPES,
} from "./source.ts";

/** How a document shows modes. Starter has room for one in each collection. */
export interface Settings {
  plan: "enterprise" | "starter";
  overCap: "pick" | "split";
  picked: Selection;
}

const combinations = <T>(choices: T[][]) =>
  choices.reduce((all, options) => all.flatMap((some) => options.map((each) => [...some, each])), [[]] as T[][]);
const selectionOf = (slots: Slot[]): Selection => Object.fromEntries(slots.map((slot) => [axisOf(slot), slot]));

export class Inspector {
  /** The id of each token's variable or style, from when it was first seen. */
  readonly ids = new Map<number, string>();
  /** The axis of each collection that has had an axis's name. */
  readonly #axes = new Map<string, string>();
  readonly #model: Model;
  readonly #settings: Settings;
  /** How many values were compared. */
  compared = 0;

  constructor(model: Model, settings: Settings) {
    this.#model = model;
    this.#settings = settings;
  }

  objectOf(now: Contents, key: number) {
    return [...now.variables, ...now.styles].find(({ id }) => id === this.ids.get(key));
  }

  #slotOf(axis: string, name: string) {
    return slotsOf(axis).find((slot) => modeName(this.#model.imported, slot) === name);
  }

  /** The modes of a collection that can be written, with their slots. There are none unless it stands for an axis. */
  modesIn({ id, modes }) {
    const axis = this.#axes.get(id);
    const usable = !axis ? [] : this.#settings.plan === "starter" ? modes.slice(0, 1) : modes;
    return usable.map(({ modeId, name }) => ({ id, modeId, slot: this.#slotOf(axis, name) ?? defaultOf(axis) }));
  }

  hasMode(now: Contents, slot: Slot) {
    return now.collections.some((collection) => this.modesIn(collection).some((mode) => mode.slot === slot));
  }

  isReadOnly(now: Contents, slot: Slot) {
    const name = slot.includes("=") && modeName(this.#model.imported, slot);
    return this.#settings.plan === "starter" && now.modes[axisOf(slot)]?.indexOf(name) > 0;
  }

  /** The collections that each stand for one mode, by its slot. */
  splitOff(now: Contents) {
    const { plan, overCap } = this.#settings;
    const { imported } = this.#model;
    const slots = plan === "starter" && overCap === "split" ? imported.modes : [];
    return slots
      .filter((slot) => slot !== defaultOf(axisOf(slot)) && !(now.modes[axisOf(slot)]?.length > 1))
      .map((slot) => ({
        slot,
        collection: now.collections.find(({ name }) => name === `${axisOf(slot)}/${modeName(imported, slot)}`),
      }));
  }

  /** A token's variable in a collection that stands for one mode. */
  copyOf(now: Contents, token: Token, collection) {
    const names = [this.#model.name(token.key), nameOf(token).replace(".", "/")];
    const isCopy = ({ name, variableCollectionId }) => variableCollectionId === collection?.id && names.includes(name);
    return now.variables.find(isCopy);
  }

  #compare(token: Token, found: number | undefined, selection: Selection, place: "figma" | "export", where = "") {
    const expected = this.#model.values(token.key, selection, place);
    this.compared++;
    if (expected.includes(found)) return [];
    const text = (value?: number) => (value === undefined ? "missing" : TYPES[token.type].literal(value));
    const modes = Object.values(selection).join(", ");
    return [`${place}${where}: ${nameOf(token)} (${modes}) is ${text(found)}, not ${expected.map(text).join(" or ")}`];
  }

  /** Every token has one variable or style, under the right name, and it is the one that the token has always had. */
  #identity(now: Contents) {
    const isCopy = ({ variableCollectionId: id }) => now.saved.variableCollections[id].name.includes("/");
    const objects = [...now.variables.filter((variable) => !isCopy(variable)), ...now.styles];
    return this.#model.imported.tokens.flatMap((token) => {
      const { key } = token;
      const name = this.#model.name(key);
      const named = objects.filter((object) => object.name === name);
      if (this.#isAbsent(key)) return named.length > 0 ? [`${name} was made, although it was unticked`] : [];
      if (token.removed) {
        const isKept = !this.ids.has(key) || this.objectOf(now, key)?.name.endsWith(name.split("/")[1]);
        return isKept ? [] : [`the orphan ${name} is ${this.objectOf(now, key)?.name ?? "gone"}`];
      }
      if (named.length !== 1) return [`${named.length} variables or styles are named ${name}`];
      const owner = [...this.ids].find(([, id]) => id === named[0].id)?.[0];
      if (owner === undefined && !this.ids.has(key)) this.ids.set(key, named[0].id);
      else if (owner === undefined) return [`${name} is new, and its old one is ${this.objectOf(now, key)?.name}`];
      else if (owner !== key) return [`${name} has taken the variable or style of ${this.#model.name(owner)}`];
      return [];
    });
  }

  #isAbsent(key: number) {
    return this.#model.unticked.has(key) && !this.#model.unticked.get(key);
  }

  /** The modes that are asked for, on Starter. A collection that kept several from a larger plan has no choice. */
  #picked(now: Contents, axis: string) {
    const { overCap, picked } = this.#settings;
    const isFree = overCap === "pick" && !(now.modes[axis]?.length > 1);
    return isFree && this.#model.imported.modes.includes(picked[axis]) ? picked[axis] : defaultOf(axis);
  }

  document(now: Contents) {
    const { imported } = this.#model;
    const isStarter = this.#settings.plan === "starter";
    for (const { id, name } of now.collections) if (name in AXES) this.#axes.set(id, name);
    const wrong = this.#identity(now);
    if (wrong.length > 0) return wrong;

    const shown = now.collections.map((collection) => this.modesIn(collection)).filter((modes) => modes.length > 0);
    const asked = isStarter ? axesOf(imported).map((axis) => this.#picked(now, axis)) : imported.modes;
    for (const slot of asked.filter((each) => !isStarter || now.modes[axisOf(each)]))
      if (!now.modes[axisOf(slot)]?.includes(modeName(imported, slot))) wrong.push(`the mode ${slot} is missing`);

    const tokens = liveTokens(imported).filter(({ key }) => !this.#isAbsent(key));
    const read = (token: Token, object, modeIds = {}) => {
      const id = token.type === "shadow" ? object.effects[0].boundVariables?.radius?.id : object.id;
      return id ? TYPES[token.type].fromFigma(now.simulator.resolve(id, modeIds)) : object.effects[0].radius;
    };
    for (const modes of combinations(shown)) {
      const selection = selectionOf([...(isStarter ? asked : []), ...modes.map(({ slot }) => slot)]);
      const modeIds = Object.fromEntries(modes.map(({ id, modeId }) => [id, modeId]));
      for (const token of tokens)
        wrong.push(...this.#compare(token, read(token, this.objectOf(now, token.key), modeIds), selection, "figma"));
    }
    for (const { slot, collection } of this.splitOff(now)) {
      const selection = selectionOf([slot]);
      for (const token of tokens.filter(({ type }) => type !== "shadow")) {
        const copy = this.copyOf(now, token, collection);
        const differs = (place: "files" | "export") =>
          this.#model.values(token.key, selection, place).at(-1) !== this.#model.values(token.key, {}, place).at(-1);
        if (copy || (differs("files") && differs("export")))
          wrong.push(
            ...this.#compare(token, copy && read(token, copy), selection, "figma", ", in its mode's collection"),
          );
      }
    }
    return wrong;
  }

  export({ files, diagnostics }) {
    const source = this.#model.exported();
    const exported = load(files);
    if (exported.errors.length > 0) return exported.errors.map(({ message }) => `export: ${message}`);
    const wrong = combinations(axesOf(source).map((axis) => modesOf(source, axis))).flatMap((slots) => {
      const found = exported.tokens(Object.fromEntries(slots.map((slot) => [axisOf(slot), modeName(source, slot)])));
      const names = liveTokens(source).map(nameOf);
      const strays = Object.keys(found).filter((name) => !names.includes(name));
      const values = liveTokens(source).flatMap((token) => {
        const value = found[nameOf(token)]?.$value;
        return this.#compare(token, value && TYPES[token.type].fromFiles(value), selectionOf(slots), "export");
      });
      return [...strays.map((name) => `export: ${name} should not be there`), ...values];
    });
    return wrong.length > 0 ? [wrong[0], ...diagnostics.map(({ message }) => `it says: ${message}`), ...wrong] : [];
  }
}
