// The paints, effects, grids or typography of a value on a layer. They are drafted just as a style's are.
import type { Diagnostic } from "../../model/diagnostic.ts";
import type { StyleContent, StyleKind } from "../../model/document.ts";
import type { Reference } from "../../model/expression.ts";
import { LENIENT, type Token } from "../../model/token.ts";
import type { Value } from "../../model/value.ts";
import { type ByMode, isFork, leafAt } from "../../resolve/by-mode.ts";
import { firstDefined, type Linked, type ResolvedToken } from "../../resolve/resolution.ts";
import type { Style } from "../../style-keys/styles.ts";
import { evaluate } from "../../values/evaluate.ts";
import { Fault } from "../../values/fault.ts";
import { mapRefs } from "../refs.ts";
import { STYLE_BUILDERS } from "../styles/kinds.ts";
import { StyleDraft } from "../styles/style-draft.ts";
import { STYLE_KINDS } from "../wanted/catalog.ts";
import { CellBuilder } from "../wanted/cell-builder.ts";
import { Composites } from "../wanted/composites.ts";
import { type Cell, keyOf } from "../wanted/wanted.ts";
import type { Links } from "./links.ts";

export interface DraftedContent {
  /** Absent where Figma cannot hold it, for the reason in the last diagnostic. */
  readonly content?: StyleContent;
  readonly diagnostics: readonly Diagnostic[];
}

const COMPOSITE: ReadonlySet<string> = new Set(Object.keys(STYLE_KINDS));

/** A layer gets no helper variables, so what would need one takes the default modes' value. */
class LayerCellBuilder extends CellBuilder {
  override single(tree: ByMode<Cell>, { token }: { readonly token: Token }): Cell {
    const message = "varies by mode in a way that Figma cannot bind. The layer has the default modes' value.";
    if (isFork(tree)) this.say("warning", "unbindable-field", token, message);
    return leafAt(tree, this.context.resolution.defaults);
  }
}

export class Contents {
  private readonly links: Links;
  private readonly variableIds: ReadonlyMap<string, string>;
  private composites?: Map<string, Value<Reference> | undefined>;

  constructor(links: Links) {
    this.links = links;
    this.variableIds = new Map(Array.from(links.variables, ([token, { id }]) => [keyOf("variable", token), id]));
  }

  /** `linked` is the value with the references in its fields. */
  draft(kind: StyleKind, { name, origin }: Style["written"], value: Value, linked: Value<Reference>): DraftedContent {
    const { resolution, measures, holders, fonts } = this.links;
    const builder = new LayerCellBuilder({ ...measures, resolution, limits: {}, collections: [], aliasable: holders });
    // The builders take a token, so the value stands in as one, under the name of its key.
    const id = `"${name}"`;
    const token: Token = {
      id,
      path: [id],
      type: value.type,
      typeIsImplied: false,
      value,
      references: [],
      notes: {},
      dialect: LENIENT,
      origin,
    };
    const resolved: ResolvedToken = {
      id,
      index: -1,
      token,
      type: value.type,
      definitions: undefined,
      values: value,
      entangled: false,
    };
    const images = new Map<string, string>();
    const content = STYLE_BUILDERS[kind](
      new StyleDraft({ key: id, role: "", name, resolved, kind }, linked, builder, fonts, images),
    );
    if (images.size > 0) {
      const message = "has an image, which a layer takes only from a style. Make it a token.";
      builder.say("warning", "image-on-layer", token, message);
      return { diagnostics: builder.diagnostics };
    }
    // In code, a composition's text inherits its font, so it need not name one.
    const diagnostics = builder.diagnostics.filter(({ code }) => code !== "default-font");
    return { content: mapRefs(content, (key) => this.variableIds.get(key) ?? key), diagnostics };
  }

  /** A reference to a composite gives way to that one's fields, since only a field can be bound. */
  open({ linked, value }: Style): Value<Reference> {
    const { links } = this;
    const opened: Linked | Fault = evaluate<Reference>(linked, undefined, false, {
      dialect: LENIENT,
      remBase: links.resolution.remBase,
      // A composite passes through unread, so the references in its fields do no harm.
      valueOf: (id) => (this.composite(id) ?? links.valueOf(id)) as Value,
      keep: (reference, { type }) => (COMPOSITE.has(type) ? undefined : reference),
    });
    if (opened instanceof Fault) return value;
    return opened.type === "reference" ? { type: "fill", layers: [opened] } : opened;
  }

  private composite(id: string): Value<Reference> | undefined {
    const isComposite = (token: string): boolean => COMPOSITE.has(this.links.valueOf(token)?.type ?? "");
    if (!isComposite(id)) return undefined;
    if (!this.composites) {
      const { resolution } = this.links;
      const composites = new Composites(resolution);
      const tokens = resolution.dependencyOrder.filter((token) => isComposite(token.id));
      this.composites = new Map(
        tokens.map((token) => [token.id, firstDefined<Value<Reference>>(composites.add(token), resolution.defaults)]),
      );
    }
    return this.composites.get(id);
  }
}
