// A history for each plain text field. The browser keeps one for the whole page, so its Undo reaches into other
// fields, and into editors behind CodeMirror's back.
import { history, isolateHistory } from "@codemirror/commands";
import { type ChangeSpec, EditorSelection, EditorState, type StateCommand } from "@codemirror/state";

export type TextField = HTMLInputElement | HTMLTextAreaElement;

export const isTextField = (target: unknown): target is TextField =>
  target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.selectionStart !== null);

/** CodeMirror's state needs no view, so it mirrors the field, and steps are joined as they are in the editors. */
const mirrors = new WeakMap<TextField, EditorState>();

const selectionOf = ({ selectionStart, selectionEnd }: TextField): EditorSelection =>
  EditorSelection.single(selectionStart ?? 0, selectionEnd ?? 0);

/** A text that the program has put in the field starts a new history. */
function mirrorOf(field: TextField): EditorState {
  const mirror = mirrors.get(field);
  return mirror?.doc.toString() === field.value
    ? mirror
    : EditorState.create({ doc: field.value, extensions: history() });
}

function changeBetween(before: string, after: string): ChangeSpec {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) };
}

/** Notes the text and the selection to which Undo returns. */
export function beforeEdit(field: TextField): void {
  const mirror = mirrorOf(field);
  const selection = selectionOf(field);
  mirrors.set(field, selection.eq(mirror.selection) ? mirror : mirror.update({ selection }).state);
}

export function afterEdit(field: TextField, inputType: string): void {
  const mirror = mirrors.get(field);
  if (!mirror) return;
  const { state } = mirror.update({
    changes: changeBetween(mirror.doc.toString(), field.value),
    selection: selectionOf(field),
    userEvent: inputType === "insertCompositionText" ? "input.type.compose" : "input.type",
    annotations: /Paste|Cut|Drop|Drag/.test(inputType) ? isolateHistory.of("full") : [],
  });
  mirrors.set(field, state);
}

/** Runs one of CodeMirror's commands on the field. A new text is announced as typed text is. */
export function runInField(field: TextField, command: StateCommand): void {
  command({
    state: mirrorOf(field),
    dispatch({ state, docChanged }) {
      mirrors.set(field, state);
      if (docChanged) field.value = state.doc.toString();
      field.setSelectionRange(state.selection.main.from, state.selection.main.to);
      if (docChanged) field.dispatchEvent(new Event("input", { bubbles: true }));
    },
  });
}
