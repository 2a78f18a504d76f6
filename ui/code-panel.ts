// Answers Dev Mode's Code panel, for which the sandbox opens the window unseen.
import { type Section, sentence } from "../shared/code/snippets/layer.ts";
import { type Answer, isQuestion, type Question } from "../shared/protocol.ts";
import { engine } from "./state/connections.ts";

/** In milliseconds. A large file takes seconds to read, which is too long for every click on a layer. */
const FRESH_FOR = 60_000;

let reading: Promise<unknown> | undefined;
let readAt = Number.NEGATIVE_INFINITY;

function readFile(): Promise<unknown> {
  reading ??= engine
    .readFile()
    .then(() => {
      readAt = Date.now();
    })
    .finally(() => {
      reading = undefined;
    });
  return reading;
}

async function sectionsFor({ layer, language }: Question): Promise<Section[]> {
  try {
    const isFresh = Date.now() - readAt < FRESH_FOR && (await engine.knowsLayer(layer));
    if (!isFresh) await readFile();
    return await engine.sectionsFor(layer, language);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return [sentence(`Tessera could not write this layer's code: ${cause}\nSelect the layer again to retry.`)];
  }
}

export function answerCodePanel(): void {
  window.addEventListener("message", async ({ data }) => {
    const message: unknown = data?.pluginMessage;
    if (!isQuestion(message)) return;
    const pluginMessage: Answer = { answer: message.question, sections: await sectionsFor(message) };
    parent.postMessage({ pluginMessage }, "*");
  });
}
