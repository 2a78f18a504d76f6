import type { JSX } from "preact";
import type { Look } from "../engine/tokens/look.ts";
import type { Picture } from "../engine/tokens/picture.ts";

/** Without a picture it keeps the room, so that the names of a list line up. */
export function Drawing({ picture }: { readonly picture: Picture | undefined }): JSX.Element {
  return (
    <span class={`drawing ${picture?.kind ?? "blank"}`} aria-hidden="true">
      {picture?.kind === "curve" ? (
        <svg viewBox="0 0 1 1" aria-hidden="true">
          <path d={picture.path} />
        </svg>
      ) : (
        picture && <span style={picture.style} />
      )}
    </span>
  );
}

export function DrawnValue({ look: { text, picture, gap } }: { readonly look: Look }): JSX.Element {
  return (
    <span class="value" title={text}>
      {picture && <Drawing picture={picture} />}
      <span class={`clipped ${gap ?? ""}`}>{text}</span>
    </span>
  );
}
