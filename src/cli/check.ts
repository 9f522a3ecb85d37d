import { Command } from 'commander';
import { limitsOf, readConfig, type Flags } from '../config.js';
import { scanFolders } from '../store/catalogue.js';
import { findingLine } from '../store/entry.js';
import { checkPaths, withSettings } from './options.js';

export const checkCommand = withSettings(new Command('check'), ['maxSourceMb', 'maxDepth'])
  .description('read every source in full and validate RDF against the shapes; exits with 1 on any error')
  .argument('<dir...>', 'folders or files')
  .action(async (folders: string[], flags: Flags) => {
    const config = readConfig(flags);
    const context = { base: config.baseUrl, limits: limitsOf(config) };
    const { files, byId, problems, warnings } = await scanFolders(checkPaths(folders), context, Infinity);
    // Only this command needs the SHACL library.
    const { checkShapes } = await import('../service/shapes.js');
    const shapes = await checkShapes(files, context);
    const found = {
      warning: [...warnings, ...shapes.filter(({ severity }) => severity === 'warning')],
      error: [...problems.values(), ...shapes.filter(({ severity }) => severity === 'error')],
    };
    for (const [severity, findings] of Object.entries(found)) {
      for (const one of findings) console.log(findingLine({ ...one, message: `${severity}: ${one.message}` }));
    }
    const sets = [...byId.values()].filter(({ fault }) => !fault).length;
    const counts = `errors: ${found.error.length}, warnings: ${found.warning.length}`;
    console.log(`Sources: ${files.length}, rule sets: ${sets}, ${counts}`);
    if (found.error.length > 0) process.exitCode = 1;
  });
