import type { JSX } from "preact";
import { type Action, type LayerRow, newLayers } from "../wire.ts";

export interface LayersProps {
  layers: LayerRow[];
  onSelect: (ids: string[]) => void;
  onAct: (action: Action) => void;
}

/** As in Figma, a click selects one layer, and a click with Shift adds it or takes it out. */
export function LayersView({ layers, onSelect, onAct }: LayersProps): JSX.Element {
  const selected = layers.filter((layer) => layer.selected).map(({ id }) => id);
  function click({ id, selected: isSelected }: LayerRow, extend: boolean): void {
    const others = extend ? selected.filter((each) => each !== id) : [];
    onSelect(extend && isSelected ? others : [...others, id]);
  }
  return (
    <details open class="layers">
      <summary>
        <h2>Layers</h2> <span class="muted">{layers.length}</span>
      </summary>
      <p class="tools">
        {newLayers.map((kind) => (
          <button type="button" onClick={() => onAct({ do: "addLayer", type: kind })}>
            Add {kind.toLowerCase()}
          </button>
        ))}
        <button type="button" disabled={selected.length === 0} onClick={() => onSelect([])}>
          Deselect
        </button>
      </p>
      <ul aria-label="Layers">
        {layers.map((layer) => (
          <li key={layer.id}>
            <button
              type="button"
              aria-pressed={layer.selected}
              style={{ paddingLeft: `${8 + 16 * layer.depth}px` }}
              onClick={({ shiftKey }) => click(layer, shiftKey)}
            >
              <span
                class="swatch"
                style={{ "--swatch": layer.swatch, visibility: layer.swatch ? "visible" : "hidden" }}
              />
              {layer.name}
              <span class="muted">
                {layer.type.toLowerCase().replace("_", " ")} · {layer.text}
              </span>
            </button>
          </li>
        ))}
      </ul>
    </details>
  );
}
