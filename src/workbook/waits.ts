import { Listeners } from "./listeners";

const PATIENCE_MS = 3_000;

/** Notices requests that go unanswered. Excel holds them, and says nothing, while a cell is being edited. */
export class Waits {
  private overdue = 0;
  private readonly listeners = new Listeners();

  readonly isWaiting = (): boolean => this.overdue > 0;
  readonly onChange = this.listeners.add;

  async track<Result>(request: Promise<Result>): Promise<Result> {
    let late = false;
    const timer = setTimeout(() => {
      late = true;
      this.count(1);
    }, PATIENCE_MS);
    try {
      return await request;
    } finally {
      clearTimeout(timer);
      if (late) this.count(-1);
    }
  }

  private count(change: number): void {
    this.overdue += change;
    this.listeners.notify();
  }
}
