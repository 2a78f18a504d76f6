import type { JSX } from "preact";
import { answerRename } from "../../state/importing.ts";
import { OFFERED, type RenameRow } from "../../state/rename-rows.ts";

interface Props {
  readonly row: RenameRow;
  readonly search: string;
  readonly onSearch: (text: string) => void;
  readonly onClose: () => void;
}

export function RenameAnswer({ row, search, onSearch, onClose }: Props): JSX.Element {
  function closeOnEscape({ key }: KeyboardEvent): void {
    if (key === "Escape") onClose();
  }
  if (row.kind === "search") {
    const { change, matches } = row;
    return (
      <div class="row answer">
        <input
          type="text"
          aria-label={`Find what ${change.name} was`}
          placeholder="Find what it was"
          value={search}
          onInput={({ currentTarget }) => onSearch(currentTarget.value)}
          onKeyDown={closeOnEscape}
        />
        <span class="muted">
          {matches > OFFERED && `${OFFERED} of ${matches.toLocaleString("en")}`}
          {matches === 0 && "No match"}
        </span>
      </div>
    );
  }
  const { token, was, label } = row;
  function answer(): void {
    onClose();
    answerRename(token, was);
  }
  return (
    <div class="row answer">
      <button type="button" class="link clipped" title={label} onClick={answer} onKeyDown={closeOnEscape}>
        {label}
      </button>
    </div>
  );
}
