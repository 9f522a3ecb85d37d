import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import pg from 'pg';
import { describe, expect, test } from 'vitest';
import { startPostgres } from '../../scripts/postgres.js';
import { freePort } from '../../scripts/service.js';
import { variableOf } from '../../src/config.js';
import { atFileEnd } from '../support/clean-up.js';
import { run, serve } from '../support/cli.js';
import {
  ACCESS,
  callersOf,
  CLAIMS,
  expected,
  expectDocumented,
  INPUT,
  outcome,
  person,
  requestFor,
  rowsOf,
  send,
} from '../support/gateway.js';
import { startIssuer } from '../support/issuer.js';
import { decision, model, post, SAMPLE, TOKEN } from '../support/models.js';
import { folderWith, startServer } from '../support/server.js';
import { processOf, startPlatform } from './platform.js';

const platform = await startPlatform();
const { operaton, databaseUrl, engineSettings } = platform;
const agent = await platform.client('operaton-mcp-client');
const SHARED = { ...engineSettings, databaseUrl, gatewayAddressLimit: '0', gatewayCallerLimit: '0' };
const REAL = { ...SHARED, oidcIssuer: platform.issuer, m2mAllowedClients: 'operaton-mcp-client' };
const real = await startServer({ ...REAL, now: () => new Date() });

// Keycloak does not sign the bad tokens of the table, so a second gateway trusts an issuer of the test's own.
const issuer = await startIssuer();
const as = await callersOf(issuer);
const OWN = { ...SHARED, oidcIssuer: issuer.url, m2mAllowedClients: 'robot' };
const server = await startServer(OWN);

const FORM = { id: 'formulier', type: 'default', components: [] };
const DOCUMENT = { titel: 'Besluit' };

async function engine(line, body) {
  const [method, path] = line.split(' ');
  const isForm = body instanceof FormData;
  const headers = { ...agent, ...(!isForm && { 'content-type': 'application/json' }) };
  const answer = await fetch(operaton.url + path, { method, headers, body: isForm ? body : JSON.stringify(body) });
  const text = await answer.text();
  expect(answer.ok, text).toBe(true);
  return text && JSON.parse(text);
}

function deploy(
  key,
  { tenant = '', xml = processOf(key), files = { 'besluit.document': JSON.stringify(DOCUMENT) } } = {},
) {
  const body = new FormData();
  if (tenant) body.set('tenant-id', tenant);
  const all = { 'proces.bpmn': xml, 'formulier.form': JSON.stringify(FORM), ...files };
  for (const [name, text] of Object.entries(all)) body.set(name, new Blob([text]), name);
  return engine('POST /deployment/create', body);
}

async function sql(text, url = databaseUrl) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

const taskOf = async (id) => (await engine(`GET /task?processInstanceId=${id}`))[0].id;
const start = (headers, key = 'aanvraag', variables = {}, prefix = '/v1') =>
  send(server, `POST ${prefix}/process/${key}/start`, headers, { variables: { ...INPUT, ...variables } });

async function newCase(...how) {
  const { json } = await start(...how);
  expect(json).toMatchObject({ success: true });
  return { processId: json.data.processInstanceId, taskId: await taskOf(json.data.processInstanceId) };
}

await post(server, '/v1/dmns/deploy', { xml: SAMPLE, deploymentName: 'fiets' }, as.admin);
await deploy('aanvraag');

