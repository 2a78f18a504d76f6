import type { JSX } from "preact";
import type { Shown } from "../../shared/figma/plan/plan.ts";
import type { Rgba } from "../../shared/model/document.ts";

/** The style is made of numbers alone, so that no token's text reaches CSS. */
export function Swatch({ color: { r, g, b, a } }: { readonly color: Rgba }): JSX.Element {
  return <span class="swatch" style={{ "--swatch": `rgb(${r * 255} ${g * 255} ${b * 255} / ${Number(a)})` }} />;
}

export function Value({ shown: { text, color } }: { readonly shown: Shown }): JSX.Element {
  return (
    <span class="value" title={text}>
      {color && <Swatch color={color} />}
      <span class="clipped">{text || "none"}</span>
    </span>
  );
}

export function BeforeAndAfter({ before, after }: { before?: Shown; after?: Shown }): JSX.Element {
  return (
    <span class="before-and-after">
      {before && <Value shown={before} />}
      {before && after && (
        <span class="muted" role="img" aria-label="becomes">
          →
        </span>
      )}
      {after && <Value shown={after} />}
    </span>
  );
}
