import { extreme, sum } from '../../feel/builtins/statistics.js';
import { same } from '../../feel/compare.js';
import { isNumber, numberOf, parseNumber, scaleOf } from '../../feel/numbers.js';
import { asOperaton } from '../../feel/run.js';
import type { Scope } from '../../feel/scope.js';
import type { FeelContext, FeelValue } from '../../feel/values.js';
import { CprmvError } from '../../model/errors.js';
import type { DecisionTable, Row } from '../model.js';
import { reject } from './faults.js';
import { asDouble, engineTypeOf, fits } from './operaton-types.js';
import type { Texts } from './texts.js';

/** A row that matched, with the outputs that it does not leave empty. */
export interface Hit {
  row: Row;
  values: FeelContext;
}

export interface HitPolicy {
  /** The value is a list. */
  many: boolean;
  /** Null if the hits break the policy. */
  choose(hits: Hit[], scope: Scope): Hit[] | null;
  aggregate?(hits: Hit[]): FeelContext[];
}

function conflict(hits: Hit[], why: string): null {
  const numbers = hits.map(({ row }) => row.number);
  const shown = numbers.slice(0, 10).join(', ') + (numbers.length > 10 ? ' and more' : '');
  return reject('EVALUATION_FAILED', `Rows ${shown} all match, ${why}.`, { rows: numbers });
}

function refusing(message: string): HitPolicy {
  const choose = (): never => {
    throw new CprmvError('EVALUATION_FAILED', message);
  };
  return { many: false, choose };
}

/** Sorts by the order of the allowed values, the leftmost output first. */
function byPriority({ outputs }: DecisionTable, names: string[], texts: Texts): (hits: Hit[], scope: Scope) => Hit[] {
  const orders = outputs.map(({ allowed }) => (allowed ? texts.eachTest(allowed) : []));
  return (hits, scope) => {
    const ranksOf = ({ values }: Hit): number[] =>
      orders.map((tests, at) => {
        const rank = tests.findIndex((test) => test(values.get(names[at] ?? '') ?? null, scope) === true);
        return rank < 0 ? tests.length : rank;
      });
    return hits
      .map((hit) => ({ hit, ranks: ranksOf(hit) }))
      .sort((a, b) => a.ranks.map((rank, at) => rank - (b.ranks[at] ?? 0)).find(Boolean) ?? 0)
      .map(({ hit }) => hit);
  };
}

/** Operaton reads strings as numbers, and works in binary floating point unless all are whole. */
function engineAggregate(aggregation: string, values: FeelValue[]): FeelValue {
  const numbers = values.map((one) => (typeof one === 'string' ? parseNumber(one) : one));
  if (!numbers.every(isNumber)) return null;
  if (numbers.every((one) => fits(one, 'Long') && scaleOf(one) === 0)) return exactAggregate(aggregation, numbers);
  const total = (): FeelValue => numberOf(numbers.reduce((so, one) => so + one.toNumber(), 0));
  const result = aggregation === 'SUM' ? total() : exactAggregate(aggregation, numbers);
  return isNumber(result) ? asDouble(result) : null;
}

function exactAggregate(aggregation: string, values: FeelValue[]): FeelValue {
  if (aggregation !== 'SUM') return extreme(values, aggregation === 'MAX' ? 1 : -1);
  return values.every(isNumber) ? sum(values) : null;
}

function aggregated(aggregation: string, values: FeelValue[]): FeelValue {
  if (aggregation === 'COUNT') return numberOf(values.length);
  return (
    (asOperaton() ? engineAggregate : exactAggregate)(aggregation, values) ??
    reject('EVALUATION_FAILED', `The outputs that matched are not all numbers, so they have no ${aggregation}.`)
  );
}

function collect({ aggregation }: DecisionTable, names: string[]): HitPolicy {
  if (!aggregation) return { many: true, choose: (hits) => hits };
  if (!['SUM', 'MIN', 'MAX', 'COUNT'].includes(aggregation)) return refusing(`There is no aggregation ${aggregation}.`);
  if (names.length > 1) return refusing(`${aggregation} needs a table with one output.`);
  return {
    many: false,
    choose: (hits) => hits,
    aggregate(hits) {
      const values = hits.flatMap((hit) => [...hit.values.values()]);
      if (values.length === 0 && aggregation !== 'COUNT') return hits.slice(0, 1).map((hit) => hit.values);
      return [new Map([[names[0] ?? '', aggregated(aggregation, values)]])];
    },
  };
}

/** The type that Operaton gives to an aggregate. */
export function aggregateType({ aggregation, outputs }: DecisionTable, value: FeelValue): string | undefined {
  if (aggregation === 'COUNT') return 'integer';
  const declared = engineTypeOf(outputs[0]?.typeRef);
  if (declared === 'Integer' || declared === 'Double') return declared;
  return isNumber(value) && fits(value, 'Long') && scaleOf(value) === 0 ? 'long' : 'double';
}

export function hitPolicyOf(table: DecisionTable, names: string[], texts: Texts): HitPolicy {
  switch (table.hitPolicy) {
    case 'UNIQUE':
      return { many: false, choose: (hits) => (hits.length > 1 ? conflict(hits, 'but UNIQUE allows one') : hits) };
    case 'ANY': {
      const agree = (hits: Hit[]): boolean => hits.every(({ values }) => same(values, hits[0]?.values ?? null));
      const why = 'but their outputs differ, which ANY does not allow';
      return { many: false, choose: (hits) => (agree(hits) ? hits.slice(0, 1) : conflict(hits, why)) };
    }
    case 'FIRST':
      return { many: false, choose: (hits) => hits.slice(0, 1) };
    case 'PRIORITY': {
      const sorted = byPriority(table, names, texts);
      return { many: false, choose: (hits, scope) => sorted(hits, scope).slice(0, 1) };
    }
    case 'OUTPUT ORDER':
      return { many: true, choose: byPriority(table, names, texts) };
    case 'RULE ORDER':
      return { many: true, choose: (hits) => hits };
    case 'COLLECT':
      return collect(table, names);
    default:
      return refusing(`There is no hit policy ${table.hitPolicy}.`);
  }
}
