import type { ComparisonOperator } from './ast.js';
import { isNumber, type FeelNumber } from './numbers.js';
import type { Temporal } from './temporal.js';

/** Values are never changed once they are made. */
export type FeelValue =
  null | boolean | string | FeelNumber | Temporal | FeelValue[] | FeelContext | FeelRange | FeelFunction;

export type FeelContext = Map<string, FeelValue>;

export class FeelRange {
  readonly kind = 'range';

  constructor(
    readonly start: FeelValue,
    readonly end: FeelValue,
    readonly startIncluded: boolean,
    readonly endIncluded: boolean,
    /** Set for a range that is written as `< 10`, whose other end is open rather than unknown. */
    readonly operator?: ComparisonOperator,
  ) {}
}

export class FeelFunction {
  readonly kind = 'function';

  constructor(
    /** `names` runs alongside `args` if they are named. */
    readonly call: (args: FeelValue[], names?: string[]) => FeelValue,
    /** Absent for a built-in function, which may have several forms. */
    readonly parameters?: string[],
  ) {}
}

export type Kind =
  'null' | 'boolean' | 'string' | 'number' | 'list' | 'context' | 'range' | 'function' | Temporal['kind'];

export const isContext = (value: unknown): value is FeelContext => value instanceof Map;

export function kindOf(value: FeelValue): Kind {
  if (value === null) return 'null';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'string') return 'string';
  if (isNumber(value)) return 'number';
  if (Array.isArray(value)) return 'list';
  return isContext(value) ? 'context' : value.kind;
}