describe('with the tokens of Keycloak', () => {
  test('a client goes through all 18 operations, and each leaves its row', async () => {
    const used = new Set();
    async function does(operation, line, body) {
      const answer = await send(real, line.replace(' ', ' /v1/m2m'), agent, body);
      expect([answer.status, answer.json.success], answer.text).toEqual([200, true]);
      const rows = await sql(
        `SELECT * FROM audit_logs WHERE request_id = '${answer.headers['x-request-id']}' ORDER BY id`,
      );
      const isChange = /start$|claim|complete|delete/.test(operation);
      expect(rows.map(({ result }) => result)).toEqual(isChange ? ['pending', 'success'] : ['success']);
      expect(rows[0]).toMatchObject({
        tenant_id: 'operaton-mcp-client',
        action: expect.stringContaining(`${operation}.m2m`),
      });
      used.add(operation);
      return answer.json.data ?? answer.json;
    }

    expect(await does('decision.get', 'GET /decision/fietsvergoeding')).toMatchObject({
      key: 'fietsvergoeding',
      version: 1,
    });
    expect(await does('decision.evaluate', 'POST /decision/fietsvergoeding/evaluate', { variables: INPUT })).toEqual([
      { bedrag: { type: 'Double', value: 251.5, valueInfo: {} } },
    ]);
    expect(await does('process.start-form', 'GET /process/aanvraag/start-form')).toEqual(FORM);
    const started = await does('process.start', 'POST /process/aanvraag/start', {
      variables: INPUT,
      businessKey: 'zaak-1',
    });
    const id = started.processInstanceId;
    expect(started).toEqual({ processInstanceId: expect.any(String), businessKey: 'zaak-1' });
    expect(await does('process.list', 'GET /process?businessKey=zaak-1')).toMatchObject([{ id }]);
    expect(await does('process.status', `GET /process/${id}/status`)).toMatchObject({ status: 'active', ended: false });
    const values = { ...INPUT, municipality: 'm2m', uitkomst: { bedrag: 251.5 } };
    expect(await does('process.variables', `GET /process/${id}/variables`)).toMatchObject(values);

    const [task] = await does('task.list', 'GET /task');
    expect(task).toMatchObject({ processInstanceId: id, processDefinitionKey: 'aanvraag' });
    expect(await does('task.get', `GET /task/${task.id}`)).toMatchObject({ name: 'Beoordeel', assignee: null });
    expect(await does('task.variables', `GET /task/${task.id}/variables`)).toMatchObject(values);
    expect(await does('task.form-schema', `GET /task/${task.id}/form-schema`)).toEqual(FORM);
    expect(await does('task.claim', `POST /task/${task.id}/claim`)).toMatchObject({ taskId: task.id, claimed: true });
    const completed = await does('task.complete', `POST /task/${task.id}/complete`, {
      variables: { akkoord: true, reden: 'vertrouwelijk' },
    });
    expect(completed).toEqual({ taskId: task.id, completed: true });

    const history = await does('process.history', 'POST /process/history', { processInstanceId: id });
    expect(history).toMatchObject([{ id, state: 'COMPLETED' }]);
    const past = await does('process.historic-variables', `GET /process/${id}/historic-variables`);
    expect(past).toMatchObject({ ...values, akkoord: true });
    const document = await does('process.decision-document', `GET /process/${id}/decision-document`);
    expect(document).toEqual({ success: true, template: DOCUMENT });
    const hints = await does('process.variable-hints', 'GET /process/aanvraag/variable-hints');
    expect(hints.variables[0]).toEqual({ name: 'akkoord', type: 'Boolean' });

    const { processInstanceId: other } = await does('process.start', 'POST /process/aanvraag/start', {
      variables: INPUT,
    });
    await does('process.delete', `DELETE /process/${other}`, { reason: 'Dubbel & fout?' });
    expect(await engine(`GET /history/process-instance/${other}`)).toMatchObject({ state: 'EXTERNALLY_TERMINATED' });
    expect((await real.services.audit.read(1, 0)).items[0].details.reason).toBe('Dubbel & fout?');
    expect(used.size).toBe(18);
    expect(JSON.stringify(await sql('SELECT * FROM audit_logs'))).not.toMatch(/vertrouwelijk|zaak-1|eyJ/);
  });

  test('a citizen starts a case, and gets no further than the tenant routes', async () => {
    const attributes = { municipality: ['utrecht'], loa: ['hoog'], organisation_type: ['municipality'] };
    const { id, headers } = await platform.user('burger', 'citizen', attributes);
    const { status, json } = await send(real, 'POST /v1/process/aanvraag/start', headers, { variables: INPUT });
    expect([status, json.data.status]).toEqual([201, 'active']);
    expect(
      (await send(real, `GET /v1/process/${json.data.processInstanceId}/variables`, headers)).json.data,
    ).toMatchObject({
      municipality: 'utrecht',
      initiator: id,
      applicantId: id,
      assuranceLevel: 'hoog',
      organisationType: 'municipality',
    });
    expect(outcome(await send(real, 'GET /v1/m2m/task', headers))).toBe('403 M2M_CLIENT_NOT_ALLOWED');
    expect((await fetch(`${operaton.url}/task`, { headers })).status).toBe(403);
    expect(outcome(await send(real, 'GET /v1/task', agent))).toBe('403 MISSING_TENANT');
  });

  test('engine-rest takes the token of a listed client, and nothing less', async () => {
    expect(await engine('GET /version')).toEqual({ version: '1.0.3' });
    for (const headers of [as.none, as.unsigned, as.client, as.publicKeyAsSecret, await platform.master()]) {
      expect((await fetch(`${operaton.url}/task`, { headers })).status).toBe(401);
    }
    // Spring Security cannot parse these spellings, and stops with a 500 before the engine is reached.
    for (const path of [
      '/%65ngine-rest/task',
      '/engine-rest;a/task',
      '//engine-rest/task',
      '/operaton/..;/engine-rest/task',
    ]) {
      expect((await fetch(new URL(operaton.url).origin + path)).status, path).toBeOneOf([400, 401, 500]);
    }
  });

  test('the Cockpit opens without a token, and has its own login', async () => {
    const at = (path, init) => fetch(new URL(`/operaton/${path}`, operaton.url), init);
    const page = await at('app/cockpit/default/');
    expect([page.status, await page.text()]).toEqual([200, expect.stringContaining('Cockpit')]);
    const cookiesOf = (answer) => answer.headers.getSetCookie().map((one) => one.split(';')[0]);
    const cookie = cookiesOf(page).join('; ');
    expect((await at('api/engine/engine/default/task', { headers: { cookie } })).status).toBe(401);
    const login = (password) =>
      at('api/admin/auth/user/default/login/cockpit', {
        method: 'POST',
        headers: { cookie, 'x-xsrf-token': /XSRF-TOKEN=(\w+)/.exec(cookie)[1] },
        body: new URLSearchParams({ username: 'admin', password }),
      });
    expect((await login(platform.secret)).status).toBe(200);
  });

  test.each([
    [{}, 'Set CPRMV_OIDC_ISSUER'],
    [{ SERVER_ADDRESS: '' }, 'Set CPRMV_OIDC_ISSUER'],
    [{ CPRMV_OIDC_ISSUER: platform.issuer }, 'Set OPERATON_BPM_ADMINUSER_ID'],
  ])('Operaton does not start beyond loopback with %j', async (env, advice) => {
    // Without a web server, so that a broken check could not open a port either.
    const args = [
      '-XX:TieredStopAtLevel=1',
      '-jar',
      'deploy/operaton/target/operaton.jar',
      '--spring.main.web-application-type=none',
    ];
    const { code, stdout } = await run('java', args, {
      env: { ...process.env, SERVER_ADDRESS: '0.0.0.0', ...env },
      timeout: 60_000,
    });
    expect([code, stdout]).toEqual([1, expect.stringContaining(advice)]);
  });

  test('each secret of the realm and the databases is one that the compose file demands', () => {
    const files = ['keycloak/ronl-realm.json', 'postgres/databases.sql'].map((name) =>
      readFileSync(`deploy/${name}`, 'utf8'),
    );
    const compose = readFileSync('deploy/compose.yaml', 'utf8');
    const secrets = files.join().match(/[A-Z_]+_(?:SECRET|PASSWORD)/g);
    expect(secrets).toHaveLength(5);
    for (const name of secrets) expect(compose).toContain(` ${name}: \${${name}:?}`);
    expect(compose.match(/(?:SECRET|PASSWORD): (?!\$\{\w+:\?\}$).*/gm)).toBeNull();
  });
});

