import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { catalogueOf } from '../../src/store/catalogue.js';
import { article, law } from '../support/laws.js';
import { BASE, read } from './read.js';

const own = (place) => `<meta-data><jcis>
<jci versie="1.0" verwijzing="1.0:c:BWBR9999800&amp;artikel=9&amp;g=2025-01-01"/>
<jci versie="1.3" verwijzing="jci1.3:c:BWBR9999800&amp;${place}&amp;z=2025-03-01&amp;g=2025-01-01"/></jcis></meta-data>`;
const lid = `<lid><lidnr>1</lidnr><al>x</al>${own('artikel=2.5a&amp;lid=1')}</lid>`;
const ARTICLE = article('2.5a', lid + own('artikel=2.5a'));

test('a rule is indexed by the location in its own string', async () => {
  const { set, at } = await read(law(ARTICLE));
  expect([...set.byJuriconnect.keys()]).toEqual(['artikel=2.5a&lid=1', 'artikel=2.5a']);
  expect(set.byJuriconnect.get('artikel=2.5a&lid=1')[0]).toBe(at('Artikel 2.5a', 'lid 1'));
});

test.each([
  ['near the start', ARTICLE, '2025-03-01'],
  ['far into the file', article(1, 'lang '.repeat(30_000)) + ARTICLE, '2025-03-01'],
  ['only for another law', article(1, '<al><extref doc="jci1.3:c:BWBR9999801&amp;z=2020-01-01"/></al>'), undefined],
])('the survey of a file with a viewing date %s', async (_, inside, seenFrom) => {
  const files = [{ name: 'law', bytes: Buffer.from(law(inside)) }];
  const { byId } = await catalogueOf(files, { base: BASE, limits: DEFAULT_LIMITS });
  expect(byId.get('BWBR9999800_2025-01-01_0').header.seenFrom).toBe(seenFrom);
});
