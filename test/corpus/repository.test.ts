import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { run, serve } from '../support/cli.js';
import { filesIn } from '../support/corpus.js';
import { pathOf, published, startOnline, startRepository, version, WORK } from '../support/repository.js';
import { folderWith } from '../support/server.js';

const manifests = filesIn('manifest').map((path) => [basename(path).slice(0, 11), readFileSync(path, 'utf8')]);
const files = Object.fromEntries([
  ...manifests.map(([work, text]) => [`/bwb/${work}/manifest.xml`, text]),
  ...filesIn('bwb').map((path) => [pathOf(basename(path, '.xml')), readFileSync(path)]),
]);
const OPEN = '9999-12-31';

test.each(manifests)('the edges of each period of %s pick its version', async (work, manifest) => {
  const { get } = await startOnline(await startRepository(files));
  const periods = manifest
    .split('<expression label="')
    .slice(1)
    .map((text) => {
      const [first, last, firstSeen, lastSeen] = [
        'datum_inwerkingtreding',
        'einddatum',
        'zichtdatum_start',
        'zichtdatum_eind',
      ].map((name) => text.match(`<${name}>(.*?)<`)[1]);
      return { id: `${work}_${text.slice(0, text.indexOf('"'))}`, first, last, firstSeen, lastSeen };
    });
  for (const { id, first, last, firstSeen, lastSeen } of periods) {
    const paths = [first, last].flatMap((g) => [
      ...[firstSeen, lastSeen].map((z) => `/ref?reference=jci1.3:c:${work}&g=${g}&z=${z}`),
      ...(lastSeen === OPEN ? [`/raw/${work}_${g}_latest`] : []),
    ]);
    for (const path of paths) {
      const { status, headers, text } = await get(path);
      expect(headers.location ?? headers['content-disposition'] ?? text, path).toContain(id);
      expect(status === 502, path).toBe(!files[pathOf(id)]);
    }
  }
  const dayBefore = new Date(Date.parse(periods.map(({ first }) => first).sort()[0]) - 1).toISOString().slice(0, 10);
  expect((await get(`/rules/${work}_${dayBefore}_latest`)).status).toBe(404);
});

test('50 requests at once cause one download', async () => {
  const repository = await startRepository(files);
  const { get } = await startOnline(repository);
  const ids = ['BWBR0002629', 'BWBR0002629_2015-01-01_0'];
  const answers = await Promise.all(Array.from({ length: 50 }, (_, at) => get(`/rules/${ids[at % 2]}/Artikel_1`)));
  expect([...new Set(answers.map(({ status }) => status)), repository.calls.length]).toEqual([200, 2]);
});

test('an incomplete certificate chain is refused with advice, and the advice works', async () => {
  const cwd = folderWith();
  const issue = (name, issuer, extension) =>
    run(
      'openssl',
      [
        'req',
        '-x509',
        '-newkey',
        'rsa:2048',
        '-nodes',
        '-subj',
        `/CN=${name}`,
        '-keyout',
        `${name}.key`,
        '-out',
        `${name}.pem`,
        '-addext',
        extension,
        ...(issuer ? ['-CA', `${issuer}.pem`, '-CAkey', `${issuer}.key`] : []),
      ],
      { cwd },
    );
  await issue('root', undefined, 'keyUsage=keyCertSign');
  await issue('between', 'root', 'keyUsage=keyCertSign');
  await issue('leaf', 'between', 'subjectAltName=IP:127.0.0.1');
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  const secure = createServer({ key: read('leaf.key'), cert: read('leaf.pem') });
  const url = (await startRepository(published(WORK, [version('2020-01-01_0')]), secure)).url.replace('http', 'https');

  async function askTrusting(...names) {
    const trusted = join(folderWith({ 'extra.pem': names.map(read).join('') }), 'extra.pem');
    const server = await serve(['--repository-url', url, '--cellar-url', url], { NODE_EXTRA_CA_CERTS: trusted });
    return fetch(`${server.url}/rules/${WORK}`);
  }
  expect(await (await askTrusting('root.pem')).json()).toMatchObject({
    status: 502,
    detail: expect.stringContaining('NODE_EXTRA_CA_CERTS'),
  });
  expect((await askTrusting('root.pem', 'between.pem')).status).toBe(200);
});
