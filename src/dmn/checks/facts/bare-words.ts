import type { Subject } from '../subject.js';
import { kindOfType } from './constant.js';
import { topNodes, type Site } from './sites.js';

/** The unknown names that stand alone in a cell, where a string or a boolean was meant. */
export function bareWords(site: Site, { scope, graph }: Subject): string[] {
  if (site.names.length === 0 || (site.role !== 'test' && site.role !== 'result')) return [];
  const isText = kindOfType(site.typed?.attributes.typeRef?.trim()) === 'string';
  const alone = new Set(topNodes(site).flatMap((node) => (node.kind === 'name' ? node.name : [])));
  // A model need not declare what callers send, so a word that is written like a variable is taken for one.
  const isVariable = (name: string): boolean =>
    /^null$/i.test(name) ||
    /^\p{Ll}[\p{Ll}\d]*(?:\p{Lu}|_)\S*$/u.test(name) ||
    scope().headsColumn(name) ||
    graph.givers(name).some((giver) => giver !== site.owner);
  return scope()
    .unknownIn(site)
    .map(({ name }) => name)
    .filter((name) => alone.has(name) && (/^(?:true|false)$/i.test(name) || (isText && !isVariable(name))));
}
