import { hash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { atFileEnd } from './clean-up.js';
import { startServer } from './server.js';

/**
 * Stands in for the official repositories, which tests cannot reach.
 * `files` maps a path to its content, or to a function that answers the request.
 */
export async function startRepository(files = {}, server = createServer()) {
  const calls = [];
  const repository = {
    files,
    calls,
    url: '',
    everything: undefined,
    count: (end) => calls.filter(({ url }) => url.endsWith(end)).length,
  };
  server.on('request', (request, response) => {
    calls.push(request);
    const file = repository.everything ?? files[request.url.split('?')[0]];
    if (typeof file === 'function') file(response, request);
    else response.writeHead(file === undefined ? 404 : 200).end(file);
  });
  atFileEnd(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  repository.url = `http://127.0.0.1:${server.address().port}`;
  return repository;
}

export const urlsOf = ({ url }) => ({ repositoryUrl: url, sruUrl: `${url}/sru`, cellarUrl: url });

export const startOnline = (repository, options = {}) =>
  startServer({ offline: false, ...urlsOf(repository), ...options });

export const status =
  (code, headers = {}) =>
  (response) =>
    response.writeHead(code, headers).end();

export const pathOf = (id) => `/bwb/${id.slice(0, 11)}/${id.slice(12)}/xml/${id}.xml`;

/** The manifest and the files of a BWB law. A version without `text` is listed and not served. */
export function published(work, versions, about = '') {
  const expressions = versions.map(
    ({
      label,
      last = '9999-12-31',
      seen = [label.slice(0, 10), '9999-12-31'],
      text,
      deleted = false,
      hashed = true,
    }) => {
      const facts =
        text && hashed ? `<hashcode>${hash('sha512', text)}</hashcode><size>${Buffer.byteLength(text)}</size>` : '';
      return `<expression label="${label}"><metadata><datum_inwerkingtreding>${label.slice(0, 10)}</datum_inwerkingtreding>
      <einddatum>${last}</einddatum><zichtdatum_start>${seen[0]}</zichtdatum_start><zichtdatum_eind>${seen[1]}</zichtdatum_eind></metadata>
      <manifestation label="xml"><metadata>${facts}</metadata><item label="${work}_${label}.xml" _deleted="${deleted}"/></manifestation></expression>`;
    },
  );
  return {
    [`/bwb/${work}/manifest.xml`]: `<work label="${work}"><metadata>${about}</metadata>${expressions.join('')}</work>`,
    ...Object.fromEntries(versions.map(({ label, text }) => [pathOf(`${work}_${label}`), text])),
  };
}

export const WORK = 'BWBR9999800';
export const MANIFEST = `/bwb/${WORK}/manifest.xml`;

/** A version whose only article holds its own label. */
export function version(label, more = {}) {
  const [from, index] = label.split('_');
  const text = `<toestand bwb-id="${WORK}" inwerkingtreding="${from}" bwb-ng-vast-deel="http://wetten.overheid.nl/id/${WORK}/${from}/${index}">
    <wetgeving><wet-besluit><wettekst><artikel label="Artikel 1"><al>${label}</al></artikel></wettekst></wet-besluit></wetgeving></toestand>`;
  return { label, text, ...more };
}
