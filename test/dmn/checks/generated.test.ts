import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decision, issuesOf, model, table } from './build.js';

// Each test is generated with its meaning, so the truth owes nothing to the FEEL parser or the analysis.
const half = (count) => Array.from({ length: count }, (_, at) => at / 2 - 1);
const days = (...numbers) => numbers.map((one) => `2025-01-0${one}`);
const KINDS = [
  { type: 'integer', written: [0, 1, 1.5, 3], all: [-1, 0, 1, 2, 3, 4], show: String, ordered: true },
  { type: 'number', written: [0, 1, 3], all: half(11), show: String, ordered: true },
  { type: 'string', written: ['a', 'b', 'c'], all: ['a', 'b', 'c', 'other'], show: JSON.stringify },
  { type: 'boolean', written: [false, true], all: [false, true], show: String },
  { type: 'date', written: days(2, 3, 5), all: days(1, 2, 3, 4, 5, 6), show: (one) => `date("${one}")`, ordered: true },
];
const COMPARE = { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b };
const ANY = { text: '-', matches: () => true };

function testsOf({ written, show, ordered }) {
  const value = fc.constantFrom(...written);
  const equal = value.map((one) => ({ text: show(one), truth: (x) => x === one }));
  const order = (holds) => (x) => (x === null ? null : holds(x));
  const bound = fc
    .tuple(fc.constantFrom(...Object.keys(COMPARE)), value)
    .map(([sign, one]) => ({ text: `${sign} ${show(one)}`, truth: order((x) => COMPARE[sign](x, one)) }));
  const range = fc
    .tuple(fc.constantFrom(...'[(]'), value, value, fc.constantFrom(...'])['))
    .map(([open, a, b, close]) => ({
      text: `${open}${show(a)}..${show(b)}${close}`,
      truth: order((x) => (open === '[' ? x >= a : x > a) && (close === ']' ? x <= b : x < b)),
    }));
  return ordered ? fc.oneof(equal, bound, range) : equal;
}

const listOf = (tests, negated) => ({
  text: negated ? `not(${tests.map(({ text }) => text).join(', ')})` : tests.map(({ text }) => text).join(', '),
  matches: (x) => (negated ? tests.every(({ truth }) => truth(x) === false) : tests.some(({ truth }) => truth(x))),
});

function cellsOf(kind) {
  const one = fc.oneof(
    { arbitrary: testsOf(kind), weight: 8 },
    fc.constant({ text: 'null', truth: (x) => x === null }),
  );
  // Engines disagree on `true` in a list or under `not`.
  const lists = fc
    .tuple(fc.array(one, { minLength: 1, maxLength: 2 }), fc.constantFrom(false, false, true))
    .map(([tests, negated]) => listOf(tests, negated))
    .filter(({ text }) => text === 'true' || !text.includes('true'));
  return fc.oneof(fc.constant(ANY), lists, lists);
}

const tables = fc
  .tuple(
    fc.array(fc.constantFrom(...KINDS), { minLength: 1, maxLength: 3 }),
    fc.array(fc.nat(2), { minLength: 1, maxLength: 4 }),
  )
  .chain(([kinds, picks]) => {
    const variables = picks.map((pick) => pick % kinds.length);
    const cells = fc.tuple(...variables.map((at) => cellsOf(kinds[at])));
    const allowed = (at) =>
      fc.option(
        testsOf(kinds[at]).map((one) => listOf([one])),
        { freq: 2, nil: undefined },
      );
    return fc.record({
      kinds: fc.constant(kinds),
      variables: fc.constant(variables),
      allowed: fc.tuple(...variables.map((at) => fc.oneof(fc.constant(undefined), allowed(at)))),
      policy: fc.constantFrom('UNIQUE', 'ANY', 'FIRST'),
      rows: fc.array(fc.record({ cells, output: fc.nat(1) }), { minLength: 1, maxLength: 6 }),
    });
  });

const xmlOf = ({ kinds, variables, allowed, policy }, rows) =>
  model(
    decision(
      'd',
      table({ policy, columns: variables.map((one, at) => [`v${one}`, kinds[one].type, allowed[at]?.text]), rows }),
    ),
  );

