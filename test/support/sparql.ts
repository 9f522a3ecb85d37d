export const PREFIXES = Object.entries({
  cprmv: 'https://cprmv.open-regels.nl/0.3.0/',
  law: 'https://standaarden.open-regels.nl/standards/cprmv/0.4.0/#',
  cpsv: 'http://purl.org/vocab/cpsv#',
  cv: 'http://data.europa.eu/m8g/',
  dct: 'http://purl.org/dc/terms/',
  foaf: 'http://xmlns.com/foaf/0.1/',
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  ronl: 'https://regels.overheid.nl/ontology#',
  schema: 'http://schema.org/',
  skos: 'http://www.w3.org/2004/02/skos/core#',
})
  .map(([prefix, namespace]) => `PREFIX ${prefix}: <${namespace}>\n`)
  .join('');

export const ask = (url, query, headers = {}) =>
  fetch(`${url}/sparql`, {
    method: 'POST',
    body: PREFIXES + query,
    headers: { 'content-type': 'application/sparql-query', accept: 'application/sparql-results+json', ...headers },
  });

/** Each row as an object of texts. */
export async function rowsOf(url, query) {
  const response = await ask(url, query);
  if (!response.ok) throw new Error(await response.text());
  return (await response.json()).results.bindings.map((row) =>
    Object.fromEntries(Object.entries(row).map(([name, { value }]) => [name, value])),
  );
}

export const ALL_MODELS = `SELECT * WHERE {
  ?dmn a cprmv:DecisionModel ; dct:identifier ?identifier ; dct:title ?title .
  OPTIONAL { ?dmn ronl:validationStatus ?validationStatus }
  OPTIONAL { ?dmn ronl:validatedBy ?validatedBy . OPTIONAL { ?validatedBy skos:prefLabel ?validatedByName . } }
  OPTIONAL { ?dmn ronl:validatedAt ?validatedAt }
  OPTIONAL { ?dmn ronl:validationNote ?validationNote }
}`;

/** The IRIs of the models for which the catalogue and the query have no row in common. */
export async function disagreements(url) {
  const rows = await rowsOf(url, ALL_MODELS);
  const { dmns } = (await (await fetch(`${url}/v1/dmns`)).json()).data;
  const names = [
    'identifier',
    'title',
    'validationStatus',
    'validatedBy',
    'validatedByName',
    'validatedAt',
    'validationNote',
  ];
  const agreed = dmns
    .filter((model) => rows.some((row) => row.dmn === model.id && names.every((name) => row[name] === model[name])))
    .map(({ id }) => id);
  return {
    count: dmns.length,
    wrong: [...dmns.map(({ id }) => id), ...rows.map(({ dmn }) => dmn)].filter((id) => !agreed.includes(id)),
  };
}
