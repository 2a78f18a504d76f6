/** Milliseconds of work after which the editor gets a turn. */
const SLICE = 30;

let sliceStart = Date.now();

/** Plugin code blocks the editor, and only a timer lets it repaint (PRF-2). Await this inside every long loop. */
export async function pace(): Promise<void> {
  if (Date.now() - sliceStart < SLICE) return;
  await new Promise<void>((resume) => setTimeout(resume, 0));
  sliceStart = Date.now();
}
