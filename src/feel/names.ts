import { childrenOf, type Node, type Span, type UnaryTests } from './ast.js';

const listed = (text: string): string[] => text.trim().split(/\s*,\s*/);

/** The functions of DMN 1.5. */
export const STANDARD_NAMES: ReadonlySet<string> = new Set(
  listed(`date, time, date and time, duration, years and months duration, number, string, range, not,
    substring, string length, upper case, lower case, substring before, substring after, replace, contains,
    starts with, ends with, matches, split, string join,
    list contains, count, min, max, sum, mean, all, any, sublist, append, concatenate, insert before, remove, reverse,
    index of, union, distinct values, flatten, product, median, stddev, mode, sort, list replace,
    decimal, floor, ceiling, round up, round down, round half up, round half down, abs, modulo, sqrt, log, exp, odd, even,
    is, before, after, meets, met by, overlaps, overlaps before, overlaps after, finishes, finished by, includes, during,
    starts, started by, coincides, day of year, day of week, month of year, week of year, now, today,
    get value, get entries, context, context put, context merge`),
);

/** The functions that Operaton's FEEL engine adds. */
export const OPERATON_NAMES: ReadonlySet<string> = new Set(
  listed(`is defined, get or else, assert, put, put all, duplicate values, is empty, partition, is blank, trim,
    extract, uuid, to base64, from base64, to json, from json, random number, last day of month`),
);

export const BUILTIN_NAMES: ReadonlySet<string> = new Set([...STANDARD_NAMES, ...OPERATON_NAMES]);

export interface FreeName extends Span {
  name: string;
  /** It stands before `(`. */
  called: boolean;
  /** It stands in a filter, so it may be a member of the items instead of a variable. */
  inFilter: boolean;
}

/** Every use of a name that the expression does not declare itself, built-in functions and `?` included. */
export function freeNames(ast: Node | UnaryTests): FreeName[] {
  const found: FreeName[] = [];
  const bound: string[] = [];
  const visit = (node: Node | UnaryTests, inFilter: boolean, called = false): void => {
    const outer = bound.length;
    const inner = (child: Node): void => visit(child, inFilter);
    switch (node.kind) {
      case 'name':
        if (!bound.includes(node.name)) found.push({ name: node.name, from: node.from, to: node.to, called, inFilter });
        break;
      case 'call':
        visit(node.callee, inFilter, true);
        node.args.forEach(inner);
        break;
      case 'for':
      case 'some':
      case 'every':
        for (const { name, source, end } of node.iterations) {
          inner(source);
          if (end) inner(end);
          bound.push(name);
        }
        if (node.kind === 'for') bound.push('partial');
        inner(node.body);
        break;
      case 'function':
        bound.push(...node.parameters.map(({ name }) => name));
        inner(node.body);
        break;
      case 'context':
        for (const { name, value } of node.entries) {
          // A function may call itself.
          if (value.kind === 'function') bound.push(name);
          inner(value);
          bound.push(name);
        }
        break;
      case 'filter':
        inner(node.target);
        bound.push('item');
        visit(node.condition, true);
        break;
      case 'in':
        inner(node.value);
        bound.push('?');
        node.tests.forEach(inner);
        break;
      default:
        childrenOf(node).forEach(inner);
    }
    bound.length = outer;
  };
  visit(ast, false);
  return found;
}

export const mentions = (ast: Node | UnaryTests, name: string): boolean =>
  freeNames(ast).some((one) => one.name === name);
