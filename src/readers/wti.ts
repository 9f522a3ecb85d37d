import { DEFAULT_LIMITS } from '../model/limits.js';
import { peek } from './decode.js';
import { child, children, words, type XmlElement } from './xml/element.js';
import { parseXml } from './xml/parse.js';

const maxDepth = DEFAULT_LIMITS.depth;

/** The id of a law, then its titles and abbreviations, from the first bytes of its WTI file. */
export async function readWtiNames(head: Buffer): Promise<[id: string, ...names: string[]] | undefined> {
  if (!peek(head, 1024).includes('<wetstechnische-informatie')) return undefined;
  const root = await parseXml(head, {}, { maxDepth, whole: false });
  const about = child(root, 'algemene-informatie');
  const id = root?.attributes['bwb-id'];
  const names = ['afkorting', 'citeertitel', 'niet-officiele-titel'].flatMap((name) => [
    ...children(about, name),
    ...children(child(about, name === 'afkorting' ? 'afkortingen' : `${name}s`), name),
  ]);
  return id ? [id, ...names.map(words)] : undefined;
}

export interface WtiCitation {
  /** The label of the part that is cited; absent for the law as a whole. */
  target: string | undefined;
  /** Of what cites it. */
  juriconnect: string;
  display: string;
  validFrom: string;
  validUntil: string;
}

/** What cites a law, refers to it or is based on it, as that is seen today. */
export async function readWtiCitations(bytes: Buffer): Promise<WtiCitation[]> {
  const related = child(
    await parseXml(bytes, { skipped: new Set(['wijzigingen']) }, { maxDepth }),
    'gerelateerde-regelgeving',
  );
  const citationsOf = (owner: XmlElement | undefined): WtiCitation[] =>
    ['verwijzing-door', 'grondslag-voor', 'wettelijke-bevoegdheid-voor']
      .flatMap((name) => child(owner, name)?.children ?? [])
      .flatMap((one) => {
        const link = typeof one === 'string' ? undefined : child(one, 'extref');
        const {
          'geldig-van': validFrom = '',
          'geldig-tot': validUntil = '~',
          'zichtbaar-tot': seenUntil = '9999',
        } = link?.parent?.attributes ?? {};
        const { doc, label, groep } = link?.attributes ?? {};
        if (!doc || !seenUntil.startsWith('9999')) return [];
        const display = label ? `${label}, ${groep === words(link) ? '' : `${groep} `}${words(link)}` : words(link);
        return [{ target: owner?.attributes.label, juriconnect: doc, display, validFrom, validUntil }];
      });
  return [child(related, 'regeling'), ...children(child(related, 'regelingelementen'), 'regelingelement')].flatMap(
    citationsOf,
  );
}
