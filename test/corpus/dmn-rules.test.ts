import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { readGraph } from '../../src/readers/readers.js';
import { preserveDmn } from '../../src/service/preserve-dmn.js';
import { corpus, filesIn } from '../support/corpus.js';
import { post } from '../support/models.js';
import { BASE, startServer } from '../support/server.js';
import { disagreements } from '../support/sparql.js';

const server = await startServer({ data: ['dmn', 'sttr', 'ttl'].map((name) => corpus(name)) });
const { items } = (await server.get('/rules?limit=1000')).json;
const squash = (text) => text.replace(/\s|\\[nrt]|\\/g, '');

test.each([...filesIn('dmn'), ...filesIn('sttr')].map((path) => [basename(path), path]))(
  '%s is a rule set with all its text',
  async (name, path) => {
    const { status, text } = await server.get(items.find(({ file }) => file === name).iri);
    const texts = [
      ...readFileSync(path, 'utf8')
        .replace(/<!--[^]*?-->/g, '')
        .matchAll(/<[\w:]+>([^<&"]+)<\//g),
    ].map(([, one]) => squash(one));
    const served = squash(text);
    expect([status, texts.filter((one) => !served.includes(one))]).toEqual([200, []]);
  },
);

test('the query for all models agrees with /v1/dmns', async () => {
  expect(await disagreements(server.url)).toEqual({
    count: 16 + filesIn('dmn').length + filesIn('sttr').length,
    wrong: [],
  });
});

test.each(['resultaat_zorgtoeslag.dmn', 'resultaat_zorgtoeslag_operaton_compat.dmn'])(
  'the primary decision of %s',
  async (name) => {
    const { data } = (
      await post(server, '/v1/dmns/describe', {
        content: readFileSync(corpus('dmn', name), 'utf8'),
        service: 'zorgtoeslag',
      })
    ).json;
    expect([data.decisionKey, data.skippedConstants.length]).toEqual(['zorgtoeslag_resultaat', 8]);
  },
);

test.each(filesIn('ttl').filter((path) => !path.includes('basisbekostiging')))(
  'preserving %s keeps its graph and its DMN blocks',
  async (path) => {
    const context = { base: BASE, limits: DEFAULT_LIMITS };
    const bytes = readFileSync(path);
    const written = await preserveDmn({ name: 'a.ttl', bytes }, context);
    const linesOf = async (own) => {
      const { subjects } = await readGraph({ name: 'a.ttl', bytes: own }, context);
      return new Set(
        [...subjects].flatMap(([key, all]) =>
          all.map((pair) => JSON.stringify([key, ...pair]).replace(/"_:[^"]*"/g, '_')),
        ),
      );
    };
    expect(await linesOf(written)).toEqual(await linesOf(bytes));
    const blocks =
      bytes
        .toString()
        .match(/^<\S+> a (?:cprmv:DecisionModel|cpsv:Input|cpsv:Rule, cprmv:DecisionRule) ;[^]*? \.(?=\r?\n)/gm) ?? [];
    expect(blocks.filter((block) => !written.includes(block))).toEqual([]);
  },
);
