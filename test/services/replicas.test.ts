import { expect, test } from 'vitest';
import { startFuseki } from '../../scripts/fuseki.js';
import { startPostgres } from '../../scripts/postgres.js';
import { atFileEnd } from '../support/clean-up.js';
import { cprmv, serve } from '../support/cli.js';
import { startIssuer } from '../support/issuer.js';
import { BASE, folderWith } from '../support/server.js';

const [fuseki, postgres, issuer] = await Promise.all([
  startFuseki(folderWith()),
  startPostgres({
    AUDIT_DB_PASSWORD: 'proef',
    KEYCLOAK_DB_PASSWORD: 'proef',
    OPERATON_DB_PASSWORD: 'proef',
    PASSWORD: 'proef',
  }),
  startIssuer(),
]);
atFileEnd(() => Promise.all([fuseki.stop(), postgres.stop()]));
await cprmv('publish', '--to', `${fuseki.url}/data`, '--base-url', BASE);
const flags = ['--offline', '--base-url', BASE, '--sparql-url', `${fuseki.url}/sparql`, '--oidc-issuer', issuer.url];
const env = { DATABASE_URL: postgres.url, M2M_ALLOWED_CLIENTS: 'robot' };
const replicas = await Promise.all([serve(flags, env), serve(flags, { ...env, TZ: 'Asia/Tokyo' })]);

const RULE = '/rules/BWBR9999901_2026-01-01_0';
test.each([
  ...['cprmv-json', 'json-ld', 'turtle', 'turtle2', 'xml', 'nquads', 'html'].flatMap((format) => [
    `${RULE}?format=${format}`,
    `/rules/voorbeeldregeling?format=${format}`,
  ]),
  `${RULE}/Artikel_3?cprmv_version=0.4.1&format=turtle`,
  '/methods',
  '/diff/BWBR9999901_2026-01-01_0',
  '/search?q=fiets',
  '/v1/dmns',
  `/sparql?query=${encodeURIComponent('SELECT * { ?s <http://purl.org/dc/terms/title> ?o FILTER isIRI(?s) } ORDER BY ?s ?o')}`,
])('two replicas give the same bytes and ETag for %s', async (path) => {
  const answers = [];
  for (const { url } of replicas) {
    const response = await fetch(url + path);
    // An envelope says when it was made, so its ETag is weak and leaves that out.
    answers.push([
      response.status,
      response.headers.get('etag'),
      (await response.text()).replace(/,"timestamp":"[^"]*"\}$/, ''),
    ]);
  }
  expect(answers).toEqual([[200, expect.any(String), expect.stringMatching(/.{100}/s)], answers[0]]);
});

test('when one is killed, the other has the rows of all that it answered', async () => {
  const [killed, other] = replicas;
  const headers = await issuer.sign({ azp: 'robot', roles: ['admin'] });
  const answered = [];
  const ask = async () => {
    const response = await fetch(`${killed.url}/v1/m2m/decision/fietsvergoeding`, { headers });
    expect(response.status).toBe(200);
    if (answered.push(response.headers.get('x-request-id')) === 40) killed.child.kill('SIGKILL');
    return ask();
  };
  await Promise.allSettled([ask(), ask(), ask(), ask()]);
  const { data } = await (await fetch(`${other.url}/v1/admin/audit?limit=200`, { headers })).json();
  expect(answered.length).toBeGreaterThanOrEqual(40);
  expect(data.items.map((row) => row.request_id)).toEqual(expect.arrayContaining(answered));
  expect((await fetch(other.url + RULE)).status).toBe(200);
});
