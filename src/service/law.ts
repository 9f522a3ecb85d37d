import type { Logger } from 'pino';
import { limitsOf, type Config } from '../config.js';
import { createOperatonClient, deployedResource, type OperatonClient } from '../engine/operaton-client.js';
import { atFirstUse } from '../model/first-use.js';
import { MEGABYTE } from '../model/limits.js';
import { createModelSources, type ModelSources } from '../repository/model-sources.js';
import { openRemote, type Remote } from '../repository/remote.js';
import { scanFolders } from '../store/catalogue.js';
import type { Finding } from '../store/entry.js';
import { createStore, type Store } from '../store/store.js';
import { createLawNames, type LawNames } from './law-names.js';
import { findWtiFiles, type WtiFiles } from './wti-files.js';

/** The rule sets, wherever they come from. */
export interface Law {
  store: Store;
  lawNames: LawNames;
  wtiFiles: () => Promise<WtiFiles>;
  /** Absent without OPERATON_BASE_URL. */
  operaton: OperatonClient | undefined;
}

/** The connections to other servers, which outlast a reading of the data folders. */
export interface Upstreams extends Pick<Law, 'operaton'> {
  remote: Remote;
  modelSources: ModelSources;
}

export function openUpstreams(config: Config, log: Logger | undefined, now: () => Date): Upstreams {
  const operaton = config.operatonBaseUrl ? createOperatonClient(config, now) : undefined;
  return {
    operaton,
    remote: openRemote(config, now, (message) => log?.warn(message)),
    modelSources: createModelSources(config, async (...ids) => operaton && deployedResource(operaton, ...ids)),
  };
}

/** Reads the data folders, and logs what is wrong with them. */
export async function openLaw(
  config: Config,
  log?: Logger,
  now = (): Date => new Date(),
  { remote, operaton, modelSources } = openUpstreams(config, log, now),
): Promise<Law> {
  const context = { base: config.baseUrl, limits: limitsOf(config) };
  const catalogue = await scanFolders(config.data, context);
  const onProblem = ({ message, ...place }: Finding): void => log?.error(place, message);
  catalogue.problems.forEach(onProblem);
  for (const { message, ...place } of catalogue.warnings) log?.warn(place, message);
  const memoryBytes = config.memoryMb * MEGABYTE;
  const store = createStore({ context, catalogue, memoryBytes, remote, modelSources, now, onProblem });
  const wtiFiles = atFirstUse(() => findWtiFiles(catalogue, config.data));
  return { store, lawNames: createLawNames(catalogue, wtiFiles), wtiFiles, operaton };
}
