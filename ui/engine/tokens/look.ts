import { keysFor } from "../../../shared/figma/layers/targets.ts";
import { toJson } from "../../../shared/model/data.ts";
import type { TokenType } from "../../../shared/model/token-type.ts";
import type { Value } from "../../../shared/model/value.ts";
import { type Gap, isGap, type ResolvedToken } from "../../../shared/resolve/resolution.ts";
import { cssText } from "../../../shared/values/css-text.ts";
import { counted } from "../../wording.ts";
import { type Picture, pictureOf } from "./picture.ts";

/** A value as the window shows it. */
export interface Look {
  readonly text: string;
  readonly picture?: Picture;
  readonly gap?: Gap;
}

const GAPS: Readonly<Record<Gap, string>> = { absent: "Not in this mode", broken: "Has an error" };

/** An embedded image can run to megabytes. */
const LONGEST = 400;

function textOf(value: Value): string {
  switch (value.type) {
    case "effects":
      return value.effects.map(textOf).join(", ") || "none";
    case "template":
      return counted(value.styles.size, "style");
    case "composition":
      return "Component";
    case "other":
      return toJson(value.data);
    case "spring":
      return `spring(${value.mass} ${value.stiffness} ${value.damping} ${value.velocity})`;
    case "string":
      return value.value;
    default:
      return cssText(value) ?? "";
  }
}

const DRAWN_ROLES = ["borderRadius", "fontSize", "opacity"] as const;

/** A token without a role is drawn as what its name says that it is for. */
export function drawnType(token: ResolvedToken): TokenType | undefined {
  const [likeliest] = keysFor(token);
  return DRAWN_ROLES.find((role) => role === likeliest) ?? token.type;
}

export function lookOf(value: Value | Gap, type: TokenType | undefined, remBase: number): Look {
  if (isGap(value)) return { text: GAPS[value], gap: value };
  const text = textOf(value);
  return {
    text: text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text,
    picture: pictureOf(value, type, remBase),
  };
}
