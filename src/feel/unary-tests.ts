import type { Node, UnaryTests } from './ast.js';
import { anyOf, COMPARISONS, equal, inRange, not, same, type Truth } from './compare.js';
import { mentions } from './names.js';
import { asOperaton } from './run.js';
import type { Evaluate, Scope } from './scope.js';
import { FeelRange, type FeelValue } from './values.js';

export type Test = (input: FeelValue, scope: Scope) => Truth;

type Compile = (node: Node) => Evaluate;

const LITERALS: Node['kind'][] = ['null', 'number', 'string', 'temporal'];
const CONDITIONS: Node['kind'][] = ['comparison', 'and', 'or', 'between', 'in', 'instance', 'some', 'every', 'call'];

function matches(input: FeelValue, value: FeelValue): Truth {
  if (value instanceof FeelRange) return inRange(input, value);
  if (!Array.isArray(value)) return equal(input, value);
  const holds = (item: FeelValue): boolean =>
    item instanceof FeelRange && !asOperaton() ? inRange(input, item) === true : same(input, item);
  return value.some(holds) || same(input, value);
}

/** Only on its own is `true` a value to Operaton. Elsewhere it is an expression, so `not(true)` matches nothing. */
export function equalTo(value: boolean): Test {
  return (input) => equal(input, value);
}

/** One positive unary test. `aliases` are the other names of the input in a cell of a table. */
export function testOf(node: Node, compile: Compile, aliases?: string[]): Test {
  if (node.kind === 'unary' && !mentions(node, '?')) {
    const [operand, holds] = [compile(node.operand), COMPARISONS[node.operator]];
    return (input, scope) => holds(input, operand(scope));
  }
  const evaluate = compile(node);
  if (LITERALS.includes(node.kind)) return (input, scope) => equal(input, evaluate(scope));
  if (mentions(node, '?')) {
    return (input, scope) => {
      const value = evaluate(scope.with('?', input));
      return typeof value === 'boolean' ? value : null;
    };
  }
  const isCondition = aliases !== undefined && CONDITIONS.includes(node.kind);
  const namesInput = isCondition && aliases.some((alias) => mentions(node, alias));
  return (input, scope) => {
    const value = evaluate(scope);
    if (typeof value !== 'boolean') return matches(input, value);
    // In Operaton any expression that is true matches, and one that is false still matches an input that is false.
    if (asOperaton()) return value || input === false;
    return namesInput || (isCondition && typeof input !== 'boolean') ? value : equal(input, value);
  };
}

/** The content of a cell. */
export function compileTests(ast: UnaryTests, compile: Compile, aliases: string[] = []): Test {
  if (ast.kind === 'any') return () => true;
  const [first] = ast.tests;
  if (first?.kind === 'boolean' && first.from === ast.from && first.to === ast.to) return equalTo(first.value);
  const tests = ast.tests.map((node) => testOf(node, compile, aliases));
  const [only] = tests;
  const any: Test = only && tests.length === 1 ? only : (input, scope) => anyOf(tests, (test) => test(input, scope));
  const whole: Test = ast.negated ? (input, scope) => not(any(input, scope)) : any;
  const used = aliases.filter((alias) => mentions(ast, alias));
  if (used.length === 0) return whole;
  return (input, scope) =>
    whole(
      input,
      used.reduce((inner, alias) => inner.with(alias, input), scope),
    );
}
