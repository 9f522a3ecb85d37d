import type { ComponentChildren, JSX } from 'preact';
import { render } from 'preact-render-to-string';
import { createPacer } from '../model/pace.js';
import { isOwn, type View } from './view.js';

/** For `dangerouslySetInnerHTML`. It only ever holds what Preact has rendered, and so escaped. */
export interface Rendered {
  __html: string;
}

/** Renders a long list in slices, so that it holds up no other request. */
export async function renderEach<T>(items: Iterable<T>, one: (item: T) => JSX.Element): Promise<Rendered> {
  const pacer = createPacer();
  let html = '';
  for (const item of items) {
    html += render(one(item));
    if (pacer.due()) await pacer.rest();
  }
  return { __html: html };
}

export function Notice({
  kind = 'note',
  children,
}: {
  kind?: 'note' | 'warning' | 'error' | 'good';
  children: ComponentChildren;
}): JSX.Element {
  return <p class={`notice ${kind}`}>{children}</p>;
}

/** A form that is sent by GET drops the query of its action. */
export function KeepLanguage({ view: { chosen } }: { view: View }): JSX.Element | null {
  return chosen ? <input type="hidden" name="language" value={chosen} /> : null;
}

export function SearchForm({
  view,
  label,
  words,
  set,
}: {
  view: View;
  label: string;
  words?: string | undefined;
  set?: string | undefined;
}): JSX.Element {
  return (
    <form class="search" role="search" aria-label={label} action={view.link('/search')}>
      <input
        type="search"
        name="q"
        value={words}
        required
        maxLength={500}
        aria-label={label}
        placeholder={set ? label : view.say('Woorden of een citaat', 'Words or a citation')}
      />
      {set && <input type="hidden" name="set" value={set} />}
      <KeepLanguage view={view} />
      <button>{view.say('Zoeken', 'Search')}</button>
    </form>
  );
}

export function Pager({
  view,
  total,
  limit,
  offset = 0,
}: {
  view: View;
  total: number;
  limit: number;
  offset?: number | undefined;
}): JSX.Element | null {
  if (total <= limit && offset === 0) return null;
  const { say, again } = view;
  return (
    <nav class="pager" aria-label={say('Pagina’s', 'Pages')}>
      {offset > 0 && (
        <a rel="prev" href={again({ offset: Math.max(0, offset - limit) })}>
          ← {say('Vorige', 'Previous')}
        </a>
      )}
      <span>
        {Math.min(total, offset + 1)}–{Math.min(total, offset + limit)} {say('van', 'of')} {total}
      </span>
      {offset + limit < total && (
        <a rel="next" href={again({ offset: offset + limit })}>
          {say('Volgende', 'Next')} →
        </a>
      )}
    </nav>
  );
}

/** What is wider than a phone scrolls on its own, also by keyboard. */
export function Scroll({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="scroll" role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

export function Table({
  label,
  heads,
  rows,
  children,
}: {
  label: string;
  heads: string[];
  rows?: Rendered;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <Scroll label={label}>
      <table class="plain">
        <thead>
          <tr>
            {heads.map((head) => (
              <th scope="col">{head}</th>
            ))}
          </tr>
        </thead>
        <tbody dangerouslySetInnerHTML={rows}>{children}</tbody>
      </table>
    </Scroll>
  );
}

/** Only a web address becomes a link: `javascript:` and the like stay text. */
export function WebLink({
  view,
  iri,
  children = iri,
}: {
  view: View;
  iri: string;
  children?: ComponentChildren;
}): JSX.Element {
  if (isOwn(view.base, iri)) return <a href={view.link(iri)}>{children}</a>;
  return /^https?:\/\//i.test(iri) ? (
    <a href={iri} rel="noreferrer">
      {children}
    </a>
  ) : (
    <span>{children}</span>
  );
}

/** A rule leads to its page, and any other resource to what the data says of it. */
export function ResourceLink({
  view,
  iri,
  children = iri,
}: {
  view: View;
  iri: string;
  children?: ComponentChildren;
}): JSX.Element {
  const isRule = iri.startsWith(`${view.base}/rules/`) || iri.startsWith(`${view.base}/ref?`);
  return <a href={isRule ? view.link(iri) : view.link('/resource', { uri: iri })}>{children}</a>;
}

/** The button shows only where a script can make it work; a click on the text selects it anyway. */
export function Copyable({ view, label, text }: { view: View; label: string; text: string }): JSX.Element {
  return (
    <div>
      <dt>{label}</dt>
      <dd>
        <code class="copy">{text}</code>
        <button type="button" class="quiet" hidden data-copied={view.say('Gekopieerd', 'Copied')} aria-live="polite">
          {view.say('Kopiëren', 'Copy')}
        </button>
      </dd>
    </div>
  );
}

export const shown = (value: unknown): string => (typeof value === 'string' ? value : (JSON.stringify(value) ?? ''));

export function Values({ values }: { values: Record<string, unknown> }): JSX.Element {
  return (
    <dl class="values">
      {Object.entries(values).map(([name, value]) => (
        <div>
          <dt>{name}</dt>
          <dd>{shown(value)}</dd>
        </div>
      ))}
    </dl>
  );
}
