import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { graphOf } from '../support/rdf.js';
import { startServer } from '../support/server.js';

const { get } = await startServer();
const PATH = '/rules/BWBR9999901_2026-01-01_0/Artikel_3';
const expected = await graphOf(await get(`${PATH}?format=turtle`));

test.each([
  ['application/ld+json, text/turtle;q=0.95', 'application/ld+json'],
  ['application/n-quads, application/ld+json;q=0.9', 'application/n-quads'],
  ['application/ld+json;q=0.5, TEXT/N3', 'text/n3'],
  ['application/rdf+xml, text/turtle', 'application/rdf+xml'],
  ['*/*, text/turtle', 'text/turtle'],
  ['text/turtle;q=0, text/*', 'text/n3'],
  ['application/json;q=0, */*;q=0.1', 'application/ld+json'],
  ['text/turtle;x="a,b;q=0", application/json;q=0.9', 'text/turtle'],
])('Accept: %s gives %s, and says that it varies', async (accept, type) => {
  const answer = await get(PATH, { accept });
  expect(answer.headers['content-type'].split(';')[0]).toBe(type);
  expect(answer.headers.vary).toMatch(/\bAccept,/);
  expect(await graphOf(answer)).toEqual(expected);
});

test.each([undefined, '', '*/*', 'application/json'])('Accept: %s gives cprmv-json', async (accept) => {
  const { headers } = await get(PATH, accept === undefined ? {} : { accept });
  expect(headers['content-type']).toBe('application/json; charset=utf-8');
});

test('format wins over Accept', async () => {
  expect((await get(`${PATH}?format=n3`, { accept: 'image/png' })).headers['content-type']).toMatch(/^text\/n3/);
});

test('an Accept that allows nothing is a 406 with the choices', async () => {
  const { status, json } = await get(PATH, { accept: 'image/png' });
  expect([status, json.mediaTypes]).toEqual([406, expect.arrayContaining(['text/turtle'])]);
});

test('the expanded profile gives flat JSON-LD', async () => {
  const answer = await get(PATH, { accept: 'application/ld+json;profile="http://www.w3.org/ns/json-ld#expanded"' });
  expect(answer.json).toBeInstanceOf(Array);
  expect(await graphOf(answer)).toEqual(expected);
});

test.each([
  ['gzip', 'gzip', gunzipSync],
  ['gzip, br', 'br', brotliDecompressSync],
  ['br;q=0, *', 'gzip', gunzipSync],
  ['deflate', undefined, (body) => body],
])('Accept-Encoding: %s gives %s', async (accepted, encoding, decode) => {
  const { headers, body } = await get(PATH, { 'accept-encoding': accepted });
  expect(headers['content-encoding']).toBe(encoding);
  expect(decode(body).toString()).toBe((await get(PATH)).text);
});

test('each representation has its own ETag, which gives a 304', async () => {
  const variants = [{}, { accept: 'text/turtle' }, { accept: 'text/n3' }, { 'accept-encoding': 'gzip' }];
  const tags = [];
  for (const headers of variants) {
    const { etag } = (await get(PATH, headers)).headers;
    const again = await get(PATH, { ...headers, 'if-none-match': `"other", W/${etag}` });
    expect([again.status, again.text, again.headers.etag]).toEqual([304, '', etag]);
    tags.push(etag);
  }
  expect(new Set(tags).size).toBe(variants.length);
  expect((await get(PATH, { 'if-none-match': tags[1] })).status).toBe(200);
});
