import { expect, test } from 'vitest';
import { compileModel, evaluateDecision, toJson } from '../../../src/dmn/evaluate/index.js';
import { readDmn } from '../../../src/dmn/read.js';
import { DEFAULT_LIMITS } from '../../../src/model/limits.js';
import { decision, definitions, evaluate, literal, table, text } from './models.js';

const valueOf = async (...args) => toJson((await evaluate(...args)).value);
const STANDARD = { dialect: 'standard' };
const inputData = (name, typeRef) =>
  `<inputData id="in" name="${name}"><variable name="${name}" typeRef="${typeRef}"/></inputData>`;

const ranked = (policy) =>
  decision(
    table(
      ['n'],
      [['o', '', text('outputValues', '20, 30, 10')]],
      [
        ['> 0', '10'],
        ['> 1', '20'],
        ['> 2', '30'],
      ],
      policy,
    ),
  );

test.each([
  ['FIRST', 10],
  ['PRIORITY', 20],
  ['OUTPUT ORDER', [20, 30, 10]],
  ['RULE ORDER', [10, 20, 30]],
  ['COLLECT', [10, 20, 30]],
  ['COLLECT:SUM', 60],
  ['COLLECT:MIN', 10],
  ['COLLECT:MAX', 30],
  ['COLLECT:COUNT', 3],
])('%s gives %j', async (policy, value) => {
  expect(await valueOf(ranked(policy), { n: 3 })).toEqual(value);
});

test.each(['UNIQUE', 'ANY'])('a breach of %s names the decision and its rows', async (policy) => {
  await expect(evaluate(ranked(policy), { n: 2 })).rejects.toMatchObject({
    code: 'EVALUATION_FAILED',
    message: expect.stringContaining("Decision 'd': Rows 1, 2 all match"),
    details: { decision: 'd', rows: [1, 2] },
  });
  expect(
    await valueOf(
      [
        inputData('n', 'number'),
        ranked(policy).replace(
          '<decisionTable',
          '<informationRequirement><requiredInput href="#in"/></informationRequirement>$&',
        ),
      ],
      { n: 2 },
      STANDARD,
    ),
  ).toBeNull();
});

test('rows have the types of their outputs, and leave out empty cells', async () => {
  const outputs = [['a', 'double'], ['b', 'integer'], ['c', 'number'], 'e', 'z'];
  const { typedRows } = await evaluate(decision(table(['n'], outputs, [['1', '2', '2', '2', '', 'null']])), { n: 1 });
  expect(typedRows).toEqual([
    {
      a: { type: 'Double', value: 2, valueInfo: {} },
      b: { type: 'Integer', value: 2, valueInfo: {} },
      c: { type: null, value: 2, valueInfo: null },
      z: { type: 'Null', value: null, valueInfo: {} },
    },
  ]);
});

test('a value that its type cannot hold is refused', async () => {
  const model = decision(table([['n', 'integer']], [['o', 'integer']], [['-', 'n / 2']]));
  await expect(evaluate(model, { n: 2.5 })).rejects.toMatchObject({ code: 'INVALID_INPUT' });
  await expect(evaluate(model, { n: 3 })).rejects.toMatchObject({ code: 'EVALUATION_FAILED' });
});

test('a missing input is null, and is reported', async () => {
  const result = await evaluate(decision(table(['count'], ['o'], [['> 1', '1']])));
  expect(result).toMatchObject({ value: null, rows: [], missing: ['count'] });
});

test('only the standard has default outputs', async () => {
  const model = decision(table(['1'], [['o', '', text('defaultOutputEntry', '7')]], [['2', '1']]));
  expect([await valueOf(model), await valueOf(model, {}, STANDARD)]).toEqual([null, 7]);
});

test('cells know the input as ?, cellInput and its own variable', async () => {
  const logic = table(
    [
      ['n + 1', '', 'x'],
      ['', '', 'm'],
    ],
    ['o'],
    [['x = 2 and cellInput = 2', '? > 4', '"yes"']],
  );
  expect(await valueOf(decision(logic), { n: 1, m: 5 })).toBe('yes');
});

