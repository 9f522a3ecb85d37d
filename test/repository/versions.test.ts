import { expect, test } from 'vitest';
import {
  MANIFEST,
  pathOf,
  published,
  startOnline,
  startRepository,
  status,
  version,
  WORK,
} from '../support/repository.js';
import { DEFINITION } from '../support/server.js';

const VERSIONS = [
  version('2019-01-01_0', { deleted: true }),
  version('2024-01-01_0', { last: '2024-06-30', seen: ['2024-01-01', '2024-12-31'] }),
  version('2024-01-01_1', { last: '2024-06-30', seen: ['2025-01-01', '9999-12-31'] }),
  version('2025-01-01_0', { last: '2025-12-31' }),
  version('2026-01-01_0', { last: '2026-12-31' }),
  version('2027-01-01_0', { last: '2027-12-31' }),
];
const old = { 'oud.xml': VERSIONS[3].text };
const outcome = ({ status, json, headers }) =>
  status === 200 ? `${json[DEFINITION]} ${headers['version-status']}` : json.code;
const ask = async ({ get }, id) => outcome(await get(`/rules/${id}/Artikel_1`));

const repository = await startRepository(published(WORK, VERSIONS));
const server = await startOnline(repository, { files: old });

test.each([
  ['', '2026-01-01_0 confirmed'],
  ['_now_latest', '2026-01-01_0 confirmed'],
  ['_latest', '2026-01-01_0 confirmed'],
  ['_01-07-2025_latest', '2025-01-01_0 confirmed'],
  ['_2024-06-30_latest', '2024-01-01_1 confirmed'],
  ['_2027-06-01_latest', '2027-01-01_0 confirmed'],
  ['_2024-01-01_0', '2024-01-01_0 pinned'],
  ['_2024-07-01_latest', 'VERSION_NOT_FOUND'],
  ['_2020-01-01_latest', 'VERSION_NOT_FOUND'],
  ['_2028-01-01_latest', 'VERSION_NOT_FOUND'],
  ['_2019-01-01_0', 'VERSION_NOT_FOUND'],
  ['_2026-01-01_7', 'VERSION_NOT_FOUND'],
])('{id}%s gives %s', async (end, expected) => {
  expect(await ask(server, WORK.toLowerCase() + end)).toBe(expected);
});

test('a local or deleted version is never downloaded, the list is fetched once, and the server says who it is', async () => {
  await ask(server, `${WORK}_2025-02-01_latest`);
  expect(['2025-01-01_0.xml', '2019-01-01_0.xml', 'manifest.xml'].map(repository.count)).toEqual([0, 0, 1]);
  expect(repository.calls[0].headers['user-agent']).toMatch(/^cprmv-server\/\d/);
});

test.each([
  ['z=2024-12-31', '2024-01-01_0'],
  ['z=2025-01-01', '2024-01-01_1'],
])('the viewing date %s picks %s', async (seen, label) => {
  const { headers } = await server.get(`/ref?reference=jci1.3:c:${WORK}&artikel=1&g=2024-03-01&${seen}`);
  expect(headers.location).toBe(`/rules/${WORK}_${label}/Artikel_1`);
});

test.each([
  ['<datum_intrekking>2013-01-01</datum_intrekking>', 'it was withdrawn on 2013-01-01'],
  ['<datum_inwerkingtreding>2030-01-01</datum_inwerkingtreding>', 'entry into force is 2030-01-01'],
  ['', 'it is only announced'],
])('a law without text says why: %s', async (about, reason) => {
  const { get } = await startOnline(await startRepository(published(WORK, [], about)));
  expect((await get(`/rules/${WORK}`)).json).toMatchObject({ status: 404, detail: expect.stringContaining(reason) });
});

test('a listed version that is not served is an error, never the local one before it', async () => {
  const files = { ...published(WORK, VERSIONS), [pathOf(`${WORK}_2026-01-01_0`)]: undefined };
  expect(await ask(await startOnline(await startRepository(files), { files: old }), WORK)).toBe('UPSTREAM_FAILED');
});

test('a law that the repository does not know is remembered for a while, and a local one answers unconfirmed', async () => {
  const empty = await startRepository();
  const own = await startOnline(empty, { files: old });
  expect([await ask(own, 'BWBR0000001'), await ask(own, 'BWBR0000001')]).toEqual([
    'RULE_SET_NOT_FOUND',
    'RULE_SET_NOT_FOUND',
  ]);
  expect(empty.count('BWBR0000001/manifest.xml')).toBe(1);
  expect(await ask(own, WORK)).toBe('2025-01-01_0 unconfirmed');
});

test.each([
  ['fails', status(503)],
  ['stays silent', () => undefined],
])('when the repository %s, a local version answers unconfirmed', async (_, fault) => {
  const down = await startRepository({ [MANIFEST]: fault });
  expect(await ask(await startOnline(down, { files: old, upstreamTimeout: '3600' }), WORK)).toBe(
    '2025-01-01_0 unconfirmed',
  );
});

test('a list expires: it is renewed, or answers as stale while the repository is down', async () => {
  let moment = new Date('2026-03-01T12:00:00Z');
  const changing = await startRepository(published(WORK, [version('2025-01-01_0')]));
  const own = await startOnline(changing, { now: () => moment });
  expect(await ask(own, WORK)).toBe('2025-01-01_0 confirmed');
  Object.assign(changing.files, published(WORK, VERSIONS));
  moment = new Date('2026-03-01T12:59:00Z');
  expect(await ask(own, WORK)).toBe('2025-01-01_0 confirmed');
  moment = new Date('2026-03-01T13:00:00Z');
  expect(await ask(own, WORK)).toBe('2026-01-01_0 confirmed');
  changing.everything = status(500);
  moment = new Date('2026-03-02T13:00:00Z');
  expect(await ask(own, WORK)).toBe('2026-01-01_0 stale');
  expect(await ask(own, `${WORK}_2027-01-01_latest`)).toBe('UPSTREAM_FAILED');
});

const NORM = `@prefix cprmv: <https://cprmv.open-regels.nl/0.3.0/> .
  <https://example.org/norm> a cprmv:Rule ; cprmv:id "lid 1" ; cprmv:rulesetId "${WORK}" ; cprmv:definition "norm" ;
    cprmv:ruleIdPath "${WORK}_2026-01-01_0, Artikel 2, lid 1" .`;

test('the full text wins over norm records, which answer only when it cannot be had', async () => {
  const id = `${WORK}_2026-01-01_0`;
  expect(await ask(await startOnline(repository, { files: { 'norm.ttl': NORM } }), id)).toBe('2026-01-01_0 pinned');
  const down = Object.assign(await startRepository(), { everything: status(500) });
  const own = await startOnline(down, { files: { 'norm.ttl': NORM } });
  expect((await own.get(`/rules/${id}/Artikel_2/lid_1`)).headers['rule-set-status']).toBe('partial');
  expect(await ask(own, id)).toMatch(/^UPSTREAM_/);
});

test('offline, nothing is called', async () => {
  const watched = await startRepository(published(WORK, VERSIONS));
  const own = await startOnline(watched, { offline: true, files: old });
  const ids = [WORK, `${WORK}_2026-01-01_0`, 'CVDR1', '32016R0679', 'CFMX4abc_DOC_2'];
  const answers = await Promise.all(ids.map((id) => ask(own, id)));
  expect(answers).toEqual(['2025-01-01_0 unconfirmed', 'VERSION_NOT_FOUND', ...Array(3).fill('RULE_SET_NOT_FOUND')]);
  expect(watched.calls).toEqual([]);
});
