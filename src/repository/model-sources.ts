import { limitsOf, type Config } from '../config.js';
import { CprmvError } from '../model/errors.js';
import { createUpstream } from '../sources/upstream.js';

/** The bytes of a decision model that another service holds; nothing if it has none. */
export interface ModelSources {
  deployed(deployment: string, resource: string): Promise<Buffer | undefined>;
  /** The key goes to the DSO alone. */
  dso(number: string, apiKey: string | undefined): Promise<Buffer | undefined>;
}

export function createModelSources(config: Config, deployed: ModelSources['deployed']): ModelSources {
  const { dsoUrl, offline, upstreamTimeout, upstreamConcurrency } = config;
  const get = createUpstream({ urls: [dsoUrl], timeoutMs: upstreamTimeout * 1000, concurrency: upstreamConcurrency });
  return {
    deployed,
    async dso(number, apiKey) {
      if (offline) return undefined;
      if (!apiKey)
        throw new CprmvError('UNAUTHENTICATED', 'A model of the DSO needs your key for it, in the header x-api-key.');
      const call = { maxBytes: limitsOf(config).sourceBytes, headers: { 'x-api-key': apiKey } };
      return get(`${dsoUrl}/toepasbareRegels/${number}/sttrBestand`, call).catch((error: unknown) => {
        const status = error instanceof CprmvError ? error.details.upstreamStatus : undefined;
        throw status === 401 || status === 403 ? new CprmvError('FORBIDDEN', 'The DSO refuses this x-api-key.') : error;
      });
    },
  };
}
