import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serve } from '../support/cli.js';
import { article, law } from '../support/laws.js';
import { decision, model } from '../support/models.js';
import { CPRMV, folderWith } from '../support/server.js';

const entities = Array.from({ length: 30 }, (_, at) => `<!ENTITY e${at + 1} "&e${at};&e${at};">`).join('');
const folder = folderWith({
  'groot.xml': law(article(1, 'a'), { id: 'BWBR9999801' }),
  'diep.xml': law(article(1, '<b>'.repeat(1_000_000)), { id: 'BWBR9999802' }),
  'bom.xml': law(article(1, '&e30;'), { id: 'BWBR9999803' }).replace(
    '<toestand',
    `<!DOCTYPE toestand [<!ENTITY e0 "ha">${entities}]><toestand`,
  ),
  'diep.ttl': `@prefix c: <${CPRMV}> . [] a c:RuleSet ; c:id "diep" ; c:hasPart ${'( [ c:id "a" ; c:hasPart '.repeat(5000)} () ${'] ) '.repeat(5000)}.`,
  'model.dmn': model(
    decision('lijst', 'count(for a in 1..100000, b in 1..100000 return a)') +
      decision('tekst', 'string length({f: function(s, n) if n = 0 then s else f(s + s, n - 1), r: f("a", 60)}.r)'),
  ),
});
truncateSync(join(folder, 'groot.xml'), 2 ** 32);

// The defaults, but for the wait for a query.
const { url, child } = await serve(['--offline', '--data', folder, '--data', 'data', '--sparql-timeout', '3'], {
  NODE_OPTIONS: '--max-old-space-size=128',
});
const json = (body) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: typeof body === 'string' ? body : JSON.stringify(body),
});
const sparql = (query) =>
  `/sparql?query=${encodeURIComponent(`${query.replace('{', `FROM <${url}/rules/BWBR9999901> {`)}`)}`;

test.each([
  ['a file of 4 GB', '/rules/BWBR9999801', /--max-source-mb/],
  ['XML a million deep', '/rules/BWBR9999802', /more than 200 deep/],
  ['entities that double', '/rules/BWBR9999803', /not expanded/],
  ['rules 5,000 deep', '/health', /diep.ttl[^}]*200 deep/],
  ['a long path', `/rules/BWBR9999901/${'a/'.repeat(5000)}a`, /limit is 2000/],
  ['a long pattern', `/rules/BWBR9999901?unformat=${'a'.repeat(5000)}`, /limit is 1000/],
  ['a large body', '/v1/dmns/validate', /--max-body-mb/, json({ content: 'a'.repeat(11 * 2 ** 20) })],
  ['a deep model', '/v1/dmns/validate', /200 deep/, json({ content: model('<a>'.repeat(1_000_000)) })],
  [
    'deep JSON',
    '/v1/dmns/evaluate/fietsvergoeding',
    /deep/,
    json(`{"variables":{"a":${'['.repeat(200_000)}${']'.repeat(200_000)}}}`),
  ],
  ['a huge list in FEEL', '/v1/dmns/evaluate/lijst', /TOO_MUCH_WORK/, json({})],
  ['a huge text in FEEL', '/v1/dmns/evaluate/tekst', /TOO_MUCH_WORK/, json({})],
  ['too many rows', sparql('SELECT ?a { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }'), /--sparql-(?:rows|result-mb|timeout)/],
  [
    'an endless query',
    sparql('SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }'),
    /QUERY_TIMEOUT/,
  ],
])('in a heap of 128 MB, %s is refused', async (_, path, cause, init = undefined) => {
  expect(await (await fetch(url + path, init)).text()).toMatch(cause);
  expect([(await fetch(`${url}/rules/BWBR9999901/Artikel_3`)).status, child.exitCode]).toEqual([200, null]);
});
