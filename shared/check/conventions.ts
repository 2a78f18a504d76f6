// What the naming rules and the value formats of a config have in common.
import { within } from "../model/diagnostic.ts";
import { suggestion } from "../model/nearest.ts";
import { baseType, DTCG_TYPES, ROLES } from "../model/token-type.ts";
import type { Resolution, ResolvedToken } from "../resolve/resolution.ts";
import { typeNamed } from "../values/type-names.ts";
import type { Convention } from "./config/settings.ts";
import { about, configFault, type Finding, findingAt } from "./rule.ts";

/** What is wrong with a token, as the rest of a sentence, and the advice for where the team gives none. */
export interface Breach {
  readonly token: ResolvedToken["token"];
  readonly fault: string;
  readonly advice: string;
}

/** Holds the tokens of a convention's type to it. A `dimension` takes in its roles, such as `spacing`. */
export function* enforce(
  { tokenType, origin, message, severity }: Convention,
  { tokens }: Resolution,
  judge: (token: ResolvedToken) => Iterable<Breach>,
): Generator<Finding> {
  const wanted = tokenType === undefined ? undefined : typeNamed(tokenType);
  let held = 0;
  for (const resolved of tokens.values()) {
    const { type, token } = resolved;
    const hasType = type !== undefined && (type === wanted || baseType(type) === wanted);
    if (tokenType !== undefined && !hasType && token.unknownType !== tokenType) continue;
    held++;
    for (const breach of judge(resolved))
      yield { ...about(breach.token, `${breach.fault}. ${message ?? breach.advice}`), severity };
  }
  if (held > 0 || tokenType === undefined) return;
  const at = within(origin, "tokenType");
  if (wanted) {
    const idle = `No token has the type "${tokenType}", so this rule checks nothing. Change its type, or remove it.`;
    yield { ...findingAt(at, idle), severity: "warning" };
  } else {
    const hint = suggestion(tokenType, [...DTCG_TYPES, ...Object.keys(ROLES)]) || ' Use one such as "color".';
    yield configFault(at, `There is no type "${tokenType}".${hint}`);
  }
}
