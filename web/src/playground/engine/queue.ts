import { type Engine, Stopped } from "./engine";

type Job = () => Promise<void>;

/** So long may outdated work go on, so that a slider shows something while it is dragged. */
const graceMilliseconds = 400;

/** Does the jobs that use the engine, one after another. */
export class Queue {
  private waiting: Job[] = [];
  private isBusy = false;
  private grace?: number;

  constructor(
    private readonly engine: Engine,
    private readonly onBusy: (isBusy: boolean) => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  add(job: Job): void {
    this.waiting.push(job);
    if (!this.isBusy) void this.work();
  }

  /** For a job that makes all others pointless. */
  replaceAll(job: Job): void {
    this.waiting = [];
    if (this.isBusy) this.stopAfter(graceMilliseconds);
    this.add(job);
  }

  stop(): void {
    this.waiting = [];
    if (this.isBusy) this.stopAfter(0);
  }

  /** Again and again, since the job may be between two requests. */
  private stopAfter(milliseconds: number): void {
    this.grace ??= window.setInterval(() => this.engine.stop(), milliseconds);
  }

  private async work(): Promise<void> {
    this.onBusy((this.isBusy = true));
    for (let job; (job = this.waiting.shift()); ) {
      await job().catch((error: unknown) => error instanceof Stopped || this.onError(error));
      clearInterval(this.grace);
      this.grace = undefined;
    }
    this.onBusy((this.isBusy = false));
  }
}
