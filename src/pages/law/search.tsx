import { markHits } from '../../search/text-index.js';
import type { Page as Slice } from '../../service/rule-sets.js';
import type { Found } from '../../service/search.js';
import { Notice, Pager } from '../parts.js';
import type { Page, View } from '../view.js';

export function searchPage(
  view: View,
  { total, items, complete }: Found,
  { q, set, limit = 20, offset }: Slice & { q: string; set?: string },
): Page {
  const { say } = view;
  const body = (
    <div class="narrow">
      <h1>
        {say('Zoeken naar', 'Search for')} ‘{q}’
      </h1>
      <p class="meta">
        {say('Resultaten', 'Results')}: {total}
        {set && (
          <>
            {' '}
            {say('in', 'in')} {set} ·{' '}
            <a href={view.again({ set: undefined, offset: undefined })}>{say('overal zoeken', 'search everywhere')}</a>
          </>
        )}
      </p>
      {!complete && (
        <Notice kind="warning">
          {say(
            'De index is onvolledig: er kunnen resultaten ontbreken.',
            'The index is incomplete: results may be missing.',
          )}
        </Notice>
      )}
      {total === 0 && (
        <p>
          {say(
            'Geen bepaling bevat al deze woorden. Er wordt gezocht in de huidige tekst van de regelingen die hier staan.',
            'No provision has all these words. The search covers the current text of the laws held here.',
          )}
        </p>
      )}
      <ol class="hits">
        {items.map(({ iri, display, snippet, set: id, title = id }) => (
          <li>
            <a href={view.link(iri)}>
              {/^\d/.test(display) ? `${say('Artikel', 'Article')} ${display}` : display || title}
            </a>
            <span class="meta">{title}</span>
            <p class="law">{markHits(snippet, q).map((piece, at) => (at % 2 === 1 ? <mark>{piece}</mark> : piece))}</p>
          </li>
        ))}
      </ol>
      <Pager view={view} total={total} limit={limit} offset={offset} />
    </div>
  );
  return { title: `${say('Zoeken', 'Search')}: ${q}`, body, words: q };
}
