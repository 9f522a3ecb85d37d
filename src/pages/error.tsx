import type { JSX } from 'preact';
import { CprmvError } from '../model/errors.js';
import { Notice, SearchForm, WebLink } from './parts.js';
import type { Page, View } from './view.js';

const HEADINGS: Record<number, [string, string]> = {
  300: ['Welke bedoelt u?', 'Which one do you mean?'],
  400: ['Dit verzoek klopt niet', 'This request is not valid'],
  404: ['Niet gevonden', 'Not found'],
  502: ['De bron is niet bereikbaar', 'The source cannot be reached'],
};

interface Suggestion {
  id?: string;
  path?: string;
  iri?: string;
}

/** The messages themselves are those of the API, in English. */
export function Refusal({ error }: { error: CprmvError }): JSX.Element {
  return (
    <Notice kind="error">
      <span lang="en">{error.message}</span> <code>{error.code}</code>
    </Notice>
  );
}

/** For a form: its page stays, with what was typed, and shows the refusal. */
export async function orRefusal<T>(work: () => T | Promise<T>): Promise<T | CprmvError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof CprmvError) return error;
    throw error;
  }
}

export function errorPage(view: View, error: CprmvError): Page {
  const { say } = view;
  const title = say(...(HEADINGS[error.status] ?? ['Dit is niet gelukt', 'This did not work']));
  const suggestions = ([error.details.nearest, error.details.candidates].flat() as (Suggestion | undefined)[]).flatMap(
    (one) => (one?.iri ? [{ ...one, iri: one.iri }] : []),
  );
  const body = (
    <div class="narrow">
      <h1>{title}</h1>
      <Refusal error={error} />
      {suggestions.length > 0 && (
        <>
          <h2>{say('Misschien bedoelt u', 'You may mean')}</h2>
          <ul class="list">
            {suggestions.map(({ id, path = id, iri }) => (
              <li>
                <WebLink view={view} iri={iri}>
                  {path}
                </WebLink>
              </li>
            ))}
          </ul>
        </>
      )}
      {error.status === 404 && <SearchForm view={view} label={say('Zoeken in de regelingen', 'Search the law')} />}
    </div>
  );
  return { title, body, status: error.status };
}
