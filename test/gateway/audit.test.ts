import { appendFileSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { pino } from 'pino';
import { expect, test } from 'vitest';
import { auditPath, openAuditFile } from '../../src/audit/file.js';
import { readConfig } from '../../src/config.js';
import { createApp } from '../../src/http/app.js';
import { openServices } from '../../src/service/services.js';
import { callersOf, INPUT, outcome, rowsOf, send } from '../support/gateway.js';
import { startIssuer } from '../support/issuer.js';
import { decision, model, post } from '../support/models.js';
import { startRepository } from '../support/repository.js';
import { folderWith, startServer } from '../support/server.js';

const issuer = await startIssuer();
const as = await callersOf(issuer);
const SETTINGS = { oidcIssuer: issuer.url, m2mAllowedClients: 'robot' };
const server = await startServer({ ...SETTINGS, trustProxy: '1' });
const EVALUATE = 'POST /v1/m2m/decision/fietsvergoeding/evaluate';
const DEPLOYMENT = { xml: model(decision('een', '1')), deploymentName: 'een' };
const fileIn = (state) => openAuditFile(auditPath(state), () => new Date(0));

test('hole 14: a row names the route and the id, has an id of its own, and holds no query', async () => {
  const headers = { ...as.client, 'x-request-id': 'mijn-1', 'user-agent': 'proef' };
  const [first, second] = [
    await send(server, `${EVALUATE}?bsn=999990019`, headers, { variables: INPUT }),
    await send(server, EVALUATE, headers, { variables: INPUT }),
  ];
  expect(first.headers['x-request-id']).not.toBe(second.headers['x-request-id']);
  expect(await rowsOf(server, first)).toEqual([
    {
      id: expect.any(Number),
      timestamp: '2026-03-01T12:00:00.000Z',
      created_at: '2026-03-01T12:00:00.000Z',
      tenant_id: 'robot',
      user_id: 'robot-account',
      action: 'decision.evaluate.m2m.fietsvergoeding',
      resource_type: 'decision',
      resource_id: 'fietsvergoeding',
      details: {
        method: 'POST',
        route: '/v1/m2m/decision/:key/evaluate',
        path: '/v1/m2m/decision/fietsvergoeding/evaluate',
        client: 'robot',
        clientRequestId: 'mijn-1',
        statusCode: 200,
        duration: expect.any(Number),
      },
      ip_address: '127.0.0.1',
      user_agent: 'proef',
      result: 'success',
      error_message: null,
      request_id: first.headers['x-request-id'],
    },
  ]);
});

test('hole 13: a refusal has its row, whatever its path and headers hold', async () => {
  const headers = { ...as.expired, 'x-forwarded-for': 'geen adres', 'user-agent': 'u'.repeat(5000) };
  const [row] = await rowsOf(server, await send(server, `POST /v1/process/%00${'k'.repeat(5000)}/start`, headers));
  expect(row).toMatchObject({
    user_id: 'anonymous',
    result: 'failure',
    ip_address: null,
    details: { statusCode: 401 },
  });
  expect(row.error_message).toMatch(/^INVALID_TOKEN: .*"exp"/);
  expect([row.action, row.resource_id, row.user_agent].map(({ length }) => length)).toEqual([100, 255, 255]);

  const others = [
    await post(server, EVALUATE.slice(5), '{', as.client),
    await send(server, 'GET /v1/m2m/task?maxResults=veel', as.client),
    await send(server, 'PUT /v1/m2m/task', as.client),
    await send(server, 'GET /v1/m2m/task/%ff', as.client),
    await send(server, 'GET /v1/m2m/task', as.client),
  ];
  const rows = (await Promise.all(others.map((one) => rowsOf(server, one)))).flat();
  expect(rows.map(({ result, details, tenant_id }) => `${result} ${details.statusCode} ${tenant_id}`)).toEqual(
    ['failure 400', 'failure 400', 'failure 405', 'failure 400', 'error 501'].map((one) => `${one} robot`),
  );
});

test('a deployment has a row before and after it, and a refused one has its own', async () => {
  const done = await post(server, '/v1/dmns/deploy', DEPLOYMENT, as.admin);
  expect(await rowsOf(server, done)).toMatchObject([
    { action: 'decision.deploy', user_id: 'beheerder', result: 'pending' },
    { result: 'success', details: { deploymentId: done.json.data.deploymentId, keys: 'een', engine: 'embedded' } },
  ]);
  for (const path of ['/v1/dmns/deploy', '/api/dmns/deploy', '/v1/dmns/drd/deploy']) {
    const rows = await rowsOf(server, await post(server, path, DEPLOYMENT, as.citizen));
    expect(rows).toMatchObject([{ tenant_id: 'utrecht', user_id: 'burger-1', result: 'failure' }]);
  }
  const invalid = await post(server, '/v1/dmns/deploy', { ...DEPLOYMENT, xml: '<a/>' }, as.admin);
  expect(await rowsOf(server, invalid)).toMatchObject([{ result: 'pending' }, { error_message: 'INVALID_MODEL' }]);
});

test('no token and no value gets into the audit log or the debug log; addresses can be left out', async () => {
  const [state, logged] = [folderWith(), []];
  const config = readConfig({ ...SETTINGS, state, offline: true, logLevel: 'debug', auditWithoutAddress: true }, {});
  const app = await createApp(
    await openServices(config, pino({ level: 'debug' }, { write: (line) => logged.push(line) })),
  );
  const url = await app.listen({ port: 0, host: '127.0.0.1' });
  const variables = { leeftijd: { type: 'Integer', value: 'vertrouwelijk' } };
  const headers = { ...as.client, 'content-type': 'application/json', connection: 'close' };
  const refused = await fetch(url + EVALUATE.slice(5), {
    method: 'POST',
    headers,
    body: JSON.stringify({ variables }),
  });
  expect(await refused.text()).toContain('vertrouwelijk');
  await (await fetch(`${url}/v1/m2m/process?variables=naam_eq_vertrouwelijk`, { headers })).text();
  await app.close();

  const written = readFileSync(auditPath(state), 'utf8');
  for (const text of [written, logged.join()]) {
    expect(text).toContain('/v1/m2m/process');
    expect(text).not.toContain('vertrouwelijk');
    expect(text).not.toContain(as.client.authorization.split('.')[2]);
  }
  expect(written).not.toContain('127.0.0.1');
  expect(statSync(auditPath(state)).mode & 0o077).toBe(0);
});

test('hole 13: while no row can be written, nothing changes and nothing is shown; law is still served', async () => {
  // A stand-in, to count the calls. A file where the folder should be stops root too.
  const [engine, state] = [await startRepository(), folderWith({ audit: '' })];
  const broken = await startServer({ ...SETTINGS, state, operatonBaseUrl: engine.url });
  const refused = [
    await send(broken, 'POST /v1/m2m/process/aanvraag/start', as.client),
    await send(broken, 'DELETE /v1/process/p1', as.caseworker),
    await post(broken, '/v1/dmns/deploy', DEPLOYMENT, as.admin),
    await send(broken, 'GET /v1/admin/audit', as.admin),
  ];
  expect(refused.map(outcome)).toEqual(refused.map(() => '503 AUDIT_UNAVAILABLE'));
  expect(refused[0].json.detail).toMatch(/audit file in the state folder cannot be written \(E/);
  expect(engine.calls).toEqual([]);
  expect(broken.logged.some(({ row }) => row?.action === 'process.start.m2m.aanvraag')).toBe(true);
  engine.files['/task/t1'] = '{"id": "t1"}';
  expect(outcome(await send(broken, 'GET /v1/m2m/task/t1', as.client))).toBe('503 AUDIT_UNAVAILABLE');
  expect((await broken.get('/rules/BWBR9999901/Artikel_3')).status).toBe(200);

  rmSync(join(state, 'audit'));
  expect(outcome(await send(broken, 'GET /v1/m2m/task/t1', as.client))).toBe('200');
});

test('/v1/admin/audit gives pages, newest first, and reading leaves no row', async () => {
  const page = async (query) => (await send(server, `GET /v1/admin/audit?${query}`, as.admin)).json.data;
  for (const id of 'abc') await send(server, `GET /v1/m2m/decision/${id}`, as.client);
  const { items, pagination } = await page('limit=2&offset=1');
  expect(items.map((row) => row.resource_id)).toEqual(['b', 'a']);
  expect(pagination).toEqual({ limit: 2, offset: 1, total: items[0].id + 1, hasMore: items[1].id > 1 });
  const { total } = pagination;
  expect(await page(`offset=${total}`)).toEqual({
    items: [],
    pagination: { limit: 50, offset: total, total, hasMore: false },
  });
  expect(outcome(await send(server, 'GET /v1/admin/audit?limit=201', as.admin))).toBe('400 INVALID_PARAM');
});

test('a file of format 1 opens', async () => {
  const line =
    '{"action":"task.get","details":{"statusCode":200},"created_at":"2026-01-01T00:00:00.000Z","format":1}\n';
  expect((await fileIn(folderWith({ 'audit/v1.jsonl': line })).read(5, 0)).items).toEqual([
    { id: 1, action: 'task.get', details: { statusCode: 200 }, created_at: '2026-01-01T00:00:00.000Z' },
  ]);
});

test('a line that is torn at any byte loses no other row', async () => {
  const state = folderWith();
  await Promise.all(['eerst', 'gescheurd'].map((action) => fileIn(state).append({ action, details: { a: 'é}' } })));
  const bytes = readFileSync(auditPath(state));
  const start = bytes.indexOf('\n') + 1;
  const { action } = JSON.parse(bytes.subarray(0, start));
  const losesNothing = async (length) => {
    writeFileSync(auditPath(state), bytes.subarray(0, length));
    const log = fileIn(state);
    expect((await log.read(9, 0)).total).toBe(1);
    await log.append({ action: 'daarna' });
    expect(await log.read(9, 0)).toMatchObject({ total: 2, items: [{ action: 'daarna' }, { action }] });
  };
  const examples = [[bytes.lastIndexOf('},') + 1], [bytes.length - 2]];
  await fc.assert(fc.asyncProperty(fc.integer({ min: start, max: bytes.length - 2 }), losesNothing), {
    seed: 13,
    numRuns: 20,
    examples,
  });
});

test('any page of a long file is right, past damage and after it is moved away', async () => {
  const state = folderWith();
  const log = fileIn(state);
  const add = (from, length) =>
    Promise.all(Array.from({ length }, (_, at) => log.append({ n: from + at, filling: 'é'.repeat(200) })));
  await add(1, 1000);
  await log.read(1, 0);
  appendFileSync(auditPath(state), Buffer.alloc(600_000));
  await add(1001, 1000);
  const isRight = async (limit, offset) => {
    const wanted = Array.from({ length: limit }, (_, at) => 2000 - offset - at).filter((n) => n > 0);
    const { items, total } = await log.read(limit, offset);
    expect([total, items.map(({ n, id }) => n === id && n)]).toEqual([2000, wanted]);
  };
  await fc.assert(fc.asyncProperty(fc.integer({ min: 1, max: 200 }), fc.nat(2100), isRight), {
    seed: 13,
    numRuns: 30,
    examples: [[200, 900]],
  });

  renameSync(auditPath(state), join(state, 'oud'));
  await add(5001, 3000);
  expect(await log.read(1, 2999)).toMatchObject({ total: 3000, items: [{ id: 1, n: 5001 }] });
});
