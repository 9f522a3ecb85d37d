import type { Element } from '../readers/xml/document.js';
import type { Subject } from './subject.js';

/** What the gateway puts in every process instance, from the caller's token. */
export const RESERVED = ['municipality', 'initiator', 'assuranceLevel', 'applicantId'];

interface Use {
  name: string;
  element: Element;
  line?: number;
}

/** Each variable once: where it is first set, or else where a condition first reads it. */
export function variablesOf({ writes, conditions }: Subject): Use[] {
  const reads = conditions.flatMap(({ element, nodes }) =>
    nodes.flatMap((node) => (node.kind === 'name' ? [{ name: node.name, element }] : [])),
  );
  const first = new Map<string, Use>();
  for (const use of [...writes, ...reads]) if (!first.has(use.name)) first.set(use.name, use);
  return [...first.values()];
}

export const isCamelCase = (name: string): boolean => /^\p{Ll}[\p{L}\p{M}\p{N}]*$/u.test(name);

/** A name to suggest. */
export function camelCaseOf(name: string): string {
  const words = name
    .slice(0, 200)
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean);
  const joined = words
    .map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word))
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
  // Of `AOWDatum`, the D starts the next word.
  const lowered = joined.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll})|^\p{Lu}+/u, (start) => start.toLowerCase());
  return isCamelCase(lowered) ? lowered : `value${joined}`;
}
