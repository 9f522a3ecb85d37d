import type { Literal } from '../model/description.js';

// eslint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /["\\\u0000-\u001f\u007f\u0085\u2028\u2029]/g;
const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function hexOf(character: string): string {
  return character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
}

const escape = (character: string): string => ESCAPES[character] ?? `\\u${hexOf(character)}`;

/** A literal as Turtle and N-Triples write it. */
export function quoteLiteral({ value, language, datatype }: Literal, nameOf: (iri: string) => string): string {
  const text = `"${value.search(NEEDS_ESCAPE) < 0 ? value : value.replace(NEEDS_ESCAPE, escape)}"`;
  if (language) return `${text}@${language}`;
  return datatype ? `${text}^^${nameOf(datatype)}` : text;
}
