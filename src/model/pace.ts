const SLICE_MS = 10;

export interface Pacer {
  /** True once the current slice of time is used up. */
  due(): boolean;
  /** Lets other requests run, then starts a new slice. */
  rest(): Promise<void>;
}

/** Long work calls `if (pacer.due()) await pacer.rest()` between steps, so that it holds up nobody else. */
export function createPacer(): Pacer {
  let until = performance.now() + SLICE_MS;
  return {
    due: () => performance.now() > until,
    async rest() {
      await new Promise((resolve) => setImmediate(resolve));
      until = performance.now() + SLICE_MS;
    },
  };
}

const SLICE_BYTES = 1024 * 1024;

/** Visits each item in turn, resting when that is due. */
export async function forEachPaced<T>(items: Iterable<T>, visit: (item: T) => unknown): Promise<void> {
  const pacer = createPacer();
  for (const item of items) {
    visit(item);
    if (pacer.due()) await pacer.rest();
  }
}

/** Pieces that take about a millisecond to copy, hash or search. */
export function* slicesOf(bytes: Buffer): Generator<Buffer> {
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) yield bytes.subarray(at, at + SLICE_BYTES);
}
