import { literal, node, property, type Property, type Value } from './description.js';
import { XSD } from './terms.js';

/** RDF/XML needs an XML name, so other characters become `_x20AC_`. An `_x` is escaped too: no two names meet. */
function localName(name: string): string {
  return name.replace(/^[\d.-]|_(?=x[\dA-F]{4}|$)(?!$)|[^\w.À-ÖØ-öø-ɏ-]/g, (unit) => {
    return `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  });
}

function valueOf(field: unknown, namespace: string): Value {
  if (typeof field === 'object' && field !== null) return node(fieldStatements({ ...field }, namespace));
  const text = String(field);
  if (typeof field !== 'number') return literal(text);
  return literal(text, undefined, XSD + (text.includes('e') ? 'double' : text.includes('.') ? 'decimal' : 'integer'));
}

/** The fields that `unformat` found, as statements. A nested field is a blank node. */
export function fieldStatements(fields: Readonly<Record<string, unknown>>, namespace: string): Property[] {
  return Object.entries(fields).map(([name, field]) =>
    property(namespace + localName(name), valueOf(field, namespace)),
  );
}
