import type { Description } from '../model/description.js';
import { CprmvError } from '../model/errors.js';

export interface Format {
  name: string;
  mediaType: string;
  contentType: string;
  isRdf: boolean;
  profile?: string;
}

const format = (name: string, mediaType: string, contentType = mediaType): Format => ({
  name,
  mediaType,
  contentType,
  isRdf: name !== 'cprmv-json',
});
const utf8 = (name: string, mediaType: string): Format => format(name, mediaType, `${mediaType}; charset=utf-8`);

export const FORMATS: readonly Format[] = [
  utf8('cprmv-json', 'application/json'),
  format('json-ld', 'application/ld+json'),
  utf8('turtle', 'text/turtle'),
  utf8('ttl', 'text/turtle'),
  utf8('turtle2', 'text/turtle'),
  utf8('n3', 'text/n3'),
  utf8('xml', 'application/rdf+xml'),
  format('nquads', 'application/n-quads'),
];

const profile = 'http://www.w3.org/ns/json-ld#expanded';
export const EXPANDED_JSON_LD: Format = {
  ...format('json-ld', 'application/ld+json', `application/ld+json; profile="${profile}"`),
  profile,
};

export function formatNamed(name: string, among: readonly Format[] = FORMATS): Format {
  const found = among.find((one) => one.name === name.toLowerCase());
  if (found) return found;
  const formats = among.map((one) => one.name);
  throw new CprmvError('UNKNOWN_FORMAT', `There is no format "${name}". Use one of: ${formats.join(', ')}.`, {
    formats,
  });
}

export function render(format: Format, description: Description): Promise<Buffer> {
  return Promise.reject(new Error(`No writer for ${format.name} (${description.roots.length} roots).`));
}
