import { normalizeContextKey, type parser } from '@bpmn-io/lezer-feel';
import type { ArithmeticOperator, ComparisonOperator, Iteration, Node, Span, TypeNode, UnaryTests } from './ast.js';
import { FeelSyntaxError, unexpected } from './syntax-error.js';

export type Syntax = ReturnType<typeof parser.parse>['topNode'];

/** Each `else if` and each term of a sum counts as a level. */
export const MAX_DEPTH = 400;

const ESCAPES: Record<string, string | undefined> = { n: '\n', r: '\r', t: '\t', '"': '"', "'": "'", '\\': '\\' };

/** An escape that FEEL does not know keeps its backslash, as regular expressions need: `"\d"`. */
function unquote(literal: string): string {
  return literal.slice(1, -1).replace(/\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{6}|.)/gs, (escape) => {
    if (escape.length === 2) return ESCAPES[escape.charAt(1)] ?? escape;
    const code = parseInt(escape.slice(2), 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : escape;
  });
}

const BINDING: Partial<Record<Node['kind'], number>> = { or: 1, and: 2, comparison: 3, between: 3, in: 3, instance: 4 };

function partsOf(syntax: Syntax): Syntax[] {
  const parts = [];
  for (let part = syntax.firstChild; part; part = part.nextSibling) if (!part.type.isSkipped) parts.push(part);
  return parts;
}

/** Turns the tree of the grammar into the AST. */
export class TreeReader {
  /** `a + b` and `a+b` are one name; a use gets the spelling of the declaration. */
  private readonly spellings = new Map<string, string>();
  /** The nodes in brackets, with where their brackets end. */
  private readonly bracketed = new Map<Node, number>();
  private depth = 0;

  constructor(
    private readonly text: string,
    names: string[],
  ) {
    for (const name of names) this.spellings.set(normalizeContextKey(name), name);
  }

  expression(top: Syntax): Node {
    return this.node(this.part(top, 0));
  }

  unaryTests(top: Syntax): UnaryTests {
    const span = { from: 0, to: this.text.length };
    const tests = top.getChild('PositiveUnaryTests');
    if (!tests) return { kind: 'any', ...span };
    const nodes = this.nodes(partsOf(tests));
    for (let first of nodes.filter(({ kind }) => kind === 'and' || kind === 'or')) {
      while (first.kind === 'and' || first.kind === 'or') first = first.left;
      if (first.kind !== 'unary' && first.kind !== 'range') continue;
      throw new FeelSyntaxError(
        "A unary test cannot be joined with 'and' or 'or'. Use a comma, or compare ? itself.",
        first.to,
      );
    }
    return { kind: 'tests', negated: top.getChild('not') !== null, tests: nodes, ...span };
  }

  private source({ from, to }: Syntax): string {
    return this.text.slice(from, to);
  }

  private part(syntax: Syntax, index: number): Syntax {
    const part = partsOf(syntax).at(index);
    if (!part) throw unexpected(this.text, syntax.to);
    return part;
  }

  private spelled(syntax: Syntax): string {
    const source = this.source(syntax);
    if (source.startsWith('`')) return source.slice(1, -1);
    return source
      .replace(/\/\*.*?\*\/|\/\/.*?$/gms, ' ')
      .replace(/\s+/g, ' ')
      .trim();
  }

  private declared(syntax: Syntax): string {
    const name = this.source(syntax).startsWith('"') ? unquote(this.source(syntax)) : this.spelled(syntax);
    this.spellings.set(normalizeContextKey(name), name);
    return name;
  }

  private used(syntax: Syntax): string {
    const name = this.spelled(syntax);
    return this.source(syntax).startsWith('`') ? name : (this.spellings.get(normalizeContextKey(name)) ?? name);
  }

  private nodes(parts: Syntax[]): Node[] {
    return parts.map((part) => this.node(part));
  }

  private nested<T>(syntax: Syntax, read: () => T): T {
    if (++this.depth > MAX_DEPTH) {
      throw new FeelSyntaxError(`The expression nests more than ${MAX_DEPTH} deep.`, syntax.from);
    }
    const result = read();
    this.depth--;
    return result;
  }

