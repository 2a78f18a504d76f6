/** The functions of the other end of a link. */
export type Remote<T> = {
  readonly [N in keyof T]: T[N] extends (...args: infer A) => infer R ? (...args: A) => Promise<Awaited<R>> : never;
};

interface Call {
  readonly id: number;
  readonly name: string;
  readonly args: readonly unknown[];
}

type Answer = { readonly id: number } & ({ readonly result: unknown } | { readonly error: unknown });

/** Lets each end of a channel call the other's functions. Only data that can be cloned crosses. */
export function link<T>(port: MessagePort, own: object): Remote<T> {
  const waiting = new Map<number, (answer: Answer) => void>();
  let lastId = 0;

  async function serve({ id, name, args }: Call): Promise<void> {
    try {
      port.postMessage({ id, result: await Reflect.apply(Reflect.get(own, name), own, args) });
    } catch (error) {
      port.postMessage({ id, error: error instanceof Error ? error : String(error) });
    }
  }

  port.onmessage = ({ data }: MessageEvent<Call | Answer>) => {
    if ("name" in data) return void serve(data);
    waiting.get(data.id)?.(data);
    waiting.delete(data.id);
  };

  const call = (name: string, args: readonly unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, (answer) => ("error" in answer ? reject(answer.error) : resolve(answer.result)));
      port.postMessage({ id: lastId, name, args });
    });
  return new Proxy({} as Remote<T>, {
    get:
      (_, name: string) =>
      (...args: unknown[]) =>
        call(name, args),
  });
}
