import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { article, chapter, law, paragraph } from '../support/laws.js';
import { graphOf, RDF_FORMAT_NAMES } from '../support/rdf.js';
import { BASE, DEFINITION, ID, PARTS, startServer } from '../support/server.js';

const { get } = await startServer();
const SET = 'BWBR9999901_2026-01-01_0';
const LID = `/rules/${SET}/Artikel_3/lid_1`;

describe('GET /rules', () => {
  test('lists the rule sets, a page at a time', async () => {
    const { total, items } = (await get('/rules?limit=1&offset=2')).json;
    expect(total).toBeGreaterThanOrEqual(3);
    expect(items).toEqual([
      {
        id: SET,
        iri: `${BASE}/rules/${SET}`,
        title: 'Voorbeeldwet fietsvergoeding',
        validFrom: '2026-01-01',
        method: 'bwb',
        file: `${SET}.xml`,
      },
    ]);
  });

  test.each(['limit=1001', 'limit=-1', 'offset=x'])('refuses %s', async (query) => {
    expect((await get(`/rules?${query}`)).json).toMatchObject({
      status: 400,
      detail: expect.stringContaining(query.split('=')[0]),
    });
  });
});

describe('GET /rules/{path}', () => {
  test.each([
    LID,
    `/rules/${SET}, Artikel 3, lid 1`,
    `/rules/${SET}%2C%20Artikel%203%2C%20lid%201`,
    `/rules/${SET}|Artikel 3|lid 1?path_delimiter=|`,
    `/rules/BWBR9999901,artikel_3,LID 1?_language=nl`,
  ])('%s gives the paragraph', async (path) => {
    const { json, headers } = await get(path, { host: 'elsewhere.example' });
    expect(json[ID]).toBe('lid 1');
    expect(Object.keys(json[PARTS])).toEqual(['onderdeel a.', 'onderdeel b.', 'onderdeel c.']);
    expect(headers['content-location']).toBe(BASE + LID);
  });

  test.each([LID, `/rules/${SET}`, '/rules/voorbeeldregeling'])('%s is one graph in every RDF format', async (path) => {
    const [first, ...rest] = await Promise.all(
      RDF_FORMAT_NAMES.map(async (name) => graphOf(await get(`${path}?format=${name}`))),
    );
    expect(first.length).toBeGreaterThan(15);
    for (const graph of rest) expect(graph).toEqual(first);
  });

  test('a path that fails names the piece and the nearest labels', async () => {
    const { status, headers, json } = await get(`/rules/${SET}, Artikel 3, lid 9`);
    expect([status, headers['content-type']]).toEqual([404, 'application/problem+json; charset=utf-8']);
    expect(json).toMatchObject({ code: 'RULE_NOT_FOUND', piece: 'lid 9', error: json.detail });
    expect(json.nearest.map(({ iri }) => iri)).toContain(BASE + LID);
  });

  test('of several matches the first answers, and strict lists them', async () => {
    const loose = await get(`/rules/${SET}, lid 1`);
    expect(loose.headers['content-location']).toBe(`${BASE}/rules/${SET}/Artikel_2/lid_1`);
    expect(loose.headers.link).toContain(`<${BASE}${LID}>; rel="alternate"`);
    const strict = await get(`/rules/${SET}, lid 1?strict=true`);
    expect(strict.status).toBe(300);
    expect(strict.json.candidates).toContainEqual({ id: 'lid 1', path: `${SET}, Artikel 3, lid 1`, iri: BASE + LID });
  });

  test('thousands of other matches still give headers that a client can read', async () => {
    const articles = Array.from({ length: 3000 }, (_, at) => article(at + 1, paragraph(1, 'Tekst.')));
    const server = await startServer({ files: { 'wet.xml': law(articles.join('')) } });
    const { status, headers } = await server.get('/rules/BWBR9999800/lid_1');
    expect([status, headers.link.length < 3000]).toEqual([200, true]);
  });

  test('a path may have 2,000 characters, and no more', async () => {
    const number = 'x'.repeat(1900);
    const server = await startServer({ files: { 'wet.xml': law(chapter(1, article(number, 'Lang.'))) } });
    expect((await server.get(`/rules/BWBR9999800, Artikel ${number}`)).json[DEFINITION]).toBe('Lang.');
    expect((await server.get(`/rules/BWBR9999800, Artikel ${number}${number}`)).json).toMatchObject({
      status: 414,
      code: 'PATH_TOO_LONG',
    });
    expect((await server.get(`/rules/${'é'.repeat(20_000)}`)).json).toMatchObject({ status: 414 });
  });

  test.each([
    ['/rules/BWBR0000001', 404, 'RULE_SET_NOT_FOUND'],
    ['/rules/BWBR9999901_2025-02-30_latest', 400, 'INVALID_PATH'],
    [`/rules/${SET}, Artikel 3,`, 400, 'INVALID_PATH'],
    [`/rules/${SET}/100%`, 400, 'INVALID_PATH'],
    [`${LID}/`, 404, 'NOT_FOUND'],
    [`${LID}?format=yaml`, 400, 'UNKNOWN_FORMAT'],
    [`${LID}?format=xml&format=n3`, 400, 'INVALID_REQUEST'],
    [`${LID}?path_delimiter=`, 400, 'INVALID_REQUEST'],
    [`${LID}?language=fr`, 404, 'LANGUAGE_NOT_FOUND'],
  ])('%s is a %i', async (path, status, code) => {
    const answer = await get(path);
    expect([answer.status, answer.json.code, typeof answer.json.error]).toEqual([status, code, 'string']);
  });

  test('an unknown format lists the values', async () => {
    expect((await get(`${LID}?format=yaml`)).json.detail).toContain(
      'cprmv-json, json-ld, turtle, ttl, turtle2, n3, xml, nquads',
    );
  });
});

