// Editing starts from the tokens as they are in Figma, which the ledger may not know. Merged against the stored
// ledger, an edit that takes back one made in Figma would be no change, and a variable that was made there could be
// neither renamed nor removed.
import { objectFields, same } from "../../figma/fields.ts";
import { isPlaceholder, PLACEHOLDER, refsIn } from "../../figma/refs.ts";
import type { Ledger, ObjectEntry } from "../../figma/stored/ledger.ts";
import { withUnsaidOf } from "../../figma/styles/unsaid.ts";
import type { Preview } from "../preview.ts";

const exists = (ref: string): boolean => !isPlaceholder(ref);

/** The ledger as if the files of this preview had been imported, as far as Figma has what they say already. */
export function ancestorLedger({ file, plan }: Preview): Ledger {
  const { ledger } = file.stored;
  const { variables, styles } = file.snapshot.document;
  const actuals = new Map([...variables, ...styles].map((object) => [object.id, objectFields(object)]));
  const contents = new Map(styles.map(({ id, content }) => [id, content]));
  const known = new Map(ledger.objects.map((entry) => [entry.id, entry]));

  function settled(entry: ObjectEntry): ObjectEntry {
    const old = known.get(entry.id);
    const actual = actuals.get(entry.id);
    if (old && (entry.orphan || !actual)) return old;
    // What an import would change in an object that is new to Tessera is the designer's own, and is left alone.
    const isSettled = ([field, value]: [string, unknown]): boolean =>
      old ? same(value, actual?.[field]) : !field.includes(PLACEHOLDER) && refsIn(value).every(exists);
    const fields = Object.entries(entry.written);
    const content = fields.every(isSettled) ? entry.content : old?.content;
    return {
      ...entry,
      written: { ...old?.written, ...Object.fromEntries(fields.filter(isSettled)) },
      content: content && !old ? withUnsaidOf(content, contents.get(entry.id)) : content,
    };
  }

  return {
    ...plan.ledger,
    collections: plan.ledger.collections
      .filter(({ id }) => exists(id))
      .map((entry) => ({ ...entry, modes: entry.modes.filter(({ id }) => exists(id)) })),
    objects: plan.ledger.objects.filter(({ id }) => exists(id)).map(settled),
    images: ledger.images,
  };
}
