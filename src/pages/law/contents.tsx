import type { JSX } from 'preact';
import { render } from 'preact-render-to-string';
import { addressOf } from '../../model/address.js';
import { createPacer } from '../../model/pace.js';
import type { Rule } from '../../model/rule.js';
import { contentsOf, isListed, type ContentsItem } from '../../service/contents.js';
import type { Rendered } from '../parts.js';
import type { Page, View } from '../view.js';
import { Frame, pathTo, placeTitle, StatusTag, type Place } from './frame.js';

function Entry({
  view,
  item,
  isCurrent,
}: {
  view: View;
  item: Omit<ContentsItem, 'items'>;
  isCurrent?: boolean;
}): JSX.Element {
  return (
    <a
      href={view.link(item.iri)}
      class={item.kind === 'article' ? undefined : 'group'}
      aria-current={isCurrent || undefined}
    >
      <b>{item.id}</b> {item.title} <StatusTag view={view} status={item.status} />
    </a>
  );
}

export async function renderContents(view: View, { set, rule }: Place): Promise<Rendered> {
  const pacer = createPacer();
  async function write(items: ContentsItem[] = []): Promise<Rendered> {
    let html = '';
    for (const item of items) {
      const inner = item.items && <ol dangerouslySetInnerHTML={await write(item.items)} />;
      html += render(
        <li>
          <Entry view={view} item={item} />
          {inner}
        </li>,
      );
      if (pacer.due()) await pacer.rest();
    }
    return { __html: html };
  }
  return write(contentsOf(view.base, set, rule).items);
}

export async function contentsPage(view: View, place: Place): Promise<Page> {
  const items = await renderContents(view, place);
  const body = (
    <div class="narrow">
      <Frame view={view} place={place} tab="toc" />
      {items.__html ? (
        <ol class="contents" lang={place.rule.language} dangerouslySetInnerHTML={items} />
      ) : (
        <p>{view.say('Deze regel heeft geen onderdelen.', 'This rule has no parts.')}</p>
      )}
    </div>
  );
  return { title: `${view.say('Inhoud', 'Contents')}: ${placeTitle(place)}`, body };
}

const AROUND = 40;

/** The contents of the law, open along the way to one rule. */
export function Outline({ view, place: { set, rule } }: { view: View; place: Place }): JSX.Element {
  const open = pathTo(rule).filter(isListed);
  function level(parent: Rule): JSX.Element | false {
    const parts = parent.kind === 'article' ? [] : parent.parts.filter(isListed);
    const start = Math.max(0, parts.findIndex((part) => open.includes(part)) - AROUND);
    const more = (
      <li>
        <a href={view.link(addressOf(view.base, set, parent).replace('/rules/', '/toc/'))}>
          {view.say('Meer', 'More')}…
        </a>
      </li>
    );
    return (
      parts.length > 0 && (
        <ol class={parent.parent ? undefined : 'contents'}>
          {start > 0 && more}
          {parts.slice(start, start + 2 * AROUND).map((part) => (
            <li>
              <Entry
                view={view}
                item={{ ...part, iri: addressOf(view.base, set, part) }}
                isCurrent={part === open.at(-1)}
              />
              {open.includes(part) && level(part)}
            </li>
          ))}
          {start + 2 * AROUND < parts.length && more}
        </ol>
      )
    );
  }
  return <nav aria-label={view.say('Inhoud van de regeling', 'Contents of the law')}>{level(set.root)}</nav>;
}
