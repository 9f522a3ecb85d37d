import { once } from 'node:events';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { readConfig } from '../../src/config.js';
import { listen } from '../../src/http/server.js';
import { serve } from '../support/cli.js';
import { article, law } from '../support/laws.js';
import { decision, model, post, TOKEN } from '../support/models.js';
import { DEFINITION, folderWith, startServer } from '../support/server.js';

const PATIENT = { timeout: 20_000 };
const PINNED = '/rules/BWBR9999800_2025-01-01_0/Artikel_1';

test.concurrent.for(['SIGHUP', '--watch'])(
  '%s reads the folders again, and no request fails meanwhile',
  async (way, { expect }) => {
    const folder = folderWith({
      'a.xml': law(article(1, 'oud')),
      'weg.xml': law(article(1, 'weg'), { id: 'BWBR9999802' }),
    });
    const { url, child } = await serve(['--offline', '--data', folder, ...(way === 'SIGHUP' ? [] : [way])]);
    const status = async (path) => (await fetch(url + path)).status;
    const text = async (path) => (await fetch(url + path)).text();
    const signal = () => way === 'SIGHUP' && child.kill(way);
    const statuses = new Set();
    let isDone = false;
    const load = Promise.all(
      [PINNED, '/sparql?query=ASK{}'].map(async (path) => {
        while (!isDone) await setTimeout(5, statuses.add(await status(path)));
      }),
    );
    expect(await text(PINNED)).toContain('oud');

    writeFileSync(join(folder, '.half'), law(article(1, 'nieuw')));
    renameSync(join(folder, '.half'), join(folder, 'a.xml'));
    writeFileSync(join(folder, 'b.xml'), law(article(1, 'erbij'), { id: 'BWBR9999801' }));
    rmSync(join(folder, 'weg.xml'));
    signal();
    await expect.poll(() => status('/rules/BWBR9999802'), PATIENT).toBe(404);
    expect([await text(PINNED), await text('/search?q=erbij')]).toEqual([
      expect.stringContaining('nieuw'),
      expect.stringContaining('BWBR9999801'),
    ]);
    expect(await text('/sparql?query=ASK{?s ?p "nieuw"@nl}')).toContain('true');

    rmSync(folder, { recursive: true });
    signal();
    await expect.poll(() => text('/metrics'), PATIENT).toContain('cprmv_reloads_total{result="failed"} 1');
    isDone = true;
    await load;
    expect([...statuses]).toEqual([200]);
  },
);

test('a deployment that crosses a new reading is not lost', async () => {
  const server = await startServer({ adminToken: 'geheim' });
  const next = await server.services.reread();
  await next.decisions.models.all();
  await post(server, '/v1/dmns/deploy', { xml: model(decision('som', '1')), deploymentName: 'a' }, TOKEN);
  const { decisions } = await next.decisions
    .engine()
    .deploy({ name: 'b', filename: 'b.dmn', xml: model(decision('som', '2')) });
  expect(decisions).toEqual([{ key: 'som', version: 2 }]);
});

test('a file that changes or disappears before its first use is a clear error, never another law', async () => {
  const { get, folder } = await startServer({
    files: { 'a.xml': law(article(1, 'een')), 'b.xml': law(article(1, 'twee'), { id: 'BWBR9999801' }) },
  });
  renameSync(join(folder, 'b.xml'), join(folder, 'a.xml'));
  expect((await get(PINNED)).json).toMatchObject({
    code: 'BAD_SOURCE',
    detail: expect.stringContaining('does not hold'),
  });
  expect((await get('/rules/BWBR9999801')).json).toMatchObject({
    code: 'BAD_SOURCE',
    detail: expect.stringContaining('does not exist'),
  });
  expect((await get('/metrics')).text).toMatch(/^cprmv_bad_files 2$[^]*^process_resident_memory_bytes/m);
});

test('with a state folder that cannot be written, law is served and a deployment refused', async () => {
  const server = await startServer({
    state: join(folderWith({ bestand: '' }), 'bestand', 'state'),
    adminToken: 'geheim',
  });
  expect((await server.get('/rules/BWBR9999901/Artikel_3/onderdeel_a')).json[DEFINITION]).toContain('125,75');
  const refused = await post(
    server,
    '/v1/dmns/deploy',
    { xml: model(decision('som', '1')), deploymentName: 'a' },
    TOKEN,
  );
  expect(refused.json).toMatchObject({ status: 503, detail: expect.stringContaining('state folder') });
});

test('before the data is read, the server is live and not ready', async () => {
  const server = await listen(readConfig({ port: '0' }, {}));
  const status = async (path) => (await fetch(`http://127.0.0.1:${server.port}${path}`)).status;
  const early = status('/rules');
  expect([await status('/health/live'), await status('/health/ready')]).toEqual([200, 503]);
  await server.serve((await startServer()).services);
  expect([await early, await status('/health/live'), await status('/health/ready')]).toEqual([200, 200, 200]);
  await server.close(0);
});

const slow = await startServer({ clientTimeout: '1', files: { 'a.xml': law(article(1, 'woord '.repeat(4_000_000))) } });
function open(text) {
  const socket = connect(new URL(slow.url).port, '127.0.0.1');
  socket.write(text);
  return socket;
}

test.concurrent.for([
  ['headers', 'GET / HTTP/1.1\r\nHost: a\r\n'],
  [
    'body',
    'POST /v1/dmns/validate HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 9\r\n\r\n{',
  ],
])('a client that is slow with its %s gets a 408', async ([, text], { expect }) => {
  expect(String(await once(open(text), 'data'))).toMatch(/^HTTP\/1.1 408[^]*--client-timeout/);
});

test.concurrent('a client that stops reading is let go', async ({ expect }) => {
  const socket = open(`GET ${PINNED} HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n`);
  await once(socket, 'readable');
  await setTimeout(4000);
  const received = await socket.toArray().catch(() => []);
  expect(Buffer.concat(received).length).toBeLessThan(24_000_000);
});
