import { isDeepStrictEqual } from 'node:util';

export interface Mismatch {
  key: string;
  expected: unknown;
  /** Absent if there is no such output. */
  actual?: unknown;
}

export interface Judgement {
  verdict: 'pass' | 'fail' | 'unverified';
  mismatches: Mismatch[];
  /** The expectations that could be read in more than one way. */
  unclear?: string[];
}

interface Expectation {
  key: string;
  expected: unknown;
  /** Nothing if the text leaves it open. */
  holds(actual: unknown): boolean | undefined;
}

const NO_OUTPUTS = /empty result|no matching rule|^\s*(?:\[\s*\]|\{\s*\})\s*$/i;
const START = /(?<![\p{L}\d_])([\p{L}_][\p{L}\d_]*(?:\.[\p{L}_][\p{L}\d_]*)*)\s*(==?|!=|[<>]=?)(?![<>=])\s*/gu;
const QUOTED = /^(?:"([^"]*)"|'([^']*)')/;
// Not the start of a date or a time. A comma between digits is a decimal one.
const NUMBER = /^-?\d+(?:[.,]\d+)?(?:e[+-]?\d+)?(?!\d|[-/:.,]\d)/i;
const KEYWORD = /^(?:true|false|null)(?![\p{L}\d_])/iu;
const ORDER: Readonly<Record<string, (sign: number) => boolean>> = {
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
  '>': (sign) => sign > 0,
  '>=': (sign) => sign >= 0,
};

/** Identical, or one side is a string and both read the same. */
function isEqual(expected: unknown, actual: unknown): boolean {
  if (isDeepStrictEqual(expected, actual) || expected === actual) return true;
  const [left, right] = [expected, actual].map((one) =>
    typeof one === 'string'
      ? one.trim()
      : typeof one === 'number' || typeof one === 'boolean'
        ? String(one)
        : undefined,
  );
  return (typeof expected === 'string' || typeof actual === 'string') && left !== undefined && left === right;
}

/** `rest` is the text after the operator, up to the next expectation. */
function expectationOf(key: string, operator: string, rest: string): Expectation {
  const quoted = QUOTED.exec(rest);
  const [number, keyword] = [NUMBER.exec(rest)?.[0], KEYWORD.exec(rest)?.[0].toLowerCase()];
  const words = rest.replace(/,[^]*/, '').trim();
  const value: unknown = quoted
    ? (quoted[1] ?? quoted[2])
    : number
      ? Number(number.replace(',', '.'))
      : keyword
        ? JSON.parse(keyword)
        : words;

  function equals(actual: unknown): boolean | undefined {
    if (quoted || typeof actual !== 'string' || keyword) return isEqual(value, actual);
    const [text, after] = [actual.trim(), rest.slice(actual.trim().length)];
    if (text === '' || !rest.startsWith(text))
      return number ? isEqual(value, actual) && !/^\S/.test(rest.slice(number.length)) : false;
    if (/^\s*$|^\s*[,;()](?!\d)|^\.(?:\s|$)|^\s+[-–]\s/.test(after)) return true;
    // `Permit granted` may be the value `Permit` with prose, or a longer value.
    return /^\s/.test(after) ? undefined : false;
  }

  function holds(actual: unknown): boolean | undefined {
    // The number goes on: a sum, a second bound, or thousands after a space.
    if (
      number &&
      typeof actual === 'number' &&
      /^\s*(?:[*/+x×<>]|-\s)\s*[\d(]|^ \d{3}\b/.test(rest.slice(number.length))
    )
      return undefined;
    // `1.000` and `1,000` are one or a thousand, so they count only if that makes no difference.
    if (number && typeof actual === 'number' && /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(number)) {
      const [small, large] = [`${number}0`, number.replace(/[.,]/, '')].map((one) =>
        expectationOf(key, operator, one).holds(actual),
      );
      return operator.startsWith('=') ? small === true || large === true : small === large ? small : undefined;
    }
    const inOrder = ORDER[operator];
    if (!inOrder) {
      const same = equals(actual);
      return operator === '!=' && same !== undefined ? !same : same;
    }
    if (typeof value === 'number')
      return (
        (typeof actual === 'number' || (typeof actual === 'string' && actual.trim() !== '')) &&
        inOrder(Number(actual) - value)
      );
    const date = /^\d{4}-\d\d-\d\d/.exec(String(value))?.[0];
    return date
      ? typeof actual === 'string' && /^\d{4}-/.test(actual) && inOrder(actual.slice(0, 10).localeCompare(date))
      : undefined;
  }

  return { key, expected: operator.startsWith('=') ? value : `${operator} ${String(value)}`, holds };
}

function expectationsIn(written: string): Expectation[] {
  // `300 < bedrag` says what `bedrag > 300` says.
  const text = written
    .replace(/[≤≥≠]/g, (sign) => ({ '≤': '<=', '≥': '>=' })[sign] ?? '!=')
    .replace(
      /(?<![\w.,=<>-])(-?\d+(?:[.,]\d+)?)\s*([<>])(=?)\s*([\p{L}_][\p{L}\d_]*)/gu,
      (_, bound: string, sign: string, equal: string, name: string) =>
        `${name} ${sign === '<' ? '>' : '<'}${equal} ${bound}, ${name}`,
    );
  const starts: RegExpExecArray[] = [];
  const pattern = new RegExp(START);
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    starts.push(found);
    // An equals sign inside a quoted value starts nothing.
    pattern.lastIndex += QUOTED.exec(text.slice(pattern.lastIndex))?.[0].length ?? 0;
  }
  return starts.map(({ 0: whole, 1: key = '', 2: operator = '', index }, at) =>
    expectationOf(
      key,
      operator,
      text.slice(index + whole.length, starts[at + 1]?.index).replace(starts[at + 1] ? /\s+(?:and|en)\s+$/ : /^$/, ''),
    ),
  );
}

