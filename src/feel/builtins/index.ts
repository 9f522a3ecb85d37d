import { isStandard } from '../run.js';
import type { FeelFunction } from '../values.js';
import { CONTEXTS } from './contexts.js';
import { CONVERSIONS } from './conversions.js';
import { DATES } from './dates.js';
import { functionOf, type Library } from './define.js';
import { LISTS } from './lists.js';
import { NUMBERS } from './numbers.js';
import { OPERATON } from './operaton.js';
import { RANGES } from './ranges.js';
import { STATISTICS } from './statistics.js';
import { STRINGS } from './strings.js';

const functionsOf = (library: Library): Map<string, FeelFunction> =>
  new Map(Object.entries(library).map(([name, forms]) => [name, functionOf([forms].flat())]));

export const STANDARD = functionsOf({
  ...CONTEXTS,
  ...CONVERSIONS,
  ...DATES,
  ...LISTS,
  ...NUMBERS,
  ...RANGES,
  ...STATISTICS,
  ...STRINGS,
});
export const ADDED = functionsOf(OPERATON);

export function builtIn(name: string): FeelFunction | undefined {
  return STANDARD.get(name) ?? (isStandard() ? undefined : ADDED.get(name));
}
