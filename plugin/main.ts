// The sandbox's entry point: it answers the interface's requests.
import type { Exchanges, Request, RequestName } from "../shared/protocol.ts";
import { readLayers } from "./canvas/read-layers.ts";
import { announceSelection, show } from "./canvas/selection.ts";
import { countBindings, countUsers } from "./canvas/users.ts";
import { serveCodePanel } from "./codegen.ts";
import { messageOf } from "./errors.ts";
import { readSnapshot, readUnsavedData } from "./read.ts";
import { send, sendResult } from "./reply.ts";
import { Transaction } from "./transaction.ts";
import { addRelaunchButtons, launch, openWindow, remember, resize } from "./window.ts";

let transaction = new Transaction();

/** Hands over the open transaction, and starts the next. */
function end(): Transaction {
  const ended = transaction;
  transaction = new Transaction();
  return ended;
}

type Handlers = {
  readonly [N in RequestName]: (
    body: Exchanges[N]["request"],
  ) => Exchanges[N]["reply"] | Promise<Exchanges[N]["reply"]>;
};

const HANDLERS: Handlers = {
  read: readSnapshot,
  unsaved: readUnsavedData,
  layers: readLayers,
  show,
  users: countUsers,
  bindings: countBindings,
  run: ({ steps }) => transaction.run(steps),
  rollBack: async () => ({ problems: await end().rollBack() }),
  commit({ relaunchButtons }) {
    end();
    if (relaunchButtons) addRelaunchButtons();
    figma.commitUndo();
    return null;
  },
  launch,
  remember,
  resize,
};

function isRequest(message: unknown): message is Request {
  if (typeof message !== "object" || message === null) return false;
  const { id, name, body } = message as Partial<Record<keyof Request, unknown>>;
  return typeof id === "number" && typeof name === "string" && typeof body === "object" && body !== null;
}

async function answer({ id, name, body }: Request): Promise<void> {
  try {
    if (!Object.keys(HANDLERS).includes(name)) throw new Error(`There is no request "${name}".`);
    const handler = HANDLERS[name] as (body: Request["body"]) => unknown;
    await sendResult(id, await handler(body));
  } catch (error) {
    send({ id, error: messageOf(error) });
  }
}

// One request at a time, so that a read never sees half a batch of steps.
let queue = figma.mode === "codegen" ? serveCodePanel() : openWindow().then(announceSelection);
figma.ui.onmessage = (message: unknown) => {
  if (isRequest(message)) queue = queue.then(() => answer(message));
};
