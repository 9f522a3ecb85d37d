import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { article, law } from '../support/laws.js';
import { read } from './read.js';

const withDoctype = (doctype, text) => law(article(1, text)).replace('?>', `?><!DOCTYPE toestand ${doctype}>`);
const textOf = async (file) => (await read(file)).at('Artikel 1').definition;

describe('DTDs', () => {
  test('neither a DTD nor an entity is fetched', async () => {
    let requests = 0;
    const server = createServer((_, response) => response.end(String(++requests))).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const url = `http://127.0.0.1:${server.address().port}/`;
    expect(await textOf(withDoctype(`SYSTEM "${url}"`, 'x'))).toBe('x');
    await expect(read(withDoctype(`[<!ENTITY e SYSTEM "${url}">]`, '&e;'))).rejects.toThrow(/not expanded/);
    expect(requests).toBe(0);
  });

  test('an internal entity is an error with its line', async () => {
    await expect(read(withDoctype('[<!ENTITY a "x"><!ENTITY b "&a;&a;">]', '&b;'))).rejects.toMatchObject({
      message: expect.stringMatching(/not expanded/),
      position: { line: 4 },
    });
  });
});

describe('damage and limits', () => {
  test.each([
    ['a cut file', law(article(1, 'x')).slice(0, -23), /ends too early/],
    ['a wrong closing tag', law('<artikel></lid>'), /not well-formed/],
    ['an empty file', ' \n', /empty/],
    ['plain text', 'Artikel 1', /not XML/],
  ])('%s is refused', (_, file, message) => expect(read(file)).rejects.toThrow(message));

  test('XML of another kind is passed over', async () => {
    expect((await read('<project/>')).set).toBeUndefined();
  });

  test('elements nest up to the limit', async () => {
    const nested = (depth) => law(article(1, `${'<x>'.repeat(depth - 5)}diep${'</x>'.repeat(depth - 5)}`));
    expect(await textOf(nested(200))).toBe('diep');
    await expect(read(nested(201))).rejects.toThrow('more than 200 deep');
    await expect(read(nested(21), { limits: { depth: 20 } })).rejects.toThrow('more than 20 deep');
  });
});

describe('encodings', () => {
  const file = law(article(1, 'één € 5'));
  const western = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1');

  test.each([
    ['UTF-8 with a mark', `\ufeff${file}`],
    ['UTF-16LE', Buffer.from(`\ufeff${file}`, 'utf16le')],
    ['UTF-16BE without a mark', Buffer.from(file, 'utf16le').swap16()],
    ['declared Windows-1252', western(file.replace('UTF-8', 'windows-1252'))],
    ['Windows-1252 declared as UTF-8', western(file)],
    ['UTF-8 declared as Latin-1', file.replace('UTF-8', 'ISO-8859-1')],
    ['CRLF and blank lines in front', `\n\n${file}`.replaceAll('\n', '\r\n')],
    ['a namespace prefix', file.replace(/<(\/?)(?=\w)/g, '<$1b:').replace('bwb-id', 'xmlns:b="urn:b" bwb-id')],
  ])('%s', async (_, bytes) => expect(await textOf(bytes)).toBe('één € 5'));

  test('a character across two chunks stays whole', async () => {
    const text = '€𝔸'.repeat(30_000);
    expect(await textOf(law(article(1, text)))).toBe(text);
  });

  test.each(['caf\x82', '\x88 50', '\xe7\xe0\xea\xee\xed'])('%j in another code page is refused', (text) =>
    expect(read(Buffer.from(law(article(1, text)), 'latin1'))).rejects.toThrow(/neither UTF-8 nor Windows-1252/),
  );

  test('a damaged character is an error, not a guess', async () => {
    const bytes = Buffer.from(file);
    bytes[bytes.indexOf('€') + 1] = 0x20;
    await expect(read(bytes)).rejects.toThrow(/damaged character/);
  });
});
