import { basename } from 'node:path';
import { Command } from 'commander';
import { readAdminToken } from '../auth/admin-token.js';
import { limitsOf, readConfig, type Flags } from '../config.js';
import { CprmvError } from '../model/errors.js';
import { decodeText } from '../readers/decode.js';
import { readArgument, withSettings } from './options.js';

const command = new Command('deploy')
  .description('validate a model and deploy it through a running server')
  .argument('<model>', 'a DMN file')
  .option('--server <url>', 'the base URL of the settings if absent')
  .option('--name <name>', 'of the deployment; the name of the file if absent');

interface Answer {
  data?: { deploymentId: string; decisions: { key: string; version: number }[] };
  detail?: string;
}

export const deployCommand = withSettings(command, ['state', 'port']).action(
  async (path: string, options: Flags & { server?: string; name?: string }) => {
    const config = readConfig(options);
    const server = (options.server ?? config.baseUrl).replace(/\/+$/, '');
    const { bytes } = await readArgument(path, limitsOf(config));
    // The state folder's token is for a server on this machine, and goes to no other.
    const isLocal = URL.canParse(server) && /^(?:localhost|127\.[\d.]+|\[::1\])$/.test(new URL(server).hostname);
    const token =
      process.env.CPRMV_TOKEN ||
      config.adminToken ||
      (isLocal || server === config.baseUrl ? await readAdminToken(config.state) : undefined);
    if (!token) throw new CprmvError('UNAUTHENTICATED', "Set CPRMV_TOKEN to a token, or give the server's --state.");

    const filename = basename(path);
    const body = JSON.stringify({
      xml: decodeText(bytes),
      deploymentName: options.name ?? filename.replace(/\.\w+$/, ''),
      filename,
    });
    const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
    const { data, detail } = await fetch(`${server}/v1/dmns/deploy`, {
      method: 'POST',
      headers,
      body,
      redirect: 'error',
      signal: AbortSignal.timeout(120_000),
    })
      .then((response) => response.json() as Promise<Answer>)
      .catch((): Answer => ({}));
    if (!data)
      throw new CprmvError(
        'UPSTREAM_FAILED',
        detail ?? `No cprmv server answers at ${server}. Start one, or give --server.`,
      );
    for (const { key, version } of data.decisions) console.log(`${key}: version ${version}`);
    console.log(`Deployment ${data.deploymentId}`);
  },
);
