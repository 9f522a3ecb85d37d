import type { Logger } from 'pino';
import { limitsOf, type Config } from '../config.js';
import { MEGABYTE } from '../model/limits.js';
import { openRemote } from '../repository/remote.js';
import { scanFolders } from '../store/catalogue.js';
import type { Finding } from '../store/entry.js';
import { createStore, type Store } from '../store/store.js';
import { createLawNames, type LawNames } from './law-names.js';
import { describeMethods, type Methods } from './methods.js';

/** All that routes and commands work with. */
export interface Services {
  config: Config;
  log: Logger;
  now: () => Date;
  store: Store;
  lawNames: LawNames;
  methods: Methods;
}

/** Reads the data folders, and logs what is wrong with them. */
export async function openServices(config: Config, log: Logger, now = (): Date => new Date()): Promise<Services> {
  const context = { base: config.baseUrl, limits: limitsOf(config) };
  const catalogue = await scanFolders(config.data, context);
  const onProblem = ({ message, ...place }: Finding): void => log.error(place, message);
  catalogue.problems.forEach(onProblem);
  for (const { message, ...place } of catalogue.warnings) log.warn(place, message);
  const remote = openRemote(config, now, (message) => log.warn(message));
  const store = createStore({ context, catalogue, memoryBytes: config.memoryMb * MEGABYTE, remote, now, onProblem });
  const lawNames = createLawNames(catalogue, config.data);
  return { config, log, now, store, lawNames, methods: await describeMethods(config) };
}
