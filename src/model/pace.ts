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
