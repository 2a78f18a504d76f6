// Applies tokens and templates to layers, for the first time or again.
import { diagnose } from "../../model/diagnostic.ts";
import { variableAlias } from "../../model/document.ts";
import { leavesOf } from "../../resolve/by-mode.ts";
import type { ResolvedToken } from "../../resolve/resolution.ts";
import { conflictingKeys } from "../../style-keys/conflicts.ts";
import type { KeyName } from "../../style-keys/keys.ts";
import { readStyle } from "../../style-keys/read-style.ts";
import { templateStyles } from "../../style-keys/read-styles.ts";
import { keysOf, STROKE_WIDTHS } from "../../style-keys/shorthands.ts";
import type { LayerKind } from "../../style-keys/studio-keys.ts";
import { completeStroke, filterStyles, mergeStyles, NO_STYLES, type Styles } from "../../style-keys/styles.ts";
import { Fault } from "../../values/fault.ts";
import { HOLDERS } from "../wanted/holders.ts";
import type { LayerJob } from "./job.ts";
import { type FigmaLayer, propertyKey } from "./layer.ts";
import { listOf } from "./list-places.ts";
import { type Application, isInstancePart, keyOfTarget, propertyOf, recall, remember, type Target } from "./memory.ts";
import { isInherited, stretched, textsIn } from "./styling/inheritance.ts";
import { takesKey } from "./styling/restrictions.ts";
import { setStyles } from "./styling/set-styles.ts";
import type { Styler } from "./styling/styler.ts";

export class Applier {
  private readonly job: LayerJob;
  /** By token, target and kind of layer. */
  private readonly stylesByUse = new Map<string, Styles | Fault>();

  constructor(job: LayerJob) {
    this.job = job;
  }

  /** Gives a layer some tokens, and the text inside it their text keys. It goes on remembering `applied`. */
  apply(layer: FigmaLayer, given: readonly Application[], applied = recall(layer).applied ?? []): void {
    const additions = given.filter((addition) => this.admit(layer, addition));
    const texts = layer.type === "TEXT" ? [] : textsIn(layer);
    const styler = this.put(layer, additions, texts.length > 0);
    const taken = [...styler.styles.keys()].flatMap(conflictingKeys);
    const isRepeated = ({ token, target }: Application): boolean =>
      additions.some((addition) => addition.target === target && (target !== undefined || addition.token === token));
    const earlier = applied
      .filter((application) => !isRepeated(application))
      .flatMap((application) => this.without(layer, application, taken));
    const added = additions
      .filter((addition) => this.needsRemembering(addition, styler))
      .map((addition) => ({
        ...addition,
        object: this.job.links.objectOf(addition.token),
        override: isInstancePart(layer),
      }));
    remember(this.job.plan, layer, { applied: [...earlier, ...added] });

    const inherited = additions
      .map((addition) => ({ ...addition, inherited: true }))
      .filter((each) => this.keysOf(layer, each).length > 0);
    if (inherited.length > 0) for (const text of texts) this.apply(text, inherited);
    const stretch = stretched(styler);
    if (stretch.size > 0) for (const child of layer.children) setStyles(this.job, child, stretch, styler.layout);
  }

  /** Whether the token exists and can go to its target. One that cannot is reported. */
  admit(layer: FigmaLayer, application: Application): boolean {
    const styles = this.stylesOf(layer, application);
    if (!(styles instanceof Fault)) return true;
    this.job.plan.skip(layer, application.target ?? application.token, `It ${styles.message}`);
    return false;
  }

  /** Applies what a layer remembers once more, under the names that its tokens have now. */
  reapply(layer: FigmaLayer): void {
    const { links, plan } = this.job;
    const remembered = recall(layer).applied ?? [];
    const own = remembered.filter(({ override }) => override || !isInstancePart(layer));
    if (own.length === 0) return;
    const current = new Map<Application, Application>();
    for (const application of own) {
      const token = links.follow(application)?.id;
      const key = application.target ?? application.token;
      if (token === undefined) {
        plan.skip(layer, key, `The token ${application.token} no longer exists. Swap or detach it.`);
      } else current.set(application, { ...application, token, object: links.objectOf(token) });
    }
    const admitted = [...current.values()].filter((application) => this.admit(layer, application));
    this.put(layer, admitted, layer.type !== "TEXT");
    remember(plan, layer, { applied: remembered.map((application) => current.get(application) ?? application) });
  }

