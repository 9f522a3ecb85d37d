import type { Config } from '../config.js';
import { CprmvError } from '../model/errors.js';
import { MEGABYTE } from '../model/limits.js';
import { N_TRIPLES, RESULT_TYPES, type ResultType } from './query.js';

export const resultBytes = ({ sparqlResultMb }: Config): number => Math.floor(sparqlResultMb * MEGABYTE);

export const timedOut = ({ sparqlTimeout }: Config): CprmvError =>
  new CprmvError('QUERY_TIMEOUT', `The query was stopped at the time limit of ${sparqlTimeout} s (--sparql-timeout).`);

export const tooLarge = (limit: string): CprmvError =>
  new CprmvError('RESULT_TOO_LARGE', `The result has more than ${limit}. Ask for less, or page with LIMIT and OFFSET.`);

export const storeFull = ({ sparqlTriples }: Config): CprmvError =>
  new CprmvError(
    'STORE_TOO_LARGE',
    `The embedded store holds ${sparqlTriples} triples at most (--sparql-triples). ` +
      'Name the laws that you need with FROM, or fill an external store with `cprmv publish` and set CPRMV_SPARQL_URL.',
  );

export function occurrences(bytes: Buffer, text: string): number {
  let count = 0;
  for (let at = bytes.indexOf(text); at >= 0; at = bytes.indexOf(text, at + 1)) count++;
  return count;
}

/** Counts without a parse, which would hold up other requests. */
export function countRows(bytes: Buffer, type: ResultType): number {
  if (type === N_TRIPLES) return 0;
  if (type === RESULT_TYPES.xml) return occurrences(bytes, '<result>');
  if (type === RESULT_TYPES.tsv) return occurrences(bytes, '\n') - 1;
  const isCsv = type === RESULT_TYPES.csv;
  const [quote, backslash, lineFeed, open, close] = Buffer.from('"\\\n{}');
  let [rows, depth, isQuoted] = [isCsv ? -1 : 0, 0, false];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === quote) isQuoted = !isQuoted;
    else if (isQuoted) at += Number(!isCsv && byte === backslash);
    else if (isCsv) rows += Number(byte === lineFeed);
    else if (byte === open) rows += Number(++depth === 3);
    else if (byte === close) depth--;
  }
  return rows;
}
