import { leadingDate, parseDate } from '../../model/dates.js';
import { literal, node, property, type Value } from '../../model/description.js';
import { SourceError } from '../../model/errors.js';
import { DCT } from '../../model/terms.js';
import { OWMS, repositoryFile, TOOI } from '../set-statements.js';
import { detach } from '../strings.js';
import type { XmlHeader } from '../xml/dialect.js';
import { descendant, take, words, type XmlElement } from '../xml/element.js';
import { languageTag } from '../xml/parse.js';

/** Reads the `meta` element, and takes it out of the text. */
export function cvdrHeader(root: XmlElement): XmlHeader {
  const meta = take(root, 'meta');
  const field = (name: string): string | undefined => detach(words(descendant(meta, name))) || undefined;
  const date = (name: string): string | undefined => {
    const given = field(name);
    const found = given && (leadingDate(given) ?? parseDate(given));
    if (given && !found) throw new SourceError(`${name} "${given}" is not a date of the form YYYY-MM-DD.`);
    return found;
  };

  const [, number, index] = /^(?:CVDR)?(\d+)[_/](\d{1,9})$/i.exec(field('identifier') ?? '') ?? [];
  if (!number) throw new SourceError('<cvdr> has no identifier such as CVDR621050_2.');
  const id = `CVDR${number}_${Number(index)}`;
  const language = languageTag(field('language') ?? '') ?? 'nl';
  const header = {
    id,
    title: field('title') ?? field('alternative'),
    shortTitle: field('alternative'),
    validFrom: date('inwerkingtredingDatum'),
    // The next version starts on this very day.
    validUntil: date('uitwerkingtredingDatum'),
    method: 'cvdr',
  };
  const facts = {
    [`${TOOI}/thes/cvdrid`]: id,
    [`${TOOI}/thes/cvdrtitle`]: header.title,
    [`${TOOI}/thes/cvdrinwerkingtreding`]: header.validFrom,
    [`${TOOI}/thes/cvdrterugwerkendekrachtDatum`]: field('terugwerkendekrachtDatum'),
    [`${DCT}alternative`]: field('alternative'),
  };
  const publication = {
    service: `${TOOI}/id/upl/cvdr/${id}`,
    authority: authorityOf(descendant(meta, 'creator')),
    source: repositoryFile(id),
    more: Object.entries(facts).flatMap(([term, value]) => (value ? [property(term, literal(value))] : [])),
  };
  return { header, language, publication };
}

/** `[ overheid:Gemeente "Kampen" ]`, or just the name if the file does not say what kind of body it is. */
function authorityOf(creator: XmlElement | undefined): Value | undefined {
  const name = detach(words(creator));
  if (!name) return undefined;
  const kind = /^overheid:([A-Za-z]+)$/.exec(creator?.attributes.scheme ?? '')?.[1];
  return kind ? node([property(detach(OWMS + kind), literal(name))]) : literal(name);
}
