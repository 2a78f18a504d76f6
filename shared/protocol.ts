// The requests that the interface sends to the sandbox, and their replies.
import type { InspectedLayer, Section } from "./code/snippets/layer.ts";
import type { FigmaLayer, LayerBindings, LayerQuery } from "./figma/layers/layer.ts";
import type { Step } from "./figma/steps.ts";
import type { Snapshot } from "./model/document.ts";

/** Steps in one `run` request: few enough for Cancel to answer at once, and enough to make the messages no cost. */
export const BATCH_SIZE = 400;

export interface RunReply {
  /** The id that each placeholder of these steps has got. */
  readonly ids: Readonly<Record<string, string>>;
  /** How many layers a `rebindLayers` step has bound anew, and how many it had to leave. */
  readonly layers?: { readonly rebound: number; readonly left: number };
  /** The step that threw. Those before it have been taken. */
  readonly failure?: { readonly index: number; readonly message: string };
}

/** How the plugin was started. */
export interface Launch {
  /** From the menu or a relaunch button. It is the name of a tab. */
  readonly command: string;
  readonly readOnly: boolean;
  /** The window is hidden, and only answers Dev Mode's Code panel. */
  readonly hidden: boolean;
  /** What was last remembered, by any version of the plugin. */
  readonly options: unknown;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

type Nothing = Record<string, never>;

export interface Exchanges {
  read: { request: Nothing; reply: Snapshot };
  /** The plugin data of the edits that are not saved yet, which a snapshot leaves out. */
  unsaved: { request: Nothing; reply: Snapshot["data"] };
  layers: { request: LayerQuery; reply: { readonly layers: readonly FigmaLayer[] } };
  /** Selects those of these layers that share a page with the first, and brings them into view. */
  show: { request: { readonly layers: readonly string[] }; reply: null };
  /** How many layers use each of these variables and styles, for those that any layer does. It reads every page. */
  users: { request: { readonly ids: readonly string[] }; reply: Readonly<Record<string, number>> };
  /** The fields of layers that these variables are bound to. It reads every page. */
  bindings: { request: { readonly ids: readonly string[] }; reply: LayerBindings };
  /** Takes steps as part of the open transaction, or of a new one. */
  run: { request: { readonly steps: readonly Step[] }; reply: RunReply };
  /** Takes back every step of the transaction, and says what would not go back. */
  rollBack: { request: Nothing; reply: { readonly problems: readonly string[] } };
  /** Ends the transaction as one undo step, which can also give the file its buttons to open the plugin. */
  commit: { request: { readonly relaunchButtons?: boolean }; reply: null };
  launch: { request: Nothing; reply: Launch };
  /** Keeps the interface's options for this user's next run. */
  remember: { request: { readonly options: unknown }; reply: null };
  /** Sizes the window, also for the next run. */
  resize: { request: Size; reply: null };
}

export type RequestName = keyof Exchanges;

export interface Request<N extends RequestName = RequestName> {
  readonly id: number;
  readonly name: N;
  readonly body: Exchanges[N]["request"];
}

/** Items of a long list in a result, which come ahead of it. */
interface Page {
  /** The keys that lead to the list. */
  readonly path: readonly string[];
  readonly items: readonly unknown[];
}

export type Reply = { readonly id: number } & ({ readonly result: unknown } | { readonly error: string } | Page);

/** Asks the sandbox. It rejects with the sandbox's own words if that throws. */
export type Ask = <N extends RequestName>(name: N, body: Exchanges[N]["request"]) => Promise<Exchanges[N]["reply"]>;

export interface Connection {
  readonly ask: Ask;
  /** To be given every message from the sandbox. */
  readonly receive: (message: unknown) => void;
}

const hasKey = <K extends string>(message: unknown, key: K): message is Record<K, unknown> =>
  typeof message === "object" && message !== null && key in message;

const isReply = (message: unknown): message is Reply =>
  hasKey(message, "id") && ["result", "error", "items"].some((key) => key in message);

function withPages(result: unknown, pages: readonly Page[]): unknown {
  for (const { path, items } of pages) {
    const list = path.reduce((holder, key) => (holder as Readonly<Record<string, unknown>> | undefined)?.[key], result);
    if (Array.isArray(list)) list.push(...items);
  }
  return result;
}

/** Pairs requests with their replies over any channel. */
export function connect(send: (request: Request) => void): Connection {
  const waiting = new Map<number, (reply: Reply) => void>();
  let lastId = 0;
  return {
    ask: (name, body) =>
      new Promise((resolve, reject) => {
        const pages: Page[] = [];
        waiting.set(++lastId, (reply) => {
          if ("items" in reply) pages.push(reply);
          else if ("error" in reply) reject(new Error(reply.error));
          else resolve(withPages(reply.result, pages) as Exchanges[typeof name]["reply"]);
        });
        send({ id: lastId, name, body });
      }),
    receive(message) {
      if (!isReply(message)) return;
      waiting.get(message.id)?.(message);
      if (!("items" in message)) waiting.delete(message.id);
    },
  };
}

/** For Dev Mode's Code panel it is the sandbox that asks. `question` numbers it, and `answer` repeats that number. */
export interface Question {
  readonly question: number;
  readonly language: string;
  readonly layer: InspectedLayer;
}

export interface Answer {
  readonly answer: number;
  readonly sections: Section[];
}

export const isQuestion = (message: unknown): message is Question => hasKey(message, "question");

export const isAnswer = (message: unknown): message is Answer => hasKey(message, "answer");

/** What the sandbox says, unasked, when the selection or the page has changed. */
export const SELECTION_CHANGE = { event: "selectionchange" } as const;

export const isSelectionChange = (message: unknown): boolean =>
  hasKey(message, "event") && message.event === SELECTION_CHANGE.event;
