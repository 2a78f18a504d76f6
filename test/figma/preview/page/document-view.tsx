import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Cell, styleTypes, type Table, variableTypes } from "../wire.ts";
import { type LayersProps, LayersView } from "./layers-view.tsx";

/** More rows than this would make the page slow beside the plugin that is being tried. */
const rowLimit = 200;

type Acting = Pick<LayersProps, "onAct">;

/** Asks for a line of text, and goes on unless the user cancels. */
function ask(question: string, suggestion: string, then: (text: string) => void): void {
  const typed = prompt(question, suggestion);
  if (typed !== null) then(typed);
}

function Value({ id, text, swatch, alias, mode, onAct }: Cell & Acting & { id: string }): JSX.Element {
  const value = (
    <span class={alias ? "value alias" : "value"}>
      {swatch && <span class="swatch" style={{ "--swatch": swatch }} />}
      {text}
    </span>
  );
  if (mode === undefined) return <td>{value}</td>;
  const edit = (): void =>
    ask("A new value, or the name of a variable", text, (typed) => onAct({ do: "edit", id, mode, text: typed }));
  return (
    <td>
      <button type="button" class="cell" title="Edit it in Figma" onClick={edit}>
        {value}
      </button>
    </td>
  );
}

function Row({ id, name, cells, onAct }: Table["rows"][number] & Acting): JSX.Element {
  const actions = {
    Rename: () => ask("A new name", name, (typed) => onAct({ do: "rename", id, name: typed })),
    Duplicate: () => onAct({ do: "duplicate", id }),
    Delete: () => onAct({ do: "delete", id }),
  };
  return (
    <tr>
      <th scope="row">{name}</th>
      {cells.map((cell) => (
        <Value {...cell} id={id} onAct={onAct} />
      ))}
      <td class="actions">
        {Object.entries(actions).map(([label, action]) => (
          <button type="button" class="cell" aria-label={`${label} ${name}`} onClick={action}>
            {label}
          </button>
        ))}
      </td>
    </tr>
  );
}

interface AdderProps<Type> {
  label: string;
  types: readonly Type[];
  onAdd: (type: Type, name: string) => void;
}

/** A menu of types. Choosing one asks for the name. */
function Adder<Type extends string>({ label, types, onAdd }: AdderProps<Type>): JSX.Element {
  function choose(menu: HTMLSelectElement): void {
    const type = types.find((each) => each === menu.value);
    menu.value = "";
    if (type) ask("Its name, with / between groups", "", (name) => onAdd(type, name));
  }
  return (
    <select aria-label={label} onChange={(event) => choose(event.currentTarget)}>
      <option value="" hidden>
        {label}
      </option>
      {types.map((type) => (
        <option value={type}>{type.toLowerCase()}</option>
      ))}
    </select>
  );
}

function TableView({ title, collection, columns, rows, onAct }: Table & Acting): JSX.Element {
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
            <td class="actions">
              {collection && (
                <Adder
                  label="Add variable"
                  types={variableTypes}
                  onAdd={(type, name) => onAct({ do: "addVariable", collection, type, name })}
                />
              )}
            </td>
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, rowLimit).map((row) => (
            <Row key={row.id} {...row} onAct={onAct} />
          ))}
        </tbody>
      </table>
      {rows.length > rowLimit && <p class="muted">{rows.length - rowLimit} more. Filter by name to find them.</p>}
    </details>
  );
}

export function DocumentView({ tables, ...layers }: LayersProps & { tables: Table[] }): JSX.Element {
  const { onAct } = layers;
  const [filter, setFilter] = useState("");
  const matches = (row: { name: string }): boolean => row.name.toLowerCase().includes(filter.toLowerCase());
  return (
    <section class="document" aria-label="Document">
      <LayersView {...layers} />
      <p class="tools">
        <button type="button" onClick={() => ask("Its name", "", (name) => onAct({ do: "addCollection", name }))}>
          Add collection
        </button>
        <Adder label="Add style" types={styleTypes} onAdd={(type, name) => onAct({ do: "addStyle", type, name })} />
        <input
          type="search"
          aria-label="Filter by name"
          placeholder="Filter by name"
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
      </p>
      {tables.length === 0 && <p class="muted">This file has no variables or styles yet.</p>}
      {tables.map((table) => (
        <TableView {...table} rows={table.rows.filter(matches)} onAct={onAct} />
      ))}
    </section>
  );
}
