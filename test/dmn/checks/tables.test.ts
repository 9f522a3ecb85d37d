import { expect, test } from 'vitest';
import { decision, input, issuesOf, literal, model, needs, table, tableModel } from './build.js';

const NAMES = {
  'BIZ-020': 'overlap',
  'BIZ-021': 'conflict',
  'BIZ-022': 'unreachable',
  'BIZ-023': 'gap',
  'BIZ-024': 'dead',
};
const found = async (xml) =>
  (await issuesOf(xml, 'BASE-ERR', ...Object.keys(NAMES))).map(({ code, example = {} }) => [
    NAMES[code],
    ...Object.values(example),
  ]);
const rowsOf = (rows) => rows.map((cells, at) => [cells, `${at}`].flat());
const day = (text) => `date("${text}")`;

test.each([
  ['integers have nothing between them', 'integer', ['<= 1', '>= 2'], []],
  ['numbers do', 'number', ['<= 1', '>= 2'], [['gap', 1.5]]],
  ['an overlap without an integer', 'long', ['< 1.7', '> 1.2'], []],
  ['decimals are exact', 'double', ['<= 0.3', '>= 0.30000000000000000002'], [['gap', '0.30000000000000000001']]],
  ['one number, spelled twice', 'number', ['<= -0', '>= 0.0'], [['overlap', 0]]],
  [
    'each gap',
    'integer',
    ['[0..5)', '(5..9]'],
    [
      ['gap', -1],
      ['gap', 5],
      ['gap', 10],
    ],
  ],
  [
    'strings',
    'string',
    ['"a", "other"', '["b", "a"]'],
    [
      ['gap', 'other 2'],
      ['overlap', 'a'],
    ],
  ],
  ['strings in order', 'string', ['< "2025-01-01"', '> "2025-01-01"'], [['gap', '2025-01-01']]],
  ['not', 'string', ['not("a")', 'not("b")'], [['overlap', 'other']]],
  ['null passes not("a")', 'string', ['not("a")', '"a", null'], [['overlap', null]]],
  ['null fails not(< 5)', 'integer', ['not(< 5)', '< 5, null'], []],
  ['a gap at null, once it is named', 'integer', ['not(null)'], [['gap', null]]],
  ['booleans', 'boolean', ['true'], [['gap', false]]],
  ['days', 'Any', [`<= ${day('2024-02-28')}`, `>= ${day('2024-03-01')}`], [['gap', '2024-02-29']]],
  ['moments', 'date', ['<= @"2025-01-01T09:00:00"', '>= @"2025-01-01T09:00:00"'], [['overlap', '2025-01-01T09:00:00']]],
  ['conditions', 'integer', ['? < 5 or x > 9', 'x between 5 and 10'], [['overlap', 10]]],
  [
    'a date in a string',
    'string',
    [`date(x) <= ${day('2025-01-01')}`, `${day('2025-01-01')} <= date(x)`],
    [['overlap', '2025-01-01']],
  ],
  ['a cell that is not decided', 'integer', ['< limit', '>= 5', 'not(odd(?), > 0)'], []],
  ['its decided part', 'integer', ['limit, 5', '>= 5'], [['overlap', 5]]],
])('%s', async (_, type, cells, expected) => {
  expect(await found(tableModel({ columns: [['x', type]], rows: rowsOf(cells) }))).toEqual(expected);
});

test('allowed values bound the search, from a column or a type', async () => {
  const rows = rowsOf(['<= 9', '> 9', '< 0', '> 99']);
  const expected = [['dead'], ['dead']];
  expect(await found(tableModel({ columns: [['x', 'number', '[0..99]']], rows }))).toEqual(expected);
  const types = `<itemDefinition name="tAge"><typeRef>number</typeRef><allowedValues><text>[0..99]</text></allowedValues></itemDefinition>
    <itemDefinition name="tPerson"><itemComponent name="age"><typeRef>tAge</typeRef></itemComponent></itemDefinition>`;
  expect(
    await found(model(types, input('x', 'tPerson'), decision('d', table({ columns: [['x.age']], rows })))),
  ).toEqual(expected);
});

