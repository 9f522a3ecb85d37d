import { expect, test } from 'vitest';
import { article, law } from '../support/laws.js';
import { SAMPLE } from '../support/models.js';
import { CPRMV, startServer } from '../support/server.js';
import { browse } from './reader.js';

const MARKUP = `"'></textarea></title><img src=x onerror=alert(1)><script>alert(2)</script>`;
const XML = MARKUP.replaceAll('<', '&lt;').replaceAll('"', '&quot;');
const [TURTLE, ENCODED] = [JSON.stringify(MARKUP), encodeURIComponent(MARKUP)];
const MODEL = SAMPLE.replace('Hoogte van de fietsvergoeding', XML)
  .replace('label="Leeftijd"', `label="${XML}"`)
  .replace('cprmv:implements="BWBR9999901"', '');
const { url } = await startServer({
  files: {
    'oud.xml': law(article(1, 'Niets.'), { from: '2024-01-01' }),
    'nu.xml': law(
      article(1, `<al>${XML} <extref doc="javascript:alert(3)">klik</extref></al>`) + article(XML, 'Tekst.'),
      { title: XML },
    ),
    'model.dmn': MODEL,
    'set.ttl': `@prefix c: <${CPRMV}> . @prefix dct: <http://purl.org/dc/terms/> . @prefix ronl: <https://regels.overheid.nl/ontology#> .
      <javascript:alert(4)> a c:RuleSet ; c:id "set" ; dct:title ${TURTLE} ; dct:source <javascript:alert(5)> ;
        c:hasPart ( [ c:id ${TURTLE} ; c:definition ${TURTLE} ; dct:references <javascript:alert(6)> ] ) .
      <javascript:alert(7)> a c:DecisionModel ; dct:identifier ${TURTLE} ; ronl:validationStatus "validated" ; ronl:validatedAt ${TURTLE} .`,
  },
});
const { page, visit, follow } = await (await browse(url))();

async function staysText() {
  expect(await page.locator('img, script:not([src^="/assets/"]), [onerror], [href^="javascript" i]').count()).toBe(0);
  const fields = await page.locator('input, textarea').evaluateAll((all) => all.map(({ value }) => value));
  expect(`${await page.locator('body').innerText()} ${fields}`).toContain(MARKUP);
}

test.each([
  '/',
  '/rules',
  '/rules/BWBR9999800',
  '/rules/set',
  '/toc/BWBR9999800',
  '/versions/BWBR9999800',
  '/diff/BWBR9999800',
  '/links/set',
  '/resource?uri=javascript:alert(4)',
  '/decisions/fietsvergoeding',
  `/decisions?chain=${ENCODED}`,
  `/search?q=${ENCODED}`,
  `/rules/BWBR9999800/${ENCODED}`,
  `/rules/BWBR9999800/Artikel_1?format=html&language=${ENCODED}&unformat=${ENCODED}`,
  `/sparql?query=${ENCODED}`,
  `/sparql?query=${encodeURIComponent('SELECT * { ?s ?p ?o FILTER(STRSTARTS(STR(?s), "javascript")) }')}`,
])('markup stays text on %s', async (path) => {
  const response = await visit(path);
  expect(response.headers()['content-security-policy']).toMatch(/^default-src 'none'; (?!.*(?:unsafe|\*|http|data:))/);
  await staysText();
});

test('markup stays text in the name and the lines of an upload', async () => {
  await visit('/validate');
  await page.setInputFiles('[name=files]', { name: '<img src=x>', mimeType: 'text/xml', buffer: Buffer.from(MARKUP) });
  await follow('button', 'Valideren');
  await staysText();
});
