import { encodeSegment, setAddress } from '../../model/address.js';
import { SourceError } from '../../model/errors.js';
import { buildRuleSet } from '../../model/rule-set.js';
import type { Reader } from '../reader.js';
import { setStatements } from '../set-statements.js';
import { createInterner } from '../strings.js';
import type { Dialect } from './dialect.js';
import { readHeader, type Reading } from './file.js';
import { Locations } from './locations.js';
import { readPublication } from './publication.js';
import { reduce } from './reduce.js';

export function xmlReader(dialect: Dialect): Reader {
  const closing = new RegExp(`[/:](?:${dialect.roots.join('|')})\\s*>\\s*$`);
  return {
    mediaType: 'application/xml',
    endsWell: (tail) => closing.test(tail.toString('latin1').replaceAll('\0', '')),
    async survey({ bytes }, whole, { limits }) {
      const found = await readHeader(dialect, bytes, whole, limits);
      if (!found) return undefined;
      const complete = dialect.complete ? dialect.complete(found.header, bytes, whole) : found.header;
      return { headers: [complete ?? found.header], piece: found.piece, provisional: !complete };
    },
    async read([main, ...annexes], id, header, { base, limits }) {
      const locations = new Locations();
      const reading: Reading = { dialect, limits, intern: createInterner(), locations, included: new Map() };
      const found = main && (await readPublication(main, annexes, reading));
      if (found?.header.id !== id) throw new SourceError(`The file does not hold ${id}.`);

      const { rule: root } = reduce(found.top, { kind: 'set', label: header.id, word: '' }, dialect, reading.intern);
      root.title = found.header.title;
      // A repository's version list knows an end date that the text does not.
      const dated = { ...found.header, validUntil: header.validUntil ?? found.header.validUntil };
      const source = found.publication.source ?? `${base}/raw/${encodeSegment(header.id)}`;
      root.origin = { statements: setStatements(dated, setAddress(base, header.id), { ...found.publication, source }) };
      const set = await buildRuleSet(header, root);
      return locations.size > 0 ? { ...set, byJuriconnect: locations.index, bytes: set.bytes + locations.bytes } : set;
    },
  };
}