test.each(Object.keys(ACCESS))('%s lets in only whom the table names', async (route) => {
  async function heldCase() {
    const ids = await newCase(as.citizen);
    await engine(`POST /task/${ids.taskId}/claim`, { userId: CLAIMS.caseworker.sub });
    return ids;
  }
  let ids = route.includes('{id}') ? await heldCase() : {};
  for (const [name, headers] of Object.entries(as)) {
    const { line, body } = requestFor(route, ids);
    const answer = await send(server, line, headers, body);
    const wanted = expected(route, name);
    expect(outcome(answer).replace(/^20[01]$/, 'in'), `${name}: ${answer.text}`).toBe(wanted);
    expectDocumented(server, route, answer);
    if (wanted !== 'in') expect((await rowsOf(server, answer)).at(-1).details.statusCode).toBe(answer.status);
    else if (/^DELETE|complete$/.test(route)) ids = await heldCase();
  }
});

describe('on a real engine', () => {
  const ask = async (line, headers, body) => outcome(await send(server, line, headers, body));
  const data = async (line, headers, body) => (await send(server, line, headers, body)).json.data;
  const taskIds = async (headers, path = '/v1/task') => (await data(`GET ${path}`, headers)).map(({ id }) => id);

  test('hole 2: a case without a label, and a task without a case, are nobody’s', async () => {
    const variables = Object.fromEntries(Object.entries(INPUT).map(([name, value]) => [name, { value }]));
    const { id } = await engine('POST /process-definition/key/aanvraag/start', { variables });
    await engine('POST /task/create', { id: 'los', name: 'Los' });
    const taskId = await taskOf(id);
    await engine(`PUT /task/${taskId}/localVariables/municipality`, { value: 'utrecht' });
    for (const path of [`process/${id}/status`, `process/${id}/historic-variables`, `task/${taskId}`, 'task/los']) {
      expect(await ask(`GET /v1/${path}`, as.caseworker), path).toBe('403 TENANT_MISMATCH');
    }
    expect(await taskIds(as.caseworker)).not.toContain(taskId);
    expect(await data('GET /v1/m2m/task/los/variables', as.client)).toEqual({});
  });

  test('hole 3: no caller writes an injected variable', async () => {
    const forged = { municipality: 'almere', initiator: 'x', applicantId: 'x', assuranceLevel: 'hoog' };
    const { processId, taskId } = await newCase(as.citizen, 'aanvraag', forged);
    await send(server, `POST /v1/task/${taskId}/claim`, as.caseworker);
    for (const name of [...Object.keys(forged), 'organisationType', 'originTenantId']) {
      const body = { variables: { [name]: 'x' } };
      for (const answer of [
        await send(server, `POST /v1/task/${taskId}/complete`, as.caseworker, body),
        await send(server, `POST /v1/m2m/task/${taskId}/complete`, as.client, body),
        await send(server, 'POST /v1/m2m/process/aanvraag/start', as.client, body),
      ]) {
        expect([outcome(answer), answer.json.reserved]).toEqual(['400 RESERVED_VARIABLE', [name]]);
      }
    }
    const context = {
      municipality: 'utrecht',
      initiator: 'burger-1',
      applicantId: 'burger-1',
      assuranceLevel: 'midden',
    };
    expect(await data(`GET /v1/process/${processId}/variables`, as.citizen)).toMatchObject(context);
  });

  test('hole 4: a task needs its candidate role to be claimed, and its assignee to be completed', async () => {
    await deploy('bezwaar', { xml: processOf('bezwaar', 'c:candidateGroups="jurist"') });
    const { taskId } = await newCase(as.citizen, 'bezwaar');
    const lawyer = await issuer.sign({ ...person('jurist-1', 'caseworker'), roles: ['jurist'] });
    const [claim, complete] = ['claim', 'complete'].map((verb) => `POST /v1/task/${taskId}/${verb}`);
    expect([await ask(claim, as.caseworker), await ask(complete, lawyer)]).toEqual(['403 FORBIDDEN', '403 FORBIDDEN']);
    expect(await data(claim, lawyer, { userId: 'ander' })).toEqual({ taskId, assignee: 'jurist-1' });
    expect(await ask(complete, as.caseworker)).toBe('403 FORBIDDEN');
    expect(await data(complete, { ...lawyer, 'content-type': 'application/json' })).toEqual({
      taskId,
      status: 'completed',
    });
    expect(await taskIds(as.caseworker, '/v1/task/history')).toContain(taskId);
    expect(await taskIds(as.otherTenant, '/v1/task/history')).toEqual([]);
  });

  test('hole 4: a citizen sees and completes only a task that the model gives them', async () => {
    // So long that the engine leaves the key out of the definition's id.
    const key = `aanvulling${'g'.repeat(40)}`;
    await deploy(key, { xml: processOf(key, 'c:assignee="${applicantId}"') });
    const { taskId } = await newCase(as.citizen, key);
    expect(await data('GET /v1/task', as.citizen)).toMatchObject([{ id: taskId, processDefinitionKey: key }]);
    expect(await taskIds(as.otherCitizen)).toEqual([]);
    expect(await ask(`POST /v1/task/${taskId}/complete`, as.otherCitizen)).toBe('403 FORBIDDEN');
    expect(await ask(`POST /v1/task/${taskId}/complete`, as.citizen)).toBe('200');
  });

  test.each(['den_haag', 'utrecht,applicantId_neq_x', '%', '${true}', "'s-Hertogenbosch"])(
    'hole 6: the tenant %s is only text in a filter',
    async (tenant) => {
      const headers = await issuer.sign(person('burger-1', 'caseworker', tenant));
      const { processId, taskId } = await newCase(headers);
      expect(await taskIds(headers)).toEqual([taskId]);
      expect(await data('GET /v1/process/history?applicantId=burger-1', headers)).toMatchObject([{ id: processId }]);
    },
  );

  test('hole 8: claiming for someone else is a right of its own', async () => {
    const line = `POST /v1/m2m/task/${(await newCase(as.citizen)).taskId}/claim`;
    expect(await ask(line, as.client, { userId: 'ander' })).toBe('403 OPERATION_NOT_PERMITTED');
    const trusting = await startServer({ ...OWN, m2mAllowedOperations: 'robot=all,task.claim-for-others' });
    const answer = await send(trusting, line, as.client, { userId: 'ander' });
    expect((await rowsOf(trusting, answer))[1].details.assignee).toBe('ander');
  });

  test('hole 9: the filter of a GET is read, and every list has pages', async () => {
    const { processId } = await newCase(as.citizen);
    await newCase(as.citizen);
    const { json, headers } = await send(server, 'GET /v1/m2m/process/history', as.client, {
      processInstanceId: processId,
    });
    expect([json.data.map(({ id }) => id), json.hasMore, headers.deprecation]).toEqual([
      [processId],
      false,
      '@1790985600',
    ]);
    expect(await ask('GET /v1/m2m/process/history', as.client, [])).toBe('400 INVALID_REQUEST');
    for (const path of ['process', 'process/history', 'task']) {
      const page = async (query) => (await send(server, `GET /v1/m2m/${path}?${query}`, as.client)).json;
      const [both, second] = [await page('maxResults=2'), await page('maxResults=1&firstResult=1')];
      expect([both.data.length, both.hasMore, second.data]).toEqual([2, true, [both.data[1]]]);
      expect((await page('maxResults=1001')).code).toBe('INVALID_PARAM');
    }
  });

  test('hole 11: a declared type holds, a large number is a Long, and an object comes back as it went', async () => {
    const plain = { groot: 2 ** 40, adres: { straat: 'Dorpsstraat', nummers: [1, 2.5] }, lijst: ['a'], leeg: null };
    const { processId } = await newCase(as.citizen, 'aanvraag', {
      ...plain,
      inkomen: { value: 30000, type: 'Double' },
    });
    const stored = await engine(`GET /process-instance/${processId}/variables`);
    expect([stored.inkomen.type, stored.groot.type]).toEqual(['Double', 'Long']);
    expect(await data(`GET /v1/process/${processId}/variables`, as.citizen)).toMatchObject({
      ...plain,
      inkomen: 30000,
    });
  });

  test('hole 12: bad input, absence, conflict, a failing model and an outage each have their status', async () => {
    await deploy('kaal', { xml: processOf('kaal', 'c:assignee="${onbekend}"') });
    await deploy('zonder', { xml: processOf('zonder').replaceAll(/c:formRef\w*="\w+"/g, ''), files: {} });
    const { processId, taskId } = await newCase(as.citizen, 'zonder');
    await engine(`PUT /process-instance/${processId}/suspended`, { suspended: true });
    const port = await freePort();
    const down = await startServer({ ...OWN, operatonBaseUrl: `http://127.0.0.1:${port}/engine-rest` });
    const m2m = (line, body, to = server) => send(to, line.replace(' ', ' /v1/m2m'), as.client, body);
    const answers = [
      ['400 INVALID_INPUT', await start(as.citizen, 'aanvraag', { n: { type: 'Integer', value: 'veel' } })],
      ['400 INVALID_INPUT', await start(as.citizen, 'aanvraag', { tekst: 'x'.repeat(4001) })],
      ['400 INVALID_INPUT', await m2m('POST /process/history', { startedAfter: 'gisteren' })],
      ['400 INVALID_INPUT', await m2m('GET /process?sortBy=niets')],
      ['400 INVALID_REQUEST', await m2m('POST /process/aanvraag/start', { startInstructions: [] })],
      ['400 VALIDATION_ERROR', await send(server, 'GET /v1/process/history', as.citizen)],
      ['404 PROCESS_NOT_FOUND', await start(as.citizen, 'geen')],
      ['404 PROCESS_NOT_FOUND', await m2m('GET /process/geen/historic-variables')],
      ['404 PROCESS_NOT_FOUND', await m2m('GET /process/count/status')],
      ['404 PROCESS_NOT_FOUND', await m2m('DELETE /process/geen')],
      ['404 TASK_NOT_FOUND', await m2m('POST /task/geen/complete')],
      ['404 DECISION_NOT_FOUND', await m2m('POST /decision/geen/evaluate')],
      ['404 FORM_NOT_FOUND', await m2m('GET /process/zonder/start-form')],
      ['404 FORM_NOT_FOUND', await m2m(`GET /task/${taskId}/form-schema`)],
      ['404 DOCUMENT_NOT_FOUND', await m2m(`GET /process/${processId}/decision-document`)],
      ['409 CONFLICT', await m2m(`POST /task/${taskId}/complete`)],
      ['409 CONFLICT', await m2m(`POST /task/${taskId}/claim`)],
      [
        '422 DECISION_EVALUATION_FAILED',
        await m2m('POST /decision/fietsvergoeding/evaluate', { variables: { ...INPUT, bakfiets: 'x' } }),
      ],
      ['422 NOT_SUPPORTED', await m2m('POST /decision/fietsvergoeding/evaluate', { variables: { lijst: [] } })],
      ['502 UPSTREAM_FAILED', await m2m(`GET /process/${processId}/status`, undefined, down)],
      ['422 PROCESS_START_FAILED', await start(as.citizen, 'kaal')],
    ];
    expect(answers.map(([, answer]) => outcome(answer))).toEqual(answers.map(([wanted]) => wanted));
    expect(answers.at(-1)[1].json.detail).toContain('"onbekend"');
    expect(answers.map(([, { text }]) => text).join()).not.toMatch(/127\.0\.0\.1|ENGINE-\d|DMN-\d/);
    expect((await data(`GET /v1/process/${processId}/status`, as.citizen)).status).toBe('suspended');
  });

  test('of requests that complete one task at once, one wins, and the others hear why not', async () => {
    const line = `POST /v1/m2m/task/${(await newCase(as.citizen)).taskId}/complete`;
    const results = await Promise.all(Array.from({ length: 8 }, () => ask(line, as.client)));
    expect(results.filter((one) => !/^(?:409 CONFLICT|404 TASK_NOT_FOUND)$/.test(one))).toEqual(['200']);
  });

  test('a form that is not JSON is a 415', async () => {
    const xml = processOf('oud').replace(/c:formRef=.*?\/>/, 'c:formKey="embedded:deployment:oud.html"/>');
    await deploy('oud', { xml, files: { 'oud.html': '<form></form>' } });
    expect(await ask('GET /v1/process/oud/start-form', as.citizen)).toBe('415 UNSUPPORTED_FORM_TYPE');
  });

  test('a process that is deployed for a tenant starts for that tenant alone', async () => {
    await deploy('eigen', { tenant: 'almere' });
    expect(outcome(await start(as.citizen, 'eigen'))).toBe('403 TENANT_MISMATCH');
    expect(await ask('GET /v1/process/eigen/start-form', as.citizen)).toBe('403 TENANT_MISMATCH');
    expect(outcome(await start(as.otherTenant, 'eigen'))).toBe('201');
    const { taskId } = await newCase(as.client, 'eigen', {}, '/v1/m2m');
    expect(await taskIds(as.otherTenant)).toContain(taskId);
    await deploy('eigen', { tenant: 'utrecht' });
    expect(outcome(await start(as.client, 'eigen', {}, '/v1/m2m'))).toBe('409 AMBIGUOUS_DEPLOYMENT');
  });

  test('hole 16: hints stay within the tenant, and business keys differ within a millisecond', async () => {
    await deploy('melding');
    const started = [await start(as.citizen, 'melding', { geheim: 1 }), await start(as.citizen, 'melding')];
    const keys = started.map(({ json }) => json.data.businessKey);
    expect(new Set(keys).size).toBe(2);
    for (const key of keys) expect(key).toMatch(/^utrecht-1772366400000-/);
    const hints = async (headers) =>
      (await send(server, 'GET /v1/process/melding/variable-hints', headers)).json.variables;
    expect(await hints(as.caseworker)).toContainEqual({ name: 'geheim', type: 'Integer' });
    expect([await hints(as.otherTenant), await hints(as.otherCitizen)]).toEqual([[], []]);
  });
});

