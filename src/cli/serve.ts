import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { Command } from 'commander';
import { pino } from 'pino';
import { originOf, readConfig, SETTING_NAMES, type Config, type Flags } from '../config.js';
import { setAddress } from '../model/address.js';
import { CprmvError, messageOf } from '../model/errors.js';
import { listRuleSets } from '../service/rule-sets.js';
import { openServices, type Services } from '../service/services.js';
import { withSettings } from './options.js';

const SHUTDOWN_MS = 10_000;

export const serveCommand = withSettings(new Command('serve'), SETTING_NAMES)
  .description('serve the rules of the data folders over HTTP')
  .action(async (flags: Flags) => {
    const config = readConfig(flags);
    config.port = await claimPort(config);
    const origin = originOf(config.host, config.port);
    config.baseUrl ||= origin;
    const log = pino({ level: config.logLevel, base: null }, process.stderr);
    const services = await openServices(config, log);
    // The other commands start faster without the HTTP framework.
    const { createApp } = await import('../http/app.js');
    const app = await createApp(services);
    await app.listen({ port: config.port, host: config.host });

    const stop = (signal: string): void => {
      log.info({ signal }, 'Stopping after the requests under way');
      // A connection goes idle when its last answer is out, and would then be kept open.
      setInterval(() => app.server.closeIdleConnections(), 50).unref();
      setTimeout(() => app.server.closeAllConnections(), SHUTDOWN_MS).unref();
      void app.close().then(() => process.exit());
    };
    process.once('SIGINT', stop).once('SIGTERM', stop);
    console.log(welcome(services, origin));
  });

/** IRIs hold the port, so it must be known before any file is read. A port in use then also shows at once. */
async function claimPort({ port, host }: Config): Promise<number> {
  const probe = createServer().listen(port, host);
  await once(probe, 'listening').catch((error: unknown) => {
    const advice = 'Choose another with --port or --host.';
    throw new CprmvError('INVALID_SETTING', `Cannot listen on ${host}, port ${port} (${messageOf(error)}). ${advice}`);
  });
  const claimed = (probe.address() as AddressInfo).port;
  await once(probe.close(), 'close');
  return claimed;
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
