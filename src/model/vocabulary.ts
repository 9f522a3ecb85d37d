import { CPRMV, METHODS, SERVE } from './terms.js';

const NAMESPACES: readonly [pattern: RegExp, inner: string, renamed: ReadonlyMap<string, string>][] = [
  [
    /^https?:\/\/cprmv\.open-regels\.nl\/0\.\d+\.\d+\/methods\/([\w.-]+)$/,
    METHODS,
    new Map([
      ['jas', 'lawanalysis'],
      ['flint', 'calculemusflint'],
      ['fmx4', 'cellarfmx4'],
    ]),
  ],
  [/^https?:\/\/cprmv\.open-regels\.nl\/0\.\d+\.\d+\/serve-api\/([\w.-]+)$/, SERVE, new Map()],
  [
    /^https?:\/\/(?:cprmv\.open-regels\.nl|standaarden\.open-regels\.nl\/standards\/cprmv)\/0\.\d+\.\d+(?:\/#|#|\/)([\w-]+)$/,
    CPRMV,
    new Map([
      ['contains', 'hasPart'],
      ['extends', 'isBasedOn'],
      ['method', 'hasMethod'],
      ['output-of', 'isOutputOf'],
      ['is_output_of', 'isOutputOf'],
      ['ReferencenMethod', 'ReferenceMethod'],
    ]),
  ],
];

/** A CPRMV term of any version in the spelling that the server works with; any other IRI as it is. */
export function innerTerm(iri: string): string {
  if (!iri.includes('.open-regels.nl/')) return iri;
  for (const [pattern, inner, renamed] of NAMESPACES) {
    const name = pattern.exec(iri)?.[1];
    if (name) return inner + (renamed.get(name) ?? name);
  }
  return iri;
}

export const VOCABULARY_VERSIONS = ['0.3.0', '0.3.1', '0.4.0', '0.4.1', '0.4.2', '0.4.3', '0.4.4'] as const;
export type VocabularyVersion = (typeof VOCABULARY_VERSIONS)[number];
