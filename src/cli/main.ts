#!/usr/bin/env node
import { Command } from 'commander';
import { CprmvError } from '../model/errors.js';
import { VERSION } from '../package.js';

/** Loaded by name, so that a command does not wait for the libraries of the others. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['serve', async () => (await import('./serve.js')).serveCommand],
  ['mcp', async () => (await import('./mcp.js')).mcpCommand],
  ['convert', async () => (await import('./convert.js')).convertCommand],
  ['check', async () => (await import('./check.js')).checkCommand],
  ['diff', async () => (await import('./diff.js')).diffCommand],
  ['impact', async () => (await import('./impact.js')).impactCommand],
  ['harvest', async () => (await import('./harvest.js')).harvestCommand],
  ['publish', async () => (await import('./publish.js')).publishCommand],
  ['validate', async () => (await import('./validate.js')).validateCommand],
  ['dmn', async () => (await import('./dmn.js')).dmnCommand],
]);

// A reader such as `head` may stop early; that is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const program = new Command('cprmv').description('Dutch and EU law by its address, as linked data').version(VERSION);
const named = COMMANDS.get(process.argv[2] ?? '');
for (const load of named ? [named] : COMMANDS.values()) program.addCommand(await load());

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CprmvError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