function truthOf({ kinds, variables, allowed, rows }) {
  const passes = (tests, one) => variables.every((variable, at) => tests[at]?.matches(one[`v${variable}`]) ?? true);
  const inputs = (withNull) =>
    [...new Set(variables)].reduce(
      (before, variable) => {
        const isAllowed = (x) => variables.every((one, at) => one !== variable || (allowed[at]?.matches(x) ?? true));
        const values = [
          ...kinds[variable].all.filter(isAllowed),
          ...(withNull(variable, isAllowed(null)) ? [null] : []),
        ];
        return before.flatMap((one) => values.map((x) => ({ ...one, [`v${variable}`]: x })));
      },
      [{}],
    );
  const namesNull = (variable) =>
    rows.some(({ cells }) => cells.some(({ text }, at) => variables[at] === variable && text.includes('null')));
  return {
    hits: (one) => rows.flatMap(({ cells }, at) => (passes(cells, one) ? at + 1 : [])),
    anything: inputs(() => true),
    allowed: inputs((_, isAllowed) => isAllowed),
    expected: inputs((variable, isAllowed) => isAllowed && namesNull(variable)),
  };
}

const numbersIn = ({ message }) => /^Rules? (\d+)(?: and (\d+))?/.exec(message).slice(1).filter(Boolean).map(Number);
const CODES = ['BIZ-020', 'BIZ-021', 'BIZ-022', 'BIZ-023', 'BIZ-024', 'BIZ-025', 'BIZ-026', 'BASE-ERR'];

test('what is reported is what trying all inputs finds', async () => {
  const seen = new Set();
  const property = fc.asyncProperty(tables, async (spec) => {
    const { policy, rows } = spec;
    const { hits, anything, allowed, expected } = truthOf(spec);
    fc.pre(allowed.length > 0);
    const issues = await issuesOf(
      xmlOf(
        spec,
        rows.map(({ cells, output }) => [...cells.map(({ text }) => text), `${output}`]),
      ),
      ...CODES,
    );
    const coded = (...codes) => issues.filter(({ code }) => codes.includes(code));
    for (const { code } of issues) seen.add(code);

    const counts = (a, b) => policy === 'UNIQUE' || (policy === 'ANY' && rows[a - 1].output !== rows[b - 1].output);
    const pairs = allowed
      .map(hits)
      .flatMap((all) => all.flatMap((a) => all.filter((b) => a < b && counts(a, b)).map((b) => `${a},${b}`)));
    expect(
      coded('BIZ-020', 'BIZ-021')
        .map((one) => numbersIn(one).join())
        .sort(),
    ).toEqual([...new Set(pairs)].sort());
    for (const one of coded('BIZ-020', 'BIZ-021'))
      expect(hits(one.example)).toEqual(expect.arrayContaining(numbersIn(one)));

    const matched = anything.map(hits);
    const numbers = rows.map((_, at) => at + 1);
    const dead = numbers.filter((row) => !matched.some((all) => all.includes(row)));
    const shadowed = numbers.filter(
      (row) => policy === 'FIRST' && !dead.includes(row) && !matched.some(([first]) => first === row),
    );
    expect(coded('BIZ-024').flatMap(numbersIn)).toEqual(dead);
    expect(coded('BIZ-022').flatMap(numbersIn)).toEqual(shadowed);
    for (const one of coded('BIZ-022')) expect(hits(one.example).slice(1)).toContain(numbersIn(one)[0]);

    expect(coded('BIZ-023').length > 0).toBe(expected.some((one) => hits(one).length === 0));
    for (const { example } of coded('BIZ-023')) expect(hits(example)).toEqual([]);
  });
  await fc.assert(property, { seed: 20_250_101, numRuns: 600 });
  expect([...seen].sort()).toEqual(CODES.slice(0, 5));
});

test('hiding a cell from the analysis never makes a report false', async () => {
  const property = fc.asyncProperty(tables, fc.nat(), async (spec, pick) => {
    const { hits, anything, allowed } = truthOf(spec);
    fc.pre(allowed.length > 0);
    const rows = spec.rows.map(({ cells, output }) => [...cells.map(({ text }) => text), `${output}`]);
    rows[pick % rows.length][pick % spec.variables.length] = 'secret';
    const issues = await issuesOf(xmlOf(spec, rows), ...CODES);
    expect(issues.map(({ code }) => code)).not.toContain('BASE-ERR');
    for (const one of issues) {
      if (['BIZ-020', 'BIZ-021'].includes(one.code))
        expect(hits(one.example)).toEqual(expect.arrayContaining(numbersIn(one)));
      if (['BIZ-022', 'BIZ-024'].includes(one.code))
        expect(anything.map((x) => hits(x)[0])).not.toContain(numbersIn(one)[0]);
      if (one.code === 'BIZ-023') expect(hits(one.example)).toEqual([]);
    }
  });
  await fc.assert(property, { seed: 20_250_102, numRuns: 250 });
});
