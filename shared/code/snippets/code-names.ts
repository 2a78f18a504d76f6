// What the generated code calls the token behind each variable and style.
import type { FigmaVariable } from "../../model/document.ts";
import type { TokenType } from "../../model/token-type.ts";
import type { Value } from "../../model/value.ts";
import { propertyOf } from "../../names/native.ts";
import { leavesOf } from "../../resolve/by-mode.ts";
import { firstDefined, isGap, type Resolution } from "../../resolve/resolution.ts";
import { type PropertyNames, propertyNames } from "../css/property-names.ts";
import { type Entry, entriesOf } from "../native/entries.ts";
import type { Form } from "../native/forms.ts";
import type { Language } from "../native/language.ts";

export interface Platform {
  readonly codeSyntax: "iOS" | "ANDROID";
  readonly language: (resolution: Resolution, prefix: string, diagnostics: []) => Language;
}

export interface NativeConstant {
  readonly form: Form;
  readonly text: string;
  /** It is read from the theme. */
  readonly themed: boolean;
}

/** A token, or one colour of a list. */
export interface NamedToken {
  readonly type: TokenType | undefined;
  /** In the default modes. */
  readonly value: Value;
  /** In all modes. */
  readonly values: readonly Value[];
  /** The custom properties, by suffix. */
  readonly css: () => ReadonlyMap<string, string>;
  readonly native: (platform: Platform) => readonly NativeConstant[];
}

/** The local name that snippets give the theme. */
export const THEME = "theme";

const QUALIFIED = /^\p{L}[\p{L}\w]*(\.[\p{L}\w`]+)+$/u;

/** The names of one resolution's tokens. Each language's are worked out once, when they are first needed. */
export class CodeNames {
  readonly resolution: Resolution;
  readonly prefix: string;
  private properties?: PropertyNames;
  private readonly platforms = new Map<Platform, { language: Language; entries: ReadonlyMap<string, Entry> }>();

  constructor(resolution: Resolution, prefix: string) {
    this.resolution = resolution;
    this.prefix = prefix;
  }

  get names(): PropertyNames {
    this.properties ??= propertyNames(this.resolution, { prefix: this.prefix }, []);
    return this.properties;
  }

  on(platform: Platform): { language: Language; entries: ReadonlyMap<string, Entry> } {
    const known = this.platforms.get(platform);
    if (known) return known;
    const language = platform.language(this.resolution, this.prefix, []);
    const made = { language, entries: entriesOf(this.resolution, language) };
    this.platforms.set(platform, made);
    return made;
  }

  /** A private or broken token has none. `item` counts from 0. */
  token(id: string, item?: number): NamedToken | undefined {
    const resolved = this.resolution.tokens.get(id);
    const value = resolved && firstDefined(resolved.values, this.resolution.defaults);
    if (!resolved || !value || resolved.token.notes.private) return undefined;
    const whole: NamedToken = {
      type: resolved.type,
      value,
      values: leavesOf(resolved.values).filter((leaf): leaf is Value => !isGap(leaf)),
      css: () => this.names.get(id) ?? new Map(),
      native: (platform) => namesOf(this.on(platform).entries.get(id)),
    };
    return item === undefined ? whole : itemOf(whole, item);
  }
}

const namesOf = (entry: Entry | undefined): NativeConstant[] =>
  entry?.constants.map(({ name, form }) => ({
    form,
    text: entry.varies ? `${THEME}.${propertyOf(name.group)}.${name.member}` : name.qualified,
    themed: entry.varies,
  })) ?? [];

function itemOf(list: NamedToken, item: number): NamedToken | undefined {
  const value = list.value.type === "colorList" ? list.value.items[item] : undefined;
  if (!value) return undefined;
  return {
    type: "color",
    value,
    values: list.values.flatMap((each) => (each.type === "colorList" ? (each.items[item] ?? []) : [])),
    css: () => new Map([["", list.css().get(`-${item + 1}`) ?? ""]]),
    native: (platform) =>
      list.native(platform).map((named) => ({ ...named, form: "color", text: `${named.text}[${item}]` })),
  };
}

/** A library's code was generated with its own prefix and types, which only its code syntax tells. */
export const asInLibrary = (token: NamedToken, codeSyntax: FigmaVariable["codeSyntax"]): NamedToken => ({
  ...token,
  native(platform) {
    const given = codeSyntax[platform.codeSyntax] ?? "";
    return token.native(platform).map((named) => (QUALIFIED.test(given) ? { ...named, text: given } : named));
  },
});
