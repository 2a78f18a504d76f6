import { messageOf } from "../../plugin/errors.ts";
import { NotTried, type Probe } from "../probe.ts";

export type SandboxProbe = Probe<Scratch>;

/** Of the check's plugin data. */
export const NAMESPACE = "tessera_check";

export const INTER: FontName = { family: "Inter", style: "Regular" };

export const aliasTo = ({ id }: Variable): VariableAlias => ({ type: "VARIABLE_ALIAS", id });

/**
 * Makes the objects of one probe, and removes them afterwards. It removes nothing else, so what someone draws in the
 * file meanwhile stays.
 */
export class Scratch {
  /** Figma's words for each thing that it has refused. */
  readonly refusals: string[] = [];
  private readonly removals: (() => unknown)[] = [];
  private cleared = false;
  private first: VariableCollection | undefined;
  private names = 0;

  /** Notes how to take something back. A probe that wakes after its time is up is stopped here. */
  afterwards(removal: () => unknown): void {
    this.removals.push(removal);
    if (!this.cleared) return;
    void this.clear();
    throw new Error("The probe's time is up.");
  }

  /** Everything but client storage is gone before the first `await`, as a `close` handler needs it (BOX-10). */
  async clear(): Promise<void> {
    this.cleared = true;
    const removals = this.removals.splice(0).reverse();
    // A layer may have gone with its parent. What is really left shows in the table's last row.
    await Promise.all(removals.map((remove) => new Promise((resolve) => resolve(remove())).catch(() => {})));
  }

  own<T extends { remove(): void }>(object: T): T {
    this.afterwards(() => object.remove());
    return object;
  }

  /** Figma's words if it refuses this. */
  async refusal(action: () => unknown): Promise<string | undefined> {
    try {
      await action();
      return undefined;
    } catch (error) {
      // A member that Figma lacks is no refusal.
      if (error instanceof TypeError) throw error;
      const message = messageOf(error);
      if (!this.refusals.includes(message)) this.refusals.push(message);
      return message;
    }
  }

  /** With `wording`, a refusal counts only in those words, because Tessera goes by them. */
  async attempt(action: () => unknown, wording = /(?:)/): Promise<string> {
    const message = await this.refusal(action);
    if (message === undefined) return "taken";
    return wording.test(message) ? "refused" : "refused in other words";
  }

  set<T extends object>(object: T, fields: { readonly [K in keyof T]?: unknown }): Promise<string> {
    return this.attempt(() => Object.assign(object, fields));
  }

  /** The probe's one collection, which holds its variables. */
  get collection(): VariableCollection {
    this.first ??= this.own(figma.variables.createVariableCollection("Check"));
    return this.first;
  }

  async secondMode(): Promise<string> {
    const { collection } = this;
    let modeId = "";
    const refusal = await this.refusal(() => {
      modeId = collection.addMode("Second");
    });
    if (refusal === undefined) return modeId;
    throw /limit/i.test(refusal) ? new NotTried("needs a plan with a second mode") : new Error(refusal);
  }

  variable(type: VariableResolvedDataType, value?: VariableValue, name = `v${++this.names}`): Variable {
    const variable = this.own(figma.variables.createVariable(name, this.collection, type));
    if (value !== undefined) this.write(variable, value);
    return variable;
  }

  /** Sets a variable's value in the default mode. */
  write(variable: Variable, value: VariableValue): void {
    variable.setValueForMode(this.collection.defaultModeId, value);
  }

  /** Gives a variable's value in the default mode. */
  read(variable: Variable): VariableValue | undefined {
    return variable.valuesByMode[this.collection.defaultModeId];
  }

  frame(layoutMode: FrameNode["layoutMode"] = "NONE"): FrameNode {
    const frame = this.own(figma.createFrame());
    if (layoutMode !== "NONE") frame.layoutMode = layoutMode;
    return frame;
  }

  rectangle(parent?: ChildrenMixin): RectangleNode {
    const rectangle = this.own(figma.createRectangle());
    parent?.appendChild(rectangle);
    return rectangle;
  }

  component(name = "Check"): ComponentNode {
    return Object.assign(this.own(figma.createComponent()), { name });
  }

  async text(parent?: ChildrenMixin): Promise<TextNode> {
    await figma.loadFontAsync(INTER);
    const text = Object.assign(this.own(figma.createText()), { fontName: INTER, characters: "Check" });
    parent?.appendChild(text);
    return text;
  }

  async textStyle(): Promise<TextStyle> {
    await figma.loadFontAsync(INTER);
    return Object.assign(this.own(figma.createTextStyle()), { name: "Check", fontName: INTER });
  }

  /** A font that this computer has, not yet loaded. Fonts stay loaded, so each probe of loading has its own family. */
  async font(family: string, style = "Regular"): Promise<FontName> {
    const fonts = await figma.listAvailableFontsAsync();
    if (fonts.some(({ fontName }) => fontName.family === family && fontName.style === style)) return { family, style };
    throw new NotTried(`needs the font ${family} ${style}`);
  }
}
