// A switch is an inherited custom property that is either `initial` (on) or empty (off). `var(--switch, A)` then gives
// A or nothing, so that one declaration can choose its value by the modes of whichever element it is on.
import type { UniqueNames } from "../../model/unique.ts";
import { type ByMode, isFork } from "../../resolve/by-mode.ts";
import type { Dial, Position } from "./dials.ts";

interface Switch {
  readonly name: string;
  readonly position: Position;
  /** On everywhere but in its position. */
  readonly inverted: boolean;
}

export class Switches {
  private readonly byDial = new Map<Dial, Switch[]>();
  private readonly names: Pick<UniqueNames, "take">;
  private readonly prefix: string;

  /** `taken` holds the names of all that shares a page with these switches, and gains theirs. */
  constructor(prefix: string, taken: Pick<UniqueNames, "take">) {
    this.prefix = prefix;
    this.names = taken;
  }

  /** The value that picks a tree's leaf. Without a leaf it is invalid, which is what `initial` is. */
  choose(tree: ByMode<string | undefined>, dialOf: (axis: number) => Dial): string | undefined {
    if (!isFork(tree)) return tree;
    const dial = dialOf(tree.axis);
    const textOf = (mode: number): string | undefined => this.choose(tree.branches[mode], dialOf);
    const [brand, scheme] = dial.parts ?? [];
    if (!brand || !scheme) return this.pick(dial, ({ mode }) => textOf(mode));
    return this.pick(brand, (first) =>
      this.pick(scheme, (second) =>
        textOf(brand.positionOf.findIndex((own, mode) => own === first && scheme.positionOf[mode] === second)),
      ),
    );
  }

  /** The value that is the text of whichever position a dial is in. */
  private pick(dial: Dial, textAt: (position: Position) => string | undefined): string | undefined {
    const texts = dial.positions.map(textAt);
    const gate = (position: Position, inverted: boolean, text: string | undefined): string =>
      `var(${this.nameOf(dial, position, inverted)}${text === undefined ? "" : `, ${text}`})`;

    // What most modes share is written once, or a token that few modes override would double with each axis.
    const usual = texts.findIndex((text) => texts.filter((other) => other === text).length > texts.length / 2);
    const exceptions = dial.positions.filter((_, index) => usual < 0 || texts[index] !== texts[usual]);
    if (exceptions.length === 0) return texts[0];
    const gates = exceptions.map((position) => gate(position, false, texts[dial.positions.indexOf(position)]));
    const otherwise =
      usual < 0 ? [] : [exceptions.reduce((text, position) => gate(position, true, text), texts[usual])];
    return [...otherwise, ...gates].join(" ");
  }

  /** The declarations that put a dial in a position. */
  settings(dial: Dial, at: Position | undefined): string[] {
    if (dial.parts) return dial.parts.flatMap((part) => this.settings(part, at && part.positionOf[at.mode]));
    return (this.byDial.get(dial) ?? []).map(
      ({ name, position, inverted }) => `${name}: ${(position === at) === inverted ? "" : "initial"};`,
    );
  }

  private nameOf(dial: Dial, position: Position, inverted: boolean): string {
    const switches = this.byDial.get(dial) ?? [];
    const known = switches.find((other) => other.position === position && other.inverted === inverted);
    if (known) return known.name;
    const name = this.names.take(`--_${this.prefix}${dial.name}-${inverted ? "not-" : ""}${position.name}`);
    this.byDial.set(dial, [...switches, { name, position, inverted }]);
    return name;
  }
}
