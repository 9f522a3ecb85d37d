import { Command } from 'commander';
import { readConfig, type Flags } from '../config.js';
import { readDependents } from '../service/dependents.js';
import type { Between } from '../service/diff.js';
import { readGovernance } from '../service/governance.js';
import { impactOf } from '../service/impact.js';
import { openLaw } from '../service/law.js';
import { findingLine } from '../store/entry.js';
import { changedText, LAW_SETTINGS, withSettings } from './options.js';

const command = new Command('impact')
  .description('print the norms and decision rules that rest on changed text; exits with 1 if there are any')
  .argument('<law>', 'its id')
  .option('--from <version>', 'a date or a version id; the version before --to if absent')
  .option('--to <version>', "the same; today's version if absent")
  .option('--json', 'print the data of /v1/impact');

export const impactCommand = withSettings(command, LAW_SETTINGS).action(
  async (id: string, options: Flags & Between & { json?: boolean }) => {
    const law = await openLaw(readConfig(options));
    for (const one of law.store.catalogue.problems.values())
      console.error(findingLine({ ...one, message: `warning: This file is left out. ${one.message}` }));
    const impact = await impactOf(law.store, await readDependents(law, await readGovernance(law.store)), id, options);
    const { from, to, affected, dangling, models } = impact;
    if (affected.length > 0) process.exitCode = 1;
    if (options.json) return console.log(JSON.stringify(impact, undefined, 2));
    for (const one of affected) console.log(`${one.kind} <${one.iri}> rests on ${one.path}${changedText(one)}`);
    for (const { kind, iri, citation } of dangling)
      console.log(`${kind} <${iri}> cites what neither version has: ${citation}`);
    for (const { id: model, validationStatus } of models) console.log(`model <${model}> is ${validationStatus}`);
    console.log(`Affected from ${from} to ${to}: ${affected.length}`);
  },
);
