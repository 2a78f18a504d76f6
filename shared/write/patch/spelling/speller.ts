// Writes a value the way that the one which it replaces was written, else the way that the files write such values.
import { type Data, type DataMap, dataMap, isMap, textAt } from "../../../model/data.ts";
import { isExpression, type Reference, type Slot } from "../../../model/expression.ts";
import type { Token } from "../../../model/token.ts";
import type { Value, ValueType } from "../../../model/value.ts";
import { formatPointer } from "../../../read/json-pointer.ts";
import { cssText } from "../../../values/css-text.ts";
import { kindOf } from "../../../values/kinds.ts";
import type { Job } from "../job.ts";
import type { ModeLayout } from "../layout.ts";
import { spellColor } from "./color.ts";
import { spellComposite } from "./composites.ts";
import { spellScalar } from "./scalars.ts";
import { spellShorthand } from "./shorthand.ts";
import { canonical, fadedText, mixedText, sameValue, slotText } from "./text.ts";
import type { Written } from "./written.ts";

const MEASURES: ReadonlySet<string> = new Set(["dimension", "number", "duration"]);

/** The spelling of one token's value in one file. */
export class Speller {
  readonly job: Job;
  readonly file: string;
  readonly token: Token;
  /** One of the modes that the value is for. */
  readonly mode: ModeLayout | undefined;

  constructor(job: Job, file: string, token: Token, mode?: ModeLayout) {
    this.job = job;
    this.file = file;
    this.token = token;
    this.mode = mode;
  }

  spell(slot: Slot, old?: Written): Data {
    const { dialect, habits } = this.job.project;
    const own = dialect.spell?.(slot, old, this);
    if (own !== undefined) return own;
    if (old && sameValue(old.slot, slot)) return old.data;
    if (slot.type === "reference") return this.reference(slot, old?.data);
    if (slot.type === "modifiedColor") {
      const text = (part: Slot): string => this.inText(part);
      return fadedText(slot, text) ?? mixedText(slot, text) ?? canonical(slot);
    }
    if (isExpression(slot)) return canonical(slot);

    const isSameKind = old && (old.slot.type === slot.type || (MEASURES.has(old.slot.type) && MEASURES.has(slot.type)));
    const example = habits.example(slot.type as ValueType, this.file, this.token.type);
    return (
      (isSameKind ? this.like(slot, old) : undefined) ??
      (example && this.like(slot, example)) ??
      this.withoutExample(slot)
    );
  }

  private like(slot: Slot, old: Written): Data | undefined {
    const { data, slot: before } = old;
    if (slot.type === "color") {
      const upperCase = this.job.project.habits.hasUpperCaseHex(this.file);
      return spellColor(slot, data, before.type === "color" ? before : undefined, upperCase);
    }
    if (!kindOf(slot.type as ValueType).compute) return spellScalar(slot, old);
    return typeof data === "string" ? spellShorthand(slot, data, before, this) : spellComposite(slot, old, this);
  }

  private withoutExample(slot: Slot): Data {
    const value = slot as Value<Reference>;
    const inObjects = this.job.project.habits.hasObjects(this.file) ?? this.token.dialect.spec;
    if (!inObjects && /^(color|dimension|duration)$/.test(slot.type)) return cssText(value) ?? null;
    const kind = kindOf(value.type);
    const plain = canonical(slot);
    if (!kind.compute || slot.type === "fill" || slot.type === "strokeStyle") return plain;
    const parts = kind.write(value, (field) => this.spell(field));
    return slot.type === "gradient" && isMap(plain) ? new Map(plain).set("stops", parts) : parts;
  }

  private inText(slot: Slot): string {
    const data = slot.type === "reference" ? this.spell(slot) : undefined;
    return typeof data === "string" ? data : slotText(slot);
  }

  private reference({ target, field = [] }: Reference, old: Data | undefined): string | DataMap {
    const path = this.job.wanted.tokens.get(target)?.token.path ?? target.split(".");
    const uri = textAt(old, "$ref");
    if (uri?.startsWith("#") || (field.length > 0 && this.token.dialect.spec)) {
      const intoValue = field.length > 0 || uri?.endsWith("$value");
      return dataMap({ $ref: formatPointer(intoValue ? [...path, "$value", ...field] : path) });
    }
    const name =
      [target, ...field].join(".") + (field.length > 0 ? "" : this.job.project.habits.referenceEnding(this.file));
    return textAt(old)?.startsWith("{{") ? `{{${name}}}` : `{${name}}`;
  }
}
