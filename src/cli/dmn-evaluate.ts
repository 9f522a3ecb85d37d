import { Command } from 'commander';
import { limitsOf, readConfig, type Flags } from '../config.js';
import { runDecision } from '../engine/embedded.js';
import { typedVariables } from '../engine/engine.js';
import { CprmvError } from '../model/errors.js';
import { parseJson } from '../model/json.js';
import { explainModel } from '../service/explain.js';
import { openLaw } from '../service/law.js';
import { openModel, readJson } from './model-file.js';
import { withSettings } from './options.js';

const command = new Command('evaluate')
  .description('evaluate a model on the embedded engine, and print the result as Operaton would')
  .argument('<model>', 'a DMN file')
  .argument('[variables]', 'JSON such as {"leeftijd": 30}, or a file that holds it', '{}')
  .option('--decision <key>', 'the primary decision if absent')
  .option('--import <file...>', 'the models that it imports')
  .option('--explain', 'add the rows that fired, with the law that they cite');

type Options = Flags & { decision?: string; import?: string[]; explain?: boolean };

export const evaluateCommand = withSettings(command, ['data', 'offline', 'baseUrl', 'state']).action(
  async (path: string, given: string, options: Options) => {
    const config = readConfig(options);
    const limits = limitsOf(config);
    const { model, id } = await openModel(path, options.decision, limits, options.import);
    const parsed = given.trimStart().startsWith('{')
      ? parseJson(given, 'The text of the variables')
      : await readJson(given, limits);
    const { variables: inner = parsed } = (parsed ?? {}) as { variables?: unknown };
    if (typeof inner !== 'object' || inner === null || Array.isArray(inner))
      throw new CprmvError('INVALID_INPUT', 'The variables must be a JSON object.');
    const variables = typedVariables(inner as Record<string, unknown>);
    const { typedRows, missing } = runDecision(model, id, variables, new Date());
    if (missing.length > 0)
      console.error(`warning: No value was given for ${missing.join(', ')}, so the model read null.`);
    const result = options.explain
      ? await explainModel(await openLaw(config), model, id, variables, new Date())
      : typedRows;
    console.log(JSON.stringify(result, undefined, 2));
  },
);
