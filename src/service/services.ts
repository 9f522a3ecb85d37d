import type { Logger } from 'pino';
import { limitsOf, type Config } from '../config.js';
import { MEGABYTE } from '../model/limits.js';
import { openRemote } from '../repository/remote.js';
import { createSparqlEndpoint, type SparqlEndpoint } from '../sparql/endpoint.js';
import { scanFolders } from '../store/catalogue.js';
import type { Finding } from '../store/entry.js';
import { createStore, type Store } from '../store/store.js';
import { readGovernance, type Governance } from './governance.js';
import { createLawNames, type LawNames } from './law-names.js';
import { describeMethods, type Methods } from './methods.js';

/** All that routes and commands work with. */
export interface Services {
  config: Config;
  log: Logger;
  now: () => Date;
  store: Store;
  lawNames: LawNames;
  sparql: SparqlEndpoint;
  /** Read from the data folders at first use. */
  governance: () => Promise<Governance>;
  close(): void;
  methods: Methods;
}

/** Reads the data folders, and logs what is wrong with them. */
export async function openServices(config: Config, log: Logger, now = (): Date => new Date()): Promise<Services> {
  const context = { base: config.baseUrl, limits: limitsOf(config) };
  const catalogue = await scanFolders(config.data, context);
  const onProblem = ({ message, ...place }: Finding): void => log.error(place, message);
  catalogue.problems.forEach(onProblem);
  for (const { message, ...place } of catalogue.warnings) log.warn(place, message);
  const warn = (message: string): void => log.warn(message);
  const remote = openRemote(config, now, warn);
  const store = createStore({ context, catalogue, memoryBytes: config.memoryMb * MEGABYTE, remote, now, onProblem });
  const lawNames = createLawNames(catalogue, config.data);
  const sparql = createSparqlEndpoint(store, config, warn);
  let known: Promise<Governance> | undefined;
  const governance = (): Promise<Governance> =>
    (known ??= readGovernance(store).catch((error: unknown) => {
      known = undefined;
      throw error;
    }));
  const close = (): void => sparql.close();
  return { config, log, now, store, lawNames, sparql, governance, close, methods: await describeMethods(config) };
}
