import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Output } from '../../src/writers/output.js';

function written(tree) {
  const out = new Output();
  function write(node) {
    if (typeof node === 'string') return out.add(node);
    out.add('[');
    out.each(node, write);
    out.add(']');
  }
  write(tree);
  return out.bytes(() => 'kop ').then(String);
}

test('text keeps its order, wherever the answer grows long', async () => {
  const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom('€'.repeat(30_000), 'a'.repeat(70_000)));
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof({ maxDepth: 4 }, text, fc.array(tie('tree'), { maxLength: 4 })),
  }));
  const plainly = (node) => (typeof node === 'string' ? node : `[${node.map(plainly).join('')}]`);
  await fc.assert(
    fc.asyncProperty(tree, async (node) => (await written(node)) === `kop ${plainly(node)}`),
    { seed: 1 },
  );
});

test('nesting does not fill the stack', async () => {
  let tree = 'kern';
  for (let depth = 0; depth < 50_000; depth++) tree = [tree, 'x'];
  expect(await written(tree)).toBe(`kop ${'['.repeat(50_000)}kern${'x]'.repeat(50_000)}`);
});
