import fc from 'fast-check';
import { expressionsIn } from '../../src/dmn/model.js';
import { childrenOf } from '../../src/feel/ast.js';
import { freeNames } from '../../src/feel/names.js';
import { FeelSyntaxError, parseExpression, parseUnaryTests } from '../../src/feel/parse.js';

const DAY = 86_400_000;
const DATES = ['1958-02-28', '1960-02-29', '1990-12-31', '2005-01-31', '2008-03-01', '2025-01-01', '2026-02-17'];
const BY_TYPE = { boolean: [true, false], string: ['other'], date: DATES, number: [0, 1, 18, 67, 1500.5, 40_000] };

function parsed(parse, { text }) {
  try {
    return text ? [parse(text)] : [];
  } catch (error) {
    if (error instanceof FeelSyntaxError) return [];
    throw error;
  }
}

const nodesIn = (node) => [node, ...childrenOf(node).flatMap(nodesIn)];

/** Each literal in a piece of FEEL, with the values just beside it. */
function edgesIn(ast) {
  return nodesIn(ast).flatMap((node) => {
    if (node.kind === 'boolean') return [node.value];
    if (node.kind === 'number') {
      const steps = node.text.includes('.') ? [0, -0.01, 0.01] : [0, -1, 1];
      return steps.map((step) => Number((Number(node.text) + step).toFixed(6)));
    }
    if (node.kind !== 'string') return [];
    if (!/^\d{4}-\d\d-\d\d/.test(node.value)) return [node.value];
    return [0, -DAY, DAY].map((step) =>
      new Date(Date.parse(node.value.slice(0, 10)) + step).toISOString().slice(0, 10),
    );
  });
}

function typed(value, asDate) {
  if (asDate && /^\d{4}-\d\d-\d\d$/.test(value)) return { value: `${value}T12:00:00.000+0100`, type: 'Date' };
  if (typeof value !== 'number') return { value, type: typeof value === 'string' ? 'String' : 'Boolean' };
  return { value, type: Number.isInteger(value) ? 'Integer' : 'Double' };
}

/** For each variable the values worth trying, and for each row of each table the values at the edges of its cells. */
function survey(definitions, examples) {
  const pools = new Map();
  const moments = new Set();
  const rows = new Map();
  const offer = (name, values) => pools.set(name, [...(pools.get(name) ?? []), ...values]);
  const ofType = (typeRef) => BY_TYPE[['integer', 'long', 'double'].includes(typeRef) ? 'number' : typeRef] ?? [];
  const namesIn = (ast) => freeNames(ast).flatMap(({ name, called }) => (called ? [] : [name]));
  const read = (ast) => {
    for (const name of namesIn(ast)) offer(name, []);
    for (const node of nodesIn(ast)) {
      const direct = childrenOf(node).flatMap((one) => (one.kind === 'name' ? [one.name] : []));
      if (['comparison', 'in', 'between'].includes(node.kind)) direct.forEach((name) => offer(name, edgesIn(node)));
      if (node.kind === 'call' && node.callee.name === 'date') direct.slice(1, 2).forEach((name) => offer(name, DATES));
    }
  };
  for (const { variable, name } of definitions.inputs) offer(variable?.name ?? name, ofType(variable?.typeRef));
  for (const { id, logic } of definitions.decisions) {
    rows.set(id, []);
    for (const one of expressionsIn(logic)) {
      if (one.kind === 'literal') parsed(parseExpression, one).forEach(read);
      if (one.kind !== 'table') continue;
      const columns = one.inputs.map(({ expression, inputVariable }) => {
        const [ast] = parsed(parseExpression, expression ?? {});
        const name = ast ? namesIn(ast)[0] : inputVariable;
        if (ast) read(ast);
        if (ast && ast.kind !== 'name' && ast.kind !== 'call') return undefined;
        if (ast?.kind === 'name' && expression.typeRef === 'date') moments.add(name);
        if (name) offer(name, ast?.kind === 'call' ? [] : ofType(expression?.typeRef));
        return name;
      });
      for (const row of one.rows) {
        const cells = row.inputs.map((cell) => parsed(parseUnaryTests, cell));
        [...cells.flat(), ...row.outputs.flatMap((cell) => parsed(parseExpression, cell))].forEach(read);
        const edges = cells
          .map((cell, at) => [columns[at], cell.flatMap(edgesIn)])
          .filter(([name, all]) => name && all.length);
        for (const [name, values] of edges) offer(name, values);
        rows.get(id).push(edges);
      }
    }
  }
  for (const [name, { value }] of examples.flatMap(Object.entries))
    if (pools.has(name) && value !== null) offer(name, [value]);
  for (const [name, pool] of pools)
    if (pool.length === 0) offer(name, /datum|date/i.test(name) ? DATES : BY_TYPE.number);
  return { pools, moments, rows };
}

/** Seeded variables for each decision: some aimed at each of its rows, the others free, a few with one left out. */
export function inputsFor(definitions, examples) {
  const { pools, moments, rows } = survey(definitions, examples);
  const oneOf = (name, values) => fc.constantFrom(...new Set(values)).map((value) => typed(value, moments.has(name)));
  const free = Object.fromEntries([...pools].map(([name, values]) => [name, oneOf(name, values)]));
  const sample = (shape, numRuns, seed) => fc.sample(fc.record(shape), { seed, numRuns, unbiased: true });
  return (id) => {
    const aimed = rows.get(id).flatMap((edges, at) => {
      const own = Object.fromEntries(edges.map(([name, values]) => [name, oneOf(name, values)]));
      return sample({ ...free, ...own }, 4, at);
    });
    const names = [...pools.keys()];
    const lacking = sample(free, 6, 1).map((one, at) => {
      const { [names[(at * 7) % names.length]]: _, ...rest } = one;
      return _ && at % 2 ? { ...rest, [names[(at * 7) % names.length]]: { value: null, type: 'Null' } } : rest;
    });
    return [...aimed, ...sample(free, 20, 2), ...lacking];
  };
}
