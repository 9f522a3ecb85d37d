import type { BlankNode, Literal, NamedNode } from '@rdfjs/types';
import { DataFactory } from 'n3';
import { messageOf, SourceError, type Position } from '../../model/errors.js';
import { createPacer } from '../../model/pace.js';
import { RDF, TERM, XSD } from '../../model/terms.js';
import { decodeText } from '../decode.js';
import type { SourceFile } from '../reader.js';
import { checkJson } from './json-check.js';
import { expandJsonLd, type Expanded } from './json-ld-expand.js';
import { lineAt, type RdfSink } from './syntax.js';

/** Where a string, or the first string inside a value, first stands in the text. */
function placeOf(text: string, value: unknown): Position {
  const piece = /"(?!@)(?:[^"\\]|\\.){2,200}"(?=[:,\]}]|$)/.exec(JSON.stringify(value) ?? '')?.[0];
  const at = piece ? text.indexOf(piece) : -1;
  return at < 0 ? {} : { line: lineAt(text, at) };
}

export async function parseJsonLd({ bytes }: SourceFile, sink: RdfSink): Promise<void> {
  const text = decodeText(bytes);
  await checkJson(text, sink.maxNesting);
  const { json, dropped, remote, fault } = await expandJsonLd(text, sink.baseIri).catch((error: unknown) => {
    throw new SourceError(`The JSON-LD cannot be read: ${messageOf(error)}`);
  });
  if (remote !== undefined) {
    const message = `The context ${remote} is not in the file, and is never fetched. Put its content under "@context".`;
    const { line = lineAt(text, text.indexOf('"@context"')) } = placeOf(text, remote);
    throw new SourceError(message, { line });
  }
  if (json === undefined) {
    const cause = fault?.message.replace(/^Invalid JSON-LD syntax; /, '').slice(0, 200);
    throw new SourceError(`The JSON-LD is not valid: ${cause}`, placeOf(text, fault?.near));
  }
  const nodes = JSON.parse(json) as Expanded[];
  if (nodes.length > 0 && dropped.length > 0) {
    const names = dropped.slice(0, 10).map((name) => `"${name}"`);
    const message = `The context gives no IRI for ${dropped.length} name(s), so their values are left out: ${names.join(', ')}.`;
    sink.warn({ ...placeOf(text, dropped[0]), message });
  }
  await addStatements(nodes, sink);
}

type Resource = NamedNode | BlankNode;

function literalOf({ '@value': value, '@type': type, '@language': language }: Expanded): Literal {
  const typed = (text: string, usual: string): Literal =>
    DataFactory.literal(text, DataFactory.namedNode(typeof type === 'string' ? type : XSD + usual));
  if (type === '@json') return DataFactory.literal(JSON.stringify(value), DataFactory.namedNode(`${RDF}JSON`));
  if (typeof value === 'string') return language ? DataFactory.literal(value, language) : typed(value, 'string');
  if (typeof value !== 'number') return typed(String(value), 'boolean');
  if (Number.isInteger(value) && Math.abs(value) < 1e21 && type !== `${XSD}double`)
    return typed(String(value), 'integer');
  // The standard would write 1.34706E3 here too, which is no decimal.
  if (type !== undefined && type !== `${XSD}double`) return typed(String(value), 'double');
  return typed(
    value
      .toExponential()
      .replace(/^(-?\d)e/, '$1.0e')
      .replace(/e\+?/, 'E'),
    'double',
  );
}

/**
 * The library's own step to RDF takes quadratic time on a property with many values, and sorts the nodes, while the
 * order of the file is that of the rules. Named graphs are merged.
 */
async function addStatements(top: readonly Expanded[], sink: RdfSink): Promise<void> {
  const waiting: [Resource, Expanded][] = [];
  let blanks = 0;
  const fresh = (): BlankNode => DataFactory.blankNode(`n${blanks++}`);
  const named = (id: string): Resource =>
    id.startsWith('_:') ? DataFactory.blankNode(`l${id.slice(2)}`) : DataFactory.namedNode(id);
  const add = (subject: Resource, predicate: string, object: Resource | Literal): void =>
    sink.add(DataFactory.quad(subject, DataFactory.namedNode(predicate), object));

  function resourceOf(node: Expanded): Resource {
    const subject = typeof node['@id'] === 'string' ? named(node['@id']) : fresh();
    waiting.push([subject, node]);
    return subject;
  }

  function termOf(value: Expanded): Resource | Literal {
    if ('@value' in value) return literalOf(value);
    if (!value['@list']) return resourceOf(value);
    const cells = value['@list'].map((item) => [fresh(), termOf(item)] as const);
    const cellAt = (at: number): Resource => cells[at]?.[0] ?? named(TERM.nil);
    for (const [at, [cell, item]] of cells.entries()) {
      add(cell, TERM.first, item);
      add(cell, TERM.rest, cellAt(at + 1));
    }
    return cellAt(0);
  }

  const pacer = createPacer();
  top.forEach(resourceOf);
  for (const [subject, node] of waiting) {
    for (const type of [node['@type'] ?? []].flat()) add(subject, TERM.type, named(type));
    for (const [key, values] of Object.entries(node) as [string, Expanded[]][]) {
      if (key === '@graph' || key === '@included') values.forEach(resourceOf);
      else if (!/^(?:@|_:)/.test(key)) for (const value of values) add(subject, key, termOf(value));
    }
    for (const [predicate, values] of Object.entries(node['@reverse'] ?? {})) {
      for (const value of values) add(resourceOf(value), predicate, subject);
    }
    if (pacer.due()) await pacer.rest();
  }
}
