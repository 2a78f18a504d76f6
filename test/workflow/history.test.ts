// Random histories of imports and edits, against the model in `history/`. RUNS and SEED choose how many, and the first.
import { expect, test } from "vitest";
import { History, type Step, stepsOf } from "./history/history.ts";

const ROUNDS = 7;
const [first, runs] = [Number(process.env.SEED ?? 1), Number(process.env.RUNS ?? 6)];
/** Each of these has once shown a fault. */
const KEPT = process.env.SEED ? [] : [1046, 1091, 1093, 2082, 2105];
const seeds = [...Array.from({ length: runs }, (_, index) => first + index), ...KEPT];

async function play(seed: number, steps: readonly Step[]) {
  const history = new History(seed);
  for (const [index, step] of steps.entries()) {
    try {
      await history.take(step);
    } catch (error) {
      return { history, error, steps: steps.slice(0, index + 1) };
    }
  }
  return { history, steps };
}

/** Takes out ever shorter runs of steps, for as long as the history still fails. */
async function shrink(seed: number, failure: Awaited<ReturnType<typeof play>>) {
  let least = failure;
  for (const size of [8, 3, 1]) {
    for (let end = least.steps.length - 1; end > 0; end -= size) {
      const tried = await play(seed, [...least.steps.slice(0, Math.max(0, end - size)), ...least.steps.slice(end)]);
      if (tried.error) least = tried;
      end = Math.min(end, least.steps.length - 1 + size);
    }
  }
  return least;
}

test.each(seeds)("nothing is lost in history %i", async (seed) => {
  const played = await play(seed, stepsOf(seed, ROUNDS));
  if (played.error) {
    const { history, error } = await shrink(seed, played);
    throw new Error([`SEED=${seed} RUNS=1, shrunk:`, ...history.log, "", error.message].join("\n"), { cause: error });
  }
  expect(played.history.inspector.compared).toBeGreaterThan(ROUNDS * 8);
});
