import type { Description, Node, Value } from '../model/description.js';
import { cellsOf, createNames } from './names.js';
import { Output } from './output.js';
import { quoteLiteral } from './quoting.js';

const inBrackets = (iri: string): string => `<${iri}>`;

export const writeNTriples = (description: Description): Promise<Buffer> => nTriples(description).bytes();

export function nTriples({ roots }: Description): Output {
  const names = createNames();
  const out = new Output();
  const waiting = roots.toReversed();
  const subjectOf = (node: Node): string => (node.iri === undefined ? `_:${names.labelOf(node)}` : `<${node.iri}>`);

  function objectOf(value: Value): string {
    if (value.kind === 'literal') return quoteLiteral(value, inBrackets);
    if (value.kind === 'iri') return inBrackets(value.iri);
    if (value.kind === 'list') return objectOf(cellsOf(value));
    waiting.push(value);
    return subjectOf(value);
  }

  function lines(node: Node): void {
    if (!names.isNew(node)) return;
    const subject = subjectOf(node);
    for (const { predicate, values } of node.properties) {
      for (const value of values) out.add(`${subject} <${predicate}> ${objectOf(value)} .\n`);
    }
  }

  out.drain(() => waiting.pop(), lines);
  return out;
}
