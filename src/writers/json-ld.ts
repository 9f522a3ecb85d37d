import type { Description, Iri, Literal, Node, Value } from '../model/description.js';
import { TERM } from '../model/terms.js';
import { createNames, createPrefixer } from './names.js';
import { drain, jsonBlock, writePieces, type Piece } from './pieces.js';

const STEP = '  ';
const quote = JSON.stringify;

/** Nested, with a context of prefixes; or expanded: a flat array of nodes with full IRIs. */
export async function writeJsonLd({ roots, prefixes }: Description, form: 'nested' | 'expanded'): Promise<Buffer> {
  const expanded = form === 'expanded';
  const names = createNames();
  const prefixer = createPrefixer(expanded ? {} : prefixes);
  const waiting: Node[] = [];
  let clash = false;

  function nameOf(iri: string): string {
    const compact = prefixer.compact(iri);
    // A context would take an IRI such as <schema:name> for a prefixed name.
    if (!compact && !expanded && Object.hasOwn(prefixes, iri.slice(0, iri.indexOf(':')))) clash = true;
    return quote(compact ?? iri);
  }

  const idOf = (node: Node): string => (node.iri === undefined ? `"_:${names.labelOf(node)}"` : nameOf(node.iri));

  function text({ value, language, datatype }: Literal): string {
    if (language) return `{ "@value": ${quote(value)}, "@language": ${quote(language)} }`;
    if (datatype) return `{ "@value": ${quote(value)}, "@type": ${nameOf(datatype)} }`;
    return expanded ? `{ "@value": ${quote(value)} }` : quote(value);
  }

  function value(one: Value, indent: string): Piece {
    if (one.kind === 'literal') return text(one);
    if (one.kind === 'iri') return `{ "@id": ${nameOf(one.iri)} }`;
    if (one.kind === 'list') return () => ['{ "@list": ', ...array(one.items, indent), ' }'];
    return () => {
      const isNew = names.isNew(one);
      if (isNew && !expanded) return object(one, indent);
      if (isNew) waiting.push(one);
      return [`{ "@id": ${idOf(one)} }`];
    };
  }

  function array(items: readonly Value[], indent: string): Piece[] {
    const members = items.map((item) => [value(item, indent + STEP)]);
    return jsonBlock('[]', members, indent, STEP);
  }

  function object(node: Node, indent: string): Piece[] {
    const members: Piece[][] = [];
    if (node.iri !== undefined || node.shared || expanded) members.push([`"@id": ${idOf(node)}`]);
    for (const { predicate, values } of node.properties) {
      const only = values.length === 1 && !expanded ? values[0] : undefined;
      if (predicate === TERM.type && values.every((one): one is Iri => one.kind === 'iri')) {
        const types = values.map(({ iri }) => nameOf(iri)).join(', ');
        members.push([`"@type": ${only ? types : `[${types}]`}`]);
      } else {
        members.push([
          `${nameOf(predicate)}: `,
          only ? value(only, indent + STEP) : () => array(values, indent + STEP),
        ]);
      }
    }
    return jsonBlock('{}', members, indent, STEP);
  }

  if (expanded) {
    for (const root of roots) if (names.isNew(root)) waiting.push(root);
    let at = 0;
    const next = (): Piece[] | undefined => {
      const node = waiting[at++];
      return node && [`${at > 1 ? ',' : ''}\n${STEP}`, ...object(node, STEP)];
    };
    return writePieces(['[', drain(next), '\n]\n']);
  }

  // The context comes first, but only the body shows what it must hold.
  const [root] = roots;
  const body: Piece[] =
    root && roots.length === 1 && root.iri !== undefined && names.isNew(root)
      ? [`\n${STEP}`, ...object(root, '').slice(1)]
      : [`\n${STEP}"@graph": `, ...array(roots, STEP), '\n}'];
  const head = (): string => {
    const context = quote(Object.fromEntries(prefixer.used()), undefined, STEP).replaceAll('\n', `\n${STEP}`);
    return `{\n${STEP}"@context": ${context},`;
  };
  const bytes = await writePieces([...body, '\n'], head);
  return clash ? writeJsonLd({ roots, prefixes: {} }, form) : bytes;
}
