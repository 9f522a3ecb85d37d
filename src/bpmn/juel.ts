import { quote } from '../dmn/checks/check.js';
import { tokensOf, unquote, type Token } from './tokens.js';

type Shape =
  | { kind: 'literal'; value: string | number | boolean | null }
  | { kind: 'name'; name: string }
  /** `a.b`, `a["b"]`, `a[0]` and `a.get("b")`. */
  | { kind: 'member'; parts: [of: Node, key: Node] }
  /** Of a method, the object is the first part. */
  | { kind: 'call'; parts: Node[] }
  | { kind: 'unary'; operator: string; parts: [Node] }
  | { kind: 'binary'; operator: string; parts: [Node, Node] }
  | { kind: 'choice'; parts: [Node, Node, Node] };

/** `execution.getVariable("x")` is a name too, marked as `fetched`. Operators are signs, also if written as words. */
export type Node = Shape & { text: string; fetched?: boolean };

export interface Parsed {
  /** Absent if there is a fault, or if the expression is too long to look into. */
  node?: Node;
  fault?: string;
}

// Also bounds the depth of a tree.
export const MOST_TOKENS = 1000;

const WORDS = { and: '&&', or: '||', not: '!', eq: '==', ne: '!=', lt: '<', gt: '>', le: '<=', ge: '>=' };
const SIGNS = new Map(Object.entries({ ...WORDS, div: '/', mod: '%' }));
const LEVELS = [['||'], ['&&'], ['==', '!='], ['<', '>', '<=', '>='], ['+', '-'], ['*', '/', '%']];
const CONSTANTS = new Map(Object.entries({ true: true, false: false, null: null }));
const ADVICE = new Map(Object.entries({ '=': '==', '===': '==', '!==': '!=', '&': '&&', '|': '||' }));

const isName = (token: Token | undefined): boolean =>
  token?.kind === 'name' && !SIGNS.has(token.text) && !CONSTANTS.has(token.text) && token.text !== 'empty';

class Fault extends Error {}

class Parser {
  private at = 0;
  private openChoices = 0;

  constructor(
    private readonly source: string,
    private readonly tokens: Token[],
  ) {}

  whole(): Node {
    const node = this.choice();
    return this.at < this.tokens.length ? this.fail('an operator') : node;
  }

  private get sign(): string {
    const text = this.tokens[this.at]?.text ?? '';
    return SIGNS.get(text) ?? text;
  }

  private take(sign: string): boolean {
    return this.sign === sign && ++this.at > 0;
  }

  private expect(sign: string): void {
    if (!this.take(sign)) this.fail(quote(sign));
  }

  private fail(wanted: string): never {
    const found = this.tokens[this.at]?.text;
    if (!found) throw new Fault(`it ends too soon. Add ${wanted}`);
    const better = ADVICE.get(found);
    throw new Fault(`${quote(found)} is out of place. Write ${better ? quote(better) : wanted} there`);
  }

  private node(from: number, shape: Shape): Node {
    return { ...shape, text: this.source.slice(this.tokens[from]?.start, this.tokens[this.at - 1]?.end) };
  }

  private choice(): Node {
    const from = this.at;
    const test = this.binary(0);
    if (!this.take('?')) return test;
    this.openChoices++;
    const yes = this.choice();
    this.openChoices--;
    this.expect(':');
    return this.node(from, { kind: 'choice', parts: [test, yes, this.choice()] });
  }

  private binary(lowest: number): Node {
    const from = this.at;
    for (let left = this.unary(); ;) {
      const operator = this.sign;
      const level = LEVELS.findIndex((signs) => signs.includes(operator));
      if (level < lowest) return left;
      this.at++;
      left = this.node(from, { kind: 'binary', operator, parts: [left, this.binary(level + 1)] });
    }
  }

