import type { ValueType } from "./value.ts";

/** Names that are a type plus a purpose. The purpose picks Figma's scopes and the group in generated code. */
export const ROLES = {
  spacing: "dimension",
  sizing: "dimension",
  borderRadius: "dimension",
  borderWidth: "dimension",
  fontSize: "dimension",
  letterSpacing: "dimension",
  paragraphSpacing: "dimension",
  paragraphIndent: "dimension",
  breakpoint: "dimension",
  lineHeight: "number",
  opacity: "number",
  zIndex: "number",
  aspectRatio: "number",
  text: "string",
  fontStyle: "keyword",
  textCase: "keyword",
  textDecoration: "keyword",
} as const satisfies Record<string, ValueType>;

export type Role = keyof typeof ROLES;

/** What a token, or a field of a composite, is declared to be. */
export type TokenType = ValueType | Role;

export const isRole = (type: TokenType | undefined): type is Role => type !== undefined && type in ROLES;

export const baseType = (type: TokenType): ValueType => (isRole(type) ? ROLES[type] : type);

export const DTCG_TYPES: ReadonlySet<string> = new Set<ValueType>([
  "color",
  "dimension",
  "fontFamily",
  "fontWeight",
  "duration",
  "cubicBezier",
  "number",
  "strokeStyle",
  "border",
  "transition",
  "shadow",
  "gradient",
  "typography",
]);