  /** An application that has lost some keys to something else. Nothing once it has lost them all. */
  without(layer: FigmaLayer, application: Application, taken: readonly KeyName[]): Application[] {
    const keys = this.keysOf(layer, application);
    const lost = keys.filter((key) => taken.includes(key));
    if (lost.length === 0) return [application];
    return lost.length === keys.length ? [] : [{ ...application, except: [...(application.except ?? []), ...lost] }];
  }

  /** Whether the layer has taken a token without a binding that tells so. */
  private needsRemembering(application: Application, { layer, styles, objects }: Styler): boolean {
    const { token, target } = application;
    const object = this.job.links.objectOf(token);
    if (object && objects.has(object)) return false;
    if (target === undefined || propertyOf(target) !== undefined) return true;
    return this.keysOf(layer, application).some((key) => styles.has(key));
  }

  private keysOf(layer: FigmaLayer, application: Application): readonly KeyName[] {
    const styles = this.stylesOf(layer, application);
    if (!(styles instanceof Fault)) return [...styles.keys()];
    const key = keyOfTarget(application.target);
    return key ? keysOf(key) : [];
  }

  private put(layer: FigmaLayer, applications: readonly Application[], passesTextOn: boolean): Styler {
    const sets = applications.map((application) => {
      const styles = this.stylesOf(layer, application);
      return styles instanceof Fault ? NO_STYLES : styles;
    });
    const styles = filterStyles(mergeStyles(sets), (style) => !(passesTextOn && isInherited(style)));
    // A layer without a stroke still has a weight on every side, which a stroke on one side would bring to light.
    const isFirstStroke = listOf(layer, "strokes").length === 0 && STROKE_WIDTHS.some((key) => styles.has(key));
    const styler = setStyles(this.job, layer, isFirstStroke ? completeStroke(styles) : styles);
    for (const application of applications) this.setProperty(styler, application);
    return styler;
  }

  private setProperty({ layer, objects }: Styler, { token, target }: Application): undefined {
    const { links, plan } = this.job;
    const name = propertyOf(target);
    const given = links.valueOf(token);
    if (name === undefined || target === undefined || !given) return;
    const [type, holder] = given.type === "boolean" ? ["BOOLEAN", HOLDERS.boolean] : ["TEXT", HOLDERS.text];
    const key = propertyKey(layer, name, type);
    const value = holder.literal(given);
    if (key === undefined || value === undefined) {
      return plan.skip(layer, target, `The layer has no ${type} property "${name}".`);
    }
    const variable = links.variableFor(token, holder, value);
    const now = layer.properties[key];
    if (variable) objects.add(variable);
    if (now?.variable === variable && (variable || now?.value === value)) return;
    plan.add(layer, target, { op: "setProperty", key, value: variable ? variableAlias(variable) : value });
  }

  private stylesOf(layer: FigmaLayer, application: Application): Styles | Fault {
    const { target, except = [], inherited } = application;
    const token = this.job.links.follow(application);
    if (!token) return new Fault("missing-target", `refers to {${application.token}}, which does not exist.`);
    const kind = takesKey(layer, "gap") ? "frame" : "other";
    const id = `${token.id}\n${target}\n${kind}`;
    const styles = this.stylesByUse.get(id) ?? this.readStyles(token, target, kind);
    this.stylesByUse.set(id, styles);
    if (styles instanceof Fault) return styles;
    return filterStyles(styles, (style) => !except.includes(style.key) && (!inherited || isInherited(style)));
  }

  private readStyles(
    { id, token, type, definitions }: ResolvedToken,
    target: Target | undefined,
    kind: LayerKind,
  ): Styles | Fault {
    const { links, plan } = this.job;
    const { resolution } = links;
    const key = keyOfTarget(target);
    if (key) {
      const reference = { type: "reference", target: id, at: [] } as const;
      const context = { resolution, dialect: { ...token.dialect, spec: false } };
      const read = readStyle(key, key, { slot: reference, references: [reference] }, context, token.origin);
      return read instanceof Fault ? read : new Map(read.map((style) => [style.key, style]));
    }
    if (target !== undefined) return NO_STYLES;
    if (type !== "template") {
      return new Fault("alias-type", `is a ${type ?? "broken token"}, which has no place on this layer.`);
    }
    const { styles, diagnostics } = templateStyles(token, resolution, undefined, kind);
    const differs = new Set(leavesOf(definitions).flatMap((definition) => definition?.token ?? [])).size > 1;
    const message = `${id} is written differently in some modes. Layers get the default modes' styles.`;
    plan.say(diagnostics);
    if (differs) plan.say([diagnose("warning", "unbindable-field", message, token.origin, id)]);
    return styles;
  }
}
