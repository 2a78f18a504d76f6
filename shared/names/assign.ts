import { type Diagnostic, diagnose } from "../model/diagnostic.ts";
import type { Token } from "../model/token.ts";
import { UniqueNames } from "../model/unique.ts";

/** A token's wish for one identifier. A token that needs several makes several claims. */
export interface Claim {
  readonly token: Token;
  /** The identifier made from its path. */
  readonly name: string;
  /** The identifier that its own code syntax asks for. */
  readonly own?: string;
  /** The identifier still has every character of the path. */
  readonly lossless: boolean;
}

export interface Namespace {
  /** The language, for messages. */
  readonly language: string;
  readonly numbered: (name: string, number: number) => string;
  /** Identifiers with the same key count as one. */
  readonly keyOf?: (name: string) => string;
  /** Identifiers that the language or its libraries already use. */
  readonly reserved?: Iterable<string>;
}

/** Whether `identifier` has all of `text` in order, letter case aside. */
export function keepsAll(text: string, identifier: string): boolean {
  const [wanted, found] = [text.toLowerCase(), identifier.toLowerCase()];
  let matched = 0;
  for (let index = 0; index < found.length; index++) if (found[index] === wanted[matched]) matched++;
  return matched === wanted.length;
}

/**
 * Gives each claim a different identifier. Code syntax is served first, then the paths that lose nothing, then the
 * others in source order. A number is added only once every plain name is out, so it never takes another's.
 */
export function assignNames(claims: readonly Claim[], space: Namespace, diagnostics: Diagnostic[]): Map<Claim, string> {
  const { keyOf = (name) => name } = space;
  const taken = new UniqueNames(space.numbered, keyOf);
  for (const name of space.reserved ?? []) taken.take(name);
  const [names, holders] = [new Map<Claim, string>(), new Map<string, Token>()];
  const grant = (claim: Claim, name: string | undefined): void => {
    if (name === undefined || names.has(claim) || taken.has(name)) return;
    names.set(claim, taken.take(name));
    holders.set(keyOf(name), claim.token);
  };
  for (const claim of claims) grant(claim, claim.own);
  for (const claim of claims) if (claim.lossless) grant(claim, claim.name);
  for (const claim of claims) grant(claim, claim.name);

  for (const claim of claims) {
    const [wanted, { id, origin }] = [claim.own ?? claim.name, claim.token];
    const name = names.get(claim) ?? taken.take(claim.name);
    names.set(claim, name);
    if (name === wanted) continue;
    const holder = holders.get(keyOf(wanted))?.id ?? "the platform";
    const message = `${id} is ${name} in ${space.language}, because ${holder} has the name ${wanted}. Rename it to choose another.`;
    diagnostics.push(diagnose("warning", "name-clash", message, origin, id));
  }
  return names;
}
