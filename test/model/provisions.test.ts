import { expect, test } from 'vitest';
import { displayOf, ownText, provisionsOf } from '../../src/model/provisions.js';
import { annex, item, list, read, withAnnexes } from '../readers/read.js';
import { article, law, paragraph } from '../support/laws.js';

test('identity is structured, and keys stay apart', async () => {
  const nested = `<lid><lidnr>1</lidnr>${list(item('a.', 'x', list(item('2°.', 'y'))))}</lid>`;
  const { root } = await read(
    withAnnexes(
      article('420bis', nested + paragraph(1, 'weer')) +
        article('420bis.1', 'x') +
        article('9 Doel', 'x') +
        article('9 Ter', 'x'),
      annex(1, article(2, 'x')),
    ),
  );
  expect(Array.from(provisionsOf(root), ({ id, key }) => [id, key, displayOf(id)])).toEqual([
    [{ artikel: '420bis' }, '420bis', '420bis'],
    [{ artikel: '420bis', lid: '1' }, '420bis§1', '420bis lid 1'],
    [{ artikel: '420bis', lid: '1', onderdeel: ['a'] }, '420bis§1§a', '420bis lid 1, onderdeel a'],
    [
      { artikel: '420bis', lid: '1', onderdeel: ['a', '2°'] },
      '420bis§1§a§2°',
      '420bis lid 1, onderdeel a, onderdeel 2°',
    ],
    [{ artikel: '420bis', lid: '1' }, '420bis§1~2', '420bis lid 1'],
    [{ artikel: '420bis.1' }, '420bis.1', '420bis.1'],
    [{ artikel: '9' }, '9', '9'],
    [{ artikel: '9 Ter' }, '9 Ter', '9 Ter'],
    [{ bijlage: 'B1', artikel: '2' }, 'B1§2', 'B1:2'],
  ]);
});

test('the text of a provision holds its tables and marked notes, but not its items', async () => {
  const { at } = await read(
    law(
      article(
        1,
        `<al>Voor<noot><noot.nr>1</noot.nr><noot.al>Zie elders.</noot.al></noot></al>${list(item('a.', 'niet dit'))}
         <table><tgroup><tbody><row><entry/><entry>€ 5</entry></row></tbody></tgroup></table><al>Na</al>`,
      ),
    ),
  );
  expect(ownText(at('Artikel 1'))).toBe('Voor [noot 1]\n\t€ 5\n[noot 1] Zie elders.\nNa');
});
