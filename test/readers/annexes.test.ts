import { describe, expect, test } from 'vitest';
import { findRule } from '../../src/model/find-rule.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { catalogueOf } from '../../src/store/catalogue.js';
import { BASE, ids } from './read.js';
import { act, euAnnex, euArticle, inclusion, OPEN } from './samples.js';

const context = { base: BASE, limits: DEFAULT_LIMITS };
const ACT = act(euArticle(1, 'Own.'));
const [ONE, TWO] = [
  euAnnex('ANNEX I', '<P>one</P>', '0001.0001'),
  euAnnex('ANNEX II', '<P>two</P>', '0001.0002', { page: 12 }),
];

async function open(files) {
  const named = Object.entries(files).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
  const catalogue = await catalogueOf(named, context);
  async function load(id = '32030R0077') {
    const { reader, sources, sourceId, header, fault } = catalogue.byId.get(id);
    if (fault) throw fault;
    const read = await Promise.all(sources.map(async (one) => ({ name: one.name, bytes: await one.bytes() })));
    const set = await reader.read(read, sourceId, header, context);
    return { root: set.root, at: (...pieces) => findRule(set, pieces).rule };
  }
  return { ...catalogue, load, messages: catalogue.warnings.map(({ message }) => message) };
}

test('annexes join their act in order, whatever their names, and an appendix joins its annex', async () => {
  const appendix = euAnnex('Appendix', '<P>more</P>', '0001.0001.0001', { page: 10 });
  const other = euAnnex('ANNEX', '<P>x</P>', '0001.0001', { issue: 'L_2031009EN.01000101' });
  const { byId, load, problems } = await open({ a: TWO, b: appendix, c: ONE, d: ACT, e: other, 'f.xml': '<DOC/>' });
  expect(byId.get('32030R0077').sources.map(({ name }) => name)).toEqual(['d', 'c', 'b', 'a']);
  const { root, at } = await load();
  expect(ids(root)).toEqual(['Intitule', 'Aanhef', 'Article 1', 'ANNEX I', 'ANNEX II']);
  expect(at('ANNEX I', 'Appendix').definition).toBe('more');
  expect(problems.size).toBe(0);
});

test('each copy of an act gets each annex once', async () => {
  const { load } = await open({ 'a/act': ACT, 'a/1': ONE, 'b/act': ACT, 'b/1': ONE, 'b/2': TWO });
  for (const id of ['32030R0077', '32030R0077~2']) {
    const { root } = await load(id);
    expect([root.id, ...ids(root).slice(3)]).toEqual([id, 'ANNEX I', 'ANNEX II']);
  }
});

test('annexes without their act are a partial set', async () => {
  const { byId, load, messages } = await open({ a: TWO, b: ONE });
  expect(byId.get('L_2031005EN.01000101').header.partial).toBe(true);
  expect(ids((await load('L_2031005EN.01000101')).root)).toEqual(['ANNEX I', 'ANNEX II']);
  expect(messages).toEqual([expect.stringMatching(/act of this annex is not here/)]);
});

test('a gap in the annexes is a warning', async () => {
  expect((await open({ ACT, TWO })).messages).toEqual(['Its annex with NO.SEQ 0001.0001 is not here.']);
});

describe('an included file', () => {
  const includes = inclusion('L_2031005EN.01001001.xml');
  const including = (inside) => euAnnex('ANNEX', inside, '0001.0001', { includes });
  const inner = euAnnex(`${OPEN}ANNEX V`, euArticle(7, 'Quoted.'), '0001.0001.0001', { page: 10 });

  test('is text where it is quoted', async () => {
    const { at } = await (await open({ ACT, outer: including(`<QUOT.S>${includes}</QUOT.S>`), inner })).load();
    expect(at('ANNEX')).toMatchObject({ definition: '‘ANNEX V\nArticle\u00a07\nQuoted.', parts: [] });
  });

  test('is kept if the text has no place for it', async () => {
    const { at } = await (await open({ ACT, outer: including('<P>x</P>'), inner })).load();
    expect(at('ANNEX', 'Article 7').definition).toBe('Quoted.');
  });

  test('leaves a mark and a warning if it is missing', async () => {
    const { load, messages } = await open({ ACT, outer: including(includes) });
    expect((await load()).at('ANNEX').definition).toBe('[ontbrekend bestand L_2031005EN.01001001.xml]');
    expect(messages).toEqual(['It includes L_2031005EN.01001001.xml, which is not here.']);
  });

  test('that includes itself ends', async () => {
    const loop = euAnnex('Loop', includes, '0001.0001.0001', { page: 10, includes });
    const { at } = await (await open({ ACT, outer: including(includes), loop })).load();
    expect(at('ANNEX', 'Loop').definition).toMatch(/ontbrekend/);
  });
});

describe('a damaged annex', () => {
  test.each([
    ['cut.xml', ONE.slice(0, -12)],
    ['head.xml', ONE.slice(0, 100)],
    ['middle.xml', ONE.replace('one</P>', 'one</Q>')],
    ['L_2031005EN.01000901.xml', ''],
  ])('%s makes the act an error that names it', async (name, text) => {
    await expect((await open({ ACT, [name]: text, TWO })).load()).rejects.toThrow(name);
  });

  test('gives way to a sound copy', async () => {
    const { load } = await open({ ACT, 'a.xml': ONE.slice(0, -12), 'b.xml': ONE });
    expect((await load()).at('ANNEX I').definition).toBe('one');
  });

  test('of a later act in the same issue leaves this one alone', async () => {
    const later = act('', { name: 'Directive 2030/77/EU', issue: 'L_2031005EN.01002001', sequence: '0002', page: 20 });
    const { byId } = await open({ ACT, later, 'L_2031005EN.01002201.xml': '' });
    expect([...byId].map(([id, { fault }]) => [id, fault !== undefined])).toEqual([
      ['32030L0077', true],
      ['32030R0077', false],
    ]);
  });
});
