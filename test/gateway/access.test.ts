import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  ACCESS,
  callersOf,
  CLAIMS,
  expected,
  expectDocumented,
  INPUT,
  outcome,
  requestFor,
  rowsOf,
  send,
} from '../support/gateway.js';
import { startIssuer } from '../support/issuer.js';
import { decision, model, post } from '../support/models.js';
import { startRepository, status } from '../support/repository.js';
import { startServer } from '../support/server.js';

// These need no engine. test/services/gateway.test.ts has the rest, on a real one.
const issuer = await startIssuer();
const as = await callersOf(issuer);
const open = (flags = {}) => startServer({ oidcIssuer: issuer.url, m2mAllowedClients: 'robot', ...flags });
const server = await open({ gatewayAddressLimit: '0' });
const EVALUATE = 'POST /v1/decision/fietsvergoeding/evaluate';
const DEFINITION = 'GET /v1/m2m/decision/fietsvergoeding';
const evaluate = async (claims, variables = INPUT) =>
  send(server, EVALUATE, await issuer.sign({ ...CLAIMS.citizen, ...claims }), { variables });

test('the table of callers has every route of the gateway', () => {
  const routes = Object.entries(server.app.swagger().paths)
    .filter(([path]) => /^\/v1\/(?:m2m|process|task|decision|admin)\b/.test(path))
    .flatMap(([path, methods]) => Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`));
  expect(routes.sort()).toEqual(Object.keys(ACCESS).sort());
});

test.each(Object.keys(ACCESS))('%s lets in only whom the table names', async (route) => {
  const { line, body } = requestFor(route);
  const needsEngine = !/\/(?:decision|admin)\//.test(route);
  const check = async ([name, headers]) => {
    const answer = await send(server, line, headers, body);
    const wanted = expected(route, name);
    // Whose a case is, only the engine knows.
    const isForEngine =
      /^in$|MISMATCH|CONFLICT/.test(wanted) || (wanted.endsWith('FORBIDDEN') && !/claim|task\/history/.test(route));
    expect(outcome(answer), name).toBe(needsEngine && isForEngine ? '501 NO_ENGINE' : wanted.replace(/^in$/, '200'));
    expect(answer.headers['cache-control']).toContain('no-store');
    expectDocumented(server, route, answer);
  };
  await Promise.all(Object.entries(as).map(check));
});

test('without an issuer the gateway is closed, also to the admin token, and says how to open it', async () => {
  const closed = await startServer({ adminToken: 'geheim', m2mAllowedClients: 'admin-token' });
  for (const line of [DEFINITION, 'GET /v1/task']) {
    const answer = await send(closed, line, { authorization: 'Bearer geheim' });
    expect([outcome(answer), answer.json.detail]).toEqual([
      '503 GATEWAY_CLOSED',
      expect.stringContaining('CPRMV_OIDC_ISSUER'),
    ]);
  }
});

test('keys that cannot be fetched are a 503, not a bad token', async () => {
  const down = await startRepository();
  down.everything = status(500);
  expect(outcome(await send(await open({ oidcJwksUrl: down.url }), DEFINITION, as.client))).toBe(
    '503 KEYS_UNAVAILABLE',
  );
});

test('a decision runs on the embedded engine, in the envelope of the gateway, and is not kept', async () => {
  const { json } = await send(server, 'POST /v1/m2m/decision/fietsvergoeding/evaluate', as.client, {
    variables: INPUT,
  });
  expect(json).toEqual({ success: true, data: [{ bedrag: { type: 'Double', value: 251.5, valueInfo: {} } }] });
  const { headers, json: definition } = await send(server, DEFINITION, as.client);
  expect([definition.data.key, headers.etag]).toEqual(['fietsvergoeding', undefined]);
  expect(outcome(await send(server, DEFINITION))).toBe('401 MISSING_TOKEN');
  expect(outcome(await send(server, 'GET /v1/m2m/decision/geen', as.client))).toBe('404 DECISION_NOT_FOUND');
});

test('a decision reads the context of the token, whatever the caller sends', async () => {
  const xml = model(
    decision('wie', 'municipality + "/" + applicantId + "/" + assuranceLevel').replace('integer', 'string'),
  );
  await post(server, '/v1/dmns/deploy', { xml, deploymentName: 'wie' }, as.admin);
  const variables = { municipality: 'almere', applicantId: 'burger-2', assuranceLevel: 'hoog' };
  const { json } = await send(server, 'POST /v1/decision/wie/evaluate', as.citizen, { variables });
  expect(json.data[0].wie.value).toBe('utrecht/burger-1/midden');
  expect(outcome(await evaluate({}, { organisationType: 'national' }))).toBe('400 RESERVED_VARIABLE');
});

test.each([
  ['laag', '200', '403 INSUFFICIENT_ASSURANCE'],
  ['basis', '200', '403 INSUFFICIENT_ASSURANCE'],
  ['midden', '200', '501 NO_ENGINE'],
  ['substantial', '200', '501 NO_ENGINE'],
  ['hoog', '200', '501 NO_ENGINE'],
  ['constructor', '403 INSUFFICIENT_ASSURANCE', '403 INSUFFICIENT_ASSURANCE'],
  [undefined, '403 INSUFFICIENT_ASSURANCE', '403 INSUFFICIENT_ASSURANCE'],
])('the assurance level %s', async (loa, ...wanted) => {
  const start = await send(server, 'POST /v1/process/aanvraag/start', await issuer.sign({ ...CLAIMS.citizen, loa }));
  expect([outcome(await evaluate({ loa })), outcome(start)]).toEqual(wanted);
});

test('a tenant without a role is not enough', async () => {
  expect(outcome(await evaluate({ realm_access: { roles: ['admin'] } }))).toBe('403 FORBIDDEN');
});

test.each(['process-instance', 'process-definition', 'history', 'deployment'])(
  '/v1/m2m/%s is a 404 with a row',
  async (path) => {
    const answer = await send(server, `GET /v1/m2m/${path}`, as.client);
    expect(outcome(answer)).toBe('404 NOT_FOUND');
    expect(await rowsOf(server, answer)).toMatchObject([{ tenant_id: 'robot', action: 'unknown', result: 'failure' }]);
  },
);

test('a browser may ask to cancel a process', async () => {
  expect((await send(server, 'OPTIONS /v1/process/p1')).headers['access-control-allow-methods']).toBe('DELETE');
});

test('hole 1: no client is listed by default', async () => {
  const strict = await startServer({ oidcIssuer: issuer.url });
  for (const headers of [as.client, as.citizen, await issuer.sign({})]) {
    expect(outcome(await send(strict, DEFINITION, headers))).toBe('403 M2M_CLIENT_NOT_ALLOWED');
  }
});

test('hole 5: no id or key changes which resource of the engine is called', async () => {
  // A stand-in, as a real engine does not tell what it was asked.
  const engine = await startRepository();
  const gateway = await open({ operatonBaseUrl: `${engine.url}/engine-rest` });
  const pieces = fc.constantFrom('a', 'é', '.', '..', '/', '\\', '?', '#', '%2F', ';', ' ', ':', '\0');
  const ids = fc.array(pieces, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
  const isHarmless = async (id) => {
    const answer = await send(gateway, `GET /v1/m2m/task/${encodeURIComponent(id)}`, as.client);
    const called = engine.calls.splice(0).map(({ url }) => url);
    if (/^[aé][aé.:]*$/.test(id)) expect(called).toEqual([`/engine-rest/task/${encodeURIComponent(id)}`]);
    else expect([outcome(answer), called]).toEqual(['400 INVALID_PARAM', []]);
  };
  await fc.assert(fc.asyncProperty(ids, isHarmless), { seed: 5, numRuns: 30, examples: [['..'], ['a.a']] });
});

test('hole 7: the client stands in for the tenant in the audit row alone', async () => {
  const answer = await send(server, 'GET /v1/task', as.client);
  expect(outcome(answer)).toBe('403 MISSING_TENANT');
  expect(await rowsOf(server, answer)).toMatchObject([{ tenant_id: 'robot', user_id: 'robot-account' }]);
});

test('hole 8: each client can have its own operations', async () => {
  const m2mAllowedOperations = 'decision.get; vreemd=decision.evaluate, task.list; stil=none';
  const gateway = await open({ m2mAllowedClients: 'robot, vreemd,stil', m2mAllowedOperations });
  const tries = async (headers) => [
    outcome(await send(gateway, DEFINITION, headers)),
    outcome(await send(gateway, 'POST /v1/m2m/decision/fietsvergoeding/evaluate', headers, { variables: INPUT })),
  ];
  const refused = '403 OPERATION_NOT_PERMITTED';
  expect(await tries(as.client)).toEqual(['200', refused]);
  expect(await tries(as.unlistedClient)).toEqual([refused, '200']);
  expect(await tries(await issuer.sign({ client_id: 'stil' }))).toEqual([refused, refused]);
});

test.each([
  [{ m2mAllowedOperations: 'task.lijst' }, /"task.lijst", which is not one of process.list/],
  [{ m2mAllowedOperations: 'all; robbot=none' }, /"robbot", which is not in M2M_ALLOWED_CLIENTS/],
  [{ m2mAllowedOperations: 'all; none' }, /two lists/],
  [{ databaseUrl: 'mysql://u:geheim@host/db' }, /not "mysql:\/\/…@host\/db"/],
  [{ databaseUrl: 'host=db password=geheim' }, /not "host=db password=…"/],
])('%j stops the start', (flags, message) => expect(open(flags)).rejects.toThrow(message));

test('hole 10: a typed value has one of a fixed set of types', async () => {
  for (const type of ['Object', 'File', 'Bytes', 'Xml']) {
    const valueInfo = { serializationDataFormat: 'application/x-java-serialized-object' };
    const answer = await evaluate({}, { ...INPUT, ding: { type, value: 'AAAA', valueInfo } });
    expect([outcome(answer), answer.json.detail]).toEqual(['400 INVALID_INPUT', expect.stringContaining('ding')]);
  }
});

test.each([
  ['text/plain', 'Cannot deserialize'],
  ['application/json', '{"type": "InvalidRequestException", "message": ""}'],
])('hole 12: a filter that the engine refuses in %s is a 400', async (type, body) => {
  // A stand-in, as a real engine picks one of the two when it starts.
  const engine = await startRepository();
  engine.everything = (response) => response.writeHead(400, { 'content-type': type }).end(body);
  const gateway = await open({ operatonBaseUrl: engine.url });
  const answer = await send(gateway, 'POST /v1/m2m/process/history', as.client, { startedAfter: 'gisteren' });
  expect([outcome(answer), answer.json.detail]).toEqual(['400 INVALID_INPUT', expect.stringContaining('wrong type')]);
});

test('hole 15: there is a limit before the token is checked, and another after', async () => {
  const gateway = await open({ gatewayAddressLimit: '5', gatewayCallerLimit: '2' });
  const answers = [];
  for (const name of ['citizen', 'citizen', 'citizen', 'otherCitizen', 'none', 'none', 'caseworker', 'none']) {
    answers.push(await send(gateway, 'GET /v1/decision/fietsvergoeding', as[name]));
  }
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 429, 200, 401, 429, 429, 429]);
  expect(answers[2].json.detail).toContain('--gateway-caller-limit');
  expect([answers[5].json.detail, answers[5].headers['retry-after']]).toEqual([
    expect.stringContaining('--gateway-address-limit'),
    '60',
  ]);
  // A flood leaves one row a minute.
  expect((await gateway.services.audit.read(1, 0)).total).toBe(6);
});

test.each(['', ['utrecht'], 7, 'm2m', null])('hole 16: %j is no tenant', async (municipality) => {
  expect(outcome(await evaluate({ municipality }))).toBe('403 MISSING_TENANT');
});
