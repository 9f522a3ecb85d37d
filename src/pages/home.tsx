import type { JSX } from 'preact';
import { versionOfId } from '../model/set-id.js';
import { listRuleSets, type Page as Slice, type SetSummary } from '../service/rule-sets.js';
import type { Store } from '../store/store.js';
import { Notice, Pager, SearchForm, Table } from './parts.js';
import type { Page, View } from './view.js';

const ON_HOME = 60;

function nameOf({ catalogue }: Store, { id, title = id }: SetSummary): string {
  return catalogue.byId.get(id)?.header.shortTitle ?? title;
}

/** One card a law, however many versions of it are held. */
function Laws({ view, store, today }: { view: View; store: Store; today: string }): JSX.Element {
  const laws = new Map<string, [SetSummary, ...SetSummary[]]>();
  for (const one of listRuleSets(store, { limit: 1000 }).items) {
    const { work } = versionOfId(one.id);
    if (!one.partial && !store.catalogue.byId.get(one.id)?.header.decisionKeys)
      laws.set(work, [one, ...(laws.get(work) ?? [])]);
  }
  const cards = [...laws].slice(0, ON_HOME).map(([work, versions]) => {
    const latest = versions.find(({ validFrom = '' }) => validFrom <= today) ?? versions[0];
    return { work, latest, count: versions.length, name: nameOf(store, latest) };
  });
  return (
    <ul class="cards">
      {cards
        .sort((a, b) => a.name.localeCompare(b.name, 'nl'))
        .map(({ work, latest, count, name }) => (
          <li>
            <a class="title" href={view.link(latest.iri)}>
              {name}
            </a>
            <span class="meta">
              {[work, view.date(latest.validFrom), count > 1 && `${count} ${view.say('versies', 'versions')}`]
                .filter(Boolean)
                .join(' · ')}
            </span>
          </li>
        ))}
    </ul>
  );
}

export function homePage(view: View, store: Store, today: string): Page {
  const { say, link } = view;
  const title = say('Elke regel op zijn adres', 'Every rule at its address');
  const bad = store.catalogue.problems.size;
  const body = (
    <>
      <div class="hero">
        <h1>{title}</h1>
        <p>
          {say(
            'Zoek op woorden, of typ een citaat zoals ‘art. 3 lid 1’ met de naam van de wet.',
            'Search for words, or type a citation such as ‘art. 3 lid 1’ with the name of the law.',
          )}
        </p>
        <SearchForm view={view} label={say('Zoeken in de regelingen', 'Search the law')} />
      </div>
      {bad > 0 && (
        <Notice kind="warning">
          <a href={link('/health')}>
            {say('Onleesbare bestanden', 'Files that cannot be read')}: {bad}
          </a>
        </Notice>
      )}
      <h2>{say('Regelingen', 'Rule sets')}</h2>
      <Laws view={view} store={store} today={today} />
      <p>
        <a href={link('/rules')}>{say('Alle regelingen en versies', 'All rule sets and versions')} →</a>
      </p>
    </>
  );
  return { title, body };
}

export function ruleSetsPage(view: View, store: Store, { limit = 100, offset }: Slice): Page {
  const { say } = view;
  const { total, items } = listRuleSets(store, { limit, offset });
  const title = say('Regelingen', 'Rule sets');
  const body = (
    <>
      <h1>{title}</h1>
      <Table label={title} heads={[say('Titel', 'Title'), say('Geldig vanaf', 'Valid from'), 'Id']}>
        {items.map((one) => (
          <tr>
            <td>
              <a href={view.link(one.iri)}>{nameOf(store, one)}</a>
            </td>
            <td class="unbroken">{view.date(one.validFrom)}</td>
            <td>
              <code>{one.id}</code>
            </td>
          </tr>
        ))}
      </Table>
      <Pager view={view} total={total} limit={limit} offset={offset} />
    </>
  );
  return { title, body };
}
