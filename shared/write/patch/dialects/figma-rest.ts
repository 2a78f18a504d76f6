// A saved reply of Figma's REST API. It lists variables and collections by id, so no reference ever needs renaming.
import { type Data, dataMap, listAt, textAt } from "../../../model/data.ts";
import { type Edit, editsOf } from "../../../model/edit.ts";
import type { Slot } from "../../../model/expression.ts";
import { groupBy } from "../../../model/group-by.ts";
import { allDefinitions } from "../../../model/library.ts";
import type { Token } from "../../../model/token.ts";
import { wordList } from "../../../names/word-list.ts";
import { checksumOf } from "../../../read/own-extension.ts";
import { toRgba } from "../../../values/color/spaces.ts";
import type { Job } from "../job.ts";
import type { CollectionLayout, ModeLayout } from "../layout.ts";
import { refuse } from "../refusal.ts";
import { below, type Place } from "../sites.ts";
import { type Dialect, named } from "./dialect.ts";
import { acceptedScopes, aliasTarget, figmaNameOf, plainValue } from "./figma-values.ts";
import { RestReply } from "./rest-reply.ts";

/** A new mode copies the default with its new values, and a mode is looked up by its old name to the end. */
const ORDER = wordList("set annotate rename addCollection addMode add remove removeMode renameMode");

const rank = ({ kind }: Edit): number => (ORDER.includes(kind) ? ORDER.indexOf(kind) : ORDER.length);

const NOTE_KEYS = {
  description: "description",
  scopes: "scopes",
  hidden: "hiddenFromPublishing",
  codeSyntax: "codeSyntax",
};

export const figmaRestDialect: Dialect = {
  label: "a reply of Figma's REST API",
  suits: named("figma-rest"),
  write(job) {
    const writer = new ReplyWriter(job);
    for (const edit of job.edits.toSorted((a, b) => rank(a) - rank(b))) job.attempt([edit], () => writer.write(edit));
  },
};

const idOfVariable = ({ id, notes }: Token): string => notes.stableId ?? `VariableID:${checksumOf("", id)}`;

class ReplyWriter {
  private readonly job: Job;
  private readonly reply: RestReply;
  private readonly definitions: ReadonlyMap<string, Token[]>;
  /** The edits that add a value to each token, by id. */
  private readonly adds: ReadonlyMap<string, Edit[]>;

  constructor(job: Job) {
    this.job = job;
    this.reply = new RestReply(job);
    this.adds = groupBy(editsOf(job.edits, "add"), ({ definition }) => [definition.id]);
    this.definitions = groupBy(allDefinitions(job.project.library), ({ id }) => [id]);
  }

  write(edit: Edit): void {
    const { job } = this;
    if (edit.kind === "set") {
      const { origin } = edit.definition;
      if (origin) job.files.set(origin.source.path, origin.pointer, this.valueData(edit.value, edit.definition));
    } else if ("token" in edit)
      this.writeVariable(edit, this.definitions.get(edit.token)?.[0] ?? refuse("it is not in the reply"));
    else {
      const name = "collection" in edit ? edit.collection : edit.name;
      const collection = job.layout.find((found) => (edit.kind === "add" ? found.name : found.was) === name);
      if (collection) this.writeCollection(edit, collection);
    }
  }

  private writeVariable(edit: Extract<Edit, { token: string }>, token: Token): void {
    const { job } = this;
    const variable = this.reply.find("variables", idOfVariable(token));
    const next = job.wanted.tokens.get(job.newId(token.id))?.token ?? token;
    if (edit.kind === "rename") job.set(below(variable, "name"), figmaNameOf(next));
    else if (edit.kind === "annotate") {
      for (const [note, key] of Object.entries(NOTE_KEYS))
        if (note in edit.notes) job.set(below(variable, key), notesData(next).get(key) ?? null);
    } else {
      const collection = this.reply.find("variableCollections", textAt(job.get(variable, "variableCollectionId")));
      const list = below(collection, "variableIds");
      const index = listAt(job.get(list))?.indexOf(idOfVariable(token)) ?? -1;
      if (index >= 0) job.remove(below(list, String(index)));
      job.remove(variable);
    }
  }

