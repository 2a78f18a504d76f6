import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Cell, Table } from "../wire.ts";
import { type LayersProps, LayersView } from "./layers-view.tsx";

/** More rows than this would make the page slow beside the plugin that is being tried. */
const rowLimit = 200;

function Value({ text, swatch, alias }: Cell): JSX.Element {
  return (
    <td>
      <span class={alias ? "value alias" : "value"}>
        {swatch && <span class="swatch" style={{ "--swatch": swatch }} />}
        {text}
      </span>
    </td>
  );
}

function TableView({ title, columns, rows }: Table): JSX.Element {
  return (
    <details open>
      <summary>
        <h2>{title}</h2> <span class="muted">{rows.length}</span>
      </summary>
      <table aria-label={title}>
        <thead>
          <tr>
            {["Name", ...columns].map((column) => (
              <th scope="col">{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, rowLimit).map(({ name, cells }) => (
            <tr>
              <th scope="row">{name}</th>
              {cells.map((cell) => (
                <Value {...cell} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > rowLimit && <p class="muted">{rows.length - rowLimit} more. Filter by name to find them.</p>}
    </details>
  );
}

export function DocumentView({ tables, ...layers }: LayersProps & { tables: Table[] }): JSX.Element {
  const [filter, setFilter] = useState("");
  const matches = (row: { name: string }): boolean => row.name.toLowerCase().includes(filter.toLowerCase());
  return (
    <section class="document" aria-label="Document">
      <LayersView {...layers} />
      {tables.length === 0 ? (
        <p class="muted">This file has no variables or styles yet.</p>
      ) : (
        <input
          type="search"
          aria-label="Filter by name"
          placeholder="Filter by name"
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
      )}
      {tables.map((table) => (
        <TableView {...table} rows={table.rows.filter(matches)} />
      ))}
    </section>
  );
}
