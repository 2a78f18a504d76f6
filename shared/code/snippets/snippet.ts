import type { Section } from "./layer.ts";
import type { Look } from "./look.ts";
import type { Term, Vocabulary } from "./vocabulary.ts";

/** How one language of the Code panel writes a layer. */
export interface Snippet extends Omit<Section, "code"> {
  /** Lines of code for what is bound. A plain value is written only where a bound one needs it beside it. */
  readonly write: (look: Look, vocabulary: Vocabulary) => string[];
  readonly nameOf: (term: Term) => string | undefined;
}
