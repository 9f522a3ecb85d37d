import { CprmvError } from '../model/errors.js';

const MAX_WIDTH = 1000;

/** What follows the colon of a field. */
export interface Spec {
  fill: string;
  align?: string;
  width?: number;
  grouping: string;
  precision?: number;
  type: string;
  /** Where the type starts in the pattern. */
  typePosition: number;
}

export interface Field {
  name: string;
  /** Where the value goes in the result: `c[d]` is `['c', 'd']`. Empty if the field is not reported. */
  keys: readonly string[];
  /** Where the field's brace is in the pattern. */
  position: number;
  spec: Spec;
}

const NAME = /^[\p{L}\p{N}_-]*(?:\.[\p{L}\p{N}_-]+|\[[^\]]+\])*/u;
const OPTIONS =
  /^(?:(?<fill>[^<>=^])?(?<align>[<>=^]))?[ +-]?0?(?<width>\d+)?(?<grouping>[,_]?)(?:\.(?<precision>\d+)?)?/u;

/** Positions count characters, from 1. */
export function invalidPattern(cause: string, position: number): CprmvError {
  return new CprmvError('INVALID_PATTERN', `Invalid unformat pattern at position ${position}: ${cause}.`, { position });
}

/** Splits a pattern into literal text and fields. */
export function parsePattern(pattern: string): (string | Field)[] {
  const characters = [...pattern];
  const pieces: (string | Field)[] = [];
  let literal = '';
  for (let at = 0; at < characters.length; at++) {
    const current = characters[at]!;
    if (current !== '{' && current !== '}') {
      literal += current;
    } else if (characters[at + 1] === current) {
      literal += current;
      at++;
    } else if (current === '}') {
      throw invalidPattern('this "}" closes no field; write "}}" for a literal brace', at + 1);
    } else {
      const close = characters.indexOf('}', at);
      if (close < 0) throw invalidPattern('this "{" is not closed; write "{{" for a literal brace', at + 1);
      pieces.push(literal, parseField(characters.slice(at + 1, close).join(''), at + 1));
      literal = '';
      at = close;
    }
  }
  return [...pieces, literal].filter((piece) => piece !== '');
}

function parseField(body: string, position: number): Field {
  const name = NAME.exec(body)![0];
  const rest = body.slice(name.length);
  const restPosition = position + 1 + [...name].length;
  if (rest !== '' && !rest.startsWith(':')) {
    throw invalidPattern(`a field name cannot hold "${[...rest][0]}"`, restPosition);
  }
  return { name, keys: keysOf(name), position, spec: parseSpec(rest.slice(1), restPosition + 1) };
}

function keysOf(name: string): string[] {
  if (!/^\p{L}/u.test(name)) return [];
  const nested = [...name.matchAll(/\[([^\]]+)\]/g)];
  return [name.slice(0, nested[0]?.index), ...nested.map((match) => match[1]!)];
}

function parseSpec(source: string, position: number): Spec {
  const options = OPTIONS.exec(source)!;
  const { fill, align, width, grouping = '', precision } = options.groups!;
  return {
    fill: fill ?? (align === '=' ? '0' : ' '),
    align,
    width: parseWidth(width, position),
    grouping,
    precision: parseWidth(precision, position),
    type: source.slice(options[0].length),
    typePosition: position + [...options[0]].length,
  };
}

function parseWidth(source: string | undefined, position: number): number | undefined {
  if (source === undefined) return undefined;
  if (Number(source) > MAX_WIDTH) {
    const message = `The width or precision at position ${position} of the unformat pattern is over ${MAX_WIDTH}.`;
    throw new CprmvError('TOO_MUCH_WORK', message, { position });
  }
  return Number(source);
}
