import { CprmvError } from '../model/errors.js';
import { MEGABYTE } from '../model/limits.js';
import { authorization, createUpstream } from '../sources/upstream.js';
import type { NamedGraph } from './graphs.js';
import { occurrences } from './limits.js';
import { N_TRIPLES } from './query.js';

const TIMEOUT_MS = 300_000;

/** Replaces a graph in the store, so that a second run leaves the same data. Gives the number of triples. */
export function createPublisher(url: string, credentials: string): (graph: NamedGraph) => Promise<number> {
  const send = createUpstream({ urls: [url], timeoutMs: TIMEOUT_MS, concurrency: 1 });
  const headers = { 'content-type': N_TRIPLES, ...authorization(credentials) };
  return async (graph) => {
    const body = await (await graph.triples()).bytes();
    const call = { method: 'PUT', body, headers, maxBytes: MEGABYTE, absent: [] };
    await send(`${url}?graph=${encodeURIComponent(graph.name)}`, call).catch((error: unknown) => {
      if (!(error instanceof CprmvError)) throw error;
      const status = Number(error.details.upstreamStatus);
      if (status === 400) throw new CprmvError('BAD_SOURCE', 'The store refuses this graph.');
      const advice =
        status === 401 || status === 403 ? ' Set CPRMV_SPARQL_CREDENTIALS to user:password, or to a token.' : '';
      throw new CprmvError(error.code, error.message + advice);
    });
    return occurrences(body, '\n');
  };
}