describe('the audit database', () => {
  test('hole 13: takes the row of any path and any headers', async () => {
    const behindProxy = await startServer({ ...OWN, trustProxy: '1' });
    const headers = {
      ...(await issuer.sign({ sub: `\0\ud800${'s'.repeat(300)}` })),
      'x-forwarded-for': 'fe80::1%eth0',
    };
    const answer = await send(
      behindProxy,
      `POST /v1/process/%00'${encodeURIComponent('😀'.repeat(300))}/start`,
      headers,
    );
    expect(await rowsOf(server, answer)).toMatchObject([{ result: 'failure', ip_address: 'fe80::1' }]);
  });

  test('is closed to the engine', async () => {
    await expect(sql('SELECT 1', databaseUrl.replace('//audit', '//operaton'))).rejects.toThrow('permission denied');
  });

  test('after kill -9 under load, has the rows of every change', async () => {
    await deploy('druk');
    const env = Object.fromEntries(Object.entries(REAL).map(([name, value]) => [variableOf(name), value]));
    const { child, url } = await serve(['--offline'], env);
    const ended = once(child, 'exit');
    const headers = { ...agent, 'content-type': 'application/json' };
    const acknowledged = [];
    async function load(worker) {
      for (;;) {
        const body = JSON.stringify({ variables: { ...INPUT, worker } });
        const { data } = await (
          await fetch(`${url}/v1/m2m/process/druk/start`, { method: 'POST', headers, body })
        ).json();
        if (acknowledged.push(data.processInstanceId) === 100) child.kill('SIGKILL');
      }
    }
    await Promise.allSettled(Array.from({ length: 16 }, (_, worker) => load(worker)));
    expect(acknowledged.length).toBeGreaterThanOrEqual(100);
    await ended;

    const { count } = await engine('GET /process-instance/count?processDefinitionKey=druk');
    const rows = await sql("SELECT result, details FROM audit_logs WHERE resource_id = 'druk'");
    expect(rows.map(({ details }) => details.processInstanceId)).toEqual(expect.arrayContaining(acknowledged));
    expect(rows.filter(({ result }) => result === 'pending').length).toBeGreaterThanOrEqual(count);
  });

  test('is made once by replicas that start together, is waited for when down, and is not used when newer', async () => {
    // A cluster apart, as this one is halted.
    const postgres = await startPostgres({
      AUDIT_DB_PASSWORD: 'a',
      OPERATON_DB_PASSWORD: 'o',
      KEYCLOAK_DB_PASSWORD: 'k',
    });
    atFileEnd(postgres.stop);
    const replica = () => startServer({ ...OWN, databaseUrl: postgres.url });
    const begin = (to) => send(to, 'POST /v1/process/rustig/start', as.citizen, { variables: INPUT });
    await deploy('rustig');
    const replicas = await Promise.all(Array.from({ length: 4 }, replica));
    expect((await Promise.all(replicas.map(begin))).map(outcome)).toEqual(['201', '201', '201', '201']);
    expect(replicas.flatMap(({ logged }) => logged.filter(({ level }) => level >= 50))).toEqual([]);
    expect(await sql('SELECT version FROM audit_schema', postgres.url)).toEqual([{ version: 1 }]);

    await postgres.halt();
    const both = [replicas[0], await replica()];
    for (const one of both) {
      expect([outcome(await begin(one)), (await one.get('/rules')).status]).toEqual(['503 AUDIT_UNAVAILABLE', 200]);
      expect(JSON.stringify(one.logged)).not.toContain(new URL(postgres.url).password);
    }
    expect(await engine('GET /process-instance/count?processDefinitionKey=rustig')).toEqual({ count: 4 });
    await postgres.start();
    for (const one of both) expect(outcome(await begin(one))).toBe('201');
    const { items, pagination } = (await send(both[0], 'GET /v1/admin/audit?limit=2', as.admin)).json.data;
    expect([items.map(({ result }) => result), pagination.total]).toEqual([['success', 'pending'], 12]);

    await sql('INSERT INTO audit_schema (version) VALUES (2)', postgres.url);
    expect((await begin(await replica())).json.detail).toContain('later release');
  });
});

