import { describe, expect, test } from 'vitest';
import { SAMPLE } from '../support/models.js';
import { startServer } from '../support/server.js';
import { browse } from './reader.js';

const { url } = await startServer({ adminToken: 'geheim' });
const open = await browse(url);

describe.each([
  ['a desktop', {}],
  ['a phone in the dark', { viewport: { width: 320, height: 700 }, colorScheme: 'dark' }],
  ['a browser without JavaScript', { javaScriptEnabled: false }],
])('on %s', (_, options) => {
  test('search, article, reference, history, diff and impact', async () => {
    const { page, visit, follow, text } = await open(options);
    await visit('/');
    await page.locator('main input[name=q]').fill('verhoogd toeslag');
    await follow('button', 'Zoeken');
    expect(await text('mark')).toContain('verhoogd');
    await follow('link', /^Artikel 4/);
    expect(await page.locator('article th').count()).toBeGreaterThan(1);
    await follow('link', 'artikel 3, eerste lid', 'article');
    expect((await text('h1'))[0]).toMatch(/^Artikel 3/);
    await page.getByLabel('unformat-patroon').fill('€ {norm:bedrag}');
    await follow('button', 'Proberen');
    expect(await text('#unformat dd')).toEqual(['125.75', '251.5', '1200']);
    await follow('link', 'Versies', '.tabs');
    await follow('link', 'gewijzigd');
    expect([(await text('del'))[0], (await text('ins'))[0]]).toEqual(['120,50', '125,75']);
    await follow('link', 'Wat raakt dit?');
    expect(await text('.notice')).toEqual([expect.stringContaining(': 4.')]);
    await follow('link', /onderdeel a/);
    expect(await text('#asked')).toEqual([expect.stringContaining('125,75')]);
    await follow('link', '1 januari 2025');
    expect(await text('.notice.warning')).toEqual([expect.stringContaining('niet de tekst die vandaag geldt')]);
    for (const tab of ['Verwijzingen', 'Inhoud']) await follow('link', tab, '.tabs');
  });

  test('the catalogue, a chain and a model', async () => {
    const { page, visit, follow, text } = await open(options);
    await visit('/decisions');
    expect(await text('.badge')).toEqual(['✓ Gevalideerd', '⏱ In Review']);
    expect(await page.locator('.badge-green').getAttribute('title')).toMatch(/^\D+ \d{4}-\d\d-\d\d$/);
    await follow('link', /toevoegen: Leeftijd/);
    await follow('link', /toevoegen: Hoogte/);
    expect(await text('#chain .badge')).toEqual(['⏱', '✓']);
    await page.getByLabel('geboortedatum').fill('2010-06-01');
    await page.getByLabel('peildatum').fill('2026-01-01');
    await page.getByLabel('bakfiets').selectOption('nee');
    await follow('button', 'Keten uitvoeren');
    expect(await text('#chain dd')).toEqual(['15', '125.75']);

    await follow('link', /^Hoogte/);
    expect(await page.locator('svg g').count()).toBe(8);
    await page.getByLabel(/^leeftijd/).fill('40');
    await page.getByLabel(/^bakfiets/).selectOption('nee');
    await follow('button', 'Uitrekenen');
    expect([await text('.result dd'), await text('.fired blockquote p')]).toEqual([
      ['251.5'],
      ['een fietser van 21 jaar of ouder: € 251,50;'],
    ]);
    await page.setInputFiles('[name=cases]', 'data/fietsvergoeding-cases.json');
    await follow('button', 'Testen');
    expect(await text('#test .notice.good')).toEqual([expect.stringMatching(/^geslaagd: [1-9]/)]);
    for (const [token, answer] of [
      ['fout', 'not valid'],
      ['geheim', 'Uitgerold'],
    ]) {
      await page.getByLabel('Token').fill(token);
      await follow('button', 'Uitrollen');
      expect(await text('#deploy .notice')).toEqual([expect.stringContaining(answer)]);
    }
    expect(await page.content()).not.toContain('geheim');
  });

  test('validation opens the layers with errors, and gives each line', async () => {
    const { page, visit, follow, text } = await open(options);
    await visit('/validate');
    const overlapping = {
      name: 'overlap.dmn',
      mimeType: 'text/xml',
      buffer: Buffer.from(SAMPLE.replace('&lt; 21', '&lt; 30')),
    };
    await page.setInputFiles('[name=files]', overlapping);
    await follow('button', 'Valideren');
    expect([(await text('details')).length, await text('details[open] summary .error')]).toEqual([5, ['1 fout']]);
    expect(await text('details[open] li')).toContainEqual(expect.stringMatching(/regel \d+:\d+[^]*<rule /));
    await page.setInputFiles('[name=files]', 'test/bpmn/wide.bpmn');
    await follow('button', 'Valideren');
    expect(await text('summary')).toEqual([expect.stringMatching(/^BPMN/)]);
  });
});

test('in English: the lists, linked data, every SPARQL example and an error', async () => {
  const { page, visit, follow, text } = await open({ locale: 'en-GB' });
  for (const path of [
    '/rules',
    '/rules/BWBR9999901',
    '/rules/voorbeeldregeling',
    '/rules/fietsvergoeding',
    '/methods',
    '/sparql',
  ])
    await visit(path);
  for (const name of await text('.formats a')) {
    await follow('link', name);
    expect(await page.locator('tbody tr').count(), name).toBeGreaterThan(0);
  }
  await follow('link', 'Models and their status');
  await follow('link', /leeftijdsbepaling/);
  expect(await text('h1')).toEqual(['Leeftijd van de fietser']);
  expect((await visit('/rules/BWBR9999901/Artikel_33')).status()).toBe(404);
  await follow('link', /Artikel 3$/);
  await follow('link', 'Nederlands', 'header.site');
  expect(await text('.cite h2')).toEqual(['Citeren']);
});

test('a citation is copied, and print leaves the text and its address', async () => {
  const { page, visit } = await open({ permissions: ['clipboard-read', 'clipboard-write'] });
  await visit('/rules/BWBR9999901/Artikel_3/lid_1');
  await page.getByRole('button', { name: 'Kopiëren' }).first().click();
  await page.getByText('Gekopieerd').waitFor();
  expect(await page.evaluate('navigator.clipboard.readText()')).toBe(
    'Artikel 3, lid 1 Voorbeeldwet fietsvergoeding (versie van 1 januari 2026)',
  );
  await page.emulateMedia({ media: 'print' });
  const visible = await Promise.all(
    ['article', '.cite', '.outline', 'header.site'].map((one) => page.locator(one).isVisible()),
  );
  expect(visible).toEqual([true, true, false, false]);
});
