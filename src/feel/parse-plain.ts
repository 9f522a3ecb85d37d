import type { ComparisonOperator, Node } from './ast.js';

const LITERAL = /(-?\d+(?:\.\d+)?)|"([^"\\\n]*)"|(true|false|null)|date\("([\d-]+)"\)/y;
const OPERATOR = /<=?|>=?/y;
const SPACE = /[ \t\r\n]*/y;

/** Reads what most cells hold, without the grammar: literals, `< 18` and `[1..5)`, with commas between them. */
export function plainTests(text: string): Node[] | undefined {
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const literal = (): Node | undefined => {
    take(SPACE);
    const from = at;
    const match = take(LITERAL);
    if (!match) return undefined;
    const [, number, string, word, date] = match;
    const to = at;
    if (number !== undefined) return { kind: 'number', text: number, from, to };
    if (string !== undefined) return { kind: 'string', value: string, from, to };
    if (date !== undefined) {
      const callee: Node = { kind: 'name', name: 'date', from, to: from + 4 };
      const args: Node[] = [{ kind: 'string', value: date, from: from + 5, to: to - 1 }];
      return { kind: 'call', callee, args, names: undefined, from, to };
    }
    return word === 'null' ? { kind: 'null', from, to } : { kind: 'boolean', value: word === 'true', from, to };
  };
  const test = (): Node | undefined => {
    take(SPACE);
    const from = at;
    const operator = take(OPERATOR)?.[0] as ComparisonOperator | undefined;
    if (operator) {
      const operand = literal();
      return operand && { kind: 'unary', operator, operand, from, to: at };
    }
    const open = take(/[[\](]/y)?.[0];
    const start = literal();
    if (!open || !start) return start;
    const end = take(/ *\.\./y) ? literal() : undefined;
    const close = take(/ *([[\])])/y)?.[1];
    if (!end || !close) return undefined;
    return { kind: 'range', start, end, startIncluded: open === '[', endIncluded: close === ']', from, to: at };
  };
  const tests: Node[] = [];
  do {
    const one = test();
    if (!one) return undefined;
    tests.push(one);
    take(SPACE);
  } while (take(/,/y));
  return at === text.length ? tests : undefined;
}
