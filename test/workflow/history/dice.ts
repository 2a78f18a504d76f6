import { createHash } from "node:crypto";

/**
 * The chance in one step of a history. A draw depends on its step and on what is drawn for, never on earlier draws, so
 * a history does much the same after some of its steps are taken out.
 */
export class Dice {
  readonly step: number;
  readonly #seed: number;

  constructor(seed: number, step: number) {
    this.#seed = seed;
    this.step = step;
  }

  #draw(label: string) {
    return createHash("sha1").update(`${this.#seed} ${this.step} ${label}`).digest().readUInt32BE(0) / 2 ** 32;
  }

  chance(label: string, odds: number) {
    return this.#draw(label) < odds;
  }

  pick<T>(label: string, items: readonly T[], keyOf: (item: T) => unknown = (item) => item): T | undefined {
    const drawn = items.map((item) => ({ item, draw: this.#draw(`${label} ${keyOf(item)}`) }));
    return drawn.sort((a, b) => a.draw - b.draw)[0]?.item;
  }

  /** A key of a table, each as likely as its weight. */
  weighted(label: string, weights: Record<string, number>) {
    const lots = Object.entries(weights).flatMap(([key, weight]) => Array(weight).fill(key));
    return lots[Math.floor(this.#draw(label) * lots.length)] as string;
  }
}
