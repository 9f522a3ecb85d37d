import { LRUCache } from 'lru-cache';
import type { Config } from '../config.js';
import { CprmvError } from '../model/errors.js';
import { createQueue } from '../sources/turns.js';
import type { Store } from '../store/store.js';
import { createWorker } from '../workers/client.js';
import { createEmbeddedEngine } from './embedded.js';
import { createExternalEngine } from './external.js';
import { listGraphs } from './graphs.js';
import type { GuardJobs } from './guard-worker.js';
import { countRows, timedOut, tooLarge } from './limits.js';
import type { CheckedQuery, ResultType, SparqlEngine } from './query.js';

export interface SparqlEndpoint {
  /** Parses a query, and refuses what it may not do. */
  check(text: string): Promise<CheckedQuery>;
  /** A query whose client has gone by its turn is not run. */
  run(query: CheckedQuery, type: ResultType, isAbandoned?: () => boolean): Promise<Buffer>;
  closeWhenIdle(): void;
  close(): void;
}

const CHECKED_CHARACTERS = 2_000_000;
const EXTERNAL_AT_ONCE = 16;

/** Nothing is started before the first query. */
export function createSparqlEndpoint(store: Store, config: Config, warn: (message: string) => void): SparqlEndpoint {
  // Parsing cannot yield either, and must not wait behind a slow query.
  const guard = createWorker<GuardJobs>('sparql/guard-worker.js');
  const checked = new LRUCache<string, CheckedQuery>({
    maxSize: CHECKED_CHARACTERS,
    sizeCalculation: (_, text) => 2 * text.length + 200,
  });
  let engine: SparqlEngine | undefined;

  const busy = (): CprmvError =>
    new CprmvError('BUSY', `${config.sparqlQueue} queries are waiting (--sparql-queue). Try again in a moment.`, {
      retryAfter: 1,
    });

  const [toGuard, toEngine] = [
    createQueue(1, config.sparqlQueue, busy),
    createQueue(config.sparqlUrl ? EXTERNAL_AT_ONCE : 1, config.sparqlQueue, busy),
  ];

  let [pending, isRetired] = [0, false];
  function close(): void {
    guard.stop();
    engine?.close();
  }
  async function counted<T>(work: Promise<T>): Promise<T> {
    pending++;
    try {
      return await work;
    } finally {
      if (--pending === 0 && isRetired) close();
    }
  }

  return {
    async check(text) {
      const input = { text, baseIri: `${config.baseUrl}/`, maxRows: config.sparqlRows };
      const limit = { milliseconds: config.sparqlTimeout * 1000, error: () => timedOut(config) };
      const query = checked.get(text) ?? (await counted(toGuard(() => guard.run('checkQuery', input, limit))));
      checked.set(text, query);
      return query;
    },
    async run(query, type, isAbandoned) {
      const bytes = await counted(
        toEngine(() => {
          if (isAbandoned?.()) throw busy();
          engine ??= config.sparqlUrl
            ? createExternalEngine(config)
            : createEmbeddedEngine(listGraphs(store, config.vocabulary), config, warn);
          return engine.run(query, type);
        }),
      );
      if (bytes.length > config.sparqlRows && countRows(bytes, type) > config.sparqlRows) {
        throw tooLarge(`${config.sparqlRows} rows (--sparql-rows)`);
      }
      return bytes;
    },
    closeWhenIdle() {
      isRetired = true;
      if (pending === 0) close();
    },
    close,
  };
}
