// Takes the steps of one history, on a simulated document and on the model, and compares the two after each.
import { isDeepStrictEqual as same } from "node:util";
import { exportTokens } from "../../../shared/workflow/export.ts";

import { filesOf } from "../../library.ts";
import { type Contents, TestDocument } from "../document.ts";
import { Dice } from "./dice.ts";
import { FILE_CHANGES, literalOf, pickToken, targetsFor } from "./file-changes.ts";
import { Inspector, type Settings } from "./inspector.ts";
import { type Edit, Model } from "./model.ts";
import {
  AXES,
  axesOf,
  axisOf,
  defaultOf,
  filesThatLostTokens,
  isClear,
  isSound,
  liveTokens,
  MANIFEST,
  mix,
  modeName,
  movesTokens,
  nameOf,
  ownAxes,
  render,
  type Slot,
  type Source,
  slotsOf,
  type Token,
  TYPES,
  targetOf,
  textOf,
  tokenOf,
  written,
} from "./source.ts";

export interface Step {
  readonly number: number;
  readonly action: string;
}

const IN_FILES = {
  add: 3,
  change: 8,
  rename: 5,
  renameAndChange: 3,
  renameGroup: 1,
  move: 2,
  remove: 2,
  replaceWithEqual: 2,
  restore: 3,
  override: 4,
  stopVarying: 2,
  addAxis: 3,
  removeAxis: 2,
  addMode: 3,
  removeMode: 3,
  renameMode: 2,
};
const IN_FIGMA = { editValue: 4, editName: 1 };
const IMPORTS = { import: 6, untick: 2, broken: 3, drop: 2, paste: 1, exportAndImport: 2, changePlan: 4, tidy: 1 };

/** Some tokens, a first import, and rounds of work in the files and in Figma that each end in an import. */
export function stepsOf(seed: number, rounds: number): Step[] {
  const dice = new Dice(seed, 0);
  const some = (label: string, table, counts: number[]) =>
    Array.from({ length: dice.pick(label, counts) }, (_, index) => dice.weighted(`${label} ${index}`, table));
  const actions = [
    ...Array(6).fill("add"),
    ...some("axes", { addAxis: 1 }, [1, 2, 3]),
    ...["add", "add", dice.weighted("first", { import: 5, broken: 1 })],
    ...Array.from({ length: rounds }, (_, round) => [
      ...some(`figma ${round}`, IN_FIGMA, [0, 1, 2]),
      ...some(`files ${round}`, IN_FILES, [0, 1, 2, 3]),
      dice.weighted(`import ${round}`, IMPORTS),
    ]).flat(),
    "import",
  ];
  return actions.map((action, index) => ({ action, number: index + 1 }));
}

const BROKEN = '{ "ash": <<<<<<< HEAD';

/** A document's variables and styles, apart from their ids and their order. */
const outlineOf = (now: Contents, orphans: readonly string[] = []) =>
  [
    ...Object.entries(now.modes).map(([name, modes]) => `${name}: modes ${modes}`),
    ...now.variables.flatMap(({ name, valuesByMode }, index) => {
      if (orphans.includes(name)) return now.names[index];
      if (orphans.includes(name.match(/^_(\w+\/\w+)/)?.[1])) return [];
      const cells = Object.values(valuesByMode).map((value) => now.nameOf(value) ?? JSON.stringify(value));
      return `${now.names[index]} = ${cells.join(" | ")}`;
    }),
    ...now.styles.map(({ name }) => name),
  ].sort();

function demand(wrong: readonly string[]) {
  if (wrong.length > 0) throw new Error([...new Set(wrong)].slice(0, 4).join("\n"));
}

export class History {
  readonly log: string[] = [];
  /** The actions that found something to do, and what came of them. */
  readonly met: string[] = [];
  readonly #seed: number;
  readonly #model = new Model();
  readonly #settings: Settings;
  readonly inspector: Inspector;
  #document: TestDocument;
  /** The team's files, which may be ahead of the last import. */
  #source: Source;
  #isBroken = false;
  #wasSmall = false;

