// A designer who makes seeded random changes in a simulated file, and a check of an export against that file.
import { groupBy } from "../../shared/model/group-by.ts";
import { figmaName } from "../../shared/names/figma.ts";
import { type Reading, read } from "../../shared/read/read.ts";
import { leafAt } from "../../shared/resolve/by-mode.ts";
import { resolve } from "../../shared/resolve/resolve.ts";
import { toRgba } from "../../shared/values/color/spaces.ts";
import type { Export } from "../../shared/workflow/export.ts";
import { aliasOf } from "../figma/fixtures.ts";
import type { TestDocument } from "./document.ts";

export const ACTIONS = ["value", "alias", "rename", "regroup", "add", "remove", "describe", "style", "helper"] as const;
export const STRUCTURE = ["addMode", "renameMode", "removeMode", "addCollection", "renameCollection"] as const;

type Action = (typeof ACTIONS)[number] | (typeof STRUCTURE)[number];

/** What the exported files must say of a variable in one mode: a value as Figma holds it, or the name of another. */
interface Fact {
  readonly variable;
  readonly modeId: string;
}

export class Designer {
  readonly log: string[] = [];
  readonly #document: TestDocument;
  readonly #facts: Fact[] = [];
  readonly #removed: string[] = [];
  #state: number;
  #count = 0;

  constructor(document: TestDocument, seed: number) {
    this.#document = document;
    this.#state = seed * 7919 + 13;
  }

