import { CprmvError } from '../model/errors.js';
import { ARITHMETIC, negate } from './arithmetic.js';
import type { Node, NodeOf } from './ast.js';
import { builtIn } from './builtins/index.js';
import { and, anyOf, COMPARISONS, not } from './compare.js';
import { filter, forEach, quantify } from './iterate.js';
import { memberOf } from './members.js';
import { mentions } from './names.js';
import { parseNumber } from './numbers.js';
import { asOperaton, currentRun, isStandard, spend, type Mode } from './run.js';
import { closure, Scope, type Evaluate } from './scope.js';
import { parseTemporal } from './temporal-text.js';
import { builtInType, typeOf, type TypeFinder } from './types.js';
import { equalTo, testOf } from './unary-tests.js';
import { FeelFunction, FeelRange, type FeelContext, type FeelValue } from './values.js';

const CONSTRUCTORS = ['date', 'time', 'date and time', 'duration'];

function constant(value: FeelValue): Evaluate {
  return () => {
    spend();
    return value;
  };
}

/** What a text means may depend on the mode, so that is all that makes it work again. */
function once(evaluate: Evaluate): Evaluate {
  const values: Partial<Record<Mode, FeelValue>> = {};
  return (scope) => {
    spend();
    return (values[currentRun().mode] ??= evaluate(scope));
  };
}

function unknown(name: string, scope: Scope): null {
  if (scope.lenient) return null;
  // Operaton refuses any name with a space. Text that lacks its quotes must not turn into null here.
  if (name.includes(' ') && currentRun().mode === 'extended') {
    throw new CprmvError('INVALID_INPUT', `There is no variable or function '${name}'.`, { variable: name });
  }
  currentRun().missing.add(name);
  return null;
}

function callOf({ callee, args, names }: NodeOf<'call'>, of: (node: Node) => Evaluate): Evaluate {
  const values = args.map(of);
  const apply = (target: FeelValue, scope: Scope): FeelValue =>
    target instanceof FeelFunction
      ? target.call(
          values.map((value) => value(scope)),
          names,
        )
      : null;
  if (callee.kind !== 'name') {
    const target = of(callee);
    return (scope) => apply(target(scope), scope);
  }
  const { name } = callee;
  const plain: Evaluate = (scope) => apply(builtIn(name) ?? unknown(name, scope), scope);
  const fallback = CONSTRUCTORS.includes(name) && args.every(({ kind }) => kind === 'string') ? once(plain) : plain;
  return (scope) => {
    // A variable `date` does not hide the function `date`.
    const own = scope.get(name);
    return own instanceof FeelFunction ? apply(own, scope) : fallback(scope);
  };
}

function contextOf(entries: [string, Evaluate][]): Evaluate {
  const repeats = new Set(entries.map(([name]) => name)).size < entries.length;
  return (outer) => {
    if (repeats && !asOperaton()) return null;
    spend();
    const context: FeelContext = new Map();
    const scope = new Scope(context, outer);
    for (const [name, value] of entries) context.set(name, value(scope));
    return context;
  };
}

export function external(language: string): Evaluate {
  return () => {
    throw new CprmvError('NOT_SUPPORTED', `A function in ${language} cannot be run here; only FEEL can.`);
  };
}

/** Turns an expression into a closure, which is called inside `within`. Every leaf spends a step. */
export function compile(node: Node, types: TypeFinder = builtInType): Evaluate {
  const of = (child: Node): Evaluate => compile(child, types);
  switch (node.kind) {
    case 'null':
      return constant(null);
    case 'boolean':
    case 'string':
      return constant(node.value);
    case 'number':
      return constant(parseNumber(node.text));
    case 'temporal':
      return once(() => parseTemporal(node.text));
    case 'name': {
      const { name } = node;
      return (scope) => {
        spend();
        const value = scope.get(name);
        if (value !== undefined) return value;
        // An input `count` that was not sent is null, not the function.
        return (isStandard() ? builtIn(name) : undefined) ?? unknown(name, scope);
      };
    }
    case 'negation': {
      const operand = of(node.operand);
      return (scope) => negate(operand(scope));
    }
    case 'arithmetic':
    case 'comparison': {
      const [left, right] = [of(node.left), of(node.right)];
      const apply = node.kind === 'arithmetic' ? ARITHMETIC[node.operator] : COMPARISONS[node.operator];
      return (scope) => apply(left(scope), right(scope));
    }
    case 'and': {
      const [left, right] = [of(node.left), of(node.right)];
      return (scope) => {
        const first = left(scope);
        return first !== false && and(first, right(scope));
      };
    }
    case 'or': {
      const [left, right] = [of(node.left), of(node.right)];
      return (scope) => {
        const first = left(scope);
        return first === true || not(and(not(first), not(right(scope))));
      };
    }
    case 'between': {
      const [value, low, high] = [of(node.value), of(node.low), of(node.high)];
      return (scope) => {
        const one = value(scope);
        return and(COMPARISONS['>='](one, low(scope)), COMPARISONS['<='](one, high(scope)));
      };
    }
    case 'in': {
      const value = of(node.value);
      const tests = node.tests.map((test) =>
        test.kind === 'boolean' && test.to === node.to ? equalTo(test.value) : testOf(test, of),
      );
      return (scope) => {
        const input = value(scope);
        return anyOf(tests, (test) => test(input, scope));
      };
    }
    case 'instance': {
      const [value, type] = [of(node.value), typeOf(node.type, types)];
      return (scope) => {
        const one = value(scope);
        return type ? one !== null && type(one, false) : null;
      };
    }
    case 'unary': {
      const { operator } = node;
      const operand = of(node.operand);
      const [below, above] = [operator.startsWith('<'), operator.startsWith('>')];
      const included = operator.endsWith('=') && operator !== '!=';
      return (scope) => {
        const value = operand(scope);
        return new FeelRange(
          below ? null : value,
          above ? null : value,
          included && !below,
          included && !above,
          operator,
        );
      };
    }
    case 'range': {
      const [start, end] = [of(node.start), of(node.end)];
      return (scope) => new FeelRange(start(scope), end(scope), node.startIncluded, node.endIncluded);
    }
    case 'if': {
      const [condition, whenTrue, whenFalse] = [of(node.condition), of(node.whenTrue), of(node.whenFalse)];
      return (scope) => (condition(scope) === true ? whenTrue(scope) : whenFalse(scope));
    }
    case 'for':
    case 'some':
    case 'every': {
      const loops = node.iterations.map(({ name, source, end }) => ({ name, source: of(source), end: end && of(end) }));
      if (node.kind !== 'for') return quantify(node.kind, loops, of(node.body));
      return forEach(loops, of(node.body), mentions(node.body, 'partial'));
    }
    case 'list': {
      const items = node.items.map(of);
      return (scope) => {
        spend();
        return items.map((item) => item(scope));
      };
    }
    case 'context':
      return contextOf(node.entries.map(({ name, value }) => [name, of(value)]));
    case 'path': {
      const target = of(node.target);
      return (scope) => memberOf(target(scope), node.name);
    }
    case 'filter': {
      const [target, condition] = [of(node.target), of(node.condition)];
      return (scope) => filter(target(scope), condition, scope);
    }
    case 'call':
      return callOf(node, of);
    case 'function': {
      const parameters = node.parameters.map(({ name, type }) => ({ name, type: type && typeOf(type, types) }));
      const body = node.external ? external('Java or PMML') : of(node.body);
      return (scope) => closure(parameters, body, scope);
    }
  }
}
