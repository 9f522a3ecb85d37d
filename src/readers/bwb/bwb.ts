import { CELEX } from '../set-statements.js';
import { layouts, type Dialect } from '../xml/dialect.js';
import type { XmlElement } from '../xml/element.js';
import { bwbHeader } from './header.js';
import { ownLocation, withViewingDate } from './juriconnect.js';
import { BWB_SHAPES } from './shapes.js';

const WETTEN = 'https://wetten.overheid.nl/';
const QUOTING = new Set(['wijziging', 'wetcitaat', 'citaat', 'citaat-artikel']);

function reference({ name, attributes }: XmlElement): string | undefined {
  if (name !== 'extref' && name !== 'intref') return undefined;
  const doc = attributes.doc?.trim() ?? '';
  if (/^(?:jci)?1\.\d+:[cv]:BWB/.test(doc)) return WETTEN + doc;
  if (/^https?:\/\//.test(doc)) return doc;
  if (doc && attributes.reeks?.toLowerCase() === 'celex') return CELEX + doc;
  // Without `doc` the place is unknown, but a reference to another law still names that law.
  return name === 'extref' && attributes['bwb-id'] ? `${WETTEN}jci1.3:c:${attributes['bwb-id']}` : undefined;
}

function marker({ name, attributes }: XmlElement): string | undefined {
  if (name === 'nootref') return ' [noot]';
  if (name !== 'illustratie') return undefined;
  const file = attributes.naam ?? attributes.url;
  return file ? `[afbeelding ${file}]` : '[afbeelding]';
}

/** Dutch national law: a `toestand` of the Basiswettenbestand, or its export of 2012. */
export const bwb: Dialect = {
  roots: ['toestand', 'wetgeving'],
  skipped: new Set(['meta-data', 'publicatie', 'bwb-inputbestand', 'bwb-wijzigingen', 'redactionele-correcties']),
  isQuote: ({ name }) => QUOTING.has(name),
  layouts: layouts({
    inline: 'nadruk intref extref intref-groep extref-groep dossierref redactie inf unl ovl afk aanhaling nootref',
    superscript: 'sup',
    spaced: 'voornaam achternaam naam functie organisatie deze plaats datum label nr illustratie math mi mn mo mtext',
    lead: 'term lidnr li.nr noot.nr',
    block: 'al considerans.al context.al noot.al titel subtitel tussenkop lijst noot.lijst bijschrift br',
  }),
  body: new Set(['wet-besluit', 'regeling', 'verdrag', 'circulaire', 'wettekst', 'regeling-tekst', 'artikel']),
  header: bwbHeader,
  complete: withViewingDate,
  location: ownLocation,
  shape: (element) => BWB_SHAPES.get(element.name)?.(element),
  reference,
  marker,
  isRemark: ({ name, attributes }) => name === 'redactie' && attributes.type === 'extra',
};
