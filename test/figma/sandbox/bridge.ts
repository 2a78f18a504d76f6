import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import {
  newQuickJSWASMModule,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  RELEASE_SYNC,
} from "quickjs-emscripten";
import { access, type Kind, type Reference, referenceOf } from "../api/object.ts";
import { Foreign, mixed } from "../api/payload.ts";
import { createProxies, type Operation } from "../api/proxy.ts";
import type { Callback } from "../schema.ts";
import { createCodec, type Special } from "./codec.ts";
import { guest } from "./guest.ts";
import { withhold } from "./withheld.ts";

/** What the guest can ask of the host, by name. */
export type Services = Record<string, Callback>;

/** Compiled once, so that later runs also get the code that V8 has optimised by then. */
const wasmModule = readFile(createRequire(import.meta.url).resolve("@jitl/quickjs-wasmfile-release-sync/wasm")).then(
  (bytes) => WebAssembly.compile(bytes),
);

/** Each run has a WebAssembly instance of its own, so ending one is forgetting it, whatever state it is in. */
export const newMachine = async (): Promise<QuickJSContext> =>
  (await newQuickJSWASMModule(newVariant(RELEASE_SYNC, { wasmModule: () => wasmModule }))).newContext();

/** The bridge's half in Node. Each use of the API crosses it as one line of JSON, and its result as another. */
export class Bridge {
  readonly #vm: QuickJSContext;
  readonly #services: Services;
  readonly #guest: QuickJSHandle;
  readonly #codec = createCodec(this.#describe.bind(this), this.#revive.bind(this));
  readonly #objects: object[] = [];
  readonly #handles = new Map<unknown, number>();
  readonly #kinds = new Map<string, Kind>();
  readonly #callbacks = new Map<number, Callback>();
  readonly #callbackIds = new Map<unknown, number>();
  readonly #bytes = new Map<number, Uint8Array>();
  readonly #consultations: { resolve: (result: unknown) => void; reject: (error: Error) => void }[] = [];
  #lastBytesId = 0;

  constructor(vm: QuickJSContext, services: Services) {
    this.#vm = vm;
    this.#services = {
      ...services,
      access: (handle, operation, name, ...args) =>
        access(referenceOf(this.#objects[handle as number]) as Reference, operation as Operation, String(name), args),
      fulfil: (ticket, result) => this.#consultations[ticket as number]?.resolve(result),
      reject: (ticket, message) => this.#consultations[ticket as number]?.reject(new Error(String(message))),
      kind: (name) => {
        const kind = this.#kinds.get(String(name));
        return [kind?.outline, kind?.stable];
      },
    };
    const functions: Record<string, (argument: QuickJSHandle) => QuickJSHandle> = {
      request: (text) => vm.newString(this.#serve(vm.getString(text))),
      putBytes: (buffer) =>
        vm.newNumber(this.#putBytes(vm.getArrayBuffer(buffer).consume(({ value }) => value.slice()))),
      takeBytes: (id) => vm.newArrayBuffer(this.#takeBytes(vm.getNumber(id)).buffer),
    };
    const host = vm.newObject();
    for (const [name, body] of Object.entries(functions)) vm.setProp(host, name, vm.newFunction(name, body));
    const start = `${withhold}\n(host) => (${guest})(host, ${createCodec}, ${createProxies})`;
    const setUp = vm.unwrapResult(vm.evalCode(start, "figma", { type: "global", strict: true }));
    this.#guest = vm.unwrapResult(vm.callFunction(setUp, vm.undefined, host));
  }

  /** Runs a script in strict mode (BOX-6), and throws what it throws. */
  evaluate(code: string, file: string): void {
    this.#vm.unwrapResult(this.#vm.evalCode(code, file, { type: "global", strict: true })).dispose();
  }

  /** Calls one of the plugin's handlers, and gives what it returns or resolves to. */
  consult(handler: Callback, ...args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const ticket = this.#consultations.push({ resolve, reject }) - 1;
      this.#vm
        .newString(this.#codec.encode([handler, ticket, ...args]))
        .consume((text) => this.#vm.unwrapResult(this.#vm.callMethod(this.#guest, "consult", [text])))
        .dispose();
    });
  }

  /** Runs promise jobs until there are none. */
  settle(): void {
    this.#vm.unwrapResult(this.#vm.runtime.executePendingJobs());
    this.#vm.unwrapResult(this.#vm.callMethod(this.#guest, "reportRejections")).dispose();
  }

  #serve(text: string): string {
    const [name, ...args] = this.#codec.decode(text);
    try {
      const result = this.#services[name as string]?.(...args);
      return result === undefined ? "" : this.#codec.encode([result]);
    } catch (error) {
      return this.#codec.encode([null, error instanceof Error ? error.message : String(error)]);
    }
  }

  #putBytes(bytes: Uint8Array): number {
    this.#bytes.set(++this.#lastBytesId, bytes);
    return this.#lastBytesId;
  }

  #takeBytes(id: number): Uint8Array {
    const bytes = this.#bytes.get(id) ?? new Uint8Array();
    this.#bytes.delete(id);
    return bytes;
  }

  #describe(value: unknown): Special | undefined {
    if (value === mixed) return ["symbol"];
    if (value instanceof Uint8Array) return ["bytes", this.#putBytes(new Uint8Array(value))];
    if (typeof value === "function") return ["function", this.#callbackIds.get(value)];
    const reference = referenceOf(value);
    if (!reference) return undefined;
    const handle = this.#handles.get(reference.self) ?? this.#objects.push(value as object) - 1;
    this.#handles.set(reference.self, handle);
    this.#kinds.set(reference.kind.name, reference.kind);
    return ["object", [handle, reference.kind.name]];
  }

  #revive([tag, data]: Special): unknown {
    if (tag === "symbol") return mixed;
    if (tag === "object") return this.#objects[data as number];
    if (tag === "bytes") return this.#takeBytes(data as number);
    return tag === "function" ? this.#callback(data as number) : new Foreign(String(data));
  }

  #callback(id: number): Callback {
    const vm = this.#vm;
    const callback: Callback =
      this.#callbacks.get(id) ??
      ((...args) => {
        // Only a search passes a node, and only a search waits for an answer.
        const method = referenceOf(args[0]) ? "test" : "invoke";
        return vm
          .newString(this.#codec.encode([callback, ...args]))
          .consume((text) => vm.unwrapResult(vm.callMethod(this.#guest, method, [text])))
          .consume((result) => vm.dump(result));
      });
    this.#callbacks.set(id, callback);
    this.#callbackIds.set(callback, id);
    return callback;
  }
}
