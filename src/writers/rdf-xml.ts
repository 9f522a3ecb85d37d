import type { Description, Node, Value } from '../model/description.js';
import { CprmvError } from '../model/errors.js';
import { RDF } from '../model/terms.js';
import { cellsOf, createNames } from './names.js';
import { Output } from './output.js';
import { hexOf } from './quoting.js';

const STEP = '  ';

// eslint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /[&<>"\r\u0000-\u0008\u000b\u000c\u000e-\u001f\ufffe\uffff]/g;
const ESCAPES: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', '\r': '#13' };
const LOCAL_NAME = /[A-Za-z_À-ÖØ-öø-˿][\w.À-ÖØ-öø-˿-]*$/;
// The syntax keeps these for itself.
const RESERVED = /^(?:RDF|Description|ID|about|parseType|resource|nodeID|datatype|li|bagID|aboutEach|aboutEachPrefix)$/;

function refusal(what: string): CprmvError {
  return new CprmvError('NOT_REPRESENTABLE', `RDF/XML cannot carry ${what}. Every other format can.`);
}

function escape(text: string): string {
  return text.replace(NEEDS_ESCAPE, (character) => {
    if (!ESCAPES[character]) throw refusal(`the character U+${hexOf(character)} in this text`);
    return `&${ESCAPES[character]};`;
  });
}

export function writeRdfXml({ roots, prefixes }: Description): Promise<Buffer> {
  const names = createNames();
  const out = new Output();
  const declared = new Map([[RDF, 'rdf']]);
  const tags = new Map<string, string>();
  const waiting = roots.toReversed();
  const labelled = new WeakSet<Node>();

  function tagOf(predicate: string): string {
    const known = tags.get(predicate);
    if (known) return known;
    const local = LOCAL_NAME.exec(predicate.slice(-200))?.[0];
    const namespace = local && predicate.slice(0, -local.length);
    if (!namespace || (namespace === RDF && RESERVED.test(local))) throw refusal(`the predicate <${predicate}>`);
    if (!declared.has(namespace)) {
      const [prefix = `ns${declared.size}`] = Object.entries(prefixes).find(([, one]) => one === namespace) ?? [];
      declared.set(namespace, prefix);
    }
    const tag = `${declared.get(namespace)}:${local}`;
    tags.set(predicate, tag);
    return tag;
  }

  function subjectOf(node: Node): string {
    if (node.iri !== undefined) return ` rdf:about="${escape(node.iri)}"`;
    return node.shared || labelled.has(node) ? ` rdf:nodeID="${names.labelOf(node)}"` : '';
  }

  function description(value: Value, indent: string): void {
    out.nest(() => {
      const node: Node = value.kind === 'node' ? value : { properties: [], ...value, kind: 'node' };
      const start = `${indent}<rdf:Description${subjectOf(node)}`;
      const properties = names.isNew(node) ? node.properties : [];
      if (properties.length === 0) return out.add(`${start}/>\n`);
      out.add(`${start}>\n`);
      for (const { predicate, values } of properties) {
        for (const one of values) statement(tagOf(predicate), one, indent + STEP, labelled.has(node));
      }
      out.add(`${indent}</rdf:Description>\n`);
    });
  }

  /** `apart` puts a node at the top level, so that the cells of a long list do not nest. */
  function statement(tag: string, value: Value, indent: string, apart: boolean): void {
    const [start, end] = [`${indent}<${tag}`, `</${tag}>\n`];
    if (value.kind === 'iri') return out.add(`${start} rdf:resource="${escape(value.iri)}"/>\n`);
    if (value.kind === 'literal') {
      const { language, datatype } = value;
      const mark = language ? ` xml:lang="${language}"` : datatype ? ` rdf:datatype="${escape(datatype)}"` : '';
      return out.add(`${start}${mark}>${escape(value.value)}${end}`);
    }
    if (value.kind === 'list') {
      // A collection holds resources only.
      const fits = value.items.length > 0 && value.items.every(({ kind }) => kind === 'node' || kind === 'iri');
      if (!fits) return statement(tag, cellsOf(value), indent, true);
      out.add(`${start} rdf:parseType="Collection">\n`);
      for (const item of value.items) description(item, indent + STEP);
    } else if (!apart || value.iri !== undefined) {
      out.add(`${start}>\n`);
      description(value, indent + STEP);
    } else {
      labelled.add(value);
      waiting.push(value);
      return out.add(`${start} rdf:nodeID="${names.labelOf(value)}"/>\n`);
    }
    out.add(indent + end);
  }

  const head = (): string => {
    const namespaces = Array.from(declared, ([namespace, prefix]) => `\n${STEP}xmlns:${prefix}="${escape(namespace)}"`);
    return `<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF${namespaces.join('')}>\n`;
  };
  out.drain(
    () => waiting.pop(),
    (node) => description(node, STEP),
  );
  out.add('</rdf:RDF>\n');
  return out.bytes(head);
}
