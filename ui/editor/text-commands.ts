// Undo, Redo and Select all, for the text that has the focus. Figma's desktop app runs the browser's own commands for
// these keys from a listener on the document (UI-8), so they are taken on the window, before they reach it.
import { redo, selectAll, undo } from "@codemirror/commands";
import type { StateCommand } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { afterEdit, beforeEdit, isTextField, runInField } from "./field-history.ts";

const MENU_COMMANDS: Readonly<Record<string, StateCommand>> = { historyUndo: undo, historyRedo: redo };

/** It goes by `keyCode` as Figma does, which names the Latin letter on any keyboard. */
function commandOf({ keyCode, ctrlKey, metaKey, shiftKey }: KeyboardEvent): StateCommand | undefined {
  const isMac = navigator.platform.startsWith("Mac");
  if (!(isMac ? metaKey : ctrlKey)) return undefined;
  return { A: selectAll, Y: isMac ? undefined : redo, Z: shiftKey ? redo : undo }[String.fromCharCode(keyCode)];
}

/** Says whether the focus is on a text that takes the command. */
function run(command: StateCommand): boolean {
  const focused = document.activeElement;
  const editorElement = focused?.closest<HTMLElement>(".cm-editor");
  const editor = editorElement && EditorView.findFromDOM(editorElement);
  if (editor) command(editor);
  else if (isTextField(focused)) runInField(focused, command);
  else if (command === selectAll && focused?.matches(".listing")) getSelection()?.selectAllChildren(focused);
  else return false;
  return true;
}

function onKey(event: KeyboardEvent): void {
  const command = commandOf(event);
  if (!command) return;
  event.stopPropagation();
  // Ctrl with Alt types a letter on some keyboards.
  if (!event.altKey && run(command)) event.preventDefault();
}

function onBeforeInput(event: InputEvent): void {
  const command = MENU_COMMANDS[event.inputType];
  if (command) {
    // The browser aims its own Undo at the last field that was edited, wherever the focus is.
    event.stopPropagation();
    event.preventDefault();
    run(command);
  } else if (isTextField(event.target)) beforeEdit(event.target);
}

function onInput(event: Event): void {
  if (event instanceof InputEvent && isTextField(event.target)) afterEdit(event.target, event.inputType);
}

export function takeTextCommands(): void {
  window.addEventListener("keydown", onKey, true);
  window.addEventListener("beforeinput", onBeforeInput, true);
  window.addEventListener("input", onInput, true);
}