  private writeCollection(edit: Edit, collection: CollectionLayout): void {
    const { job } = this;
    const id = this.idOfCollection(collection);
    if (edit.kind === "addCollection") {
      const modes = collection.modes.map(({ name }) => dataMap({ modeId: checksumOf(id, name), name }));
      this.reply.insert("variableCollections", id, {
        name: edit.name,
        modes,
        defaultModeId: textAt(modes[0], "modeId"),
        variableIds: [],
      });
      return;
    }
    const entry = this.reply.find("variableCollections", id);
    const modeNamed = (name: string): ModeLayout | undefined =>
      [...collection.modes, ...collection.removed].find((mode) => mode.was === name || mode.name === name);
    const modeAt = (mode: ModeLayout | undefined): Place => {
      const index = listAt(job.get(entry, "modes"))?.findIndex((item) => textAt(item, "name") === mode?.was) ?? -1;
      return index < 0 ? refuse("its mode belongs to an extended collection") : below(entry, "modes", String(index));
    };
    const idOfMode = (mode: ModeLayout | undefined): string => textAt(job.get(modeAt(mode), "modeId")) ?? "";
    const values = (): Place[] =>
      this.reply
        .all("variables")
        .filter((variable) => job.get(variable, "variableCollectionId") === id)
        .map((variable) => below(variable, "valuesByMode"));

    if (edit.kind === "renameCollection") job.set(below(entry, "name"), edit.name);
    else if (edit.kind === "removeCollection") job.remove(entry);
    else if (edit.kind === "renameMode") job.set(below(modeAt(modeNamed(edit.mode)), "name"), edit.name);
    else if (edit.kind === "addMode") {
      const modeId = checksumOf(id, edit.name);
      const usual = idOfMode(collection.formerDefault);
      job.files.append(entry.file, [...entry.pointer, "modes"], dataMap({ modeId, name: edit.name }));
      for (const place of values()) job.set(below(place, modeId), job.get(place, usual) ?? null);
    } else if (edit.kind === "removeMode") {
      const modeId = idOfMode(modeNamed(edit.mode));
      job.set(below(entry, "defaultModeId"), idOfMode(collection.defaultMode));
      job.remove(modeAt(modeNamed(edit.mode)));
      for (const place of values()) job.remove(below(place, modeId));
    } else if (edit.kind === "add") {
      const { definition } = edit;
      const variableId = idOfVariable(definition);
      const isFirst = !edit.like && this.adds.get(definition.id)?.[0] === edit;
      if (isFirst) {
        const fields = {
          name: figmaNameOf(definition),
          variableCollectionId: id,
          resolvedType: this.typeOf(definition),
        };
        this.reply.insert("variables", variableId, { ...fields, ...Object.fromEntries(notesData(definition)) });
        job.files.append(entry.file, [...entry.pointer, "variableIds"], variableId);
      }
      const cell = below(this.reply.find("variables", variableId), "valuesByMode", idOfMode(modeNamed(edit.mode)));
      job.set(cell, this.valueData(definition.value, definition));
    }
  }

  private idOfCollection({ was, formerDefault }: CollectionLayout): string {
    const [token] = formerDefault?.had.values() ?? [];
    const origin = token?.origin;
    const source = this.job.project.sources.find(({ path }) => path === origin?.source.path);
    const known = origin && textAt(source?.data, ...origin.pointer.slice(0, -2), "variableCollectionId");
    return known ?? `VariableCollectionId:${checksumOf("", was)}`;
  }

  private typeOf({ id, type }: Token): string {
    const resolved = this.job.wanted.tokens.get(id)?.type ?? type ?? "";
    if (resolved === "color" || resolved === "boolean") return resolved.toUpperCase();
    return /^(string|text|fontFamily|fontStyle|keyword)$/.test(resolved) ? "STRING" : "FLOAT";
  }

  private valueData(slot: Slot | undefined, token: Token): Data {
    const target = slot && aliasTarget(this.job, slot, token);
    if (target) return dataMap({ type: "VARIABLE_ALIAS", id: idOfVariable(target) });
    if (slot?.type === "color") return dataMap({ ...toRgba(slot) });
    if (slot?.type === "boolean") return slot.value;
    if (slot?.type === "modifiedColor")
      return dataMap({
        color: this.valueData(slot.color, token),
        opacity: this.valueData(slot.modifiers[0]?.amount, { ...token, type: "opacity" }),
      });
    return (slot && plainValue(this.job, slot, token)) ?? refuse("the reply holds only variables");
  }
}

function notesData(token: Token): Map<string, Data> {
  const {
    description = "",
    scopes = ["ALL_SCOPES"],
    hidden = false,
    codeSyntax,
  } = { ...token.notes, ...acceptedScopes(token) };
  return dataMap({
    description,
    hiddenFromPublishing: hidden,
    scopes,
    codeSyntax: dataMap({ WEB: codeSyntax?.web, ANDROID: codeSyntax?.android, iOS: codeSyntax?.ios }),
  });
}
