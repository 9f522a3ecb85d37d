import { currentRun, LIMITS, spend, tooMuch } from './run.js';
import { coerce, type FeelType } from './types.js';
import { FeelFunction, type FeelContext, type FeelValue } from './values.js';

export class Scope {
  constructor(
    readonly variables: FeelContext,
    private readonly parent?: Scope,
    /** Set inside a filter, where an unknown name may be a member that this item lacks. */
    readonly lenient: boolean = parent?.lenient ?? false,
  ) {}

  get(name: string): FeelValue | undefined {
    const value = this.variables.get(name);
    return value === undefined ? this.parent?.get(name) : value;
  }

  with(name: string, value: FeelValue): Scope {
    return new Scope(new Map<string, FeelValue>().set(name, value), this);
  }
}

export type Evaluate = (scope: Scope) => FeelValue;

export interface Parameter {
  name: string;
  type: FeelType | undefined;
}

/** A function of a model. Arguments that do not fit give null; a named one that is left out is null. */
export function closure(parameters: Parameter[], body: Evaluate, scope: Scope): FeelFunction {
  const declared = parameters.map(({ name }) => name);
  return new FeelFunction((args, names) => {
    spend(3 + parameters.length);
    if (names ? names.some((name) => !declared.includes(name)) : args.length !== declared.length) return null;
    const variables: FeelContext = new Map();
    for (const [at, { name, type }] of parameters.entries()) {
      const given = args[names ? names.indexOf(name) : at] ?? null;
      const value = type ? coerce(given, type) : given;
      if (value === null && given !== null) return null;
      variables.set(name, value);
    }
    const run = currentRun();
    if (++run.calls > LIMITS.calls) throw tooMuch(`functions call each other more than ${LIMITS.calls} deep`);
    const result = body(new Scope(variables, scope));
    run.calls--;
    return result;
  }, declared);
}
