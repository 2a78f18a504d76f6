/** Hands values to listeners, and holds them back while there is none (UI-1). */
export class Channel<T> {
  readonly #listeners = new Set<(value: T) => void>();
  readonly #queue: T[] = [];

  push(value: T): void {
    this.#queue.push(value);
  }

  flush(): void {
    while (this.#listeners.size > 0 && this.#queue.length > 0) {
      const value = this.#queue.shift() as T;
      for (const listener of [...this.#listeners]) listener(value);
    }
  }

  /** Returns the function that stops the listening. */
  listen(listener: (value: T) => void): () => void {
    this.#listeners.add(listener);
    queueMicrotask(() => this.flush());
    return () => void this.#listeners.delete(listener);
  }
}
