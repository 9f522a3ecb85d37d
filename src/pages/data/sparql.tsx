import type { JSX } from 'preact';
import { CprmvError } from '../../model/errors.js';
import { MEGABYTE } from '../../model/limits.js';
import { PREFIXES } from '../../model/terms.js';
import { VOCABULARIES } from '../../model/vocabulary.js';
import { isDescribed } from '../../service/resource.js';
import type { Services } from '../../service/services.js';
import { givesGraph, N_TRIPLES, RESULT_TYPES, type CheckedQuery } from '../../sparql/query.js';
import { orRefusal, Refusal } from '../error.js';
import { KeepLanguage, Notice, renderEach, Table } from '../parts.js';
import type { Page, View } from '../view.js';
import { Name } from './description.js';

interface Results {
  boolean?: boolean;
  head: { vars?: string[] };
  results?: { bindings: Record<string, { type: string; value: unknown } | undefined>[] };
}

const [ROWS_SHOWN, BYTES_SHOWN] = [500, 4 * MEGABYTE];

function examples({ say }: View, namespace: string): [name: string, query: string][] {
  return [
    [
      say('Regels met een bedrag', 'Rules with an amount'),
      `PREFIX cprmv: <${namespace}>\n\nSELECT ?rule ?text WHERE {\n  ?rule cprmv:definition ?text .\n  FILTER CONTAINS(?text, "€")\n}\nLIMIT 25`,
    ],
    [
      say('Modellen en hun status', 'Models and their status'),
      'PREFIX ronl: <https://regels.overheid.nl/ontology#>\n\nSELECT ?model ?status ?by WHERE {\n  ?model ronl:validationStatus ?status .\n  OPTIONAL { ?model ronl:validatedBy ?by }\n}',
    ],
    [
      say('Meest genoemd', 'Most cited'),
      'PREFIX dct: <http://purl.org/dc/terms/>\n\nSELECT ?target (COUNT(*) AS ?times) WHERE {\n  ?rule dct:references ?target\n}\nGROUP BY ?target\nORDER BY DESC(?times)\nLIMIT 25',
    ],
    [
      say('Soorten', 'Kinds of things'),
      'SELECT ?type (COUNT(*) AS ?count) WHERE {\n  ?thing a ?type\n}\nGROUP BY ?type\nORDER BY DESC(?count)',
    ],
  ];
}

async function resultOf(
  view: View,
  services: Services,
  query: CheckedQuery,
  isGone: () => boolean,
): Promise<JSX.Element> {
  const { say } = view;
  const { sparql, store, methods } = services;
  const bytes = await sparql.run(query, givesGraph(query) ? N_TRIPLES : RESULT_TYPES.json, isGone);
  const formats = givesGraph(query) ? ['turtle', 'json-ld'] : ['json', 'csv', 'xml'];
  const head = (
    <>
      {!query.dataset && store.catalogue.problems.size > 0 && (
        <Notice kind="warning">
          {say('Onleesbare bestanden tellen niet mee.', 'Files that cannot be read are left out.')}
        </Notice>
      )}
      <p class="formats">
        {formats.map((format) => (
          <a
            href={view.link('/sparql', {
              query: query.text,
              format,
              'default-graph-uri': query.dataset?.defaultGraphs,
              'named-graph-uri': query.dataset?.namedGraphs,
            })}
          >
            {format.toUpperCase()}
          </a>
        ))}
      </p>
    </>
  );
  if (bytes.length > BYTES_SHOWN)
    return (
      <>
        {head}
        <Notice>
          {say(
            'Het resultaat is te groot om te tonen. Kies een formaat.',
            'The result is too large to show. Choose a format.',
          )}
        </Notice>
      </>
    );
  if (givesGraph(query))
    return (
      <>
        {head}
        <pre>{bytes.toString()}</pre>
      </>
    );
  const {
    boolean,
    head: { vars = [] },
    results: { bindings } = { bindings: [] },
  } = JSON.parse(bytes.toString()) as Results;
  if (boolean !== undefined)
    return (
      <>
        {head}
        <Notice>{String(boolean)}</Notice>
      </>
    );
  const browsing = { view, prefixes: PREFIXES, isKnown: (iri: string) => isDescribed(store, methods, iri) };
  const rows = await renderEach(bindings.slice(0, ROWS_SHOWN), (row) => (
    <tr>
      {vars.map((name) => {
        const { type, value = '' } = (Object.hasOwn(row, name) && row[name]) || {};
        const text = typeof value === 'string' ? value : JSON.stringify(value);
        return (
          <td>{type === 'uri' ? <Name browsing={browsing} iri={text} /> : type === 'bnode' ? `_:${text}` : text}</td>
        );
      })}
    </tr>
  ));
  const count = `${say('Rijen', 'Rows')}: ${bindings.length}${bindings.length > ROWS_SHOWN ? say(`, waarvan hier de eerste ${ROWS_SHOWN}`, `, of which these are the first ${ROWS_SHOWN}`) : ''}`;
  return (
    <>
      {head}
      <p class="meta">{count}</p>
      <Table label={say('Resultaat', 'Result')} heads={vars} rows={rows} />
    </>
  );
}

/** `check` gives the query of the request, where there is one. */
export async function sparqlPage(
  view: View,
  services: Services,
  written: string | undefined,
  check: () => Promise<CheckedQuery>,
  isGone: () => boolean,
): Promise<Page> {
  const { say, link } = view;
  const samples = examples(view, VOCABULARIES[services.config.vocabulary].namespace);
  const result =
    written === undefined ? undefined : await orRefusal(async () => resultOf(view, services, await check(), isGone));
  const body = (
    <>
      <h1>SPARQL</h1>
      <p class="formats">
        {say('Voorbeelden', 'Examples')}:{' '}
        {samples.map(([name, query]) => (
          <a href={link('/sparql', { query })}>{name}</a>
        ))}
      </p>
      <form action={link('/sparql')}>
        <label>
          {say('Query', 'Query')}
          <textarea name="query" rows={11} required spellcheck={false}>
            {written ?? samples[0]?.[1]}
          </textarea>
        </label>
        <KeepLanguage view={view} />
        <button>{say('Uitvoeren', 'Run')}</button>
      </form>
      {result instanceof CprmvError ? <Refusal error={result} /> : result}
    </>
  );
  return { title: 'SPARQL', body, status: result instanceof CprmvError ? result.status : undefined };
}