function valueAt(outputs: Record<string, unknown>, key: string): unknown {
  const member = (owner: unknown, name: string): unknown =>
    typeof owner === 'object' && owner !== null && Object.hasOwn(owner, name)
      ? (owner as Record<string, unknown>)[name]
      : undefined;
  return Object.hasOwn(outputs, key) ? outputs[key] : key.split('.').reduce(member, outputs);
}

/** Holds the rows of a result against what a case expects. Later rows win; outputs that are not named do not count. */
export function judge(
  expected: unknown,
  rows: readonly Record<string, unknown>[],
  inputs: Record<string, unknown> = {},
): Judgement {
  const outputs = Object.fromEntries(rows.flatMap((row) => Object.entries(row)));
  const isObject = typeof expected === 'object' && expected !== null;
  if (
    NO_OUTPUTS.test(
      isObject ? (Object.keys(expected).length === 0 ? '{}' : '') : typeof expected === 'string' ? expected : '',
    )
  ) {
    const mismatches = Object.entries(outputs).map(([key, actual]) => ({ key, expected: 'no result', actual }));
    return { verdict: mismatches.length > 0 ? 'fail' : 'pass', mismatches };
  }
  const expectations = isObject
    ? Object.entries(Array.isArray(expected) ? {} : expected).map(([key, value]): Expectation => ({
        key,
        expected: value,
        holds: (actual) => isEqual(value, actual),
      }))
    : expectationsIn(typeof expected === 'string' ? expected : '');
  const checked = expectations.map((one) => {
    // Prose often repeats an input: `Rule 1 fires (doel=3.0)`.
    const actual = valueAt(rows.length > 0 ? { ...inputs, ...outputs } : {}, one.key);
    return { key: one.key, expected: one.expected, actual, holds: actual !== undefined && one.holds(actual) };
  });
  const mismatches = checked
    .filter(({ holds }) => holds === false)
    .map(({ key, expected: wanted, actual }) => ({ key, expected: wanted, actual }));
  const unclear = checked.filter(({ holds }) => holds === undefined).map(({ key }) => key);
  const verdict =
    mismatches.length > 0
      ? 'fail'
      : !checked.some(({ key }) => valueAt(outputs, key) !== undefined) || unclear.length > 0
        ? 'unverified'
        : 'pass';
  return { verdict, mismatches, ...(unclear.length > 0 && { unclear }) };
}
