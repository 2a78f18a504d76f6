// A layer's look as style keys, with its bound variables and its styles as aliases.
import { type Data, dataAt, isList, isMap } from "../../model/data.ts";
import type { StyleContent, TextProperties } from "../../model/document.ts";
import { variableAlias } from "../../model/document.ts";
import type { Raw } from "../../model/expression.ts";
import type { TokenType } from "../../model/token-type.ts";
import { aliasTo, type FigmaContext } from "../../read/figma/conversion.ts";
import { rawOfStyle } from "../../read/figma/style-value.ts";
import { type KeyName, STYLE_KEYS } from "../../style-keys/keys.ts";
import { keysOf, PADDINGS, RADII, STROKE_WIDTHS } from "../../style-keys/shorthands.ts";
import { hexDigits } from "../../values/color/spaces.ts";
import { shortestFloat32 } from "../../values/float32.ts";
import { rawToData } from "../../values/raw.ts";
import { same } from "../fields.ts";
import type { LayerJob } from "../layers/job.ts";
import { type FigmaLayer, MIXED, type StyleSlot } from "../layers/layer.ts";
import { listOf } from "../layers/list-places.ts";
import { keyOfTarget, recall } from "../layers/memory.ts";
import { AXES, sizingOf } from "../layers/styling/size.ts";
import { prevailingLook, TEXT_BINDINGS } from "../layers/text-ranges.ts";
import { HOLDERS } from "../wanted/holders.ts";

/** Every key that the layer takes, so that two looks can be compared key by key. */
export type Look = Map<KeyName, Data>;

/** A colour that a hex code holds exactly reads better as one. */
function withHex(data: Data): Data {
  if (isList(data)) return data.map(withHex);
  if (!isMap(data)) return data;
  const components = ["0", "1", "2"].map((index) => Number(dataAt(data, ["components", index])));
  const alpha = Number(data.get("alpha"));
  const channels = alpha === 1 ? components : [...components, alpha];
  const isExact =
    data.get("colorSpace") === "srgb" && channels.every((channel) => same(channel, Math.round(channel * 255) / 255));
  if (isExact) return `#${hexDigits(...channels)}`;
  return new Map(Array.from(data, ([key, item]) => [key, withHex(item)]));
}

/** What a composition cannot say is noted as skipped in the job's plan. */
export function readLook(job: LayerJob, given: FigmaLayer, isRoot: boolean): Look {
  const { layer, differing } = prevailingLook(given);
  for (const key of differing)
    job.plan.skip(layer, key, "The text has several, so that of most characters is written.");
  return new LookReader(job, layer, isRoot).look;
}

class LookReader {
  readonly look: Look = new Map();
  private readonly job: LayerJob;
  private readonly layer: FigmaLayer;
  private readonly context: FigmaContext;

  constructor(job: LayerJob, layer: FigmaLayer, isRoot: boolean) {
    const { links } = job;
    this.job = job;
    this.layer = layer;
    this.context = {
      profile: links.measures.colorProfile,
      tokenOf(object) {
        const id = links.tokenOf(object);
        if (id === undefined || links.objectOf(id) !== object) return undefined;
        return { id, type: links.resolution.tokens.get(id)?.type };
      },
    };
    if ("layoutMode" in layer.fields) this.layout();
    this.box(isRoot);
    this.paints();
    if (layer.type === "TEXT") this.text();
  }

  private layout(): void {
    const { layoutMode, layoutWrap, gridAutoTracks } = this.layer.fields;
    this.words("direction");
    if (layoutMode === "GRID") {
      this.scalar("columns");
      if (gridAutoTracks !== "ROWS") this.scalar("rows");
      this.scalar("gap", "gridColumnGap");
      this.scalar("rowGap", "gridRowGap");
    } else if (layoutMode !== "NONE") {
      this.words("flexWrap", "justifyContent", "alignItems");
      const isWrappedColumn = layoutWrap === "WRAP" && layoutMode === "VERTICAL";
      this.scalar("gap", isWrappedColumn ? "counterAxisSpacing" : "itemSpacing");
      if (layoutWrap === "WRAP") this.scalar("rowGap", isWrappedColumn ? "itemSpacing" : "counterAxisSpacing");
    }
    if (layoutMode !== "NONE") for (const key of PADDINGS) this.scalar(key);
    this.words("overflow");
    this.look.set("grid", this.content("layoutGrids", "grid", { kind: "GRID", grids: this.list("layoutGrids") }) ?? []);
  }

