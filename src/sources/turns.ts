/** Runs work when it is its turn; throws what `late` gives if that takes too long. */
export type Turns = <T>(work: () => Promise<T>, late: () => Error) => Promise<T>;

/** Lets a fixed number of calls run at a time, the rest in order of arrival. */
export function createTurns(atOnce: number, longestWaitMs: number): Turns {
  const waiting = new Set<() => void>();
  let running = 0;

  function wait(late: () => Error): Promise<void> {
    return new Promise((resolve, reject) => {
      const start = (): void => {
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(() => waiting.delete(start) && reject(late()), longestWaitMs);
      waiting.add(start);
    });
  }

  return async (work, late) => {
    if (running < atOnce) running++;
    else await wait(late);
    try {
      return await work();
    } finally {
      const [next] = waiting;
      if (next && waiting.delete(next)) next();
      else running--;
    }
  };
}

const LONGEST_WAIT_MS = 3600_000;

/** The same, with a limit on how many may wait. */
export function createQueue(
  atOnce: number,
  mostWaiting: number,
  full: () => Error,
): <T>(work: () => Promise<T>) => Promise<T> {
  const inTurn = createTurns(atOnce, LONGEST_WAIT_MS);
  let length = 0;
  return async (work) => {
    if (length >= atOnce + mostWaiting) throw full();
    length++;
    return inTurn(work, full).finally(() => length--);
  };
}
