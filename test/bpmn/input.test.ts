import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validateBpmn } from '../../src/bpmn/validate.js';
import type { Definitions } from '../../src/dmn/model.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { EXAMPLES } from './examples.js';
import { alarmsOf, bpmn, chain, decide, DMN, script, validate } from './models.js';

test.each([
  ['', 'empty'],
  ['{"a": 1}', 'not XML'],
  [chain().slice(0, -20), ''],
  [bpmn('<subProcess>'.repeat(10_000)), 'nest more than 200'],
  [Buffer.from([0, 0, 0xfe, 0xff, 0, 0, 0, 60]), 'UTF-8'],
])('input that cannot be read is a parse error (%#)', async (source, words) => {
  expect(await validate(source)).toEqual({
    valid: false,
    parseError: expect.stringContaining(words),
    issues: [expect.objectContaining({ code: 'BPMN-PARSE', line: expect.any(Number) })],
    summary: { errors: 1, warnings: 0, infos: 0 },
  });
});

test('the size is limited in bytes', async () => {
  const model = chain('<task name="€"/>');
  const within = (sourceBytes: number) => validateBpmn(model, [], { ...DEFAULT_LIMITS, sourceBytes });
  expect((await within(model.length)).issues).toMatchObject([{ code: 'BPMN-SIZE' }]);
  expect((await within(model.length + 2)).issues).toEqual([]);
});

test('DMN is not BPMN', async () => {
  expect(await alarmsOf(DMN)).toEqual(['BPMN-ROOT']);
});

test('a fault of the validator is an issue', async () => {
  expect(await alarmsOf(chain(), [{} as Definitions])).toEqual(['BPMN-ERR']);
});

test('a hundred issues of a code are listed', async () => {
  const faulty = (count: number) => validate(chain(...Array<string>(count).fill(decide('fee'))));
  expect((await faulty(100)).summary).toEqual({ errors: 100, warnings: 0, infos: 0 });
  const { issues, summary } = await faulty(150);
  expect([issues[0].code, summary.errors]).toEqual(['BPMN-MORE', 100]);
});

test('an issue has its place, in a script too, in any encoding', async () => {
  const model = chain(`<userTusk/>`, script('// één\n\nexecution.setVariable("Financiën", 1);')).replace(
    '<userTusk',
    '  $&',
  );
  const result = await validate(model);
  expect(result.issues).toMatchObject([
    { code: 'BPMN-SCHEMA', location: '<userTusk id="n1">', line: 4, column: 3 },
    { code: 'NAME-CASE', location: '<scriptTask id="n2">', line: 7, message: expect.stringContaining('`financiën`') },
  ]);
  const wide = () => Buffer.from(`\ufeff${model}`, 'utf16le');
  for (const bytes of [Buffer.from(`\ufeff${model}`), Buffer.from(model, 'latin1'), wide(), wide().swap16()])
    expect(await validate(bytes)).toEqual(result);
});

const MODELS = [...Object.values(EXAMPLES).flat(), readFileSync(new URL('wide.bpmn', import.meta.url), 'utf8')];

async function expectAnswer(source: string) {
  const result = await validate(source);
  expect(result.issues.filter(({ code }) => code === 'BPMN-ERR')).toEqual([]);
  expect(result.issues.filter(({ line, message }) => !(line >= 1) || !message)).toEqual([]);
  expect(result.valid).toBe(result.summary.errors === 0);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
}

test('a model with names, values and elements swapped gets an answer', async () => {
  const parts = [/(?<=<)\w+(?=[^<>]*\/>)/g, /(?<==")[^"]*/g, /(?<= )\w+(?==)/g, /<[^<>]*\/>/g, /(?<=>)[^<>]+/g];
  const pools = parts.map((part) => [...new Set(MODELS.join('').match(part)), '', 'constructor', '__proto__']);
  const edits = fc.array(fc.tuple(fc.nat(parts.length - 1), fc.nat(), fc.nat()), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(fc.constantFrom(...MODELS), edits, (model, changes) => {
    for (const [kind, place, pick] of changes) {
      let left = place % (model.match(parts[kind])?.length ?? 1);
      model = model.replace(parts[kind], (old) => (left-- === 0 ? pools[kind][pick % pools[kind].length] : old));
    }
    return expectAnswer(model);
  });
  await fc.assert(property, { seed: 5, numRuns: 600 });
});

test('any row of tokens in a script and a condition gets an answer', async () => {
  const words =
    'execution.setVariable( execution.setVariables( "x" x result . get ( ) [ ] { } , ; = == ! ? : && if function 1 " \\ // \n';
  const text = fc
    .array(fc.constantFrom(...words.split(' ')), { maxLength: 25, size: 'max' })
    .map((row) => row.join(' '));
  const property = fc.asyncProperty(text, text, (code, condition) =>
    expectAnswer(chain(decide('intake', 'singleResult'), script(code), `\${${condition}}`, '${x == 1}')),
  );
  await fc.assert(property, { seed: 5, numRuns: 300 });
});
