import { CprmvError, messageOf, SourceError, type Position } from '../model/errors.js';
import type { SetHeader } from '../model/rule-set.js';
import type { Reader } from '../readers/reader.js';

/** Bytes that can be had when they are needed. */
export interface Source {
  name: string;
  bytes: () => Promise<Buffer>;
}

/** A rule set that can be loaded. */
export interface Entry {
  header: SetHeader;
  /** The id that its sources give it; the header's id may have `~2` after it. */
  sourceId: string;
  sources: Source[];
  /** Absent if the file is too damaged to tell. */
  reader: Reader | undefined;
  /** Fetched with one caller's key, so no other may get it. */
  isPrivate?: boolean | undefined;
  /** Why it is known not to load. */
  fault?: CprmvError | undefined;
}

/** Something wrong with a file. */
export interface Finding extends Position {
  file: string;
  message: string;
}

export function findingOf(file: string, error: unknown): Finding {
  return { file, ...(error instanceof SourceError ? error.position : {}), message: messageOf(error) };
}

/** As compilers write it: `file:line:column: message`. */
export function findingLine({ file, line, column, message }: Finding): string {
  return `${[file, line, column].filter((part) => part !== undefined).join(':')}: ${message}`;
}

/** The error that a client gets for a bad file. */
export function refusalOf(finding: Finding): CprmvError {
  const { file, line, column } = finding;
  return new CprmvError('BAD_SOURCE', findingLine(finding), { file, line, column });
}
