import { IconFolder16 } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { TextFile } from "../../shared/model/file.ts";
import { fileName } from "../../shared/read/paths.ts";
import { Highlighted, LONGEST_LINE } from "../files/highlight.ts";
import { treeOf } from "../files/tree.ts";
import { Select } from "./controls.tsx";
import { CopyButton } from "./copy-button.tsx";
import { VirtualList } from "./virtual-list.tsx";

interface Props {
  readonly paths: readonly string[];
  readonly shown: TextFile;
  readonly onSelect: (path: string) => void;
}

/** A tree beside the file's text. In a narrow window, the style sheet shows a menu in place of the tree. */
export function FileBrowser(props: Props): JSX.Element {
  const { paths, shown, onSelect } = props;
  return (
    <div class="file-browser">
      <FileTree {...props} />
      <div class="file">
        <div class="file-bar">
          <span class="path clipped">{shown.path}</span>
          <Select label="File" value={shown.path} choices={paths.map((path) => [path, path])} onChange={onSelect} />
          <CopyButton label="Copy" text={() => shown.text} />
        </div>
        <Listing key={shown.path} {...shown} />
      </div>
    </div>
  );
}

function FileTree({ paths, shown, onSelect }: Props): JSX.Element {
  const rows = useMemo(() => treeOf(paths), [paths]);
  return (
    <nav class="file-tree scroll" aria-label="Files">
      <VirtualList count={rows.length} rowHeight={24}>
        {(index) => {
          const { path = "", depth = 0, isFolder } = rows[index] ?? {};
          const shared = { title: path, style: { paddingLeft: `${8 + depth * 10}px` } };
          const name = <span class="clipped">{fileName(path)}</span>;
          return isFolder ? (
            <div key={`${path}/`} class="row muted" {...shared}>
              <span aria-hidden="true">
                <IconFolder16 />
              </span>
              {name}
            </div>
          ) : (
            <button
              key={path}
              type="button"
              class="row"
              aria-label={path}
              aria-current={path === shown.path}
              onClick={() => onSelect(path)}
              {...shared}
            >
              {name}
            </button>
          );
        }}
      </VirtualList>
    </nav>
  );
}

function Listing({ path, text }: TextFile): JSX.Element {
  const file = useMemo(() => new Highlighted(path, text), [path, text]);
  const longest = useMemo(() => file.lines.reduce((most, { length }) => Math.max(most, length), 0), [file]);
  const digits = String(file.lines.length).length;
  const style = { "--digits": digits, "--columns": Math.min(longest, LONGEST_LINE) };
  /** Only the lines in view are drawn, and Select all means the others too. */
  function copyAll(event: ClipboardEvent): void {
    const { anchorNode, focusNode, isCollapsed } = getSelection() ?? {};
    if (isCollapsed || anchorNode !== event.currentTarget || focusNode !== anchorNode) return;
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  }
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard scrolls only what it can reach.
    <section class="listing scroll" aria-label={`Text of ${path}`} tabIndex={0} style={style} onCopy={copyAll}>
      <VirtualList count={file.lines.length} rowHeight={16}>
        {(index) => (
          <div key={index} class="line" data-number={index + 1}>
            {file.spansAt(index).map((span, at) => (
              <span key={at} class={span.kind}>
                {span.text}
              </span>
            ))}
          </div>
        )}
      </VirtualList>
    </section>
  );
}
