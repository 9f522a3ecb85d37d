import type { Element } from '../readers/xml/document.js';
import { createPredecessors } from './flow.js';
import type { Node } from './juel.js';
import { groupBy, isBpmn, lineageOf, ownerOf } from './read.js';
import type { Script } from './script.js';
import { BOOLEAN, NUMBER, opened, type Type } from './types.js';
import type { Write, Writes } from './writes.js';

/** The type of an expression at a place in the process. */
export type Tracer = (node: Node, element: Element) => Type | undefined;

// Past these a type is not known. They bound the work on a large or a circular model.
const MOST_STEPS = 500;
const MOST_DEPTH = 100;

/** Where nobody outside the model gets a chance to set variables. */
const SEALED = ['sequenceFlow', 'exclusiveGateway', 'inclusiveGateway', 'scriptTask', 'businessRuleTask', 'task'];

export const COMPARISONS = ['==', '!=', '<', '>', '<=', '>='];

export function createTracer(elements: Element[], { writes, scripts, opaque }: Writes): Tracer {
  const before = createPredecessors(elements);
  const writers = groupBy(
    writes.filter(({ elsewhere }) => !elsewhere),
    ({ name }) => name,
  );
  const mutated = new Set(scripts.flatMap(({ mutates, mentions }) => (mutates ? [...mentions] : [])));
  const clouded = new Set(opaque.flatMap(lineageOf));
  const known = new Map<Node, Type | undefined>();
  let depth = 0;

  /** Walks back from a place to the write. `open` if a value may also come from outside the model. */
  function wayBack(write: Write, element: Element): 'sealed' | 'open' | undefined {
    const holders = new Set(lineageOf(write.element));
    const start = ownerOf(element);
    if (write.element === start && element.name === 'outputParameter') return 'sealed';
    const seen = new Set(before(start));
    let [found, open] = [false, !isBpmn(start, ...SEALED) || seen.size === 0];
    for (const step of seen) {
      if (clouded.has(step) || seen.size > MOST_STEPS) return undefined;
      if (holders.has(step)) {
        found = true;
        open ||= step !== write.element && !isBpmn(step, ...SEALED);
        continue;
      }
      const earlier = before(step);
      open ||= earlier.length === 0 || !isBpmn(step, ...SEALED);
      for (const one of earlier.slice(0, MOST_STEPS)) seen.add(one);
    }
    return found ? (open ? 'open' : 'sealed') : undefined;
  }

  function typeOfVariable(name: string, element: Element): Type | undefined {
    const [write, another] = writers.get(name) ?? [];
    if (!write || another) return undefined;
    const way = wayBack(write, element);
    const type = way && (write.value ? typeOf(write.value, write.element, write.script) : write.type);
    if (type?.kind === 'Map' && mutated.has(name)) return { kind: 'Map' };
    // A script may skip its assignment, and leave a value that came from outside.
    return way === 'open' || write.script ? opened(type) : type;
  }

  function derive(node: Node, element: Element, script: Script | undefined): Type | undefined {
    const of = (part: Node | undefined): Type | undefined => part && typeOf(part, element, script);
    switch (node.kind) {
      case 'literal':
        if (typeof node.value === 'string') return { kind: 'String', values: new Set([node.value]) };
        return node.value === null ? undefined : typeof node.value === 'number' ? NUMBER : BOOLEAN;
      case 'name':
        if (!node.fetched && script?.locals.has(node.name)) return of(script.locals.get(node.name));
        return typeOfVariable(node.name, element);
      case 'member': {
        const [holder, key] = [of(node.parts[0]), node.parts[1]];
        if (key.kind !== 'literal') return undefined;
        if (holder?.kind === 'List') return typeof key.value === 'number' ? holder.item : undefined;
        if (holder?.kind !== 'Map') return undefined;
        const field = holder.fields?.get(String(key.value));
        return holder.open ? opened(field) : field;
      }
      case 'unary':
        return node.operator === '-' ? NUMBER : BOOLEAN;
      case 'binary': {
        if (COMPARISONS.includes(node.operator)) return BOOLEAN;
        const wanted = ['&&', '||'].includes(node.operator) ? BOOLEAN : NUMBER;
        // In a script, `+` also joins texts and `||` gives one of its operands.
        return !script || node.parts.every((part) => of(part)?.kind === wanted.kind) ? wanted : undefined;
      }
      case 'choice': {
        const [yes, no] = [of(node.parts[1]), of(node.parts[2])];
        return yes && yes.kind === no?.kind ? { kind: yes.kind } : undefined;
      }
      case 'call':
        return undefined;
    }
  }

  function typeOf(node: Node, element: Element, script?: Script): Type | undefined {
    if (!known.has(node) && depth < MOST_DEPTH) {
      known.set(node, undefined);
      depth++;
      known.set(node, derive(node, element, script));
      depth--;
    }
    return known.get(node);
  }

  return typeOf;
}
