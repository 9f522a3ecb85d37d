export interface Limits {
  sourceBytes: number;
  /** How deep XML elements, rules and blank nodes may nest. */
  depth: number;
  pathLength: number;
  patternLength: number;
}

export const MEGABYTE = 1024 * 1024;

export const DEFAULT_LIMITS: Limits = {
  sourceBytes: 128 * MEGABYTE,
  depth: 200,
  pathLength: 2000,
  patternLength: 1000,
};
