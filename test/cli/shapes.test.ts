import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { checkShapes } from '../../src/service/shapes.js';
import { scanFolders } from '../../src/store/catalogue.js';
import { cprmv } from '../support/cli.js';
import { BASE, CPRMV, folderWith, startServer } from '../support/server.js';

const turtle = (text, namespace = CPRMV) => `@prefix c: <${namespace}> . @prefix : <https://example.org/> .
@prefix m: <https://cprmv.open-regels.nl/0.4.0/methods/> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n${text}`;
const RULE = '[ a c:Rule ; c:id "Artikel 1" ]';
const set = (parts = RULE, more = '') => `:s a c:RuleSet ; c:id "proef" ; c:validFrom "2025-01-01"^^xsd:date ;
  c:hasMethod m:lawanalysis ; c:isOutputOf :elders ; c:hasPart ( ${parts} ) ${more} .`;

async function check(files) {
  const context = { base: BASE, limits: DEFAULT_LIMITS };
  const catalogue = await scanFolders([folderWith(files)], context);
  expect([...catalogue.problems.values()]).toEqual([]);
  return (await checkShapes(catalogue.files, context)).map(({ severity, message }) => `${severity}: ${message}`);
}

test.each([
  ['a link to a service or rule elsewhere', set('[ a c:Rule ; c:id "1" ; c:isBasedOn :wet ]')],
  ['a link with only a label', `${set()} :elders rdfs:label "Loket" .`],
  ['an explanation of a rule elsewhere', set('[ a c:Explanation ; c:id "1" ; c:explains :wet ]')],
  ['a norm record without an id', '[] a c:Rule ; c:ruleIdPath "BWBR9999800, Artikel 1" .'],
  ['a class that is its own subclass', `${set()} c:Rule rdfs:subClassOf c:Rule .`],
])('%s is no fault', async (_, text) => expect(await check({ 'a.ttl': turtle(text) })).toEqual([]));

test.each([
  [set('[ a c:Rule ]'), /^error: a blank node in <https:\/\/example.org\/s>: A rule needs a cprmv:id/],
  [set('[ a c:Parameter ; c:id "p" ; c:definition "a", "b" ]'), /^error: "p" in <.*only one cprmv:definition/],
  [`${set(':r')} :r c:id "r" .`, /^error: .*must be a cprmv:Rule\. Found: <https:\/\/example.org\/r>/],
  [`${set()} :elders a :Gebouw .`, /^error: .*must point to a cpsv:PublicService/],
  [set(RULE, '; c:hasMethod c:Rule'), /^error: .*must point to a cprmv:RuleMethod/],
  [set(RULE, '; c:comment :elders'), /^error: .*must be a string/],
  [set().replace('^^xsd:date', ''), /^error: .*must be an xsd:date.*Found: "2025-01-01"/],
  ['[] a c:Rule ; c:ruleIdPath "BWBR9999800, Artikel 1" ; c:definition "a", "b" .', /^error: "BWBR9999800, Artikel 1"/],
  [`${set()} c:Rule rdfs:subClassOf c:Parameter .`, /^error: Its classes are subclasses of each other/],
  [set(''), /^warning: .*has no rules/],
  [':model a c:DecisionModel .', /^warning: <https:\/\/example.org\/model>: .*catalogue leaves it out/],
])('fault %# is named', async (text, message) => {
  expect(await check({ 'a.ttl': turtle(text) })).toEqual([expect.stringMatching(message)]);
});

test('data in an old version is checked under its own names', async () => {
  const old = set('[ a c:Rule ]').replace('hasPart', 'contains').replace('hasMethod', 'method');
  const found = await check({ 'a.ttl': turtle(old, 'https://cprmv.open-regels.nl/0.3.0/') });
  expect(found).toEqual([expect.stringContaining('A rule needs a cprmv:id')]);
});

test('the last of 5,000 parts is checked', async () => {
  const found = await check({ 'a.ttl': turtle(set(`${RULE.repeat(4999)} [ c:id "laatste" ]`)) });
  expect(found).toEqual([expect.stringContaining('Found: "laatste"')]);
});

test('our own output conforms', async () => {
  const { get } = await startServer();
  const output = async (query) => (await get(`/rules/BWBR9999901?${query}`)).body;
  const files = {
    a: await output('format=xml&cprmv_version=0.3.0'),
    b: await output('format=json-ld&cprmv_version=0.4.4'),
  };
  expect(await check(files)).toEqual([]);
});

test('a violation fails the command, and a warning does not', async () => {
  const run = (text) => cprmv('check', folderWith({ 'a.ttl': turtle(text) }));
  expect(await run(set(''))).toMatchObject({ code: 0, stdout: expect.stringContaining('errors: 0, warnings: 1') });
  expect(await run(set('[ a c:Rule ]'))).toMatchObject({ code: 1, stdout: expect.stringMatching(/^a\.ttl: error: /) });
});
