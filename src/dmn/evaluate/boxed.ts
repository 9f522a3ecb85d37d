import { external } from '../../feel/compile.js';
import { builtIn } from '../../feel/builtins/index.js';
import { forEach, itemScope } from '../../feel/iterate.js';
import { spend } from '../../feel/run.js';
import { closure, Scope, type Evaluate } from '../../feel/scope.js';
import { coerce } from '../../feel/types.js';
import { FeelFunction, type FeelContext, type FeelValue } from '../../feel/values.js';
import type { Binding, Expression, FunctionDefinition } from '../model.js';
import { compileTable } from './table.js';
import type { Texts } from './texts.js';

export function typed(evaluate: Evaluate, typeRef: string | undefined, texts: Texts): Evaluate {
  const type = typeRef && texts.types(typeRef);
  return type ? (scope) => coerce(evaluate(scope), type) : evaluate;
}

export function compileFunction(
  { parameters, body, language }: FunctionDefinition,
  texts: Texts,
  resultType?: string,
): Evaluate {
  const declared = parameters.map(({ name, typeRef }) => ({ name, type: typeRef ? texts.types(typeRef) : undefined }));
  const evaluate = /^f(?:eel)?$/i.test(language)
    ? typed(compileBoxed(body, texts), resultType, texts)
    : external(language);
  return (scope) => closure(declared, evaluate, scope);
}

function bound({ variable, value }: Binding, texts: Texts): Evaluate {
  return typed(compileBoxed(value, texts), variable?.typeRef, texts);
}

function contextOf(bindings: Binding[], texts: Texts): Evaluate {
  const entries = bindings.map((entry) => ({ name: entry.variable?.name, evaluate: bound(entry, texts) }));
  return (outer) => {
    const context: FeelContext = new Map();
    const scope = new Scope(context, outer);
    for (const { name, evaluate } of entries) {
      spend();
      if (name === undefined) return evaluate(scope);
      context.set(name, evaluate(scope));
    }
    return context;
  };
}

/** Null unless the condition is true or false for every item. */
function verdicts(source: FeelValue, condition: (item: FeelValue) => FeelValue): [FeelValue, boolean][] | null {
  if (source === null) return null;
  const pairs = (Array.isArray(source) ? source : [source]).map((item): [FeelValue, FeelValue] => {
    spend();
    return [item, condition(item)];
  });
  return pairs.every((pair): pair is [FeelValue, boolean] => typeof pair[1] === 'boolean') ? pairs : null;
}

function untyped(expression: Expression, texts: Texts): Evaluate {
  const of = (part: Expression | undefined): Evaluate => compileBoxed(part, texts);
  switch (expression.kind) {
    case 'literal':
      return texts.expression(expression);
    case 'table': {
      const table = compileTable(expression, '', texts);
      return (scope) => table(scope).value;
    }
    case 'function':
      return compileFunction(expression, texts);
    case 'context':
      return contextOf(expression.entries, texts);
    case 'invocation': {
      const name = expression.callee?.kind === 'literal' ? expression.callee.text : '';
      const callee = of(expression.callee);
      const names = expression.bindings.map(({ variable }) => variable?.name ?? '');
      const args = expression.bindings.map(({ value }) => of(value));
      return (scope) => {
        const target = scope.get(name) ?? builtIn(name) ?? callee(scope);
        return target instanceof FeelFunction
          ? target.call(
              args.map((one) => one(scope)),
              names,
            )
          : null;
      };
    }
    case 'list': {
      const items = expression.items.map(of);
      return (scope) => items.map((item) => item(scope));
    }
    case 'relation': {
      const rows = expression.rows.map((row) =>
        expression.columns.map(({ name, typeRef }, at) => ({ name, evaluate: typed(of(row[at]), typeRef, texts) })),
      );
      return (scope) => rows.map((row) => new Map(row.map(({ name, evaluate }) => [name, evaluate(scope)])));
    }
    case 'conditional': {
      const [condition, whenTrue, whenFalse] = [
        of(expression.condition),
        of(expression.whenTrue),
        of(expression.whenFalse),
      ];
      return (scope) => {
        const holds = condition(scope) ?? false;
        return typeof holds === 'boolean' ? (holds ? whenTrue : whenFalse)(scope) : null;
      };
    }
    case 'filter': {
      const [source, match] = [of(expression.collection), of(expression.match)];
      return (scope) =>
        verdicts(source(scope), (item) => match(itemScope(item, scope)) ?? false)?.flatMap(([item, holds]) =>
          holds ? [item] : [],
        ) ?? null;
    }
    case 'for':
      return forEach([{ name: expression.variable, source: of(expression.collection) }], of(expression.body), true);
    default: {
      const [source, body] = [of(expression.collection), of(expression.body)];
      return (scope) => {
        const answers = verdicts(source(scope), (item) => body(scope.with(expression.variable, item)))?.map(
          ([, holds]) => holds,
        );
        if (!answers) return null;
        return expression.kind === 'some' ? answers.includes(true) : !answers.includes(false);
      };
    }
  }
}

/** Any expression of a model, with the conversion to its type. */
export function compileBoxed(expression: Expression | undefined, texts: Texts): Evaluate {
  if (!expression) return () => null;
  const evaluate = untyped(expression, texts);
  // Tools write the type of a function's result on the function.
  return expression.kind === 'function' ? evaluate : typed(evaluate, expression.typeRef, texts);
}