  constructor(seed: number) {
    const dice = new Dice(seed, 0);
    const layout = dice.pick("layout", ["loose", "resolver"] as const);
    this.#seed = seed;
    this.#source = { layout, tokens: [], modes: [], renamedModes: {} };
    this.#settings = { plan: "enterprise", overCap: "pick", picked: {} };
    if (dice.chance("starter", 0.4)) this.#chooseModes(dice, "starter");
    this.#document = new TestDocument({ plan: this.#settings.plan });
    this.inspector = new Inspector(this.#model, this.#settings);
    this.log.push(`${layout} files, on ${this.#settingsText}`);
  }

  /** Throws what is wrong. A step that has nothing to work on is passed over. */
  async take({ number, action }: Step) {
    const dice = new Dice(this.#seed, number);
    const { length } = this.log;
    if (action in FILE_CHANGES) this.#changeFiles(action, dice);
    else if (this.#model.imported || (/^(import|broken)$/.test(action) && isSound(this.#source)))
      await this[action](dice);
    if (this.log.length > length) this.met.push(action);
  }

  get #favoured() {
    return this.#model.edits.map(({ key }) => key);
  }

  #changeFiles(action: string, dice: Dice) {
    const draft = structuredClone(this.#source);
    const text = FILE_CHANGES[action](draft, dice, this.#favoured);
    const { imported, edits } = this.#model;
    const keepsTargets = edits.every(({ value }) => targetOf(value) === undefined || tokenOf(draft, targetOf(value)));
    const fits = liveTokens(draft).every((token) => this.#hasOneAxis(draft, token));
    if (!text || !isSound(draft) || !keepsTargets || !fits || (imported && !isClear(imported, draft))) return;
    this.#source = draft;
    this.log.push(`files: ${text}`);
  }

  /** No rule ranks an edit to a mode of one axis against an override on another, so no history has both on one token. */
  #hasOneAxis(source: Source, token: Token, ...more: string[]) {
    const edited = [...this.#model.editedAxes(token.key), ...more];
    const defined = Object.keys(token.definitions).filter((slot) => slot !== "base");
    const isEdited = edited.length > 0 || this.#model.editOf(token.key, "base");
    return !isEdited || new Set([...edited, ...ownAxes(source, token), ...defined.map(axisOf)]).size <= 1;
  }

  /** The places where a designer can set a token's value, each with the slot that it stands for. */
  #cellsOf(now: Contents, token: Token) {
    const { imported } = this.#model;
    const object = this.inspector.objectOf(now, token.key);
    if (!object) return [];
    const collection = now.saved.variableCollections[object.variableCollectionId];
    const modes = collection ? this.inspector.modesIn(collection) : [];
    const isPlain = ownAxes(imported, token).length + this.#model.editedAxes(token.key).length === 0;
    const copies = this.inspector.splitOff(now).flatMap(({ slot, collection: other }) => {
      const copy = this.inspector.copyOf(now, token, other);
      return copy ? [{ id: copy.id, modeId: other.defaultModeId, slot, isCopy: true }] : [];
    });
    // The only cell of a variable is its token's base definition, unless the token is defined in that mode.
    const inFiles = collection?.modes.filter(({ name }) =>
      imported.modes.some((slot) => modeName(imported, slot) === name),
    );
    const isOnlyCell = !(collection?.modes.length > 1) || (this.#settings.plan === "starter" && inFiles.length === 1);
    const own = modes
      .filter(({ slot }) => !isOnlyCell || token.definitions[slot])
      .map(({ modeId, slot }) => ({ id: object.id, modeId, slot }));
    if (isOnlyCell && isPlain) own.push({ id: object.id, modeId: collection?.defaultModeId, slot: "base" });
    const fits = (slot: Slot) =>
      imported.modes.includes(slot) &&
      [imported, this.#source].every((source) =>
        this.#hasOneAxis(source, tokenOf(source, token.key) ?? token, axisOf(slot)),
      );
    return [...own, ...copies].filter(({ slot }) => slot === "base" || fits(slot));
  }

  async editValue(dice: Dice) {
    const { now, figma } = this.#document;
    const { imported } = this.#model;
    const editable = liveTokens(imported).filter((each) => this.#cellsOf(now, each).length > 0);
    const token = pickToken(dice, editable, this.#favoured);
    if (!token) return;
    const { id, modeId, slot, isCopy } = dice.pick("cell", this.#cellsOf(now, token), (cell) => cell.slot);
    const isNew = ({ key }) => !same({ alias: key }, this.#model.basisOf(token.key, slot));
    const lasts = ({ key }) => tokenOf(this.#source, key) && this.inspector.ids.has(key);
    const canAlias = token.type !== "shadow" && !isCopy && dice.chance("alias", 0.25);
    const target = canAlias && dice.pick("target", targetsFor(imported, token).filter(isNew).filter(lasts), nameOf);
    const { literal } = literalOf(dice);
    const value = target ? { alias: target.key } : { literal };
    this.log.push(`figma: set ${nameOf(token)} in ${slot} to ${textOf(imported, token, value)}`);

    if (token.type === "shadow") {
      const style = (await figma.getLocalEffectStylesAsync()).find((each) => each.id === id);
      style.effects = [{ ...style.effects[0], boundVariables: {}, radius: literal }];
    } else {
      const alias = target && { type: "VARIABLE_ALIAS", id: this.inspector.ids.get(target.key) };
      const variable = await figma.variables.getVariableByIdAsync(id);
      variable.setValueForMode(modeId, alias || TYPES[token.type].toFigma(literal));
    }
    this.#model.edit(token.key, slot, value);
    await this.#checkExport();
  }

  async editName(dice: Dice) {
    const { figma } = this.#document;
    const made = liveTokens(this.#model.imported).filter(({ key }) => this.inspector.ids.has(key));
    const token = pickToken(dice, made, this.#favoured);
    if (!token) return;
    const objects = [...(await figma.variables.getLocalVariablesAsync()), ...(await figma.getLocalEffectStylesAsync())];
    const name = `${dice.chance("regroup", 0.3) ? "fir" : token.group}.f${dice.step}`;
    this.log.push(`figma: rename ${nameOf(token)} to ${name}`);
    objects.find(({ id }) => id === this.inspector.ids.get(token.key)).name = name.replace(".", "/");
    this.#model.edit(token.key, "name", name);
    await this.#checkExport();
  }

  /** An export gives a broken file back as it is, so it cannot be read until the repair. */
  async #checkExport() {
    if (!this.#isBroken) demand(this.inspector.export(exportTokens(await this.#document.open())));
  }

  #choices(source: Source) {
    const { plan, overCap, picked } = this.#settings;
    if (plan === "enterprise") return {};
    const isFree = (axis: string) =>
      source.modes.includes(picked[axis]) && !(this.#document.now.modes[axis]?.length > 1);
    const shown = (axis: string) => modeName(source, isFree(axis) ? picked[axis] : defaultOf(axis));
    return { overCap, modes: overCap === "pick" ? axesOf(source).map((axis) => [axis, [shown(axis)]]) : [] };
  }

  /** Runs an import that should give `next`, checks the document and the export, and runs it again. */
  async #arrive(
    next: Source,
    run: (choices) => Promise<{ outcome?; diagnostics?; writes }>,
    { keep = [], warned = [], again = run, after = () => {} } = {},
  ) {
    const choices = this.#choices(next);
    const { outcome, diagnostics } = await run(choices);
    demand(outcome.status === "done" ? [] : [`the import is ${outcome.status}: ${outcome.message}`]);
    if (this.#model.imported && this.#model.conflicts(next).length > 0)
      this.met.push(keep.length > 0 ? "kept" : "given up");
    if (this.#wasSmall) for (const edit of this.#model.edits) edit.wasCarried = true;
    const named = [...warned, ...diagnostics].flatMap(({ code, token }) => (code === "edit-left-out" ? token : []));
    const lost = this.#model
      .placeless(next)
      .filter(({ key }) => named.includes(nameOf(tokenOf(this.#model.imported, key))));
    // An edit that waits in a read-only mode cannot be asked about when that mode returns to the files, so it stays.
    for (const edit of this.#model.returning(next))
      if (this.inspector.isReadOnly(this.#document.now, edit.slot)) this.#model.keep(edit, next);
    this.#model.import(next, keep);
    after();
    // Of the edits that the preview has given up for lack of a place, any may have stayed in its cell.
    const [{ now }, { edits }] = [this.#document, this.#model];
    const subsets = lost.reduce((all, edit) => all.flatMap((some) => [[...some, edit], some]), [[]]);
    const holds = (gone: Edit[]) => {
      this.#model.edits = edits.filter((edit) => !gone.includes(edit));
      return this.inspector.document(now).length === 0;
    };
    if (!subsets.some(holds)) demand(this.inspector.document(now));
    await this.#checkExport();
    const { writes } = await again(choices);
    demand(writes === 0 ? [] : [`the same import again makes ${writes} writes`]);
  }

  #importOf(files: Record<string, unknown>, more = {}) {
    return (choices) => this.#document.import(filesOf(files), { ...choices, ...more });
  }

  /** The last preview of an import into a copy, which knows the plan's limits by then. */
  #preview() {
    const copy = this.#document.copy({ plan: this.#settings.plan });
    return copy.import(filesOf(render(this.#source)), this.#choices(this.#source));
  }

  async import(dice: Dice) {
    const [source, files] = [this.#source, render(this.#source)];
    const conflicts = this.#model.imported ? this.#model.conflicts(source) : [];
    // On Starter a mode can arrive unseen. An edit that was not in that mode before is not asked about.
    const isAsked = ({ key, slot }: Edit) =>
      this.#settings.plan === "enterprise" ||
      (this.#model.editOf(key, slot) && Model.reaches(this.#model.imported, this.#model.editOf(key, slot)));
    const keeps = (key: number) =>
      dice.chance(`keep ${key}`, 0.5) && conflicts.every((edit) => edit.key !== key || isAsked(edit));
    const keep = [...new Set(conflicts.map(({ key }) => key))].filter(keeps);
    const namesOf = (key: number) =>
      [source, this.#model.imported].flatMap((each) => each.tokens.filter((token) => token.key === key).map(nameOf));
    this.log.push(`import${keep.map((key) => `, keeping Figma's ${namesOf(key)[0]}`).join("")}`);
    this.#isBroken = false;

    const listed = conflicts.length > 0 ? (await this.#preview()).edits.filter(({ conflict }) => conflict) : [];
    const rowsOf = (key: number) => listed.filter(({ token }) => namesOf(key).includes(token));
    const silent = conflicts.filter((edit) => isAsked(edit) && rowsOf(edit.key).length === 0);
    demand(silent.map(({ key, slot }) => `the preview has no conflict for ${namesOf(key)[0]} in ${slot}`));
    const keepFigma = new Set(keep.flatMap(rowsOf).map(({ key }) => key));
    await this.#arrive(source, this.#importOf(files, { keepFigma }), { keep, again: this.#importOf(files) });
  }

  /** Imports with one row unticked: a new token, a new name, or other literals. */
  async untick(dice: Dice) {
    this.#changeFiles(dice.weighted("row", { change: 2, rename: 1, add: 1 }), dice);
    const [source, { imported, unticked }] = [this.#source, this.#model];
    const literalSlots = (from: Source, token: Token) =>
      written(from, token).every(([, each]) => "literal" in each) &&
      written(from, token)
        .map(([slot]) => slot)
        .sort();
    const isUsed = ({ key }) =>
      liveTokens(source).some((user) => written(source, user).some(([, each]) => targetOf(each) === key));
    const isRow = (token: Token) => {
      const old = tokenOf(imported, token.key);
      if (!old) return !this.inspector.ids.has(token.key) && !isUsed(token);
      const isSameName = nameOf(old) === nameOf(token);
      if (same(old.definitions, token.definitions)) return !isSameName;
      return (
        isSameName && literalSlots(source, token) && same(literalSlots(imported, old), literalSlots(source, token))
      );
    };
    const rows = liveTokens(source).filter((each) => isRow(each) && !this.#favoured.includes(each.key));
    const isSettled = same(imported.modes, source.modes) && unticked.size === 0 && this.#settings.plan === "enterprise";
    const token = isSettled && pickToken(dice, rows);
    if (!token) return this.import(dice);

    this.log.push(`import, with ${nameOf(token)} unticked`);
    this.met.push("unticked");
    this.#isBroken = false;
    const { changes } = (await this.#preview()).plan;
    const skip = new Set(changes.filter((change) => change.token === nameOf(token)).map(({ key }) => key));
    const after = () => void this.#model.unticked.set(token.key, tokenOf(imported, token.key));
    await this.#arrive(source, this.#importOf(render(source), { skip }), { after });
  }

  /** Imports and removes the orphans, which gives up the edits to them. */
  async tidy(dice: Dice) {
    if (this.#settings.plan === "starter") return this.import(dice);
    this.log.push("import, removing orphans");
    this.#isBroken = false;
    const source = this.#source;
    // An orphan that a new token may be stays until the user has said that it is not.
    const added = liveTokens(source).filter(({ key }) => !tokenOf(this.#model.imported, key));
    const renames = new Map(added.map((token) => [nameOf(token), null]));
    await this.#arrive(source, this.#importOf(render(source), { removeOrphans: true, renames }), {
      after: () => {
        const { now } = this.#document;
        const hasCell = ({ key, slot }: Edit) =>
          this.inspector.objectOf(now, key) && (!slot.includes("=") || this.inspector.hasMode(now, slot));
        this.#model.edits = this.#model.edits.filter((edit) => Model.reaches(source, edit) || hasCell(edit));
        for (const { key, removed } of source.tokens)
          if (removed && !this.inspector.objectOf(now, key)) this.inspector.ids.delete(key);
      },
    });
  }

  async broken(dice: Dice) {
    const [source, files, { imported, unticked }] = [this.#source, render(this.#source), this.#model];
    const path = dice.pick("path", Object.keys(files));
    const importBroken = this.#importOf({ ...files, [path]: BROKEN });
    const waiting = imported && [path, ...filesThatLostTokens(imported, source)];
    const isSettled = imported && path !== MANIFEST && !this.#isBroken && unticked.size === 0;
    const mixed =
      isSettled && !movesTokens(imported, source) && mix(imported, source, (each) => waiting.includes(each));
    this.log.push(`import, with ${path} broken`);
    if (mixed) {
      this.met.push("waited");
      this.#isBroken = true;
      return this.#arrive(mixed, importBroken);
    }

    // Where the files that wait do not fit with the others, the model knows only what must hold after the repair.
    const [spared, before] = [this.#document.copy({ plan: this.#settings.plan }), this.#document.now];
    const choices = this.#choices(source);
    const earlier = (imported && this.#choices(imported).modes) ?? [];
    const modes = choices.modes && [...new Map([...earlier, ...choices.modes])];
    const { diagnostics } = await importBroken({ ...choices, modes });
    const { now } = this.#document;
    if (path === MANIFEST)
      demand(same(outlineOf(now), outlineOf(before)) ? [] : ["a broken manifest changed the file"]);
    this.log.push("import, repaired");
    this.#isBroken = false;
    await this.#arrive(source, this.#importOf(files), { warned: diagnostics });
    await spared.import(filesOf(files), choices);
    // A token that waited before it became an orphan has followed the others that long, so only its name is compared.
    const orphans = source.tokens
      .filter(({ removed }) => removed)
      .flatMap((token) => [this.#model.name(token.key), nameOf(token).replace(".", "/")]);
    const [ours, theirs] = [outlineOf(this.#document.now, orphans), outlineOf(spared.now, orphans)];
    demand([
      ...ours.filter((line) => !theirs.includes(line)).map((line) => `only after the broken file: ${line}`),
      ...theirs.filter((line) => !ours.includes(line)).map((line) => `only without the broken file: ${line}`),
    ]);
  }

  /** Drops one changed file of a loose set. */
  async drop(dice: Dice) {
    const [source, { imported, unticked }] = [this.#source, this.#model];
    const [old, files] = [render(imported), render(source)];
    const changed = Object.keys(files).filter((each) => old[each] && !same(old[each], files[each]));
    const path = source.layout === "loose" && !this.#isBroken && unticked.size === 0 && dice.pick("path", changed);
    const mixed = path && mix(imported, source, (each) => each !== path);
    if (!mixed) return this.import(dice);
    this.log.push(`drop ${path}`);
    this.met.push("dropped");
    await this.#arrive(mixed, (choices) => this.#document.drop(filesOf({ [path]: files[path] }), choices));
  }

  /** Pastes an alias of a token that is there. The team then takes it into its files. */
  async paste(dice: Dice) {
    await this.import(dice);
    const next = structuredClone(this.#source);
    const [key, leaf] = [dice.step, `t${dice.step}`];
    const token: Token = { key, type: "dimension", hasId: false, group: "elm", leaf, file: "more", definitions: {} };
    const target = dice.pick("target", targetsFor(next, token), nameOf);
    if (!target) return;
    token.definitions.base = { alias: target.key };
    next.tokens.push(token);
    this.#source = next;
    this.log.push(`paste ${nameOf(token)}: {${nameOf(target)}}, and import it in more.json`);
    this.met.push("pasted");
    const text = JSON.stringify({ elm: { [leaf]: { $type: "dimension", $value: `{${nameOf(target)}}` } } });
    const paste = () => this.#document.paste(text);
    await this.#arrive(next, paste, { again: async () => ({ outcome: undefined, writes: 0 }) });
    await this.#arrive(next, this.#importOf(render(next)));
  }

  /** The export becomes the team's files, is imported, and is imported once more as the team would write it. */
  async exportAndImport(dice: Dice) {
    const { imported, unticked } = this.#model;
    if (this.#isBroken || unticked.size > 0 || !same(imported, this.#source)) await this.import(dice);
    const { files } = exportTokens(await this.#document.open());
    const next = this.#model.exported();
    this.log.push("export, and import that");
    if (!same(next, this.#source)) this.met.push("edits exported");
    this.#source = next;
    this.#model.edits = this.#model.edits.filter((edit) => !Model.reaches(next, edit));
    await this.#arrive(next, (choices) =>
      this.#document.import(
        files.map(({ path, bytes }) => ({ path, bytes })),
        choices,
      ),
    );
    this.log.push("import the same tokens, as the team writes them");
    await this.#arrive(next, this.#importOf(render(next)));
  }

  #chooseModes(dice: Dice, plan: Settings["plan"]) {
    const picked = Object.fromEntries(Object.keys(AXES).map((axis) => [axis, dice.pick("picked", slotsOf(axis))]));
    this.#wasSmall ||= plan === "starter";
    Object.assign(this.#settings, { plan, overCap: dice.chance("split", 0.4) ? "split" : "pick", picked });
  }

  get #settingsText() {
    const { plan, overCap, picked } = this.#settings;
    if (plan === "enterprise") return plan;
    return `${plan}, with ${overCap === "split" ? "a collection for each mode" : Object.values(picked).join(" and ")}`;
  }

  async changePlan(dice: Dice) {
    const staysSmall = this.#settings.plan === "enterprise" || dice.chance("stay", 0.7);
    this.#chooseModes(dice, staysSmall ? "starter" : "enterprise");
    this.#document = this.#document.copy({ plan: this.#settings.plan });
    this.log.push(`change to ${this.#settingsText}`);
    await this.import(dice);
  }
}
