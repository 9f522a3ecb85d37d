import { Command, Option } from 'commander';
import { limitsOf, readConfig, type Flags } from '../config.js';
import { MEGABYTE } from '../model/limits.js';
import { VOCABULARY_VERSIONS, type VocabularyVersion } from '../model/vocabulary.js';
import { convert, type Conversion } from '../service/convert.js';
import { describeMethods } from '../service/methods.js';
import { UNFORMAT_SCOPES } from '../service/unformat.js';
import { scanFolders } from '../store/catalogue.js';
import { findingLine } from '../store/entry.js';
import { createStore } from '../store/store.js';
import { FORMATS } from '../writers/formats.js';
import { checkPaths, withSettings } from './options.js';

const command = new Command('convert')
  .description('write a rule set, or one of its rules, to standard output')
  .argument('<file...>', 'a source file; for an EU act also the files of its annexes')
  .option('--path <path>', 'the rule, such as "Artikel 3, lid 1"; it may start with the id of the rule set')
  .option('--path-delimiter <text>', 'what stands between the pieces of the path', ',')
  .option('--format <name>', FORMATS.map(({ name }) => name).join(', '), 'cprmv-json')
  .addOption(
    new Option('--cprmv-version <version>', 'the version of the vocabulary (CPRMV_VOCABULARY, default 0.4.0)').choices(
      VOCABULARY_VERSIONS,
    ),
  )
  .option('--unformat <pattern>', 'read fields from the definition; forces cprmv-json before CPRMV 0.4.1')
  .addOption(new Option('--unformat-scope <scope>', 'where the pattern applies').choices(UNFORMAT_SCOPES))
  .option('--language <code>', 'of a text in several languages, the one to give')
  .option('--strict', 'refuse a path that fits more than one rule');

type Options = Flags & Omit<Conversion, 'version'> & { cprmvVersion?: VocabularyVersion };

export const convertCommand = withSettings(command, ['baseUrl', 'maxSourceMb', 'maxDepth']).action(
  async (files: string[], options: Options) => {
    const config = readConfig(options);
    const context = { base: config.baseUrl, limits: limitsOf(config) };
    const catalogue = await scanFolders(checkPaths(files), context, 0);
    for (const one of catalogue.warnings) console.error(findingLine({ ...one, message: `warning: ${one.message}` }));
    const store = createStore({ context, catalogue, memoryBytes: config.memoryMb * MEGABYTE });
    const asked = { ...options, version: options.cprmvVersion ?? config.vocabulary };
    const { body, others } = await convert(store, await describeMethods(config), files.join(', '), asked);
    if (others.length > 0) console.error(`warning: The path also fits ${others.join(', ')}`);
    process.stdout.write(body);
  },
);