  private unary(): Node {
    const from = this.at;
    const operator = ['!', '-', 'empty'].find((one) => this.take(one));
    if (operator) return this.node(from, { kind: 'unary', operator, parts: [this.unary()] });
    let node = this.primary();
    for (let key = this.key(); key; key = this.key())
      node = this.take('(') ? this.method(from, node, key) : this.node(from, { kind: 'member', parts: [node, key] });
    return node;
  }

  private key(): Node | undefined {
    if (this.take('[')) return this.closed(']');
    if (!this.take('.')) return undefined;
    if (!isName(this.tokens[this.at])) this.fail('a name');
    const value = this.sign;
    return this.node(this.at++, { kind: 'literal', value });
  }

  private method(from: number, of: Node, key: Node): Node {
    const values = this.values();
    const [only] = values.length === 1 ? values : [];
    const method = key.kind === 'literal' && key.value;
    if (only && method === 'get') return this.node(from, { kind: 'member', parts: [of, only] });
    const name = only?.kind === 'literal' && only.value;
    if (method === 'getVariable' && of.text === 'execution' && typeof name === 'string')
      return { ...this.node(from, { kind: 'name', name }), fetched: true };
    return this.node(from, { kind: 'call', parts: [of, ...values] });
  }

  private values(): Node[] {
    const values: Node[] = [];
    if (this.take(')')) return values;
    do values.push(this.choice());
    while (this.take(','));
    this.expect(')');
    return values;
  }

  private closed(sign: string): Node {
    const node = this.choice();
    this.expect(sign);
    return node;
  }

  private primary(): Node {
    if (this.take('(')) return this.closed(')');
    const from = this.at;
    const token = this.tokens[from];
    const value = token && literalOf(token);
    if (!token || (value === undefined && !isName(token))) return this.fail('a value');
    this.at++;
    if (value !== undefined) return this.node(from, { kind: 'literal', value });
    // A function with a prefix: `fn:name(`.
    if (!this.openChoices && this.sign === ':' && this.tokens[this.at + 2]?.text === '(') this.at += 2;
    return this.node(
      from,
      this.take('(') ? { kind: 'call', parts: this.values() } : { kind: 'name', name: token.text },
    );
  }
}

function literalOf(token: Token): string | number | boolean | null | undefined {
  if (token.kind === 'number') return Number(token.text);
  return token.kind === 'string' && !token.text.startsWith('`') ? unquote(token) : CONSTANTS.get(token.text);
}

export function parseTokens(source: string, tokens: Token[]): Parsed {
  if (tokens.length > MOST_TOKENS) return {};
  try {
    return { node: new Parser(source, tokens).whole() };
  } catch (error) {
    if (error instanceof Fault) return { fault: error.message };
    throw error;
  }
}

/** A condition is one `${…}` or `#{…}`. With anything around that, the engine makes a text of it. */
export function parseJuel(text: string): Parsed {
  const oneExpression = { fault: 'the engine takes it for text. Put the whole condition in one `${…}`' };
  if (!/^[$#]\{/.test(text)) return oneExpression;
  const source = text.slice(2);
  const tokens = tokensOf(source, false);
  const end = tokens.findIndex((token) => token.text === '}');
  if (end < 0) return { fault: 'it has no end. Close its strings, and end it with `}`' };
  if (end < tokens.length - 1) return oneExpression;
  const hasOtherEscape = ({ kind, text }: Token): boolean =>
    kind === 'string' && [...text.matchAll(/\\([^])/g)].some(([, next]) => next !== '\\' && next !== text[0]);
  if (tokens.some(hasOtherEscape)) return { fault: 'a string has an unknown escape. Write a backslash as `\\\\`' };
  return parseTokens(source, tokens.slice(0, end));
}

/** A node and all under it. */
export function nodesOf(top: Node | undefined): Node[] {
  const nodes = top ? [top] : [];
  for (const node of nodes) if ('parts' in node) nodes.push(...node.parts);
  return nodes;
}
