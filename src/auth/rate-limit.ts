import { LRUCache } from 'lru-cache';
import { CprmvError } from '../model/errors.js';

const MINUTE_MS = 60_000;
const CALLERS_KEPT = 100_000;

/** Counts work against a caller, and throws when that is over its share of this minute. */
export type RateLimit = (caller: string, cost?: number) => void;

export function createRateLimit(perMinute: number, flag: string, now: () => Date): RateLimit {
  const windows = new LRUCache<string, { until: number; used: number }>({
    maxSize: CALLERS_KEPT,
    sizeCalculation: () => 1,
  });
  return (caller, cost = 1) => {
    if (perMinute === 0) return;
    const time = now().getTime();
    let window = windows.get(caller);
    if (!window || window.until <= time) windows.set(caller, (window = { until: time + MINUTE_MS, used: 0 }));
    if ((window.used += cost) <= perMinute) return;
    const retryAfter = Math.ceil((window.until - time) / 1000);
    throw new CprmvError(
      'RATE_LIMIT_EXCEEDED',
      `The limit is ${perMinute} a minute (${flag}). Try again in ${retryAfter} s.`,
      { retryAfter },
    );
  };
}