  private node(syntax: Syntax): Node {
    return this.nested(syntax, () => this.read(syntax));
  }

  private read(syntax: Syntax): Node {
    const span = { from: syntax.from, to: syntax.to };
    const parts = partsOf(syntax);
    const at = (index: number): Node => this.node(this.part(syntax, index));
    const word = (index: number): string => this.source(this.part(syntax, index));
    const until = (last: Node): Span => ({ from: syntax.from, to: this.bracketed.get(last) ?? last.to });
    switch (syntax.name) {
      case 'null':
        return { kind: 'null', ...span };
      case 'BooleanLiteral':
        return { kind: 'boolean', value: this.source(syntax) === 'true', ...span };
      case 'NumericLiteral':
        return { kind: 'number', text: this.spelled(syntax).replaceAll(' ', ''), ...span };
      case 'StringLiteral':
        return { kind: 'string', value: unquote(this.source(syntax)), ...span };
      case 'AtLiteral':
        return { kind: 'temporal', text: unquote(word(-1)), ...span };
      case '?':
      case 'VariableName':
      case 'SpecialFunctionName':
      case 'DateTimeConstructor':
        return { kind: 'name', name: this.used(syntax), ...span };
      case 'ParenthesizedExpression': {
        const inner = at(1);
        this.bracketed.set(inner, syntax.to);
        return inner;
      }
      case 'PositiveUnaryTest':
      case 'FunctionBody':
        return at(0);
      case 'SimplePositiveUnaryTest':
        if (parts.length === 1) return at(0);
        return this.attach(3, at(1), (operand) => ({
          kind: 'unary',
          operator: word(0) as ComparisonOperator,
          operand,
          ...until(operand),
        }));
      case 'Interval': {
        const [startIncluded, endIncluded] = [word(0) === '[', word(-1) === ']'];
        return { kind: 'range', start: at(1), end: at(3), startIncluded, endIncluded, ...span };
      }
      case 'ArithmeticExpression': {
        if (parts.length === 2) return { kind: 'negation', operand: at(1), ...span };
        const operator = word(1).replace('^', '**') as ArithmeticOperator;
        const left = at(0);
        return this.attach(4, at(2), (right) => ({ kind: 'arithmetic', operator, left, right, ...until(right) }));
      }
      case 'Conjunction':
      case 'Disjunction': {
        const [kind, left] = [word(1) as 'and' | 'or', this.operand(at(0))];
        return this.attach(kind === 'or' ? 1 : 2, at(2), (right) => ({
          kind,
          left,
          right: this.operand(right),
          ...until(right),
        }));
      }
      case 'Comparison': {
        const [value, operator] = [at(0), word(1)];
        if (operator === 'between') {
          const low = at(2);
          return this.attach(3, at(4), (high) => ({ kind: 'between', value, low, high, ...until(high) }));
        }
        if (operator !== 'in') {
          const head = { kind: 'comparison', operator: operator as ComparisonOperator, left: value } as const;
          return this.attach(3, at(2), (right) => ({ ...head, right: this.operand(right), ...until(right) }));
        }
        if (parts.length > 3 || word(2).startsWith('?')) {
          const tests = syntax.getChild('PositiveUnaryTests');
          return {
            kind: 'in',
            value,
            tests: this.nodes(tests ? partsOf(tests) : syntax.getChildren('PositiveUnaryTest')),
            ...span,
          };
        }
        return this.attach(3, at(2), (test) => ({ kind: 'in', value, tests: [test], ...until(test) }));
      }
      case 'InstanceOfExpression':
        return { kind: 'instance', value: at(0), type: this.type(this.part(syntax, -1)), ...span };
      case 'IfExpression':
        return { kind: 'if', condition: at(1), whenTrue: at(3), whenFalse: at(5), ...span };
      case 'ForExpression':
      case 'QuantifiedExpression': {
        const iterations = partsOf(this.part(syntax, 1)).map((one) => this.iteration(one));
        return { kind: word(0) as 'for' | 'some' | 'every', iterations, body: at(-1), ...span };
      }
      case 'List':
        return { kind: 'list', items: this.nodes(parts.slice(1, -1)), ...span };
      case 'Context': {
        const entries = syntax
          .getChildren('ContextEntry')
          .map((one) => ({ name: this.declared(this.part(one, 0)), value: this.node(this.part(one, -1)) }));
        return { kind: 'context', entries, ...span };
      }
      case 'PathExpression':
        return { kind: 'path', target: at(0), name: this.used(this.part(syntax, -1)), ...span };
      case 'FilterExpression':
        return { kind: 'filter', target: at(0), condition: at(2), ...span };
      case 'DateTimeLiteral':
      case 'FunctionInvocation': {
        if (parts.length === 1) return at(0);
        const callee = at(0);
        const named = syntax.getChild('NamedParameters')?.getChildren('NamedParameter');
        const positional = syntax.getChild('PositionalParameters');
        const args = this.nodes(named?.map((one) => this.part(one, -1)) ?? (positional ? partsOf(positional) : []));
        return { kind: 'call', callee, args, names: named?.map((one) => this.used(this.part(one, 0))), ...span };
      }
      case 'FunctionDefinition': {
        const parameters = (syntax.getChild('FormalParameters')?.getChildren('FormalParameter') ?? []).map((one) => {
          const type = one.getChild('Type');
          return { name: this.declared(this.part(one, 0)), type: type ? this.type(type) : undefined };
        });
        return { kind: 'function', parameters, body: at(-1), external: syntax.getChild('external') !== null, ...span };
      }
      default:
        throw unexpected(this.text, syntax.from);
    }
  }

