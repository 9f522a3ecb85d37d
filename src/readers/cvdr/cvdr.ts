import { bwb } from '../bwb/bwb.js';
import { layouts, type Dialect } from '../xml/dialect.js';
import type { XmlElement } from '../xml/element.js';
import { cvdrHeader } from './header.js';
import { CVDR_SHAPES } from './shapes.js';

const REGULATIONS = 'https://lokaleregelgeving.overheid.nl/CVDR';

function reference(element: XmlElement): string | undefined {
  const doc = element.name === 'extref' ? element.attributes.doc : undefined;
  const [, number, index] = /^(?:1\.\d:)?CVDR(?::\/\/)?(\d+)(?:_(\d+))?$/.exec(doc?.trim() ?? '') ?? [];
  return number ? REGULATIONS + number + (index ? `/${index}` : '') : bwb.reference(element);
}

/** A regulation of a municipality, province or water authority. Its elements are those of BWB, more loosely used. */
export const cvdr: Dialect = {
  roots: ['cvdr'],
  skipped: new Set(['meta-data']),
  isQuote: (element) => bwb.isQuote(element),
  layouts: new Map([...bwb.layouts, ...layouts({ inline: 'vet cursief onderstreept' })]),
  body: new Set(['body']),
  header: cvdrHeader,
  shape: (element) => CVDR_SHAPES.get(element.name)?.(element),
  reference,
  marker: (element) => bwb.marker(element),
};
