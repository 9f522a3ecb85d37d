import { readdirSync } from 'node:fs';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { cprmv } from '../support/cli.js';
import { startOnline, startRepository, status } from '../support/repository.js';
import { DEFINITION, folderWith, startServer } from '../support/server.js';

const about = (
  sequence,
  language = 'NL',
) => `<BIB.INSTANCE><DOCUMENT.REF FILE="proef.doc.xml"/><DATE ISO="20200101">20200101</DATE>
  <LG.DOC>${language}</LG.DOC><NO.SEQ>${sequence}</NO.SEQ><NO.DOC><NO.CURRENT>9001</NO.CURRENT><YEAR>2020</YEAR></NO.DOC></BIB.INSTANCE>`;
const body = (text) => `<TITLE><TI><P>Verordening (EU) 2020/9001</P></TI></TITLE>
  <ENACTING.TERMS><ARTICLE><TI.ART>Artikel 1</TI.ART><ALINEA>${text}</ALINEA></ARTICLE></ENACTING.TERMS>`;
const act = (text, language) => `<ACT>${about('0001', language)}${body(text)}</ACT>`;
const ANNEX = `<ANNEX>${about('0001.0001')}<TITLE><TI><P>BIJLAGE I</P></TI></TITLE><CONTENTS><P>lijst</P></CONTENTS></ANNEX>`;
const CONSOLIDATED = `<CONS.ACT><INFO.CONSLEG CONSLEG.REF="2020R9001" START.DATE="20230101" END.DATE="99999999"/>
  <CONS.DOC>${about('0001')}${body('gewijzigd')}</CONS.DOC></CONS.ACT>`;
const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));

const ITEM = '/resource/cellar/abc-1.0006.02/DOC_';
const repository = await startRepository({
  [`${ITEM}1`]: '<DOC/>',
  [`${ITEM}2`]: act('vastgesteld'),
  [`${ITEM}3`]: Buffer.from('49492a000800', 'hex'),
  [`${ITEM}4`]: ANNEX,
  '/resource/celex/32020R9001': (response, { headers }) => {
    const files = {
      nld: { '../z.xml': act('vastgesteld'), 'a.xml': ANNEX, 'd.xml': '<DOC/>' },
      eng: { 'a.xml': act('adopted', 'EN') },
    };
    const found = headers.accept === 'application/zip;mtype=fmx4' && files[headers['accept-language']];
    response.writeHead(found ? 200 : 406).end(found ? zip(found) : '');
  },
  '/resource/celex/02020R9001-20230101': status(303, { location: '/resource/cellar/def/zip' }),
  '/resource/cellar/def/zip': zip({ 'c.xml': CONSOLIDATED }),
  '/resource/celex/02020R9001-20210101': status(406),
  '/resource/celex/32020R9002': zip({ 'a.xml': ' '.repeat(2 ** 21) }),
  '/resource/celex/32020R9003': act('een andere'),
  '/webapi/rdf/sparql': (response, { url }) => {
    const ids = url.includes('32020R9001') ? ['02020R9001-20210101', '02020R9001-20230101'] : [];
    response.end(JSON.stringify({ results: { bindings: ids.map((value) => ({ celex: { value } })) } }));
  },
});
const { get } = await startOnline(repository, { maxSourceMb: '1' });

test.each([
  ['CFMX4abc-1.0006.02_DOC_2/Artikel_1', 'vastgesteld', 'pinned'],
  ['CFMX4abc-1.0006.02_DOC_2/BIJLAGE_I', 'lijst', 'pinned'],
  ['CFMX4abc-1.0006.02_DOC_4/BIJLAGE_I', 'lijst', 'pinned'],
  ['32020r9001/Artikel_1', 'vastgesteld', 'as-adopted'],
  ['32020R9001/BIJLAGE_I', 'lijst', 'as-adopted'],
  ['32020R9001/Artikel_1?language=en', 'adopted', 'as-adopted'],
  ['02020R9001/Artikel_1', 'gewijzigd', 'confirmed'],
  ['32020R9001_2024-01-01_latest/Artikel_1', 'gewijzigd', 'confirmed'],
  ['02020R9001-20230101/Artikel_1', 'gewijzigd', 'pinned'],
])('%s is "%s", and so is its IRI', async (path, text, versionStatus) => {
  const { json, headers } = await get(`/rules/${path}`);
  expect([json[DEFINITION] ?? json.detail, headers['version-status']]).toEqual([text, versionStatus]);
  expect((await get(headers['content-location'])).json[DEFINITION]).toBe(text);
});