  /** The grammar lets `in` and `<` take all that follows: `x in [1..2] and y` as `x in ([1..2] and y)`. This undoes it. */
  private attach(binding: number, right: Node, build: (operand: Node) => Node): Node {
    if (this.bracketed.has(right) || (BINDING[right.kind] ?? Infinity) > binding) return build(right);
    if ('left' in right) {
      const left = this.attach(binding, right.left, build);
      return { ...right, left, from: left.from };
    }
    if (right.kind !== 'between' && right.kind !== 'in' && right.kind !== 'instance') return build(right);
    const value = this.attach(binding, right.value, build);
    return { ...right, value, from: value.from };
  }

  /** The grammar takes `a == b` and `>= 1 and < 5`, which would silently never hold. */
  private operand(node: Node): Node {
    if (node.kind !== 'unary' || this.bracketed.has(node)) return node;
    const hint = node.operator === '=' ? 'Equality is one =.' : 'For two bounds, write a range such as [1..5).';
    throw new FeelSyntaxError(`'${node.operator}' has nothing on its left. ${hint}`, node.from);
  }

  private iteration(syntax: Syntax): Iteration {
    const context = this.part(syntax, -1);
    return {
      name: this.declared(this.part(syntax, 0)),
      source: this.node(this.part(context, 0)),
      end: partsOf(context).length > 1 ? this.node(this.part(context, -1)) : undefined,
    };
  }

  private type(outer: Syntax): TypeNode {
    return this.nested(outer, (): TypeNode => {
      const syntax = this.part(outer, 0);
      const inside = (list: string): Syntax[] => {
        const found = syntax.getChild(list);
        return found ? partsOf(found) : [];
      };
      switch (syntax.name) {
        case 'ListType':
          return {
            kind: this.source(syntax).startsWith('range') ? 'range' : 'list',
            item: this.type(this.part(syntax, 2)),
          };
        case 'ContextType': {
          const entries = inside('ContextEntryTypes').map((one) => ({
            name: this.spelled(this.part(one, 0)),
            type: this.type(this.part(one, -1)),
          }));
          return { kind: 'context', entries };
        }
        case 'FunctionType': {
          const parameters = inside('ArgumentTypes').map((one) => this.type(this.part(one, 0)));
          return { kind: 'function', parameters, result: this.type(this.part(syntax, -1)) };
        }
        default:
          return { kind: 'named', name: this.spelled(syntax) };
      }
    });
  }
}
