import type { JSX } from 'preact';
import { render } from 'preact-render-to-string';
import { VERSION } from '../package.js';
import { assetPath } from './assets.js';
import { SearchForm } from './parts.js';
import type { Page, View } from './view.js';

/** No inline script or style, and nothing from another host. */
export const PAGE_POLICY =
  "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

function Header({ view, words }: { view: View; words: string | undefined }): JSX.Element {
  const { say, link } = view;
  const other = say('en', 'nl');
  return (
    <header class="site">
      <a class="skip" href="#main">
        {say('Naar de inhoud', 'Skip to content')}
      </a>
      <a class="brand" href={link('/')}>
        <span aria-hidden="true">§</span> cprmv
      </a>
      <nav aria-label={say('Hoofdmenu', 'Main')}>
        <a href={link('/rules')}>{say('Regelingen', 'Rule sets')}</a>
        <a href={link('/decisions')}>{say('Beslissingen', 'Decisions')}</a>
        <a href={link('/validate')}>{say('Valideren', 'Validate')}</a>
        <a href={link('/sparql')}>SPARQL</a>
        <a href={view.again({ language: other })} lang={other} hreflang={other}>
          {say('English', 'Nederlands')}
        </a>
      </nav>
      <SearchForm view={view} words={words} label={say('Snel zoeken', 'Quick search')} />
    </header>
  );
}

export function renderPage(view: View, { title, body, words }: Page): string {
  const { say, link } = view;
  const asset = (name: Parameters<typeof assetPath>[0]): string => link(assetPath(name), { language: undefined });
  const html = render(
    <html lang={view.language}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} · cprmv`}</title>
        <link rel="icon" href={asset('icon.svg')} />
        <link rel="stylesheet" href={asset('site.css')} />
        <script type="module" src={asset('copy.js')} />
      </head>
      <body>
        <Header view={view} words={words} />
        <main id="main">{body}</main>
        <footer class="site">
          <span>{say('Geen officiële bekendmaking.', 'Not an official publication.')}</span>
          <a href={link('/methods')}>{say('Methoden', 'Methods')}</a>
          <a href={link('/docs', { language: undefined })}>API</a>
          <span>cprmv-server {VERSION}</span>
        </footer>
      </body>
    </html>,
  );
  return `<!doctype html>${html}`;
}
