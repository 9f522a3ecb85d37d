import { existsSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { flagOf, SETTINGS, variableOf, type SettingName } from '../config.js';
import { CprmvError, SourceError } from '../model/errors.js';
import type { Limits } from '../model/limits.js';
import type { SourceFile } from '../readers/reader.js';
import { readWhole } from '../sources/folders.js';
import { findingOf, refusalOf } from '../store/entry.js';

/** Gives a command the flags of these settings. */
export function withSettings(command: Command, names: readonly SettingName[]): Command {
  for (const name of names) {
    const { value, about, fallback } = SETTINGS[name];
    const usual = value && String(fallback) ? `, default ${String(fallback)}` : '';
    const option = new Option(flagOf(name) + (value ? ` <${value}>` : ''), `${about} (${variableOf(name)}${usual})`);
    if (Array.isArray(fallback)) option.argParser((one, earlier: string[] = []) => [...earlier, one]);
    command.addOption(option);
  }
  return command;
}

export function checkPaths(paths: string[]): string[] {
  const absent = paths.find((path) => !existsSync(path));
  if (absent !== undefined) throw new CprmvError('NOT_FOUND', `There is no file or folder "${absent}".`);
  return paths;
}

/** Puts the name of a file before a fault in it. */
export function inFile(path: string): (error: unknown) => never {
  return (error) => {
    throw error instanceof SourceError ? refusalOf(findingOf(path, error)) : error;
  };
}

export async function readArgument(path: string, limits: Limits): Promise<SourceFile> {
  return { name: path, bytes: await readWhole({ path, name: path }, limits.sourceBytes).catch(inFile(path)) };
}

/** For a command that looks rules up as the server does. */
export const LAW_SETTINGS: readonly SettingName[] = [
  'data',
  'offline',
  'baseUrl',
  'state',
  'repositoryUrl',
  'sruUrl',
  'cellarUrl',
];

/** The old and the new text on lines of their own, after `-` and `+`. */
export function changedText({ before, after }: { before: string | null; after: string | null }): string {
  const marked = (mark: string, text: string | null): string =>
    text ? `\n${text}`.replaceAll('\n', `\n  ${mark} `) : '';
  return before === after ? '' : marked('-', before) + marked('+', after);
}
