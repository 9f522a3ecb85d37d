import { Command } from 'commander';
import { limitsOf, readConfig, SETTINGS, type Flags } from '../config.js';
import { CprmvError } from '../model/errors.js';
import { MEGABYTE } from '../model/limits.js';
import { listGraphs } from '../sparql/graphs.js';
import { createPublisher } from '../sparql/publish.js';
import { scanFolders } from '../store/catalogue.js';
import { findingLine } from '../store/entry.js';
import { createStore } from '../store/store.js';
import { withSettings } from './options.js';

const command = new Command('publish')
  .description('write each graph of the data folders to an external store, by the Graph Store Protocol')
  .requiredOption('--to <url>', "the store's graph store endpoint, such as http://localhost:3030/laws/data");

export const publishCommand = withSettings(command, [
  'data',
  'baseUrl',
  'sparqlCredentials',
  'vocabulary',
  'maxSourceMb',
  'maxDepth',
]).action(async ({ to, ...flags }: Flags & { to: string }) => {
  const config = readConfig(flags);
  const put = createPublisher(endpointOf(to), config.sparqlCredentials);
  const context = { base: config.baseUrl, limits: limitsOf(config) };
  const catalogue = await scanFolders(config.data, context, 0);
  for (const one of catalogue.problems.values())
    console.error(findingLine({ ...one, message: `error: ${one.message}` }));
  const { local } = listGraphs(createStore({ context, catalogue, memoryBytes: 64 * MEGABYTE }), config.vocabulary);

  let [step, written] = [0, 0];
  for (const graph of local.values()) {
    const progress = `[${++step}/${local.size}] ${graph.name}`;
    try {
      console.log(`${progress}: ${await put(graph)} triples`);
      written++;
    } catch (error) {
      if (!(error instanceof CprmvError) || error.code !== 'BAD_SOURCE') throw error;
      console.error(`${progress}: error: ${error.message}`);
    }
  }
  console.log(`Graphs written: ${written}, files that failed: ${catalogue.problems.size}`);
  if (written < local.size || catalogue.problems.size > 0) process.exitCode = 1;
});

function endpointOf(text: string): string {
  try {
    return SETTINGS.sparqlUrl.parse(text);
  } catch {
    throw new CprmvError(
      'INVALID_SETTING',
      '--to must be an http or https URL without a query. Give a password in CPRMV_SPARQL_CREDENTIALS.',
    );
  }
}
