import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { TOKEN } from '../support/models.js';
import { startServer } from '../support/server.js';

const { paths, components } = parse(readFileSync('openapi.yaml', 'utf8'));
const operations = Object.entries(paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, one]) => [
    `${method.toUpperCase()} ${path}`,
    { path, method, parameters: [], ...one },
  ]),
);
const { get, logged } = await startServer({ adminToken: 'geheim', gatewayAddressLimit: '0' });
const ajv = new Ajv({ strict: false, validateFormats: false, validateSchema: false });

function exampleOf({ example, schema = {} }) {
  const members = Object.entries(schema.properties ?? {})
    .map(([name, one]) => [name, exampleOf({ schema: one })])
    .filter(([, value]) => value !== undefined);
  return example ?? schema.example ?? (members.length > 0 ? Object.fromEntries(members) : undefined);
}
const bodyOf = ({ requestBody }) => Object.entries(requestBody?.content ?? {})[0] ?? [];

/** Sends a request, and holds the answer to what the document declares. */
async function send(operation, values, body) {
  const { path, method, parameters, responses } = operation;
  const query = new URLSearchParams(
    parameters
      .filter((one) => one.in === 'query' && values[one.name] !== undefined)
      .flatMap(({ name }) => [values[name]].flat().map((value) => [name, value])),
  );
  const url = `${path.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(values[name]))}?${query}`;
  const [type] = bodyOf(operation);
  const text = type && body !== undefined ? (type.endsWith('json') ? JSON.stringify(body) : String(body)) : undefined;
  const headers = {
    ...TOKEN,
    ...(text !== undefined && { 'content-type': type, 'content-length': Buffer.byteLength(text) }),
  };
  const answer = await get(url, headers, { method, body: text });
  const about = `${method} ${url} ${text?.slice(0, 300)}: ${answer.text.slice(0, 300)}`;
  expect(Object.keys(responses), about).toContain(String(answer.status));
  const { content } = responses[answer.status];
  if (!content || content['*/*']) return answer;
  const [mediaType] = answer.headers['content-type'].split(';');
  expect(Object.keys(content), about).toContain(mediaType);
  const declared = content[mediaType];
  declared.check ??= mediaType.endsWith('json') && ajv.compile({ ...declared.schema, components });
  if (declared.check) expect(declared.check(answer.json) || declared.check.errors, about).toBe(true);
  return answer;
}

const examplesOf = ({ parameters }) => Object.fromEntries(parameters.map((one) => [one.name, exampleOf(one)]));

test.each(operations)('%s has an example, which works', async (_, operation) => {
  expect(JSON.stringify(operation)).toContain('"example');
  const { status, text } = await send(operation, examplesOf(operation), exampleOf(bodyOf(operation)[1] ?? {}));
  // test/gateway and test/services open the gateway.
  if (!text.includes('GATEWAY_CLOSED')) expect(status, text).toBeLessThan(400);
});

const awkward = fc.oneof(
  fc.string({ unit: 'grapheme', minLength: 1, maxLength: 12 }),
  fc.constantFrom(
    'BWBR9999901',
    'fietsvergoeding',
    '2026-01-01',
    '2026-02-30',
    '__proto__',
    'constructor',
    '{',
    '%',
    '~2',
    'a,,b',
    '\0',
    '-1',
    '1e999',
    'x'.repeat(2100),
  ),
);

function arbitrary(schema = {}, example = schema.example) {
  const members = Object.entries(schema.properties ?? {}).map(([name, one]) => [name, arbitrary(one, example?.[name])]);
  const own = schema.enum
    ? fc.constantFrom(...schema.enum)
    : ({
        boolean: () => fc.boolean(),
        integer: () => fc.integer({ min: -1, max: 2000 }),
        array: () => fc.array(arbitrary(schema.items), { maxLength: 3 }),
        object: () =>
          members.length > 0
            ? fc.record(Object.fromEntries(members), { requiredKeys: schema.required ?? [] })
            : fc.dictionary(fc.constantFrom('leeftijd', 'value', 'type', '__proto__'), fc.jsonValue({ maxDepth: 2 })),
        string: () => awkward,
      }[schema.type]?.() ?? fc.jsonValue({ maxDepth: 2 }));
  return example === undefined ? own : fc.oneof(fc.constant(example), own);
}

test.each(operations)('%s gives generated requests only answers that it declares', async (_, operation) => {
  const values = operation.parameters.map((one) => {
    const value = arbitrary(one.schema, exampleOf(one));
    return [one.name, one.required ? value : fc.option(value, { nil: undefined, freq: 2 })];
  });
  const [, body = {}] = bodyOf(operation);
  const property = fc.asyncProperty(
    fc.record(Object.fromEntries(values)),
    arbitrary(body.schema, exampleOf(body)),
    async (...request) => void (await send(operation, ...request)),
  );
  await fc.assert(property, {
    seed: 9,
    numRuns: Number(process.env.RUNS ?? (/m2m|tenant/.test(operation.tags) ? 2 : 12)),
    endOnFailure: true,
  });
  expect(logged.filter(({ level }) => level >= 50)).toEqual([]);
});
