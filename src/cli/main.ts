#!/usr/bin/env node
import { Command } from 'commander';
import { CprmvError } from '../model/errors.js';
import { VERSION } from '../package.js';
import { checkCommand } from './check.js';
import { convertCommand } from './convert.js';
import { harvestCommand } from './harvest.js';
import { publishCommand } from './publish.js';
import { serveCommand } from './serve.js';

// A reader such as `head` may stop early; that is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const program = new Command('cprmv').description('Dutch and EU law by its address, as linked data').version(VERSION);
for (const command of [serveCommand, convertCommand, checkCommand, harvestCommand, publishCommand])
  program.addCommand(command);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CprmvError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
