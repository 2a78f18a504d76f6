import { useLayoutEffect, useState } from "preact/hooks";

/** One piece of the window's state. It outlives the components that draw it. */
export class Store<T extends object> {
  private current: T;
  private readonly listeners = new Set<(state: T) => void>();

  constructor(initial: T) {
    this.current = initial;
  }

  get state(): T {
    return this.current;
  }

  set(changes: Partial<T>): void {
    this.current = { ...this.current, ...changes };
    for (const listener of this.listeners) listener(this.current);
  }

  subscribe(listener: (state: T) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
}

export function useStore<T extends object>(store: Store<T>): T {
  const [, redraw] = useState(store.state);
  useLayoutEffect(() => {
    redraw(store.state);
    return store.subscribe(redraw);
  }, [store]);
  return store.state;
}
