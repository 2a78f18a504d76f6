import { CodeNames, type NamedToken } from "../code/snippets/code-names.ts";
import { type InspectedLayer, type Section, sentence } from "../code/snippets/layer.ts";
import { SNIPPETS, snippetSections } from "../code/snippets/snippets.ts";
import { VueSnippets } from "../code/snippets/vue.ts";
import { Links } from "../figma/layers/links.ts";
import { itemOfRole } from "../figma/wanted/wanted.ts";
import { editsOf, renamedIds } from "../model/edit.ts";
import type { Current } from "./current.ts";
import type { OpenFile } from "./open-file.ts";

/** A token, and the place in it if it is a list of colours. */
type Source = readonly [token: string, item?: number];

/** The token that each variable and style stands for now, by its id in Figma. */
export function sourcesOf({ imported, stored }: OpenFile, { resolution, edits }: Current): Map<string, Source> {
  const sources = new Map<string, Source>();
  // Imported files can carry the ids of some other Figma file.
  const madeHere = imported
    ? editsOf(edits, "add").map(({ definition }) => definition)
    : Array.from(resolution.tokens.values(), ({ token }) => token);
  for (const { id, notes } of madeHere) if (notes.stableId) sources.set(notes.stableId, [id]);

  if (!imported) return sources;

  const renamed = renamedIds(edits);
  for (const { id, token, role, helper, orphan } of stored.ledger.objects) {
    if (helper || orphan) sources.delete(id);
    else sources.set(id, [renamed.get(token) ?? token, itemOfRole(role)]);
  }
  return sources;
}

/** Dev Mode's Code panel for the layers of one file, in the names that its generated code has. */
export class CodePanel {
  private readonly codeNames: CodeNames;
  private readonly sources: ReadonlyMap<string, Source>;
  /** Without the stored files and prefix, the names may not be those of the code that was shipped. */
  private readonly warnings: readonly Section[];
  private readonly links: () => Links;
  private vue?: VueSnippets;

  constructor(file: OpenFile, current: Current) {
    this.codeNames = new CodeNames(current.resolution, file.stored.ledger.settings.prefix ?? "");
    this.sources = sourcesOf(file, current);
    this.links = () => new Links(current.resolution, file.snapshot, file.stored.ledger, current.edits);
    this.warnings = current.diagnostics
      .filter(({ code }) => code === "stored-data")
      .map(({ message }) => sentence(message, "Warning"));
  }

  sections(layer: InspectedLayer, language: string): Section[] {
    if (language === "vue") {
      this.vue ??= new VueSnippets(this.links(), this.codeNames.prefix);
      return [...this.vue.sections(layer.component), ...this.warnings];
    }
    const snippet = SNIPPETS.get(language);
    if (!snippet) return [sentence(`Tessera has no code in "${language}". Choose another language.`)];
    return [...snippetSections(layer, snippet, this.codeNames, (id) => this.termOf(id)), ...this.warnings];
  }

  private termOf(id: string): NamedToken | undefined {
    const source = this.sources.get(id);
    return source && this.codeNames.token(...source);
  }
}
