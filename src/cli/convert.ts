import { Command, Option } from 'commander';
import { limitsOf, readConfig, type Flags } from '../config.js';
import { MEGABYTE } from '../model/limits.js';
import { VOCABULARY_VERSIONS } from '../model/vocabulary.js';
import { convert, type Conversion } from '../service/convert.js';
import { describeMethods } from '../service/methods.js';
import { UNFORMAT_SCOPES } from '../service/unformat.js';
import { scanFolders } from '../store/catalogue.js';
import { findingLine } from '../store/entry.js';
import { createStore } from '../store/store.js';
import { FORMATS } from '../writers/formats.js';
import { convertDmn, type DmnOptions } from './convert-dmn.js';
import { checkPaths, withSettings } from './options.js';

const command = new Command('convert')
  .description('write a rule set, or one of its rules, to standard output')
  .argument('<file...>', 'a source file; for an EU act also the files of its annexes')
  .option('--path <path>', 'the rule, such as "Artikel 3, lid 1"; it may start with the id of the rule set')
  .option('--path-delimiter <text>', 'what stands between the pieces of the path', ',')
  .option('--format <name>', FORMATS.map(({ name }) => name).join(', ') + ' (default cprmv-json; turtle for a service)')
  .addOption(
    new Option('--cprmv-version <version>', 'the version of the vocabulary (CPRMV_VOCABULARY, default 0.4.0)').choices(
      VOCABULARY_VERSIONS,
    ),
  )
  .option('--unformat <pattern>', 'read fields from the definition; forces cprmv-json before CPRMV 0.4.1')
  .addOption(new Option('--unformat-scope <scope>', 'where the pattern applies').choices(UNFORMAT_SCOPES))
  .option('--language <code>', 'of a text in several languages, the one to give')
  .option('--service <id>', 'describe a DMN file as the model of this service')
  .option('--organisation <id>', 'the organisation of that service: an IRI or a short id')
  .option('--decision <key>', 'the decision to describe, instead of the primary one')
  .option('--preserve-dmn', 'rewrite a service description, and keep its DMN statements as they are')
  .option('--strict', 'refuse a path that fits more than one rule');

type Options = Flags & Omit<Conversion, 'version' | 'format'> & DmnOptions;

export const convertCommand = withSettings(command, ['baseUrl', 'maxSourceMb', 'maxDepth']).action(
  async (files: string[], options: Options) => {
    const config = readConfig(options);
    const context = { base: config.baseUrl, limits: limitsOf(config) };
    const written = await convertDmn(files, options, context);
    if (written) return void process.stdout.write(written);
    const catalogue = await scanFolders(checkPaths(files), context, 0);
    for (const one of catalogue.warnings) console.error(findingLine({ ...one, message: `warning: ${one.message}` }));
    const store = createStore({ context, catalogue, memoryBytes: config.memoryMb * MEGABYTE });
    const asked = {
      ...options,
      format: options.format ?? 'cprmv-json',
      version: options.cprmvVersion ?? config.vocabulary,
    };
    const { body, others } = await convert(store, await describeMethods(config), files.join(', '), asked);
    if (others.length > 0) console.error(`warning: The path also fits ${others.join(', ')}`);
    process.stdout.write(body);
  },
);
