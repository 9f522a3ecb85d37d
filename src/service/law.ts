import type { Logger } from 'pino';
import { limitsOf, type Config } from '../config.js';
import { createOperatonClient, deployedResource, type OperatonClient } from '../engine/operaton-client.js';
import { atFirstUse } from '../model/first-use.js';
import { MEGABYTE } from '../model/limits.js';
import { createModelSources } from '../repository/model-sources.js';
import { openRemote } from '../repository/remote.js';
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

/** Reads the data folders, and logs what is wrong with them. */
export async function openLaw(config: Config, log?: Logger, now = (): Date => new Date()): Promise<Law> {
  const context = { base: config.baseUrl, limits: limitsOf(config) };
  const catalogue = await scanFolders(config.data, context);
  const onProblem = ({ message, ...place }: Finding): void => log?.error(place, message);
  catalogue.problems.forEach(onProblem);
  for (const { message, ...place } of catalogue.warnings) log?.warn(place, message);
  const remote = openRemote(config, now, (message) => log?.warn(message));
  const operaton = config.operatonBaseUrl ? createOperatonClient(config, now) : undefined;
  const modelSources = createModelSources(config, async (...ids) => operaton && deployedResource(operaton, ...ids));
  const memoryBytes = config.memoryMb * MEGABYTE;
  const store = createStore({ context, catalogue, memoryBytes, remote, modelSources, now, onProblem });
  const wtiFiles = atFirstUse(() => findWtiFiles(catalogue, config.data));
  return { store, lawNames: createLawNames(catalogue, wtiFiles), wtiFiles, operaton };
}
