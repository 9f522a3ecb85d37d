import { isNumber, type FeelNumber } from '../numbers.js';
import { asOperaton, isStandard, spend, spendOnText } from '../run.js';
import { FeelDate, FeelDateTime, FeelTime } from '../temporal.js';
import { FeelFunction, isContext, type FeelContext, type FeelValue } from '../values.js';

const UNFIT = Symbol('unfit');

/** Takes an argument as a type. `undefined` is an argument that was left out. */
export type Accept<T> = (value: FeelValue | undefined) => T | typeof UNFIT;

/** One form of a function. It gives `UNFIT` if the arguments are not for it. */
export type Form = (args: FeelValue[], names?: string[]) => FeelValue | typeof UNFIT;

export type Library = Record<string, Form | Form[]>;

/** A list of one item stands for that item, except in Operaton. */
export function single<T extends FeelValue>(is: (value: FeelValue) => value is T): Accept<T> {
  return (value = null) => {
    const one = Array.isArray(value) && value.length === 1 && !asOperaton() ? (value[0] ?? null) : value;
    if (typeof one === 'string') spendOnText(one);
    return is(one) ? one : UNFIT;
  };
}

export const any: Accept<FeelValue> = (value) => (value === undefined ? UNFIT : value);
export const text = single((value) => typeof value === 'string');
export const boolean = single((value) => typeof value === 'boolean');
export const number: Accept<FeelNumber> = single(isNumber);
export const time = single((value) => value instanceof FeelTime);
export const callable = single((value) => value instanceof FeelFunction);
export const moment = single((value) => value instanceof FeelDate || value instanceof FeelDateTime);

function mapped<T, U>(accept: Accept<T>, convert: (value: T) => U): Accept<U> {
  return (value) => {
    const taken = accept(value);
    return taken === UNFIT ? UNFIT : convert(taken);
  };
}

/** A number without its decimals: a position, a length or a scale. */
export const whole = mapped(number, (value) => value.trunc().toNumber());
export const integer = mapped(
  single((value): value is FeelNumber => isNumber(value) && value.isInteger()),
  (value) => value.toNumber(),
);
export const day = mapped(moment, (value) => (value instanceof FeelDate ? value : value.date));

export const context: Accept<FeelContext> = mapped(single(isContext), (value) => {
  spend(value.size);
  return value;
});

/** An item stands for the list of it, except in Operaton. */
export const list: Accept<FeelValue[]> = (value = null) => {
  if (!Array.isArray(value)) return value === null || asOperaton() ? UNFIT : [value];
  spend(value.length);
  return value;
};

export function listOf<T extends FeelValue>(is: (value: FeelValue) => value is T): Accept<T[]> {
  return (value) => {
    const items = list(value);
    return items !== UNFIT && items.every(is) ? items : UNFIT;
  };
}

export const optional =
  <T>(accept: Accept<T>): Accept<T | undefined> =>
  (value) =>
    value === undefined ? undefined : accept(value);

export const nullable =
  <T>(accept: Accept<T>): Accept<T | undefined> =>
  (value) =>
    value === undefined || value === null ? undefined : accept(value);

/** `parameters` are the names, with commas between them. */
export function form<Args extends unknown[]>(
  parameters: string,
  accepts: { [At in keyof Args]: Accept<Args[At]> },
  body: (...args: Args) => FeelValue,
): Form {
  const declared = parameters ? parameters.split(', ') : [];
  return (args, names) => {
    if (names ? names.some((name) => !declared.includes(name)) : args.length > declared.length) return UNFIT;
    const taken = declared.map((name, at) => accepts[at]?.(args[names ? names.indexOf(name) : at]));
    return taken.includes(UNFIT) ? UNFIT : body(...(taken as Args));
  };
}

/** A function of a list, whose items may also be given as separate arguments. */
export function overItems<T>(accept: Accept<T[]>, body: (items: T[]) => FeelValue, name = 'list'): Form {
  const ofList = form(name, [accept], body);
  return (args, names) =>
    names || (args.length === 1 && Array.isArray(args[0])) ? ofList(args, names) : args.length ? ofList([args]) : UNFIT;
}

/** A function of any number of arguments, at least one. */
export function variadic<T>(accept: Accept<T>, body: (args: T[]) => FeelValue): Form {
  return (args) => {
    const taken = args.map((one) => accept(one));
    return taken.length > 0 && taken.every((one): one is T => one !== UNFIT) ? body(taken) : UNFIT;
  };
}

/** A form that Operaton adds to a function of the standard. */
export const extension =
  (inner: Form): Form =>
  (args, names) =>
    isStandard() ? UNFIT : inner(args, names);

export function functionOf(forms: Form[]): FeelFunction {
  return new FeelFunction((args, names) => {
    spend(3);
    for (const one of forms) {
      const result = one(args, names);
      if (result !== UNFIT) return result;
    }
    return null;
  });
}
