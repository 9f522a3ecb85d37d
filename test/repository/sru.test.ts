import { expect, test } from 'vitest';
import { article } from '../support/laws.js';
import { MANIFEST, pathOf, startOnline, startRepository, status, version, WORK } from '../support/repository.js';
import { DEFINITION } from '../support/server.js';

const OFFICIAL = 'https://repository.officiele-overheidspublicaties.nl';

/** One record a page. */
const search =
  (records) =>
  (response, { url }) => {
    const at = Number(/startRecord=(\d+)/.exec(url)[1]);
    response.end(`<searchRetrieveResponse xmlns="http://docs.oasis-open.org/ns/search-ws/sruResponse">
    <numberOfRecords>${records.length}</numberOfRecords>
    <records><record><recordData><gzd>${records[at - 1]}</gzd></recordData></record></records>
    ${at < records.length ? `<nextRecordPosition>${at + 1}</nextRecordPosition>` : ''}</searchRetrieveResponse>`);
  };

const regulation = (index, from) => `<cvdr><meta><identifier>CVDR900001_${index}</identifier><title>Proef</title>
  <inwerkingtredingDatum>${from}</inwerkingtredingDatum></meta>
  <body><regeling><regeling-tekst>${article(1, `versie ${index}`)}</regeling-tekst></regeling></body></cvdr>`;

const record = (
  id,
  from,
  until,
  path,
) => `<originalData><identifier>${id}</identifier><inwerkingtredingDatum>${from}</inwerkingtredingDatum>
  <uitwerkingtredingDatum>${until}</uitwerkingtredingDatum></originalData>
  <enrichedData><publicatieurl_xml>${OFFICIAL}${path}</publicatieurl_xml></enrichedData>`;

const [FIRST, SECOND] = ['/cvdr/900001/1/xml/900001_1.xml', '/cvdr/CVDR900001/2/xml/CVDR900001_2.xml'];
const textOf = async ({ get }, id) => {
  const { json } = await get(`/rules/${id}/Artikel_1`);
  return json[DEFINITION] ?? json.code;
};

const searched = await startOnline(
  await startRepository({
    '/sru': search([
      record('900001_1', '2020-01-01', '2022-01-01', FIRST),
      record('CVDR9000012_9', '2021-01-01', '', '/cvdr/CVDR9000012/9/xml/CVDR9000012_9.xml'),
      record('CVDR900001_2', '2022-01-01', '2027-01-01', SECOND),
    ]),
    [FIRST]: regulation(1, '2020-01-01'),
    [SECOND]: regulation(2, '2022-01-01'),
  }),
);

test.each([
  ['CVDR900001', 'versie 2'],
  ['cvdr900001_1', 'versie 1'],
  ['CVDR900001_na_1', 'versie 1'],
  ['CVDR900001_2020-01-01_1', 'versie 1'],
  ['CVDR900001_2021-12-31_latest', 'versie 1'],
  ['CVDR900001_2022-01-01_latest', 'versie 2'],
  ['CVDR900001_2027-01-01_latest', 'VERSION_NOT_FOUND'],
])('without a manifest, the search service gives %s as %s', async (id, expected) => {
  expect(await textOf(searched, id)).toBe(expected);
});

test('with a manifest that has no dates and no search service, the files give the dates', async () => {
  const server = await startOnline(
    await startRepository({
      '/cvdr/CVDR900001/manifest.xml': '<work label="CVDR900001"><expression label="1"/><expression label="2"/></work>',
      '/cvdr/CVDR900001/1/xml/CVDR900001_1.xml': regulation(1, '2020-01-01'),
      [SECOND]: regulation(2, '2030-01-01'),
    }),
  );
  expect([await textOf(server, 'CVDR900001'), await textOf(server, 'CVDR900001_2019-01-01_latest')]).toEqual([
    'versie 1',
    'VERSION_NOT_FOUND',
  ]);
});

test('the search service stands in for a BWB manifest that fails', async () => {
  const path = pathOf(`${WORK}_2026-01-01_0`);
  const found = `<geldigheidsperiode_startdatum>2026-01-01</geldigheidsperiode_startdatum>
    <geldigheidsperiode_einddatum>2026-06-30</geldigheidsperiode_einddatum><locatie_toestand>${OFFICIAL}${path}</locatie_toestand>`;
  const server = await startOnline(
    await startRepository({ [MANIFEST]: status(403), '/sru': search([found]), [path]: version('2026-01-01_0').text }),
  );
  expect(await textOf(server, `${WORK}_2026-06-30_latest`)).toBe('2026-01-01_0');
  expect(await textOf(server, `${WORK}_2026-07-01_latest`)).toBe('VERSION_NOT_FOUND');
});

test.each([
  [
    'a diagnostic',
    '<diagnostics><diagnostic><message>Onbekende index</message></diagnostic></diagnostics>',
    'Onbekende index',
  ],
  [
    'part of its records',
    '<searchRetrieveResponse><numberOfRecords>3</numberOfRecords></searchRetrieveResponse>',
    'all versions',
  ],
])('a search that gives %s is an outage', async (_, answer, cause) => {
  const { get } = await startOnline(await startRepository({ '/sru': answer }));
  expect((await get('/rules/CVDR900001')).json).toMatchObject({ status: 502, detail: expect.stringContaining(cause) });
});
