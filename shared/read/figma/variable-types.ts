// Figma has one type for all numbers and one for all text. Scopes and aliases tell what each variable is for.
import { baseType, type TokenType } from "../../model/token-type.ts";
import { toFontWeight, weightOfStyle } from "../../values/types/font-weight.ts";
import { type AcceptedRoles, NO_ROLES } from "./number-roles.ts";

interface Untyped {
  readonly id: string;
  /** Figma's name for it. */
  readonly type: string;
  readonly scopes: readonly string[];
  /** Its values in all modes. Only numbers and text are looked at. */
  readonly values: readonly unknown[];
  /** The ids of the variables that it is an alias of, in any mode. */
  readonly targets: readonly string[];
}

/** A place other than an alias that refers to a variable, such as a style's field. */
export interface Use {
  readonly id: string;
  readonly type: TokenType;
}

const table = (types: Record<string, TokenType>): ReadonlyMap<string, TokenType> => new Map(Object.entries(types));

const PLAIN = table({
  COLOR: "color",
  FLOAT: "number",
  STRING: "string",
  BOOLEAN: "boolean",
  TIMING: "duration",
  EASING: "cubicBezier",
});

const BY_SCOPE = new Map(
  Object.entries({
    FLOAT: table({
      CORNER_RADIUS: "borderRadius",
      WIDTH_HEIGHT: "sizing",
      GAP: "spacing",
      STROKE_FLOAT: "borderWidth",
      EFFECT_FLOAT: "dimension",
      OPACITY: "opacity",
      COLOR_OPACITY: "opacity",
      FONT_WEIGHT: "fontWeight",
      FONT_STYLE: "fontWeight",
      FONT_SIZE: "fontSize",
      LINE_HEIGHT: "lineHeight",
      LETTER_SPACING: "letterSpacing",
      PARAGRAPH_SPACING: "paragraphSpacing",
      PARAGRAPH_INDENT: "paragraphIndent",
    }),
    STRING: table({ FONT_FAMILY: "fontFamily", FONT_STYLE: "fontWeight", TEXT_CONTENT: "text" }),
  }),
);

export const plainTypeOf = (figmaType: string): TokenType => PLAIN.get(figmaType) ?? "other";

export const typeOfScope = (figmaType: string, scope: string): TokenType | undefined =>
  BY_SCOPE.get(figmaType)?.get(scope);

const isLength = (type: TokenType): boolean => baseType(type) === "dimension" || type === "lineHeight";

/** The one type that serves all these purposes, if there is one. */
function agreed(types: readonly TokenType[]): TokenType | undefined {
  if (types.every((type) => type === types[0])) return types[0];
  return types.every(isLength) ? "dimension" : undefined;
}

export function holds(type: TokenType, value: unknown): boolean {
  if (typeof value === "string") {
    if (type === "fontWeight") return weightOfStyle(value) !== undefined;
    return type === "fontFamily" ? /[^\s,]/.test(value) : type === "text";
  }
  if (typeof value !== "number") return true;
  if (type === "fontWeight") return toFontWeight(value) !== undefined;
  return type === "opacity" ? value >= 0 && value <= 100 : isLength(type);
}

/**
 * The token type of each variable, by id. Its scopes decide. Without telling ones it agrees with its target, and
 * failing that with all that refer to it, so that an alias never joins a length to a bare number needlessly. A role
 * that the user has accepted gives way only to scopes, and reaches the variable's aliases but never its targets.
 */
export function typeVariables(
  variables: readonly Untyped[],
  uses: readonly Use[],
  roles: AcceptedRoles = NO_ROLES,
): Map<string, TokenType> {
  const open = new Map(variables.filter(({ type }) => BY_SCOPE.has(type)).map((variable) => [variable.id, variable]));
  const aliases = new Map<string, Untyped[]>(Array.from(open.keys(), (id) => [id, []]));
  for (const variable of open.values()) for (const id of new Set(variable.targets)) aliases.get(id)?.push(variable);

  const types = new Map<string, TokenType>();
  const assign = ({ id, values }: Untyped, type: TokenType | undefined): void => {
    if (type && !types.has(id) && values.every((value) => holds(type, value))) types.set(id, type);
  };
  // A Map's iterator also visits the entries that are added on the way.
  const followTargets = (): void => {
    for (const [id, type] of types) for (const alias of aliases.get(id) ?? []) assign(alias, type);
  };

  for (const variable of open.values())
    assign(variable, agreed(variable.scopes.flatMap((scope) => typeOfScope(variable.type, scope) ?? [])));
  const scoped = new Set(types.keys());
  followTargets();

  const wanted = new Map<string, TokenType[]>(Array.from(open.keys(), (id) => [id, []]));
  for (const { id, type } of uses) wanted.get(id)?.push(type);
  for (const variable of aliasesFirst(open, aliases)) {
    const isPlain = roles.get(variable.id) === "number";
    const purposes = isPlain ? [] : (wanted.get(variable.id) ?? []).filter((type) => type !== "text");
    // A role is the purpose of the alias, not of the scale that it picks from.
    assign(variable, agreed(purposes.map((type) => (baseType(type) === "dimension" ? "dimension" : type))));
    const type = types.get(variable.id);
    if (type) for (const id of variable.targets) wanted.get(id)?.push(type);
  }
  followTargets();

  for (const [id, role] of roles) {
    const values = role === "number" || scoped.has(id) ? undefined : open.get(id)?.values;
    if (values?.every((value) => holds(role, value))) types.set(id, role);
  }
  if (roles.size > 0) followTargets();
  return new Map(variables.map(({ id, type }) => [id, types.get(id) ?? plainTypeOf(type)]));
}

/** Each variable after all its aliases. Those in a cycle, and what they lead to, are left out. */
function aliasesFirst(
  variables: ReadonlyMap<string, Untyped>,
  aliases: ReadonlyMap<string, readonly Untyped[]>,
): Untyped[] {
  const waiting = new Map(Array.from(aliases, ([id, { length }]) => [id, length]));
  const order = Array.from(variables.values()).filter(({ id }) => waiting.get(id) === 0);
  for (const { targets } of order) {
    for (const id of new Set(targets)) {
      const target = variables.get(id);
      const left = (waiting.get(id) ?? 0) - 1;
      waiting.set(id, left);
      if (target && left === 0) order.push(target);
    }
  }
  return order;
}
