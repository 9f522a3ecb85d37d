import type { Config } from '../config.js';
import { CprmvError } from '../model/errors.js';
import { isWebPage } from '../repository/listing.js';
import { authorization, createUpstream, upstreamFault } from '../sources/upstream.js';
import { resultBytes, timedOut } from './limits.js';
import type { SparqlEngine } from './query.js';

/** Any SPARQL 1.1 store, by the protocol. */
export function createExternalEngine(config: Config): SparqlEngine {
  const { sparqlUrl, sparqlCredentials, baseUrl } = config;
  const send = createUpstream({
    urls: [sparqlUrl],
    timeoutMs: config.sparqlTimeout * 1000,
    concurrency: config.sparqlQueue + 1,
  });
  return {
    async run({ text, dataset }, type) {
      const form = new URLSearchParams({ query: `BASE <${baseUrl}/> ${text}` });
      for (const name of dataset?.defaultGraphs ?? []) form.append('default-graph-uri', name);
      for (const name of dataset?.namedGraphs ?? []) form.append('named-graph-uri', name);
      const headers = {
        accept: type,
        'content-type': 'application/x-www-form-urlencoded',
        ...authorization(sparqlCredentials),
      };
      const call = {
        method: 'POST',
        body: form.toString(),
        headers,
        maxBytes: resultBytes(config),
        absent: [],
        once: true,
      };
      const bytes = await send(sparqlUrl, call).catch((error: unknown) => {
        if (!(error instanceof CprmvError)) throw error;
        if (error.code === 'UPSTREAM_TIMEOUT') throw timedOut(config);
        throw error.details.upstreamStatus === 400
          ? new CprmvError('INVALID_QUERY', 'The external store refuses the query.')
          : error;
      });
      if (!bytes || (/^\s*<[!h]/i.test(bytes.toString('latin1', 0, 20)) && isWebPage(bytes.subarray(0, 30)))) {
        throw upstreamFault(sparqlUrl, 'sent a web page instead of results.');
      }
      return bytes;
    },
    close: () => undefined,
  };
}
