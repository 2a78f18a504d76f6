import { type Origin, within } from "../../model/diagnostic.ts";
import { addToGroup } from "../../model/group-by.ts";
import { likewise } from "../../model/likewise.ts";
import type { Remark } from "../../values/reader.ts";
import type { Sources } from "../sources.ts";

interface Holder {
  readonly id: string;
  readonly message: string;
  readonly at: Origin | undefined;
}

/** Gathers the fields that are not applied, for one warning about each key. */
export class UnusedFields {
  private readonly byKey = new Map<string | undefined, Holder[]>();

  note(id: string, { message, at }: Remark, origin: Origin | undefined): void {
    addToGroup(this.byKey, at.at(-1), { id, message, at: origin && within(origin, ...at) });
  }

  report(sources: Sources): void {
    for (const holders of this.byKey.values()) {
      const { id, message, at } = holders[0] as Holder;
      sources.report("warning", "unused-key", `${id} ${message}${likewise(holders.map((each) => each.id))}`, at, id);
    }
  }
}