test('outputs become variables, and the trace is in order of evaluation', async () => {
  const parts = [
    decision(literal('sum(part) + base'), { needs: ['parts'] }),
    decision(
      table(
        ['base'],
        ['part'],
        [
          ['> 0', '1'],
          ['< 0', '2'],
          ['-', '4'],
        ],
        'COLLECT',
      ),
      { id: 'parts', needs: ['first'] },
    ),
    decision(literal('n * 10'), { id: 'first', name: 'base' }),
  ];
  const { trace } = await evaluate(parts, { n: 1, base: 99 }, { trace: true });
  const steps = trace.map(({ decision, inputs, firedRows, value }) => [
    decision.id,
    toJson(new Map(Object.entries(inputs))),
    firedRows.map(({ number }) => number),
    toJson(value),
  ]);
  expect(steps).toEqual([
    ['first', { n: 1 }, [], 10],
    ['parts', { base: 10 }, [1, 3], [1, 4]],
    ['d', { part: [1, 4], base: 10 }, [], 15],
  ]);
});

test('what Operaton cannot run follows the standard', async () => {
  const parts = [
    inputData('Date of birth', 'date'),
    `<businessKnowledgeModel id="age" name="Age on"><encapsulatedLogic><formalParameter name="born" typeRef="date"/>
      ${literal('years and months duration(born, date(on)).years')}</encapsulatedLogic></businessKnowledgeModel>`,
    decision(
      `<context><contextEntry><variable name="Full years"/>${literal('Age on(Date of birth)')}</contextEntry>
        <contextEntry>${table(
          ['Full years'],
          [''],
          [
            ['>= 18', '"adult"'],
            ['< 18', '"minor"'],
          ],
        )}</contextEntry></context>`,
      { inputs: ['in'], knows: ['age'] },
    ),
  ];
  const result = await evaluate(parts, { 'Date of birth': '2007-06-01', on: '2025-06-01' });
  expect(result).toMatchObject({ value: 'adult', rows: [{ d: 'adult' }], asOperaton: false });
  await expect(evaluate(parts, { 'Date of birth': 'June' })).rejects.toMatchObject({ code: 'INVALID_INPUT' });
});

test('the name of a decision does not change an expression that reads the same', async () => {
  const parts = [decision(literal('income - tax'), { name: 'income - tax' })];
  expect(await valueOf(parts, { income: 10, tax: 3 })).toBe(7);
});

test('an imported decision goes by the name of its import', async () => {
  const read = (xml) => readDmn(xml, DEFAULT_LIMITS);
  const norms = await read(
    definitions(decision(literal('12'), { id: 'n', name: 'Norm' })).replace('urn:example', 'urn:norms'),
  );
  const uses = decision(literal('law.Norm * 2'), { needs: ['n'] }).replace('#n', 'urn:norms#n');
  const main = await read(definitions('<import name="law" namespace="urn:norms"/>', uses));
  const run = (imports) =>
    evaluateDecision(
      compileModel(main, { imports }),
      'd',
      {},
      { dialect: 'operaton', budget: { milliseconds: 10_000 } },
    );
  expect(toJson(run([norms]).value)).toBe(24);
  expect(() => run([])).toThrow('urn:norms');
});

test.each([
  [
    'a cycle',
    [decision(literal('1'), { needs: ['e'] }), decision(literal('1'), { id: 'e', needs: ['d'] })],
    'EVALUATION_FAILED',
  ],
  ['a link to nothing', decision(literal('1'), { needs: ['e'] }), 'EVALUATION_FAILED'],
  ['wrong FEEL', decision(literal('1 +')), 'EVALUATION_FAILED'],
  ['a short row', decision(table(['1'], ['o'], [['-']])), 'EVALUATION_FAILED'],
  ['an unknown hit policy', decision(table(['1'], ['o'], [['-', '1']], 'LAST')), 'EVALUATION_FAILED'],
  ['text without quotes', decision(literal('not entitled')), 'INVALID_INPUT'],
  ['a script', decision(text('literalExpression', '1', { expressionLanguage: 'javascript' })), 'NOT_SUPPORTED'],
  ['an unknown decision', decision(literal('1'), { id: 'e' }), 'DMN_NOT_FOUND'],
])('%s is a clear error', async (_, parts, code) => {
  await expect(evaluate(parts)).rejects.toMatchObject({ code });
});

test('a fault in one decision leaves the others usable', async () => {
  expect(await valueOf([decision(literal('1')), decision(literal('1 +'), { id: 'e' })])).toBe(1);
});
