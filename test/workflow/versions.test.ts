import fc from "fast-check";
import { expect, test } from "vitest";
import { figmaName } from "../../shared/names/figma.ts";
import { exhaustive } from "../depth.ts";
import { modeLimits } from "../figma/api/context.ts";
import { compare } from "./agreement.ts";
import { TestDocument } from "./document.ts";
import { hasGap, versions } from "./libraries.ts";

/** The id of each token's object, under a key that changes only where the token needs another object. */
function idsOf({ now }: TestDocument, { resolution }) {
  const ids = new Map<string, string>();
  for (const { id, token, type } of resolution.tokens.values()) {
    const isStyle = /^(shadow|typography|gradient)$/.test(type);
    const object = isStyle ? now.style(figmaName(token)) : now.variable(figmaName(token));
    // That no object is missing is for `compare` to say.
    if (object) ids.set(`${token.notes.stableId ?? id} ${type} ${object.resolvedType}`, object.id);
  }
  return ids;
}

test("each version in turn gives its own values, and keeps the id of every token that keeps its type", async () => {
  const plans = fc.constantFrom("enterprise", "enterprise", "starter");
  const property = fc.asyncProperty(versions, plans, fc.boolean(), async (libraries, plan, removeOrphans) => {
    const document = new TestDocument({ plan });
    let before = new Map<string, string>();
    for (const library of libraries) {
      const imported = await document.import(library, { removeOrphans });
      expect(imported.outcome).toMatchObject({ status: "done", unfinished: undefined });
      // Figma can hold every value of these libraries, so none may be left out.
      const allowed = { hasGap: (id, modes) => hasGap(library, id, modes), modeLimit: modeLimits[plan] };
      expect(compare(document.now, imported, allowed).differences).toEqual([]);

      const after = idsOf(document, imported);
      for (const [key, id] of after) expect([key, id]).toEqual([key, before.get(key) ?? id]);
      before = after;
    }
    expect((await document.import(libraries.at(-1))).writes).toBe(0);
  });
  const [seed, numRuns] = [Number(process.env.SEED ?? 4), Number(process.env.RUNS ?? (exhaustive ? 40 : 15))];
  await fc.assert(property, { seed, numRuns, endOnFailure: true });
});