describe('unformat', () => {
  const withPattern = (path, pattern, more = '') => get(`${path}?unformat=${encodeURIComponent(pattern)}${more}`);

  test('forces cprmv-json and adds its fields', async () => {
    const { json } = await withPattern(
      '/rules/BWBR9999901, Artikel 3, onderdeel a.',
      '{wie:param_value}: € {norm:param_value};',
      '&format=turtle',
    );
    expect(json).toMatchObject({
      wie: 'een fietser jonger dan 21 jaar',
      norm: '125,75',
      rulesetid: 'BWBR9999901',
      rule_id_path: `${SET}, Artikel 3, onderdeel a.`,
    });
  });

  test('with scope all turns an article into norms', async () => {
    const { json } = await withPattern(LID, '€ {norm:bedrag}', '&unformat_scope=all');
    expect(Object.values(json[PARTS]).map(({ norm }) => norm)).toEqual([125.75, 251.5, 1200]);
    expect(json[PARTS]['onderdeel b.'].rule_id_path).toBe(`${SET}, Artikel 3, lid 1, onderdeel b.`);
    expect(json).not.toHaveProperty('norm');
  });

  test('a bad pattern is a 400 with its position', async () => {
    expect((await withPattern(LID, 'ab {x:nope}')).json).toMatchObject({
      status: 400,
      code: 'INVALID_PATTERN',
      position: expect.any(Number),
    });
    expect((await withPattern(LID, 'a'.repeat(1001))).json.detail).toContain('the limit is 1000');
  });

  test('a field cannot take the place of rulesetid', async () => {
    const { json } = await withPattern(LID, 'De {rulesetid:w}');
    expect(json.rulesetid ?? json.code).toMatch(new RegExp(`^(${SET}|INVALID_PATTERN)$`));
  });
});

describe('GET /articles', () => {
  test('filters by structured identity', async () => {
    expect((await get(`/articles/${SET}?artikel=3&lid=1&onderdeel=b`)).json).toEqual({
      total: 1,
      items: [
        {
          id: { artikel: '3', lid: '1', onderdeel: ['b'] },
          key: '3§1§b',
          display: '3 lid 1, onderdeel b',
          iri: `${BASE}${LID}/onderdeel_b`,
          text: 'een fietser van 21 jaar of ouder: € 251,50;',
        },
      ],
    });
  });

  test('keeps article 2.1 apart from article 2, paragraph 1', async () => {
    const keys = async (query) => (await get(`/articles/${SET}?${query}`)).json.items.map(({ key }) => key);
    expect([await keys('artikel=2.1'), await keys('artikel=2&lid=1')]).toEqual([['2.1'], ['2§1']]);
  });
});

describe('GET /raw', () => {
  test('gives the file byte for byte', async () => {
    const { body, headers } = await get('/raw/BWBR9999901');
    expect(body.equals(readFileSync(`data/${SET}.xml`))).toBe(true);
    expect(headers['content-disposition']).toContain(`attachment; filename="${SET}.xml"`);
  });

  test('any file name fits in the header', async () => {
    const server = await startServer({ files: { 'wet "é€"\n.xml': law(article(1, 'Tekst.')) } });
    expect((await server.get('/raw/BWBR9999800')).headers['content-disposition']).toBe(
      `attachment; filename="wet _____.xml"; filename*=UTF-8''wet%20%22%C3%A9%E2%82%AC%22%0A.xml`,
    );
  });
});
