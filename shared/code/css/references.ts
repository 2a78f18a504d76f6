import { deepEqual } from "../../model/equal.ts";
import type { TokenType } from "../../model/token-type.ts";
import type { Value } from "../../model/value.ts";
import type { Keep, ResolvedToken } from "../../resolve/resolution.ts";
import { isCssWide } from "../../values/css-text.ts";
import { inRole } from "./in-role.ts";
import { roleOf } from "./role-of.ts";

/** Whether the text around a field is the same whatever the field holds, so that `var()` can stand in it. */
function fitsField(value: Value, as: TokenType, owner: ResolvedToken): boolean {
  switch (value.type) {
    // These choose between spellings: `inset`, `italic`, one width of several.
    case "boolean":
    case "dimensionList":
      return false;
    case "fontWeight":
      return !value.italic;
    case "keyword":
      return (
        as !== "keyword" &&
        as !== "number" &&
        value.value !== "small-caps" &&
        !isCssWide(value) &&
        owner.type !== "fill"
      );
    case "number":
      // The position of a gradient's stop is clamped.
      return as !== "number" || owner.type === "grid" || (value.value >= 0 && value.value <= 1);
    default:
      // A colour among the layers of a fill is spelled otherwise than an image.
      return as !== "color" || value.type === "color";
  }
}

/** Accepts the references of one token that `var()` gives the right value for. */
export function keepAsVar(owner: ResolvedToken, isWritten: (target: ResolvedToken) => boolean): Keep {
  return (target, value, use, as) => {
    // A browser may see a cycle among the fallbacks that the current mode does not use.
    if (!isWritten(target) || (owner.entangled && target.entangled)) return false;
    // Only shadows are lists that join with a comma, and `none` cannot be one of several.
    if (use === "spliced") return value.type === "shadow" && value.layers.length > 0;
    // A template's key says what a bare number or a word means.
    if (owner.type === "template" && as === undefined && (target.type === "number" || target.type === "string"))
      return false;
    const role = use === "whole" ? roleOf(owner) : as;
    const own = roleOf(target);
    if (role !== own && !deepEqual(inRole(value, role), inRole(value, own))) return false;
    return use === "whole" || as === undefined || fitsField(value, as, owner);
  };
}
