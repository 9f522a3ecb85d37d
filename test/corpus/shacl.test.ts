import { readFileSync } from 'node:fs';
import { DataFactory, Parser, Store } from 'n3';
import SHACLValidator from 'rdf-validate-shacl';
import { describe, expect, test } from 'vitest';
import { corpus } from '../support/corpus.js';
import { startServer } from '../support/server.js';

const CPRMV = 'https://standaarden.open-regels.nl/standards/cprmv/0.4.1#';
const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const SH = 'http://www.w3.org/ns/shacl#';
const { namedNode } = DataFactory;

// The list shape calls itself for rdf:rest, which takes the library minutes on a law. It is applied to each cell instead.
const shapes = new Store(new Parser().parse(readFileSync(corpus('shacl', 'cprmv-0.4.1.shacl.ttl'), 'utf8')));
const LIST_SHAPE = namedNode(`${CPRMV}hasPartListShape`);
for (const step of shapes.getSubjects(`${SH}path`, `${RDF}rest`))
  shapes.removeQuad(step, namedNode(`${SH}node`), LIST_SHAPE);
shapes.addQuad(LIST_SHAPE, namedNode(`${SH}targetObjectsOf`), namedNode(`${RDF}rest`));

/** The faults of a graph, each as its property and constraint. */
async function faultsOf(turtle) {
  const { results } = await new SHACLValidator(shapes).validate(new Store(new Parser().parse(turtle)));
  const name = (term) => term?.value.replace(/.*#|ConstraintComponent/g, '') ?? 'list';
  return [...new Set(results.map((one) => `${name(one.path)} ${name(one.sourceConstraintComponent)}`))].sort();
}

const NO_DATE = ['validFrom MinCount'];
const NORM_RECORDS = ['hasMethod MinCount', 'isOutputOf MinCount'];
/** The facts that a source does not hold, as docs/vocabulary.md lists them. */
const EXCEPTIONS = {
  bwb: () => [],
  'bwb-legacy': () => NO_DATE,
  'bwb-stripped': () => NO_DATE,
  cvdr: () => [],
  formex: () => [],
  ttl: ({ id }) => (/_\d{4}-/.test(id) ? NORM_RECORDS : [...NORM_RECORDS, ...NO_DATE]),
};
const WHOLE_BYTES = 100_000;

const servers = {};
for (const folder of Object.keys(EXCEPTIONS))
  servers[folder] = await startServer({ data: [corpus(folder)], responseCacheMb: '0' });
const turtleOf = async (folder, iri) => {
  const { status, text } = await servers[folder].get(`${iri}?cprmv_version=0.4.1&format=turtle`);
  expect(status, iri).toBe(200);
  return text;
};

describe.each(Object.keys(EXCEPTIONS))('%s', async (folder) => {
  const { items } = (await servers[folder].get('/rules?limit=1000')).json;
  let largeOnes = 0;

  test('has rule sets', () => expect(items.length).toBeGreaterThan(0));

  test.each(items)('$id conforms, but for what its source lacks', async (set) => {
    const expected = EXCEPTIONS[folder](set);
    const whole = await turtleOf(folder, set.iri);
    expect(whole).toContain(`@prefix cprmv: <${CPRMV}>`);
    // For the time that it takes, one large set of each kind is checked whole.
    if (whole.length <= WHOLE_BYTES || largeOnes++ === 0) expect(await faultsOf(whole)).toEqual(expected);
    const rules = Array.from(
      whole.matchAll(/^ +<(https:\/\/law\.example\/rules\/[^>]+)>\n +a cprmv:Rule\b/gm),
      ([, iri]) => iri,
    );
    expect(rules.length).toBeGreaterThan(0);
    for (const iri of new Set([rules[rules.length >> 1], rules.at(-1)])) {
      expect(await faultsOf(await turtleOf(folder, iri)), iri).toEqual(expected);
    }
  });
});

test.each([
  [/cprmv:validFrom .*\n/, '', ['validFrom MinCount']],
  [/,\s+cprmv:RuleMethod/, '', ['hasMethod Class']],
  [/cprmv:id "Enig artikel".*\n/, '', ['id MinCount']],
  [/a cprmv:Rule ;(?=\s+cprmv:id "Enig artikel")/, '', ['list Or']],
])('the check fails without %s', async (pattern, replacement, faults) => {
  const text = await turtleOf('bwb', '/rules/BWBR0001958_1933-04-13_0');
  expect(await faultsOf(text.replace(pattern, replacement))).toEqual(faults);
});
