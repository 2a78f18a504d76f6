/** Work that follows the user's input. Requests that come while it runs are answered by one more run. */
export class Job {
  private readonly work: () => Promise<void>;
  private running?: Promise<void>;
  private requested = false;

  constructor(work: () => Promise<void>) {
    this.work = work;
  }

  /** A run that sees this can stop, because another follows. */
  get isOutdated(): boolean {
    return this.requested;
  }

  get settled(): Promise<void> {
    return this.running ?? Promise.resolve();
  }

  request(): Promise<void> {
    this.requested = true;
    this.running ??= this.run();
    return this.running;
  }

  private async run(): Promise<void> {
    try {
      while (this.requested) {
        this.requested = false;
        await this.work();
      }
    } finally {
      this.running = undefined;
    }
  }
}
