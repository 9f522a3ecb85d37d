import { allOf, anyOf, type Truth } from './compare.js';
import { isNumber, numberOf } from './numbers.js';
import { allowItems, asOperaton, spend } from './run.js';
import { Scope, type Evaluate } from './scope.js';
import { FeelDate } from './temporal.js';
import { FeelRange, isContext, type FeelValue } from './values.js';

export interface Loop {
  name: string;
  source: Evaluate;
  end?: Evaluate | undefined;
}

function counted(distance: number, itemAt: (offset: number) => FeelValue): FeelValue[] {
  const length = Math.abs(distance) + 1;
  allowItems(length);
  return Array.from({ length }, (_, at) => {
    spend();
    return itemAt(distance < 0 ? -at : at);
  });
}

function itemsOf({ source, end }: Loop, scope: Scope): FeelValue[] | null {
  const first = source(scope);
  if (!end) {
    if (Array.isArray(first)) return first;
    return first === null || first instanceof FeelRange || asOperaton() ? null : [first];
  }
  const last = end(scope);
  if (first instanceof FeelDate && last instanceof FeelDate && !asOperaton()) {
    return counted(last.epochDay - first.epochDay, (offset) => FeelDate.ofEpochDay(first.epochDay + offset));
  }
  if (!isNumber(first) || !isNumber(last) || !first.isInteger() || !last.isInteger()) return null;
  return counted(last.minus(first).toNumber(), (offset) => first.plus(numberOf(offset)));
}

/** One scope for each combination of the loop variables; null if a source cannot be iterated. */
function scopesOf(loops: Loop[], outer: Scope): Scope[] | null {
  let scopes = [outer];
  for (const loop of loops) {
    const next: Scope[] = [];
    for (const scope of scopes) {
      const items = itemsOf(loop, scope);
      if (!items) return null;
      allowItems(next.length + items.length);
      for (const item of items) {
        spend(2);
        next.push(scope.with(loop.name, item));
      }
    }
    scopes = next;
  }
  return scopes;
}

export function forEach(loops: Loop[], body: Evaluate, usesPartial: boolean): Evaluate {
  return (outer) => {
    const scopes = scopesOf(loops, outer);
    if (!scopes) return null;
    const results: FeelValue[] = [];
    for (const scope of scopes) {
      spend(usesPartial ? 1 + (results.length >> 6) : 1);
      results.push(body(usesPartial ? scope.with('partial', results.slice()) : scope));
    }
    return results;
  };
}

export function quantify(kind: 'some' | 'every', loops: Loop[], body: Evaluate): (scope: Scope) => Truth {
  return (outer) => {
    const scopes = scopesOf(loops, outer);
    return scopes && (kind === 'some' ? anyOf : allOf)(scopes, body);
  };
}

/** In a filter, `item` is the item, and so are the members of an item that is a context. */
export function itemScope(item: FeelValue, outer: Scope): Scope {
  spend(2);
  const scope = new Scope(new Map<string, FeelValue>().set('item', item), outer, true);
  return isContext(item) ? new Scope(item, scope) : scope;
}

/** `list[condition]` and `list[position]`. */
export function filter(target: FeelValue, condition: Evaluate, scope: Scope): FeelValue {
  if (target === null || (asOperaton() && !Array.isArray(target))) return null;
  const items = Array.isArray(target) ? target : [target];
  const first = condition(itemScope(items[0] ?? null, scope));
  if (isNumber(first)) {
    const position = first.trunc().toNumber();
    return position === 0 ? null : (items.at(position > 0 ? position - 1 : position) ?? null);
  }
  return items.filter((item, at) => (at === 0 ? first : condition(itemScope(item, scope))) === true);
}