  private box(isRoot: boolean): void {
    const { layer, look } = this;
    const { fields, parent } = layer;
    if (!isRoot && parent.layoutMode !== "NONE") this.words("position");
    if (!isRoot && (parent.layoutMode === "NONE" || fields.layoutPositioning === "ABSOLUTE")) {
      this.scalar("left");
      this.scalar("top");
    }
    for (const axis of AXES) {
      const sizing = sizingOf(layer, axis);
      if (sizing === "FIXED" || (isRoot && sizing === "FILL")) this.scalar(axis.side);
      else look.set(axis.side, sizing.toLowerCase());
    }
    for (const key of ["minWidth", "maxWidth", "minHeight", "maxHeight", "opacity"] as const) this.scalar(key);
    if (layer.references.visible === undefined) this.scalar("visible");
    for (const key of RADII) this.scalar(key, key in fields ? key : "cornerRadius");
  }

  private paints(): void {
    const { layer, look } = this;
    look.set("fill", this.content("fills", "fill", { kind: "PAINT", paints: this.list("fills") }) ?? "none");
    look.set("stroke", this.content("strokes", "stroke", { kind: "PAINT", paints: this.list("strokes") }) ?? "none");
    if (look.get("stroke") !== "none") {
      for (const key of STROKE_WIDTHS) {
        this.scalar(key, STYLE_KEYS[key].figma in layer.fields ? undefined : "strokeWeight");
      }
      const dashArray = (layer.fields.dashPattern as readonly number[]).map(shortestFloat32);
      look.set("strokeStyle", dashArray.length === 0 ? "solid" : new Map([["dashArray", dashArray]]));
      this.words("strokeAlign");
    }
    const effects = this.content("effects", "effects", { kind: "EFFECT", effects: this.list("effects") });
    const isShadow = listOf(layer, "effects").every(({ type }) => type?.endsWith("_SHADOW"));
    look.set("effects", (isShadow ? undefined : effects) ?? []);
    if (isShadow) look.set("shadow", effects ?? "none");
  }

  private text(): void {
    const { fields, bound, references } = this.layer;
    const aliases = TEXT_BINDINGS.flatMap((field) => (bound[field] ? [[field, variableAlias(bound[field])]] : []));
    const text = { ...fields, boundVariables: Object.fromEntries(aliases) } as unknown as TextProperties;
    this.look.set("typography", this.content("text", "typography", { kind: "TEXT", text }) ?? null);
    this.words("textAlign", "verticalAlign");
    if (references.characters === undefined) this.scalar("characters");
  }

  private list<T>(field: Exclude<StyleSlot, "text">): readonly T[] {
    if (this.layer.fields[field] === MIXED) this.lose(field, "Its parts differ, so none is written.");
    return listOf(this.layer, field) as readonly T[];
  }

  private lose(key: string, reason: string): void {
    this.job.plan.skip(this.layer, key, reason);
  }

  private words(...keys: KeyName[]): void {
    for (const key of keys) {
      const { figma, words = {} } = STYLE_KEYS[key];
      const [word] = Object.entries(words).find(([, each]) => each.figma === this.layer.fields[figma]) ?? [];
      if (word === undefined) this.lose(key, `No word stands for ${this.layer.fields[figma]}.`);
      else this.look.set(key, word);
    }
  }

  private alias(object: string | undefined, use: TokenType): Raw | undefined {
    const target = object === undefined ? undefined : this.context.tokenOf(object, use);
    return target && aliasTo(target, use);
  }

  private scalar(key: KeyName, field = STYLE_KEYS[key].figma): void {
    const { fields, bound } = this.layer;
    if (!(field in fields)) return;
    const value = (fields[field] ?? "none") as string | number | boolean;
    const alias = this.alias(bound[field], STYLE_KEYS[key].type) ?? this.remembered(key, value);
    if (bound[field] && !alias) this.lose(key, "Its variable is no token of this file, so its value is written.");
    if (alias) this.look.set(key, rawToData(alias));
    else this.look.set(key, typeof value === "number" ? shortestFloat32(value) : value);
  }

  /** A token that Figma could not bind counts for as long as the layer has its value. */
  private remembered(key: KeyName, value: unknown): string | undefined {
    const { links } = this.job;
    for (const application of recall(this.layer).applied ?? []) {
      const target = keyOfTarget(application.target);
      const token = links.follow(application)?.id;
      const held = target && token && keysOf(target).includes(key) ? links.valueOf(token) : undefined;
      if (held && same(HOLDERS.number.literal(held, links.measures), value)) return `{${token}}`;
    }
    return undefined;
  }

  /** Nothing for an empty list. */
  private content(slot: StyleSlot, key: KeyName, content: StyleContent): Data | undefined {
    const style = this.context.tokenOf(this.layer.styleIds[slot] ?? "", STYLE_KEYS[key].type);
    if (style) return `{${style.id}}`;
    if (slot !== "text" && listOf(this.layer, slot).length === 0) return undefined;
    const { raw, losses } = rawOfStyle(content, this.context);
    for (const { message } of losses) this.lose(key, `It ${message}`);
    return raw === undefined ? undefined : withHex(rawToData(raw));
  }
}
