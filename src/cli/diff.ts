import { existsSync } from 'node:fs';
import { Command } from 'commander';
import { limitsOf, readConfig, type Flags } from '../config.js';
import { CprmvError } from '../model/errors.js';
import { parsePath } from '../model/path.js';
import type { RuleSet } from '../model/rule-set.js';
import { diffSets } from '../service/diff.js';
import { openLaw, type Law } from '../service/law.js';
import { loadWhole } from '../service/versions.js';
import { scanFolders } from '../store/catalogue.js';
import { refusalOf } from '../store/entry.js';
import { createStore } from '../store/store.js';
import { changedText, LAW_SETTINGS, withSettings } from './options.js';

const command = new Command('diff')
  .description('print what differs between two versions of a law')
  .argument('<old>', 'a file, or the id of a version')
  .argument('<new>', 'the same')
  .option('--path <path>', 'only this rule, such as "Artikel 3, lid 1"')
  .option('--json', 'print as /diff answers');

export const diffCommand = withSettings(command, LAW_SETTINGS).action(
  async (old: string, fresh: string, options: Flags & { path?: string; json?: boolean }) => {
    const config = readConfig(options);
    const context = { base: config.baseUrl, limits: limitsOf(config) };
    let law: Law | undefined;

    async function open(given: string): Promise<RuleSet> {
      if (!existsSync(given)) return loadWhole((law ??= await openLaw(config)).store, given);
      const catalogue = await scanFolders([given], context, 0);
      const [[problem], [id, ...more]] = [catalogue.problems.values(), catalogue.byId.keys()];
      if (problem) throw refusalOf(problem);
      if (id === undefined || more.length > 0)
        throw new CprmvError('INVALID_REQUEST', `${given} does not hold exactly one rule set.`);
      return loadWhole(createStore({ context, catalogue, memoryBytes: 1 }), id);
    }

    const path = options.path ? parsePath(options.path) : undefined;
    const diff = await diffSets(
      config.baseUrl,
      await open(old),
      await open(fresh),
      path ? [path.set, ...path.pieces] : [],
    );
    if (options.json) return console.log(JSON.stringify(diff, undefined, 2));
    for (const one of diff.changes)
      console.log(`${one.change} ${one.display}${one.fromKey ? ` (was ${one.fromKey})` : ''}${changedText(one)}`);
    console.log(`Changes from ${diff.from} to ${diff.to}: ${diff.changes.length}`);
  },
);