test.each([
  ['CFMX4abc-1.0006.02_DOC_1', 404, 'the next DOC'],
  ['CFMX4abc-1.0006.02_DOC_9', 404, 'no rule set'],
  ['32020R9001.FRA', 404, 'no Formex of 32020R9001 in FRA'],
  ['32020R9001_2022-01-01_latest', 502, 'is 02020R9001-20210101, but the repository does not serve'],
  ['32020R9002', 502, 'unpacks to more'],
  ['32020R9003', 502, 'It holds 32020R9001'],
])('%s is a %i', async (id, code, cause) => {
  expect((await get(`/rules/${id}`)).json).toMatchObject({ status: code, detail: expect.stringContaining(cause) });
});

test.each([
  ['http://data.europa.eu/eli/reg/2020/9001/oj', '/rules/32020R9001'],
  ['https://eur-lex.europa.eu/eli/reg_impl/2020/9001/art_1/oj/eng', '/rules/32020R9001.ENG/Artikel_1'],
  ['http://data.europa.eu/eli/reg/2020/9001', '/rules/02020R9001-20230101'],
  ['http://data.europa.eu/eli/reg/2020/9001/2023-05-01', '/rules/02020R9001-20230101'],
  ['https://eur-lex.europa.eu/legal-content/NL/TXT/?uri=CELEX%3A32020R9001#anx_I', '/rules/32020R9001/BIJLAGE_I'],
  ['CELEX:02020R9001-20230101', '/rules/02020R9001-20230101'],
  ['artikel 1 van Verordening (EU) 2020/9001', '/rules/02020R9001-20230101/Artikel_1'],
  ['31958R0001', `${repository.url}/resource/celex/31958R0001`],
  ['http://data.europa.eu/eli/treaty/teu_2016/oj', `${repository.url}/resource/eli/treaty/teu_2016/oj`],
])('the reference %s leads to %s', async (reference, location) => {
  const { headers, text } = await get(`/ref?reference=${encodeURIComponent(reference)}`);
  expect(headers.location ?? text).toBe(location);
});

test.each([
  ['/cellar-by-celex/32016R0679?language=eng', 'celex/32016R0679> .', '"ENG"'],
  [
    '/cellar-by-eli/http://data.europa.eu/eli/reg/2016/679/oj/nld/FMX4',
    '"http://data.europa.eu/eli/reg/2016/679/oj"^^',
    '"fmx4"',
  ],
  ['/cellar-by-celex/32016R0679/NLD/fmx4', 'celex/32016R0679> .', 'LIMIT 1000'],
])('%s gives the query for CELLAR', async (path, ...pieces) => {
  const { headers, json } = await get(path);
  const url = new URL(headers.location ?? json.url);
  expect(url.origin + url.pathname).toBe(`${repository.url}/webapi/rdf/sparql`);
  for (const piece of pieces) expect(url.searchParams.get('query')).toContain(piece);
});

test.each([
  '/cellar-by-celex/3%3E%20%7D',
  '/cellar-by-celex/32016R0679?format=%22',
  '/cellar-by-eli/http://data.europa.eu/eli/a%22/NLD/fmx4',
])('%s cannot change that query', async (path) => expect((await get(path)).json.code).toBe('INVALID_REFERENCE'));

test('a harvested act has its annexes, all inside its own folder', async () => {
  const to = folderWith();
  const harvest = () =>
    cprmv('harvest', '32020R9001', '--to', to, '--cellar-url', repository.url, '--repository-url', repository.url);
  expect([(await harvest()).code, readdirSync(to)]).toEqual([0, ['32020R9001']]);
  expect((await harvest()).stdout).toContain('already there: 1');
  expect((await (await startServer({ data: [to] })).get('/rules/32020R9001/BIJLAGE_I')).json[DEFINITION]).toBe('lijst');
});
