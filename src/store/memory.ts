import { LRUCache } from 'lru-cache';

/** Keeps what is costly to load, under one budget. */
export interface Memory {
  /** Callers that ask for the same key at the same time share one load. */
  get<T extends object>(key: object | string, load: () => Promise<T>, bytesOf: (value: T) => number): Promise<T>;
  usage(): { items: number; bytes: number; budget: number };
}

export function createMemory(budgetBytes: number): Memory {
  const budget = Math.max(1, Math.floor(budgetBytes));
  const kept = new LRUCache<object | string, object>({ maxSize: budget });
  const loading = new Map<object | string, Promise<object>>();
  return {
    get<T extends object>(key: object | string, load: () => Promise<T>, bytesOf: (value: T) => number): Promise<T> {
      const value = kept.get(key) ?? loading.get(key);
      if (value) return Promise.resolve(value as T | Promise<T>);
      const started = load()
        .then((loaded) => {
          // What is larger than the whole budget stays alone, or each request for it would parse it again.
          kept.set(key, loaded, { size: Math.min(budget, Math.max(1, Math.ceil(bytesOf(loaded)))) });
          return loaded;
        })
        .finally(() => loading.delete(key));
      loading.set(key, started);
      return started;
    },
    usage: () => ({ items: kept.size, bytes: kept.calculatedSize, budget }),
  };
}
