import type { Token } from "../model/token.ts";
import type { ResolvedToken } from "../resolve/resolution.ts";
import { definitionsOf } from "./uses.ts";

/** A token is deprecated if any definition says so: a mode's file seldom repeats what the base file says. */
export const deprecatedDefinition = (resolved: ResolvedToken): Token | undefined =>
  definitionsOf(resolved).find(({ notes }) => notes.deprecated);
