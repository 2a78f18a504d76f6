// The undo history of a file (UND-1). A step keeps a copy of each record and table that its writes have reached, so it
// costs what it touches, however large the file is.

/** Puts a record or a table back as it was, and returns the means to take that back in turn. */
type Restore = () => Restore;

function copyOf(holder: object): Restore {
  const copy = holder instanceof Map ? [...holder] : structuredClone(holder);
  return () => {
    const present = copyOf(holder);
    // API objects refer to records by identity, so each is refilled and never replaced.
    if (holder instanceof Map) {
      holder.clear();
      for (const [key, value] of copy as [unknown, unknown][]) holder.set(key, value);
    } else {
      for (const key of Object.keys(holder)) Reflect.deleteProperty(holder, key);
      Object.assign(holder, copy);
    }
    return present;
  };
}

interface Step {
  /** The run whose writes still join this step. */
  writer: object | undefined;
  readonly seen: Set<object>;
  restores: Restore[];
}

export class History {
  readonly #done: Step[] = [];
  readonly #undone: Step[] = [];
  #recording: Step | undefined;

  get undoSteps(): number {
    return this.#done.length;
  }

  get redoSteps(): number {
    return this.#undone.length;
  }

  /** Runs a write as part of the writer's open step, or of a new one. A write that throws has had no effect. */
  record<T>(writer: object, write: () => T): T {
    const last = this.#done.at(-1);
    const step = last?.writer === writer ? last : { writer, seen: new Set<object>(), restores: [] };
    const result = this.#during(step, write);
    if (step !== last) {
      this.#close(last);
      this.#done.push(step);
    }
    this.#undone.length = 0;
    return result;
  }

  /** For a search inside a write, which changes none of the records that it goes through. */
  unrecorded<T>(read: () => T): T {
    return this.#during(undefined, read);
  }

  commit(writer: object): void {
    const last = this.#done.at(-1);
    if (last?.writer === writer) this.#close(last);
  }

  /** Says whether the running write reaches this for the first time in its step. */
  see(thing: object): boolean {
    const seen = this.#recording?.seen;
    return seen !== undefined && seen.size < seen.add(thing).size;
  }

  /** To be called before a write can change a record or a table. */
  keep(holder: object): void {
    if (this.see(holder)) this.#recording?.restores.push(copyOf(holder));
  }

  undo(): boolean {
    return this.#move(this.#done, this.#undone);
  }

  redo(): boolean {
    return this.#move(this.#undone, this.#done);
  }

  #move(from: Step[], to: Step[]): boolean {
    const step = from.pop();
    if (!step) return false;
    this.#close(step);
    step.restores = step.restores.map((restore) => restore());
    to.push(step);
    return true;
  }

  #close(step: Step | undefined): void {
    if (!step) return;
    step.writer = undefined;
    step.seen.clear();
  }

  #during<T>(step: Step | undefined, work: () => T): T {
    const outer = this.#recording;
    this.#recording = step;
    try {
      return work();
    } finally {
      this.#recording = outer;
    }
  }
}

/** Records by id. It has the history keep each one that it hands to a write, and itself before it changes. */
export class RecordTable<T extends object> {
  readonly #records = new Map<string, T>();
  readonly #history: History;

  constructor(history: History) {
    this.#history = history;
  }

  get(id: string): T | undefined {
    const record = this.#records.get(id);
    if (record) this.#history.keep(record);
    return record;
  }

  has(id: string): boolean {
    return this.get(id) !== undefined;
  }

  values(): Iterable<T> {
    if (this.#history.see(this)) for (const record of this.#records.values()) this.#history.keep(record);
    return this.#records.values();
  }

  set(id: string, record: T): void {
    if (this.#records.get(id) === record) return;
    this.#history.keep(this.#records);
    // A new record has no earlier state to go back to.
    this.#history.see(record);
    this.#records.set(id, record);
  }

  delete(id: string): void {
    if (!this.has(id)) return;
    this.#history.keep(this.#records);
    this.#records.delete(id);
  }
}
