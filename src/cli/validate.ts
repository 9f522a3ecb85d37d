import { Command } from 'commander';
import { limitsOf, readConfig, type Flags } from '../config.js';
import { readDmn } from '../dmn/read.js';
import { isDmnRoot } from '../dmn/reader.js';
import type { Issue } from '../dmn/validate.js';
import { peek } from '../readers/decode.js';
import { fromXmlRoot } from '../readers/rdf/detect.js';
import type { SourceFile } from '../readers/reader.js';
import { createValidator } from '../service/validation.js';
import { listFiles, readEnds } from '../sources/folders.js';
import { findingLine } from '../store/entry.js';
import { checkPaths, readArgument, withSettings } from './options.js';

const HEAD_BYTES = 128 * 1024;
const rootOf = (bytes: Buffer): string => fromXmlRoot(peek(bytes, HEAD_BYTES));

/** By its content; by its name only if that is too damaged to tell. */
function isBpmn({ name, bytes }: SourceFile): boolean {
  const root = rootOf(bytes);
  return !isDmnRoot(root) && (/^<[^>]*spec\/BPMN\//.test(root) || /\.bpmn(?:20\.xml)?$/i.test(name));
}

const command = new Command('validate')
  .description('check DMN and BPMN files; exits with 1 if any has an error')
  .argument('<file...>', 'models; a process is checked against the DMN files among them and under --data')
  .option('--json', 'print the results as one JSON array');

export const validateCommand = withSettings(command, ['data', 'maxSourceMb', 'maxDepth']).action(
  async (paths: string[], { json, ...flags }: Flags & { json?: boolean }) => {
    const config = readConfig(flags);
    const limits = limitsOf(config);
    const files = await Promise.all(checkPaths(paths).map((path) => readArgument(path, limits)));
    const decisions = files.filter(({ bytes }) => isDmnRoot(rootOf(bytes)));
    for (const file of files.some(isBpmn) ? await listFiles(config.data, () => undefined) : []) {
      if (isDmnRoot(rootOf(readEnds(file, HEAD_BYTES).head))) decisions.push(await readArgument(file.path, limits));
    }

    const validator = createValidator(limits);
    const readable = [];
    // A model that is not XML is reported as itself, and must not stop the check of a process.
    for (const { bytes } of files.some(isBpmn) ? decisions : [])
      if (await readDmn(bytes, limits).catch(() => undefined)) readable.push(bytes);
    const results = [];
    for (const file of files) {
      const result = isBpmn(file) ? await validator.bpmn(file.bytes, readable) : await validator.dmn(file.bytes);
      results.push({ file: file.name, ...result });
      if (!result.valid) process.exitCode = 1;
      if (json) continue;
      const issues: Issue[] =
        'layers' in result ? Object.values(result.layers).flatMap((layer) => layer.issues) : result.issues;
      for (const { severity, code, message, line, column } of issues.toSorted(
        (a, b) => (a.line ?? 0) - (b.line ?? 0),
      )) {
        console.log(findingLine({ file: file.name, line, column, message: `${severity} ${code}: ${message}` }));
      }
      const { errors, warnings, infos } = result.summary;
      console.log(
        `${file.name}: ${result.valid ? 'valid' : 'not valid'} (errors: ${errors}, warnings: ${warnings}, infos: ${infos})`,
      );
    }
    if (json) console.log(JSON.stringify(results, undefined, 2));
    validator.close();
  },
);
