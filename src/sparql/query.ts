import { CprmvError } from '../model/errors.js';

export interface Dataset {
  defaultGraphs: string[];
  namedGraphs: string[];
}

/** A query that the guard has let through. */
export interface CheckedQuery {
  text: string;
  form: 'SELECT' | 'ASK' | 'CONSTRUCT' | 'DESCRIBE';
  /** Absent: the union of all graphs, with each of them by name. */
  dataset?: Dataset | undefined;
}

export const RESULT_TYPES = {
  json: 'application/sparql-results+json',
  xml: 'application/sparql-results+xml',
  csv: 'text/csv',
  tsv: 'text/tab-separated-values',
} as const;
export const N_TRIPLES = 'application/n-triples';

export type ResultType = (typeof RESULT_TYPES)[keyof typeof RESULT_TYPES] | typeof N_TRIPLES;

export const givesGraph = ({ form }: CheckedQuery): boolean => form === 'CONSTRUCT' || form === 'DESCRIBE';

export const readOnly = (): CprmvError =>
  new CprmvError('READ_ONLY', 'This endpoint takes no updates. Change the files in the data folders.');

/** The embedded store, or an external one. */
export interface SparqlEngine {
  run(query: CheckedQuery, type: ResultType): Promise<Buffer>;
  close(): void;
}