test('a rule is unreachable behind several, but a fallback still takes null', async () => {
  const rows = rowsOf(['< 5', '>= 5', '[3..7]', '-']);
  expect(await found(tableModel({ policy: 'FIRST', rows }))).toEqual([['unreachable', 3]]);
});

test('a default output leaves no gap', async () => {
  const xml = tableModel({ rows: rowsOf(['1']) });
  expect(
    await found(xml.replace(/(<output .*)\/>/, '$1><defaultOutputEntry><text>0</text></defaultOutputEntry></output>')),
  ).toEqual([]);
});

test.each([
  [
    'one expression',
    ['x', '(x)'],
    [
      ['< 5', '-'],
      ['-', '>= 5'],
    ],
    [],
  ],
  [
    'one expression that overlaps',
    ['x', 'x'],
    [
      ['<= 5', '-'],
      ['-', '>= 5'],
    ],
    [['overlap', 5]],
  ],
  [
    'one input',
    ['x', 'x + 1'],
    [
      ['< 5', '-'],
      ['-', '>= 6'],
    ],
    [],
  ],
  [
    'parts of one date',
    ['x.month', 'x.day'],
    [
      ['2', '-'],
      ['-', '30'],
    ],
    [],
  ],
  [
    'members of one input',
    ['x.a', 'x.b'],
    [
      ['< 5', '-'],
      ['-', '-'],
    ],
    [['overlap', 4, 0]],
  ],
  [
    'a sum that no rule tests',
    ['x', 'z', 'x + z'],
    [
      ['1', '-', '-'],
      ['-', '2', '-'],
      ['not(1)', 'not(2)', '-'],
    ],
    [['overlap', 1, 2]],
  ],
])('columns on %s', async (_, heads, rows, expected) => {
  expect(await found(tableModel({ columns: heads.map((head) => [head, 'integer']), rows: rowsOf(rows) }))).toEqual(
    expected,
  );
});

test('results that rest on one input are not taken to be independent', async () => {
  const columns = [
    ['young', 'boolean'],
    ['old', 'boolean'],
  ];
  const xml = (other) =>
    model(
      literal('young', 'x < 18'),
      literal('old', `${other} >= 18`),
      decision(
        'd',
        needs('young', 'old'),
        table({
          columns,
          rows: rowsOf([
            ['true', '-'],
            ['-', 'true'],
          ]),
        }),
      ),
    );
  expect(await found(xml('x'))).toEqual([]);
  expect(await found(xml('z'))).toEqual([
    ['gap', false, false],
    ['overlap', true, true],
  ]);
});

test('a column on a required table holds only what that table gives', async () => {
  const first = table({
    id: 'u',
    outputs: [['band', 'string']],
    rows: [
      ['< 5', '"low"'],
      ['>= 5', '"high"'],
    ],
  });
  const second = table({ columns: [['band', 'string']], rows: rowsOf(['"low"', '"hihg"']) });
  expect(await found(model(decision('e', first), decision('d', needs('e'), second)))).toEqual([
    ['gap', 'high'],
    ['dead'],
  ]);
});

test('a computed column has gaps only among its constants', async () => {
  const [issue, ...rest] = await issuesOf(
    tableModel({ columns: [['x.month', 'number']], rows: rowsOf(['[1..5]', '[7..9]', '[10..12]']) }),
  );
  expect(issue).toMatchObject({ code: 'BIZ-023', message: expect.stringContaining('x.month = 6, if x.month can') });
  expect(rest).toEqual([]);
});

test('past its budget the analysis says that it stopped', async () => {
  // Whether 13 pigeons fit in 12 holes: no gap, and no short way to see so.
  const pigeons = Array.from({ length: 13 }, (_, at) => at);
  const rows = pigeons.flatMap((a) =>
    pigeons
      .slice(a + 1)
      .flatMap((b) => pigeons.slice(1).map((hole) => pigeons.map((at) => (at === a || at === b ? `${hole}` : '-')))),
  );
  const columns = pigeons.map((at) => [`p${at}`, 'integer', '[1..12]']);
  const issues = await issuesOf(tableModel({ policy: 'PRIORITY', columns, rows: rowsOf(rows) }), 'BIZ-023', 'BIZ-025');
  expect(issues).toMatchObject([{ code: 'BIZ-025', message: expect.stringContaining('gaps after 40,000,000 steps') }]);
});
