import type { JSX } from "preact";
import { GrowingList } from "../../components/growing-list.tsx";
import { Section } from "../../components/section.tsx";
import type { PreviewView } from "../../engine/preview-view.ts";
import { figmaFile } from "../../state/figma-file.ts";
import { useStore } from "../../state/store.ts";
import { counted } from "../../wording.ts";

const FORMATS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    config: "A stated layout",
    dtcg: "DTCG",
    "dtcg-inline-modes": "DTCG with inline modes",
    "value-type": "Value and type JSON",
    "dtcg-resolver": "DTCG with a resolver",
    "dtcg-draft-resolver": "DTCG with a draft resolver",
    "tokens-studio": "Tokens Studio",
    "style-dictionary": "Style Dictionary",
    theo: "Theo",
    "plain-values": "Plain values",
    "collection-files": "Collection files",
    "design-md": "DESIGN.md",
    "figma-export": "Figma export",
    "figma-rest": "Figma REST reply",
    "theme-ui": "Theme UI",
    css: "CSS",
    sxl: "SXL Studio",
    specify: "Specify",
    primer: "Primer",
  }),
);

/** Few enough collections to list unasked. */
const FEW = 4;

export function Summary({ view }: { readonly view: PreviewView }): JSX.Element | null {
  const { format, tokens, files, collections, changes, overCap, settings } = view;
  if (tokens === 0) return null;
  const isFirst = changes.some(({ kind, action }) => kind === "collection" && action === "create");
  return (
    <Section
      title={FORMATS.get(format) ?? format}
      summary={`${counted(tokens, "token")}, ${counted(collections.length, "collection")}, ${counted(files, "file")}`}
      open={isFirst && collections.length <= FEW && overCap.length === 0}
    >
      <GrowingList items={collections} first={12}>
        {({ name, modes }) => (
          <div class="pair">
            <span>{name}</span>
            <span class="muted">{modes.length > 1 ? modes.join(", ") : "One mode"}</span>
          </div>
        )}
      </GrowingList>
      {settings.prefix && <p class="muted">Code names get the prefix {settings.prefix}, from the Code tab.</p>}
    </Section>
  );
}

export function EditsSummary(): JSX.Element {
  const isFirst = useStore(figmaFile).view?.sourceFiles === 0;
  return (
    <div class="block">
      <h2>Save the edits</h2>
      <p class="muted">
        {isFirst
          ? "This file has had no import. From now on it keeps its tokens as DTCG files too, which Export gives."
          : "The edited files take the place of the imported ones, and Export gives them."}
      </p>
    </div>
  );
}
