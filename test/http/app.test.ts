import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { expect, test } from 'vitest';
import { startServer } from '../support/server.js';

const { get, url, app } = await startServer();
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

test('/ gives the version', async () => {
  expect((await get('/')).json).toEqual({ 'CPRMV Rules Serve API': version });
});

test('/health counts what the server holds', async () => {
  expect((await get('/health')).json).toMatchObject({ status: 'ok', version, problems: [], warnings: [] });
});

test.each(['/', '/rules/BWBR9999901', '/rules/BWBR9999901', '/rules/none', '/nowhere', '/rules/%zz'])(
  '%s has the common headers',
  async (path) => {
    expect((await get(path)).headers).toMatchObject({
      'api-version': version,
      'access-control-allow-origin': '*',
      'x-content-type-options': 'nosniff',
      'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
    });
  },
);

test('HEAD gives the headers of GET', async () => {
  const [head, whole] = [await get('/rules/BWBR9999901', {}, { method: 'HEAD' }), await get('/rules/BWBR9999901')];
  expect([head.text, Number(head.headers['content-length'])]).toEqual(['', whole.body.length]);
});

test('a wrong method is a 405, whatever its body', async () => {
  const { status, headers } = await get(
    '/rules/BWBR9999901',
    { 'content-type': 'application/json' },
    { method: 'POST', body: '{' },
  );
  expect([status, headers.allow]).toEqual([405, 'GET, HEAD']);
});

test('a preflight is allowed', async () => {
  const { status, headers } = await get('/rules/BWBR9999901', { origin: 'https://app.example' }, { method: 'OPTIONS' });
  expect([status, headers['access-control-allow-methods']]).toEqual([204, 'GET, HEAD']);
});

test('a URL that is not encoded gets advice', async () => {
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  socket.write('GET /rules/BWBR9999901, Artikel 3 HTTP/1.1\r\nHost: x\r\n\r\n');
  expect((await socket.toArray()).join('')).toMatch(/^HTTP\/1.1 400 [^]*percent-encode spaces/);
});

test('a fault of the server goes to the log and not to the client', async () => {
  const server = await startServer();
  server.services.store.load = () => Promise.reject(new Error('secret'));
  const { status, text } = await server.get('/rules/BWBR9999901');
  expect([status, text.includes('secret')]).toEqual([500, false]);
  expect(server.logged.at(-1).err.message).toBe('secret');
});

test('/docs is a page whose scripts load', async () => {
  const { text, headers } = await get('/docs');
  expect(headers['content-security-policy']).toContain("default-src 'self'");
  const scripts = [...text.matchAll(/<script src="([^"]+)"/g)].map(([, src]) => new URL(src, `${url}/docs`).pathname);
  expect(scripts.length).toBeGreaterThan(0);
  for (const script of scripts) expect((await get(script)).status).toBe(200);
});

test('/openapi.json describes the routes', async () => {
  const { paths } = (await get('/openapi.json')).json;
  expect(paths['/rules/{path}'].get.parameters.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['path', 'format', 'unformat']),
  );
});

test('openapi.yaml is current; `npm run openapi` writes it', () => {
  expect(readFileSync('openapi.yaml', 'utf8') === app.swagger({ yaml: true })).toBe(true);
});