test('after kill -9 under load, every acknowledged change has its rows in the file', async () => {
  const state = folderWith();
  const { child, url } = await serve(['--offline', '--state', state], { CPRMV_ADMIN_TOKEN: 'geheim' });
  const ended = once(child, 'exit');
  const acknowledged = [];
  const request = {
    method: 'POST',
    headers: { ...TOKEN, 'content-type': 'application/json' },
    body: JSON.stringify({ xml: model(decision('een', '1')), deploymentName: 'een' }),
  };
  async function load() {
    for (;;) {
      const { data } = await (await fetch(`${url}/v1/dmns/deploy`, request)).json();
      if (acknowledged.push(data.deploymentId) === 20) child.kill('SIGKILL');
    }
  }
  await Promise.allSettled(Array.from({ length: 8 }, load));
  expect(acknowledged.length).toBeGreaterThanOrEqual(20);
  await ended;

  const restarted = await startServer({ state, adminToken: 'geheim' });
  const { items } = (await restarted.get('/v1/admin/audit?limit=200', TOKEN)).json.data;
  expect(items.map(({ details }) => details.deploymentId)).toEqual(expect.arrayContaining(acknowledged));
  const { version } = await restarted.services.decisions.engine().definition('een');
  expect(items.filter(({ result }) => result === 'pending').length).toBeGreaterThanOrEqual(version);
});
