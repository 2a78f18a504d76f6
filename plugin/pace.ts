/** Milliseconds of work after which the editor gets a turn. A pause to collect garbage may come on top. */
const SLICE = 20;

let sliceStart = Date.now();

async function giveWay(): Promise<void> {
  await new Promise<void>((resume) => setTimeout(resume, 0));
  sliceStart = Date.now();
}

/**
 * Plugin code blocks the editor, and only a timer lets it repaint (PRF-2). Await this inside every long loop. It
 * says whether the editor has had a turn.
 */
export async function pace(): Promise<boolean> {
  const isDue = Date.now() - sliceStart >= SLICE;
  if (isDue) await giveWay();
  return isDue;
}

/** A call that hands over thousands of objects cannot be divided, so nothing else shares its turn. */
export async function alone<T>(call: () => Promise<T>): Promise<T> {
  await giveWay();
  const result = await call();
  await giveWay();
  return result;
}
