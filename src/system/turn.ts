/** Lets the event loop deliver signals and messages. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

const SLICE_MS = 50;

/** Tells long work on the main thread when signals and the progress display are due their turn. */
export class Pacer {
  private due = Date.now() + SLICE_MS;

  isDue(): boolean {
    return Date.now() >= this.due;
  }

  async pause(): Promise<void> {
    await nextTurn();
    this.due = Date.now() + SLICE_MS;
  }
}
