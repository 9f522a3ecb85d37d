import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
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
import { DEFINITION, folderWith } from '../support/server.js';

const LABEL = '2026-01-01_0';
const FILE = pathOf(`${WORK}_${LABEL}`);
const { text } = version(LABEL);

function trickle(response) {
  const timer = setInterval(() => response.write(' '), 50);
  response.on('close', () => clearInterval(timer));
}

function endless(response) {
  const more = () => response.write(Buffer.alloc(2 ** 20, ' '), (error) => error || more());
  more();
}

const FAULTS = [
  ['silent', () => undefined, 504, 'did not answer within 3 s'],
  ['trickling', trickle, 504, 'did not answer within 3 s'],
  [
    'cut off',
    (response) => response.writeHead(200, { 'content-length': 9999 }).write('<work', () => response.destroy()),
    502,
    'broke off',
  ],
  ['looping', (response, { url }) => status(302, { location: url })(response), 502, 'redirects more than 5 times'],
  ['oversized', endless, 502, 'is larger than'],
  ['429', status(429, { 'retry-after': '120' }), 502, 'answered 429'],
  ['500', status(500), 502, 'answered 500'],
  ['403', status(403), 502, 'answered 403'],
  ['HTML', '<!DOCTYPE html><html><body>Onderhoud<br></body></html>', 502, 'web page instead of XML'],
  ['empty', '', 502, /bad file|wrong file/],
  ['half', text.slice(0, -20), 502, /ends too early|not well-formed/],
];

describe.each([
  ['manifest', MANIFEST, []],
  ['text', FILE, ['versions']],
])('a %s that is', (_, path, cached) => {
  test.concurrent.each(FAULTS)('%s gives a clear error, and leaves nothing behind', async (_, fault, code, cause) => {
    const good = published(WORK, [version(LABEL, { hashed: false })]);
    const repository = await startRepository({ ...good, [path]: fault });
    const state = folderWith();
    const { get } = await startOnline(repository, {
      state,
      upstreamTimeout: code === 504 ? '3' : '60',
      maxSourceMb: '1',
    });
    expect((await get(`/rules/${WORK}`)).json).toMatchObject({ status: code, detail: expect.stringMatching(cause) });
    const folder = join(state, 'cache/v1');
    expect((existsSync(folder) ? readdirSync(folder) : []).map((name) => name.split('_')[0])).toEqual(cached);
    Object.assign(repository.files, good);
    expect((await get(`/rules/${WORK}/Artikel_1`)).json[DEFINITION]).toBe(LABEL);
  });
});

test.each([
  ['size', `${text} `, {}, 'but its manifest says'],
  ['hash', text.replace('<al>2', '<al>3'), {}, 'SHA-512'],
  ['version', version('2025-01-01_0').text, { hashed: false }, `It holds ${WORK}_2025-01-01_0`],
])('a file with the wrong %s is refused', async (_, sent, more, cause) => {
  const { get } = await startOnline(
    await startRepository({ ...published(WORK, [version(LABEL, more)]), [FILE]: sent }),
  );
  expect((await get(`/rules/${WORK}`)).json).toMatchObject({ status: 502, detail: expect.stringContaining(cause) });
});

test('a redirect to another server is not followed', async () => {
  const other = await startRepository(published(WORK, [version(LABEL)]));
  const { get } = await startOnline(
    await startRepository({ [MANIFEST]: status(302, { location: other.url + MANIFEST }) }),
  );
  expect((await get(`/rules/${WORK}`)).json.detail).toContain('not in the settings');
  expect(other.calls).toEqual([]);
});

test('a call is tried three times at most; a long Retry-After goes to the client', async () => {
  const repository = await startRepository({ [MANIFEST]: status(503) });
  const { get } = await startOnline(repository);
  await get(`/rules/${WORK}`);
  expect(repository.count(MANIFEST)).toBe(3);
  repository.files[MANIFEST] = status(429, { 'retry-after': '120' });
  expect([(await get(`/rules/${WORK}`)).headers['retry-after'], repository.count(MANIFEST)]).toEqual(['120', 4]);
});

test('a short Retry-After is waited for', async () => {
  const repository = await startRepository(published(WORK, [version(LABEL)]));
  let opensAt;
  repository.files[FILE] = (response) =>
    Date.now() < (opensAt ??= Date.now() + 900) ? status(429, { 'retry-after': '1' })(response) : response.end(text);
  const { get } = await startOnline(repository);
  expect([(await get(`/rules/${WORK}`)).status, repository.count(FILE)]).toEqual([200, 2]);
});

test('no more calls run at a time than the setting allows', async () => {
  const repository = await startRepository();
  let [open, most] = [0, 0];
  repository.everything = (response) => {
    most = Math.max(most, ++open);
    setTimeout(() => (open--, status(404)(response)), 20);
  };
  const { get } = await startOnline(repository, { upstreamConcurrency: '2' });
  const answers = await Promise.all([1, 2, 3, 4, 5, 6, 7, 8].map((number) => get(`/rules/BWBR000000${number}`)));
  expect([most, ...new Set(answers.map((answer) => answer.status))]).toEqual([2, 404]);
});
