import { Command } from 'commander';
import { limitsOf, readConfig, type Flags } from '../config.js';
import { scanFolders } from '../store/catalogue.js';
import { findingLine } from '../store/entry.js';
import { checkPaths, withSettings } from './options.js';

export const checkCommand = withSettings(new Command('check'), ['maxSourceMb', 'maxDepth'])
  .description('read every source in full and report the bad ones; exits with 1 if there are any')
  .argument('<dir...>', 'folders or files')
  .action(async (folders: string[], flags: Flags) => {
    const config = readConfig(flags);
    const context = { base: config.baseUrl, limits: limitsOf(config) };
    const { files, byId, problems, warnings } = await scanFolders(checkPaths(folders), context, Infinity);
    for (const one of warnings) console.log(findingLine({ ...one, message: `warning: ${one.message}` }));
    for (const one of problems.values()) console.log(findingLine({ ...one, message: `error: ${one.message}` }));
    const sets = [...byId.values()].filter(({ fault }) => !fault).length;
    console.log(`Sources: ${files.length}, rule sets: ${sets}, errors: ${problems.size}, warnings: ${warnings.length}`);
    if (problems.size > 0) process.exitCode = 1;
  });
