import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';

export const DOWNLOADS = resolve('node_modules/.cache/services');

export interface Service {
  url: string;
  stop(): Promise<unknown>;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

interface Options {
  cwd: string;
  url: string;
  /** Answers anything at all once the service is up. */
  probe: string;
  env?: Record<string, string>;
  /** A start script can pass SIGTERM on to its program, but not SIGKILL. */
  signal?: NodeJS.Signals;
}

/** Starts a program that ends with this process, and waits until it answers. */
export async function startService(
  [program = '', ...args]: string[],
  { cwd, url, probe, env, signal = 'SIGKILL' }: Options,
): Promise<Service> {
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env } });
  const ended = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (output = (output + text).slice(-5000)));
  process.once('exit', () => child.kill(signal));
  const stop = (): Promise<unknown> => (child.kill(signal), ended);
  for (let tries = 0; tries < 900 && child.exitCode === null; tries++) {
    if (await fetch(probe).catch(() => undefined)) return { url, stop };
    await setTimeout(200);
  }
  await stop();
  throw new Error(`${program} did not start:\n${output}`);
}
