// What the steps that write edits into style sheets share.
import { type Edit, editsOf } from "../../../model/edit.ts";
import { groupBy } from "../../../model/group-by.ts";
import { allDefinitions } from "../../../model/library.ts";
import { idOf, type Token } from "../../../model/token.ts";
import { kebabCase, wordsOfPath } from "../../../names/words.ts";
import { type SheetModel, sheetOriginOf } from "../../../read/formats/css/model.ts";
import { type Remark, remarksIn } from "../../../read/formats/css/notes.ts";
import { type Component, unescaped } from "../../../read/sheet/components.ts";
import type { FileDeclaration } from "../../../read/sheet/sheets.ts";
import type { Job } from "../job.ts";
import { refuse } from "../refusal.ts";
import { Splices } from "./splices.ts";

export class SheetEdit {
  readonly job: Job;
  readonly model: SheetModel;
  readonly splices: Splices;
  /** The property of each token, by its id before the edits. */
  readonly oldNames: ReadonlyMap<string, string>;
  /** The new name of each property that gets one. */
  readonly renamed = new Map<string, string>();
  /** The edits that give a token a value, by its id after them. */
  readonly valueEdits: ReadonlyMap<string, readonly Edit[]>;
  private readonly names = new Map<string, string>();
  private readonly remarks: ReadonlyMap<string, ReadonlyMap<number, Remark>>;

  constructor(job: Job) {
    const tokens = [...allDefinitions(job.project.library)];
    this.job = job;
    this.model = tokens.map(sheetOriginOf).find(Boolean)?.model ?? refuse("the sheets have no token to go by");
    this.splices = new Splices(job.files);
    this.oldNames = new Map(Array.from(this.model.identities, ([name, { id }]) => [id, name]));
    this.remarks = new Map(
      Array.from(this.model.sheets.files, ([file, sheet]) => [file.path, remarksIn(sheet, file.text)]),
    );
    for (const [name, { id, notes }] of this.model.identities) {
      const path = job.paths.get(id);
      // A name that the code syntax states outlasts a new path, as it does in generated code.
      const next = path && !notes.codeSyntax ? nameFor({ path, notes }) : name;
      if (next !== name) this.renamed.set(name, next);
      this.names.set(path ? idOf(path) : id, next);
    }
    this.valueEdits = groupBy([...editsOf(job.edits, "set"), ...editsOf(job.edits, "add")], (edit) => {
      const { definition } = edit;
      const owner = this.model.identities.get(sheetOriginOf(definition)?.definition.name ?? "")?.id;
      return [edit.kind === "set" || definition.notes.private ? job.newId(owner ?? definition.id) : definition.id];
    });
  }

  /** The property of a token, by its id after the edits. */
  readonly nameOf = (id: string): string => {
    const token = this.job.wanted.tokens.get(id)?.token;
    return this.names.get(id) ?? (token ? nameFor(token) : refuse(`${id} is not in the sheets`));
  };

  readonly rename = ({ kind, text }: Component): string | undefined =>
    kind === "word" ? this.renamed.get(unescaped(text)) : undefined;

  remarkOn({ file, index }: FileDeclaration): Remark | undefined {
    return this.remarks.get(file.path)?.get(index);
  }

  /** The declarations that give a property its value in some mode. */
  countingFor(name: string | undefined): FileDeclaration[] {
    return (this.model.properties.byName.get(name ?? "") ?? []).filter((each) => this.model.winners.has(each));
  }
}

function nameFor({ path, notes }: Pick<Token, "path" | "notes">): string {
  const own = /^var\((--[\p{L}\p{N}_-]+)\)$/u.exec(notes.codeSyntax?.web ?? "")?.[1];
  return own ?? `--${kebabCase(wordsOfPath(path))}`;
}
