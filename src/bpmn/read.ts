import type { Limits } from '../model/limits.js';
import { parseDocument, type Element } from '../readers/xml/document.js';

export const BPMN = 'http://www.omg.org/spec/BPMN/20100524/MODEL';
export const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

const PREFIXES = new Map([
  ['http://camunda.org/schema/1.0/bpmn', 'camunda'],
  ['http://operaton.org/schema/1.0/bpmn', 'operaton'],
  [XSI, 'xsi'],
]);

export function parseBpmn(source: Buffer | string, limits: Pick<Limits, 'depth'>): Promise<Element> {
  return parseDocument(source, { maxDepth: limits.depth, prefixOf: (namespace) => PREFIXES.get(namespace) });
}

export function isBpmn(element: Element | undefined, ...names: string[]): boolean {
  return element?.namespace === BPMN && names.includes(element.name);
}

/** Whether it is one of these extension elements, in Operaton's namespace or in Camunda's. */
export function isEngine(element: Element | undefined, ...names: string[]): boolean {
  return element !== undefined && PREFIXES.has(element.namespace) && names.includes(element.name);
}

export const isTrue = (text: string | undefined): boolean => text === 'true' || text === '1';

/** The element and all that hold it, from the inside out. */
export function lineageOf(element: Element): Element[] {
  const lineage = [];
  for (let one: Element | undefined = element; one; one = one.parent) lineage.push(one);
  return lineage;
}

const CONTAINERS = ['process', 'subProcess', 'transaction', 'adHocSubProcess'];

/** The task, event, gateway or flow that an element is, or is part of. */
export function ownerOf(element: Element): Element {
  const isOwner = (one: Element): boolean => isBpmn(one.parent, ...CONTAINERS) && one.name !== 'extensionElements';
  return lineageOf(element).find((one) => isOwner(one) || isBpmn(one, 'process')) ?? element;
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
