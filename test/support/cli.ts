import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { atFileEnd } from './clean-up.js';
import { folderWith } from './server.js';

/** The built command, which the global set-up makes. */
export const MAIN = resolve('dist/cli/main.js');

export function run(program, args, options = {}) {
  return new Promise((done) => {
    execFile(program, args, { maxBuffer: 2 ** 28, ...options }, (error, stdout, stderr) =>
      done({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

export const cprmv = (...args) => run(process.execPath, [MAIN, ...args]);

/** Starts `cprmv serve` on a free port, and waits until it says where it is. */
export async function serve(args = ['--offline'], env = {}, { cwd = '.', main = MAIN } = {}) {
  const child = spawn(process.execPath, [main, 'serve', '--port', '0', ...args], {
    cwd,
    env: { ...process.env, CPRMV_STATE: folderWith(), ...env },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  atFileEnd(() => child.kill('SIGKILL'));
  const welcome = String(await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]));
  if (!welcome.startsWith('Serving')) throw new Error(`The server did not start: exit code ${welcome}`);
  return { child, welcome, url: /at (\S+)\./.exec(welcome)[1] };
}
