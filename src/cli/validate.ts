import { Command } from 'commander';
import { limitsOf, readConfig, type Flags } from '../config.js';
import { HEAD_BYTES, isDmn, issuesOf, validateFiles } from '../service/validate-files.js';
import { createValidator } from '../service/validation.js';
import { listFiles, readEnds } from '../sources/folders.js';
import { findingLine } from '../store/entry.js';
import { checkPaths, readArgument, withSettings } from './options.js';

const command = new Command('validate')
  .description('check DMN and BPMN files; exits with 1 if any has an error')
  .argument('<file...>', 'models; a process is checked against the DMN files among them and under --data')
  .option('--json', 'print the results as one JSON array');

export const validateCommand = withSettings(command, ['data', 'maxSourceMb', 'maxDepth']).action(
  async (paths: string[], { json, ...flags }: Flags & { json?: boolean }) => {
    const config = readConfig(flags);
    const limits = limitsOf(config);
    const files = await Promise.all(checkPaths(paths).map((path) => readArgument(path, limits)));
    async function inDataFolders(): Promise<Buffer[]> {
      const models = (await listFiles(config.data, () => undefined)).filter((file) =>
        isDmn(readEnds(file, HEAD_BYTES).head),
      );
      return Promise.all(models.map(async ({ path }) => (await readArgument(path, limits)).bytes));
    }

    const validator = createValidator(limits);
    const results = await validateFiles(validator, files, inDataFolders, limits);
    for (const result of results) {
      if (!result.valid) process.exitCode = 1;
      if (json) continue;
      for (const { severity, code, message, line, column } of issuesOf(result).sort(
        (a, b) => (a.line ?? 0) - (b.line ?? 0),
      )) {
        console.log(findingLine({ file: result.file, line, column, message: `${severity} ${code}: ${message}` }));
      }
      const { errors, warnings, infos } = result.summary;
      console.log(
        `${result.file}: ${result.valid ? 'valid' : 'not valid'} (errors: ${errors}, warnings: ${warnings}, infos: ${infos})`,
      );
    }
    if (json) console.log(JSON.stringify(results, undefined, 2));
    validator.close();
  },
);