  #below(limit: number) {
    this.#state = (this.#state * 48271) % 2147483647;
    return this.#state % limit;
  }

  #pick<T>(items: readonly T[]): T | undefined {
    return items[this.#below(Math.max(1, items.length))];
  }

  #literal(type: string) {
    if (type === "FLOAT") return 100 + this.#below(800) / 4;
    const channel = () => this.#below(256) / 255;
    return { r: channel(), g: channel(), b: channel(), a: this.#below(4) === 0 ? 0.4 : 1 };
  }

  #set(variable, modeId: string, value) {
    variable.setValueForMode(modeId, value);
    this.#facts.push({ variable, modeId });
  }

  #create(name: string, collection, type: string) {
    const variable = this.#document.figma.variables.createVariable(name, collection, type);
    const first = this.#literal(type);
    for (const { modeId } of collection.modes)
      this.#set(variable, modeId, this.#below(2) ? first : this.#literal(type));
  }

  async work(steps: number, actions: readonly Action[]) {
    for (let step = 0; step < steps; step++) await this.#act(this.#pick(actions));
  }

  async #act(action: Action) {
    const { figma } = this.#document;
    const collections = await figma.variables.getLocalVariableCollectionsAsync();
    const listed = new Set(collections.flatMap(({ variableIds }) => variableIds));
    const all = (await figma.variables.getLocalVariablesAsync()).filter(({ id }) => listed.has(id));
    const isHelper = ({ name, scopes }) => name.startsWith("_") && scopes.length === 0;
    // A weight or an opacity has a range of its own, and a font's size is in use.
    const isFree = ({ resolvedType, scopes, name }) =>
      resolvedType === "COLOR" ||
      (resolvedType === "FLOAT" && !/weight|opacity|line.?height/i.test(`${name} ${scopes}`));
    const shown = all.filter((variable) => !isHelper(variable) && isFree(variable));
    const variable = this.#pick(action === "helper" ? all.filter((each) => isHelper(each) && isFree(each)) : shown);
    if (!variable) return;
    const collection = collections.find(({ id }) => id === variable.variableCollectionId);
    const mode = this.#pick(collection.modes);
    const [group, fresh] = [variable.name.replace(/[^/]*$/, ""), `new${++this.#count}`];
    this.log.push(`${action} ${fresh}: ${variable.name} in ${collection.name}=${mode.name}`);

    if (action === "value") this.#set(variable, mode.modeId, this.#literal(variable.resolvedType));
    else if (action === "helper") variable.setValueForMode(mode.modeId, this.#literal(variable.resolvedType));
    else if (action === "alias" && variable.resolvedType === "COLOR") {
      const isLiteral = ({ valuesByMode }) => Object.values(valuesByMode).every((value) => "r" in value);
      const target = this.#pick(
        shown.filter((each) => each.resolvedType === "COLOR" && each.id !== variable.id && isLiteral(each)),
      );
      if (target) this.#set(variable, mode.modeId, aliasOf(target));
    } else if (action === "rename") this.#rename(variable, group + fresh);
    else if (action === "regroup" && group.split("/").length > 2) {
      const moved = group.replace(/[^/]*\/$/, `${fresh}/`);
      for (const each of all.filter(({ name }) => name.startsWith(group)))
        this.#rename(each, moved + each.name.slice(group.length));
    } else if (action === "add") this.#create(group + fresh, collection, variable.resolvedType);
    else if (action === "describe") variable.description = `Says "${fresh}": it's #1`;
    else if (action === "remove") {
      this.#removed.push(variable.name);
      variable.remove();
    } else if (action === "style") await this.#restyle();
    else if (action === "addMode") {
      const modeId = collection.addMode(fresh);
      this.#set(variable, modeId, this.#literal(variable.resolvedType));
    } else if (action === "renameMode" && collection.modes.length > 1) collection.renameMode(mode.modeId, fresh);
    else if (action === "removeMode" && collection.modes.length > 2) collection.removeMode(mode.modeId);
    else if (action === "renameCollection") collection.name = fresh;
    else if (action === "addCollection")
      this.#create(group + fresh, figma.variables.createVariableCollection(fresh), variable.resolvedType);
  }

  #rename(variable, name: string) {
    this.#removed.push(variable.name);
    variable.name = name;
  }

  async #restyle() {
    const { figma } = this.#document;
    const style = this.#pick([
      ...(await figma.getLocalTextStylesAsync()),
      ...(await figma.getLocalEffectStylesAsync()),
    ]);
    this.log.push(`  ${style?.name}`);
    if (style?.type === "TEXT") {
      await figma.loadFontAsync(style.fontName);
      style.fontSize = 101 + this.#below(20);
    } else if (style?.effects[0]?.type === "DROP_SHADOW") {
      const [first, ...rest] = style.effects;
      const { radius: _, ...boundVariables } = first.boundVariables ?? {};
      style.effects = [{ ...first, boundVariables, radius: 101 + this.#below(20) }, ...rest];
    }
  }

  /** A line for each thing that the designer did and that the exported files do not say. */
  check(exported: Export): string[] {
    const { now } = this.#document;
    const reading: Reading = read({ files: exported.files });
    const { tokens, library, defaults, remBase } = resolve(reading.library);
    const byName = new Map();
    for (const token of tokens.values())
      byName.set(figmaName(token.token), [...(byName.get(figmaName(token.token)) ?? []), token]);
    // A deleted token stays while one that was not deleted needs it, and the export must say so.
    const isGone = (name: string) => this.#removed.includes(name) && !now.variable(name);
    const definitions = library.collections.flatMap(({ modes }) => modes.flatMap((mode) => [...mode.tokens.values()]));
    const needed = new Set(definitions.filter((token) => !isGone(figmaName(token))).map(({ id }) => id));
    const byId = groupBy(definitions, ({ id }) => [id]);
    for (const id of needed) {
      for (const { target } of (byId.get(id) ?? []).flatMap(({ references }) => references)) needed.add(target);
    }
    const named = exported.diagnostics.filter(({ code }) => code === "deleted-but-used").map(({ token }) => token);
    const wrong = this.#removed
      .filter((name) => isGone(name) && byName.get(name)?.some(({ id }) => !needed.has(id) || !named.includes(id)))
      .map((name) => `${name} is still there`);

    const alive = new Set(now.variables.map(({ id }) => id));
    for (const { variable, modeId } of this.#facts.filter((fact) => alive.has(fact.variable.id))) {
      const { name, valuesByMode, variableCollectionId } = now.saved.variables[variable.id];
      const mode = now.saved.variableCollections[variableCollectionId].modes.find((each) => each.modeId === modeId);
      const wanted = valuesByMode[modeId];
      if (!mode) continue;
      const agrees = (byName.get(name) ?? []).some(({ id, definitions, values }) => {
        const when = library.collections.map(({ modes }, axis) => {
          const index = modes.findIndex((each) => each.name === mode.name && each.tokens.has(id));
          return index < 0 ? defaults[axis] : index;
        });
        const [definition, value] = [leafAt(definitions, when)?.token, leafAt(values, when)];
        if (wanted.type === "VARIABLE_ALIAS")
          return (
            definition?.references.map(({ target }) => figmaName(tokens.get(target).token)).join() ===
            now.nameOf(wanted)
          );
        if (value.type === "color")
          return Object.entries(toRgba(value)).every(([key, channel]) => Math.abs(channel - wanted[key]) < 0.001);
        return Math.abs(value.value * ({ rem: remBase, em: remBase, pt: 4 / 3 }[value.unit] ?? 1) - wanted) < 0.001;
      });
      if (!agrees) wrong.push(`${name} in ${mode.name} is not ${JSON.stringify(wanted)}`);
    }
    return wrong;
  }
}
