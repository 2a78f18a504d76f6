import type { Diagnostic } from "../../shared/model/diagnostic.ts";
import type { TextFile } from "../../shared/model/file.ts";
import {
  addComposition,
  deleteToken,
  type Edited,
  problemsOf,
  submitForm,
} from "../../shared/workflow/editing/edit.ts";
import { type Form, type FormInput, formOf } from "../../shared/workflow/editing/form.ts";
import type { Row } from "../../shared/workflow/editing/rows.ts";
import { sourceText, writeSource } from "../../shared/workflow/editing/source-text.ts";
import type { WorkingCopy } from "../../shared/workflow/editing/working-copy.ts";
import { zip } from "../../shared/write/zip.ts";
import { isAmong, type ModeChoices, selectionOf } from "./tokens/list.ts";
import { type Look, lookOf } from "./tokens/look.ts";
import type { EditsView, Workspace } from "./workspace.ts";

export interface FormView extends Omit<Form, "rows" | "edits"> {
  /** As in the input. */
  readonly token: string | undefined;
  readonly rows: readonly (Pick<Row, "label" | "fields" | "problem"> & { readonly look?: Look })[];
  /** The index of the row whose modes the tree shows. */
  readonly shownRow: number;
}

export interface SourceView {
  readonly paths: readonly string[];
  readonly changed: readonly string[];
  /** Absent while there are no files. */
  readonly file?: TextFile;
  /** Of all the files. */
  readonly problems: readonly Diagnostic[];
}

export interface EditOutcome {
  readonly edits: EditsView;
  readonly token?: string;
  readonly refused?: readonly string[];
}

export function editOperations(workspace: Workspace) {
  function obstacle(): string | undefined {
    if (workspace.unsavedEdits.problem)
      return "This file holds unsaved edits that cannot be opened. Discard them first.";
    return workspace.file.stored.pending?.source.length
      ? "The last import is not complete. Finish it first."
      : undefined;
  }

  async function edit(make: (copy: WorkingCopy) => Edited): Promise<EditOutcome> {
    await workspace.refreshEdits();
    const reason = obstacle();
    const result = reason ? { refused: [reason] } : make(workspace.copy);
    if ("refused" in result) return { edits: workspace.edits, refused: result.refused };
    await workspace.keep(result.copy);
    return { edits: workspace.edits, token: result.token };
  }

  /** An edit of tokens, unlike one of the text, needs files that can be read. */
  const editTokens = (make: (copy: WorkingCopy) => Edited): Promise<EditOutcome> =>
    edit((copy) => {
      const file = copy.syntaxError?.file;
      return file === undefined ? make(copy) : { refused: [`${file} has a syntax error. Repair it in Source first.`] };
    });

  return {
    formOf(input: FormInput, modes: ModeChoices): FormView | undefined {
      const { resolution } = workspace.copy.legible;
      if (input.token !== undefined && !resolution.tokens.has(input.token)) return undefined;
      const { edits: _, rows: inOrder, ...form } = formOf(resolution, input);
      // A new token starts with its default mode, which the modes that are left empty follow.
      const leads = ({ when }: Row): boolean => input.token === undefined && isAmong(resolution.defaults, when);
      const rows = [...inOrder.filter(leads), ...inOrder.filter((row) => !leads(row))];
      const drawn = rows.map(({ label, fields, problem, value }) => {
        return { label, fields, problem, look: value && lookOf(value, form.type, resolution.remBase) };
      });
      const selection = selectionOf(resolution, modes);
      const shownRow = rows.findIndex(({ when }) => isAmong(selection, when));
      return { ...form, token: input.token, rows: drawn, shownRow };
    },

    /** Without a path that is there, the first file that holds tokens. */
    sourceOf(wanted: string | undefined): SourceView {
      const { copy } = workspace;
      const { syntaxError } = copy;
      const paths = copy.files.map(({ path }) => path);
      const [first] = copy.legible.resolution.tokens.values();
      const path = [wanted, first?.token.origin?.source.path, paths[0]].find((each) => each && paths.includes(each));
      return {
        paths,
        changed: copy.changed.map((file) => file.path),
        file: path === undefined ? undefined : { path, text: sourceText(copy, path) ?? "" },
        // Every alias into a file that cannot be read is broken too, which would bury the cause.
        problems: syntaxError ? [syntaxError] : problemsOf(copy.version).filter(({ severity }) => severity !== "info"),
      };
    },

    submitForm: (input: FormInput) => editTokens((copy) => submitForm(copy, input)),
    deleteToken: (id: string) => editTokens((copy) => deleteToken(copy, id)),
    addComposition: (file: TextFile) => editTokens((copy) => addComposition(copy, file)),

    /** `typedOver` is the text that the editor began with. Without it, whatever the file holds is replaced. */
    writeSource: ({ path, text }: TextFile, typedOver: string | undefined) =>
      edit((copy) =>
        typedOver === undefined || sourceText(copy, path) === typedOver
          ? writeSource(copy, path, text)
          : { refused: [`${path} has changed in Figma while you typed, by a colleague's edit or an Undo.`] },
      ),

    /** Takes the edited files over to the import that the Figma file has had since. */
    carryEditsOver: () => edit((copy) => ({ copy: workspace.untouched.with(copy) })),

    async discardEdits(): Promise<EditOutcome> {
      await workspace.refreshEdits();
      await workspace.keep(undefined);
      return { edits: workspace.edits };
    },

    packEdits: (): Uint8Array => zip(workspace.copy.files),
  };
}
