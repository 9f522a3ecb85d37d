import { Command } from 'commander';
import { pino } from 'pino';
import { originOf, readConfig, SETTING_NAMES, type Flags } from '../config.js';
import { listen, type Server } from '../http/server.js';
import { setAddress } from '../model/address.js';
import { messageOf } from '../model/errors.js';
import { listRuleSets } from '../service/rule-sets.js';
import { openServices, type Services } from '../service/services.js';
import { stateOf, watchFolders } from '../sources/watch.js';
import { withSettings } from './options.js';

const SHUTDOWN_MS = 10_000;

export const serveCommand = withSettings(new Command('serve'), SETTING_NAMES)
  .description('serve the rules of the data folders over HTTP')
  .action(async (flags: Flags) => {
    const config = readConfig(flags);
    const log = pino({ level: config.logLevel, base: null }, process.stderr);
    // IRIs hold the port, so it must be known before any file is read.
    const server = await listen(config);
    const origin = originOf(config.host, server.port);
    config.baseUrl ||= origin;
    const seen = config.watch ? await stateOf(config.data) : undefined;
    let current = openServices(config, log).then(async (services) => (await server.serve(services), services));

    let isQueued = false;
    async function reload(): Promise<void> {
      // One reading that has yet to start covers all that ask for it.
      if (!isQueued) current = current.then((services) => ((isQueued = false), reread(server, services)));
      isQueued = true;
      await current;
    }
    async function stop(signal: string): Promise<void> {
      log.info({ signal }, 'Stopping after the requests under way');
      await server.close(SHUTDOWN_MS);
      await (await current).close();
      process.exit();
    }
    process.on('SIGHUP', () => void reload());
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void stop(signal));

    const first = await current.catch(async (error: unknown) => {
      await server.close(0);
      throw error;
    });
    console.log(welcome(first, origin));
    if (seen !== undefined) void watchFolders(config.data, seen, reload);
  });

async function reread(server: Server, old: Services): Promise<Services> {
  try {
    const services = await old.reread();
    await server.serve(services);
    old.retire();
    old.metrics.reloaded('ok');
    old.log.info({ ruleSets: services.store.catalogue.byId.size }, 'The data folders are read again');
    return services;
  } catch (error) {
    old.metrics.reloaded('failed');
    old.log.error(`The data folders are not read again, so the earlier reading stays: ${messageOf(error)}`);
    return old;
  }
}

function welcome({ store }: Services, origin: string): string {
  const { total, items } = listRuleSets(store, { limit: 1 });
  const bad = store.catalogue.problems.size;
  const sets = items.map(({ id }) => setAddress(origin, id));
  return [
    `Serving ${total} rule set${total === 1 ? '' : 's'} at ${origin}. Try:`,
    ...[`${origin}/rules`, ...sets, ...sets.map((set) => `${set}?format=turtle`), `${origin}/docs`].map(
      (url) => `  ${url}`,
    ),
    ...(bad > 0 ? [`Files that cannot be read: ${bad}. See ${origin}/health`] : []),
  ].join('\n');
}
