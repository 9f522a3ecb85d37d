import type { Element } from '../../../readers/xml/document.js';

// What Operaton 1.0.3 does. test/services/validator.test.ts holds the checks against it.

/** The type to which Operaton converts a value. It leaves a value of any other `typeRef` as it is. */
export function convertedType(holder: Element | undefined): string | undefined {
  const type = holder?.attributes.typeRef?.trim().toLowerCase();
  return type && ['string', 'boolean', 'integer', 'long', 'double', 'date'].includes(type) ? type : undefined;
}

const BY_ARGUMENT_COUNTS: [counts: number[] | 'any', names: string][] = [
  [[0], 'now, today, uuid, random number'],
  [
    [1],
    `abs, context, count, day of week, day of year, distinct values, duplicate values, duration, even, exp, flatten,
    get entries, is blank, is defined, is empty, last day of month, log, lower case, month of year, not, odd, reverse,
    sqrt, string, string length, to base64, trim, upper case, week of year`,
  ],
  [
    [2],
    `after, before, coincides, contains, during, ends with, extract, finished by, finishes, get or else, get value,
    includes, index of, list contains, meets, met by, modulo, overlaps, overlaps after, overlaps before, partition,
    remove, round down, round half down, round half up, round up, sort, split, started by, starts, starts with,
    substring after, substring before, years and months duration`,
  ],
  [[3], 'context put, insert before, put'],
  [[1, 2], 'ceiling, date and time, floor'],
  [[1, 3], 'date'],
  [[2, 3], 'assert, decimal, matches, sublist, substring'],
  [[3, 4], 'replace'],
  [[1, 2, 3], 'number'],
  [[1, 2, 4], 'string join'],
  [[1, 3, 4], 'time'],
  [
    'any',
    'all, and, any, append, concatenate, context merge, max, mean, median, min, mode, or, product, put all, stddev, sum, union',
  ],
];

/** Its functions, with how many arguments each takes. Any other call gives null. */
export const FUNCTIONS: ReadonlyMap<string, number[] | 'any'> = new Map(
  BY_ARGUMENT_COUNTS.flatMap(([counts, names]) => names.split(/,\s*/).map((name) => [name, counts] as const)),
);

const RESERVED = new Set(['in', 'return', 'then', 'else', 'and', 'or', 'satisfies', 'function']);

/** Any other name needs backticks. */
export const isPlainName = (name: string): boolean =>
  name === '?' || (/^[\p{L}_$][\p{L}\p{N}\p{M}_$]*$/u.test(name) && !RESERVED.has(name));

export const isFeel = (language: string | undefined): boolean =>
  !language ||
  /^(?:feel|http:\/\/www\.omg\.org\/spec\/(?:FEEL\/20140401|DMN\/20180521\/FEEL\/)|https:\/\/www\.omg\.org\/spec\/DMN\/(?:20191111|20211108|20230324)\/FEEL\/)$/i.test(
    language,
  );
