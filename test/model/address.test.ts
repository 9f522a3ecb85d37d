import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addressOf, partKey, pathOf } from '../../src/model/address.js';
import { findRule } from '../../src/model/find-rule.js';
import { kindOfLabel, oneLine } from '../../src/model/labels.js';
import { parsePath, parseUrlPath } from '../../src/model/path.js';
import { provisionsOf } from '../../src/model/provisions.js';
import { buildRuleSet } from '../../src/model/rule-set.js';
import { createRule, walk } from '../../src/model/rule.js';
import { annex, BASE, item, list, read, withAnnexes } from '../readers/read.js';
import { article, chapter, law } from '../support/laws.js';

const fromUrl = (text, delimiter = ',') => parseUrlPath(text, { delimiter, maxLength: 2000 });

test('an IRI starts at the article where that is unique', async () => {
  const { set, at } = await read(
    withAnnexes(chapter(1, article(1, 'x') + article('8:1', list(item('1°.', 'y')))), annex(1, article(1, 'z'))),
  );
  const tail = (...pieces) => addressOf(BASE, set, at(...pieces)).replace(`${BASE}/rules/${set.header.id}/`, '');
  expect(tail('onderdeel 1°')).toBe('Artikel_8:1/onderdeel_1%C2%B0');
  expect(tail('Artikel 1')).toBe('Hoofdstuk_1/Artikel_1');
  expect(tail('Bijlage 1', 'Artikel 1')).toBe('Bijlage_1/Artikel_1');
});

test('labels that differ only in punctuation have IRIs of their own', async () => {
  const { set, at } = await read(law(article(1, list(item('1.', 'x'), item('1.)', 'y'), item('1..', 'z')))));
  const pieces = at('Artikel 1').parts.map((rule) => addressOf(BASE, set, rule).split('/').at(-1));
  expect(pieces.map((piece) => at('Artikel 1', piece).definition)).toEqual(['x', 'y', 'z']);
});

describe('the syntax of a path', () => {
  test.each([
    ['wet,%20Artikel%201,lid%202', ',', ['Artikel 1', 'lid 2']],
    ['wet%2C%20Artikel%201%2F2', ',', ['Artikel 1/2']],
    ['wet/Artikel_1/lid_2', ',', ['Artikel_1', 'lid_2']],
    ['wet/Artikel_1%2F2/a%2Cb', ',', ['Artikel_1/2', 'a,b']],
    ['wet%7CArtikel%201,%202%7Clid%202', '|', ['Artikel 1, 2', 'lid 2']],
  ])('%s', (text, delimiter, pieces) => expect(fromUrl(text, delimiter)).toMatchObject({ set: 'wet', pieces }));

  test.each([
    ['wet,,lid 1', /Piece 2 .* empty/],
    ['wet, Artikel 1,', /Piece 3 .* empty/],
    [',Artikel 1', /must start with/],
    ['wet/%E9', /percent-encoded/],
    ['wet/Artikel_1/', /slash/],
  ])('%s is refused', (text, message) => expect(() => fromUrl(text)).toThrow(message));

  test('2,000 characters is the limit', () => {
    expect(fromUrl(`w,${'x'.repeat(1998)}`).pieces).toHaveLength(1);
    expect(() => fromUrl(`w,${'x'.repeat(1999)}`)).toThrow(/limit is 2000/);
  });
});

describe('in generated trees', () => {
  const WORDS = ['Artikel ', 'artikel ', 'lid ', 'onderdeel ', 'Bijlage ', 'Verdrag ', '§ ', ''];
  const SIGNS = [...'11aA..)(*_ /%?#°º,', '~2', 'é', '𝔸'];
  const labels = fc
    .tuple(fc.constantFrom(...WORDS), fc.array(fc.constantFrom(...SIGNS), { minLength: 1, maxLength: 3 }))
    .map(([word, signs]) => oneLine(word + signs.join('')) || 'x');
  // Few labels a tree, so that they repeat.
  const forest = (label, depth) =>
    depth === 0 ? fc.constant([]) : fc.array(fc.tuple(label, forest(label, depth - 1)), { maxLength: 4 });
  const trees = fc.array(labels, { minLength: 2, maxLength: 8 }).chain((some) => forest(fc.constantFrom(...some), 3));
  const toRules = (parts) => parts.map(([id, own]) => createRule(id, kindOfLabel(id), { parts: toRules(own) }));
  const check = (assertion) =>
    fc.assert(
      fc.asyncProperty(trees, async (parts) => {
        const set = await buildRuleSet({ id: 'wet' }, createRule('wet', 'set', { parts: toRules(parts) }));
        assertion(set, [...walk(set.root)]);
      }),
      { seed: 2, numRuns: 1500 },
    );
  const expectEachFound = (set, rules, piecesOf) =>
    expect(rules.map((rule) => findRule(set, piecesOf(rule)).rule.order)).toEqual(rules.map(({ order }) => order));

  test('every IRI gives back its rule, after a client has normalised it', () =>
    check((set, rules) =>
      expectEachFound(set, rules, (rule) => fromUrl(new URL(addressOf(BASE, set, rule)).pathname.slice(7)).pieces),
    ));

  test('every path gives back its rule', () =>
    check((set, rules) => expectEachFound(set, rules, (rule) => parsePath(pathOf(set, rule, '|'), '|').pieces)));

  test('keys are unique', () =>
    check((set, rules) => {
      const groups = [
        Array.from(provisionsOf(set.root), ({ key }) => key),
        ...rules.map(({ parts }) => parts.map(partKey)),
      ];
      expect(groups.map((keys) => new Set(keys).size)).toEqual(groups.map((keys) => keys.length));
    }));
});
