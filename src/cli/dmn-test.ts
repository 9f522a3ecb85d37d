import { writeFile } from 'node:fs/promises';
import { Command, Option } from 'commander';
import { limitsOf, readConfig } from '../config.js';
import { readCases } from '../dmn/cases/read.js';
import type { Engine } from '../engine/engine.js';
import { createOperatonClient } from '../engine/operaton-client.js';
import { createOperatonEngine } from '../engine/operaton.js';
import { CprmvError, messageOf } from '../model/errors.js';
import { decodeText } from '../readers/decode.js';
import { ENGINE_NAMES } from '../service/decisions.js';
import { asJUnit, reasonOf, runCases, type TestReport } from '../service/test-cases.js';
import { openModel, readJson } from './model-file.js';

interface Options {
  decision?: string;
  import?: string[];
  engine: Engine['name'];
  intermediate?: boolean;
  json?: boolean;
  junit?: string | true;
  strict?: boolean;
}

export const testCommand = new Command('test')
  .description('run test cases on a model; exits with 1 if one fails')
  .argument('<model>', 'a DMN file')
  .argument('<cases>', 'a JSON file, in either format of the CPSV Editor')
  .option('--decision <key>', 'the primary decision if absent')
  .option('--import <file...>', 'the models that it imports')
  .addOption(
    new Option('--engine <name>', 'on Operaton the model must be deployed').choices(ENGINE_NAMES).default('embedded'),
  )
  .option('--intermediate', 'also run each required decision on its own')
  .option('--strict', 'count a case that cannot be verified as a failure')
  .option('--json', 'print the report as JSON')
  .option('--junit [file]', 'write JUnit XML, to the file or to standard output')
  .action(async (path: string, casesPath: string, options: Options) => {
    const config = readConfig();
    const subject = await openModel(path, options.decision, limitsOf(config), options.import);
    const cases = readCases(await readJson(casesPath, limitsOf(config)));
    if (options.engine === 'operaton' && !config.operatonBaseUrl)
      throw new CprmvError('NO_ENGINE', 'Set OPERATON_BASE_URL to its engine-rest.');
    const operaton =
      options.engine === 'operaton' ? createOperatonEngine(createOperatonClient(config, () => new Date())) : undefined;
    const bodyOf = (bytes: Buffer): string =>
      decodeText(bytes)
        .trim()
        .replace(/^<\?xml[^>]*>/, '');
    if (operaton && bodyOf(await operaton.xml(subject.id)) !== bodyOf(subject.model.bytes)) {
      throw new CprmvError('INVALID_INPUT', `Operaton has another version of ${subject.id}. Deploy this one first.`);
    }

    const report = await runCases(cases, { ...subject, operaton, intermediate: options.intermediate, now: new Date() });
    if (typeof options.junit === 'string') {
      await writeFile(options.junit, asJUnit(report)).catch((error: unknown) => {
        throw new CprmvError('INVALID_SETTING', `--junit cannot be written: ${messageOf(error)}.`);
      });
    }
    console.log(
      options.junit === true ? asJUnit(report) : options.json ? JSON.stringify(report, undefined, 2) : asText(report),
    );
    const { fail, error, unverified } = report.summary;
    if (fail + error + (options.strict ? unverified : 0) > 0) process.exitCode = 1;
  });

function asText({ cases, unfiredRows, summary: { pass, fail, unverified, error } }: TestReport): string {
  return [
    ...cases.flatMap((one) => [
      `${one.verdict.padEnd(10)} ${one.name}${one.verdict === 'pass' ? '' : `: ${reasonOf(one)}`}`,
      ...(one.intermediate ?? []).map(
        (step) => `             ${step.decision}: ${'error' in step ? step.error : JSON.stringify(step.result)}`,
      ),
    ]),
    ...unfiredRows.map(({ decision, number, line }) => `No case fires row ${number} of ${decision} (line ${line}).`),
    `Passed: ${pass}, failed: ${fail}, unverified: ${unverified}, errors: ${error}`,
  ].join('\n');
}
