import { expect } from 'vitest';

export const INPUT = { leeftijd: 30, bakfiets: false };
export const person = (sub, role, municipality = 'utrecht') => ({
  sub,
  municipality,
  azp: 'portal',
  loa: 'midden',
  realm_access: { roles: [role] },
});
export const CLAIMS = {
  client: { sub: 'robot-account', azp: 'robot' },
  unlistedClient: { sub: 'vreemd-account', azp: 'vreemd' },
  citizen: person('burger-1', 'citizen'),
  otherCitizen: person('burger-2', 'citizen'),
  caseworker: person('behandelaar-1', 'caseworker'),
  otherTenant: person('behandelaar-2', 'caseworker', 'almere'),
  admin: { sub: 'beheerder', azp: 'portal', roles: ['admin'] },
};

/** Sends `METHOD /path` with a JSON body. */
export function send({ get }, line, headers = {}, body = undefined) {
  const [method, path] = line.split(' ');
  const text = body === undefined ? undefined : JSON.stringify(body);
  const about = text && { 'content-type': 'application/json', 'content-length': Buffer.byteLength(text) };
  return get(path, { ...about, ...headers }, { method, body: text });
}

export const outcome = ({ status, json }) => (status < 300 ? String(status) : `${status} ${json.code}`);

/** The rows that an answer left, oldest first. */
export async function rowsOf({ services }, { headers }) {
  const { items } = await services.audit.read(200, 0);
  return items.filter((row) => row.request_id === headers['x-request-id']).reverse();
}

/** Every kind of caller, as its headers. The bad tokens have all the claims that would open any route. */
export async function callersOf(issuer) {
  const all = { ...CLAIMS.caseworker, azp: 'robot', roles: ['admin'] };
  const valid = await Promise.all(Object.entries(CLAIMS).map(async ([name, one]) => [name, await issuer.sign(one)]));
  return {
    none: {},
    expired: await issuer.sign({ ...all, exp: 1e9 }),
    wrongAudience: await issuer.sign({ ...all, aud: 'ander' }),
    wrongIssuer: await issuer.sign({ ...all, iss: 'https://issuer.example' }),
    unsigned: issuer.unsigned(all),
    publicKeyAsSecret: await issuer.withPublicKey(all),
    ...Object.fromEntries(valid),
  };
}

const [IN, ROLE, TENANT] = ['in', '403 FORBIDDEN', '403 TENANT_MISMATCH'];
const [NO_TENANT, UNLISTED] = ['403 MISSING_TENANT', '403 M2M_CLIENT_NOT_ALLOWED'];
const all = (result) => Object.fromEntries(Object.keys(CLAIMS).map((name) => [name, result]));
const people = (citizen, otherCitizen, otherTenant) => ({
  ...all(NO_TENANT),
  caseworker: IN,
  citizen,
  otherCitizen,
  otherTenant,
});
const CLIENTS = { ...all(UNLISTED), client: IN };
const ANYONE = people(IN, IN, IN);
const OWN_CASE = people(IN, ROLE, TENANT);
const STAFF_TASK = people(ROLE, ROLE, TENANT);

/** Who gets in where, for a case that `citizen` started, with a task that `caseworker` holds. */
export const ACCESS = {
  'GET /v1/m2m/process': CLIENTS,
  'POST /v1/m2m/process/{key}/start': CLIENTS,
  'GET /v1/m2m/process/history': CLIENTS,
  'POST /v1/m2m/process/history': CLIENTS,
  'GET /v1/m2m/process/{id}/status': CLIENTS,
  'GET /v1/m2m/process/{id}/variables': CLIENTS,
  'GET /v1/m2m/process/{id}/historic-variables': CLIENTS,
  'GET /v1/m2m/process/{id}/decision-document': CLIENTS,
  'GET /v1/m2m/process/{key}/start-form': CLIENTS,
  'GET /v1/m2m/process/{key}/variable-hints': CLIENTS,
  'DELETE /v1/m2m/process/{id}': CLIENTS,
  'GET /v1/m2m/task': CLIENTS,
  'GET /v1/m2m/task/{id}': CLIENTS,
  'GET /v1/m2m/task/{id}/variables': CLIENTS,
  'GET /v1/m2m/task/{id}/form-schema': CLIENTS,
  'POST /v1/m2m/task/{id}/claim': { ...CLIENTS, client: '409 CONFLICT' },
  'POST /v1/m2m/task/{id}/complete': CLIENTS,
  'POST /v1/m2m/decision/{key}/evaluate': CLIENTS,
  'GET /v1/m2m/decision/{key}': CLIENTS,
  'POST /v1/process/{key}/start': ANYONE,
  'GET /v1/process/history': people(IN, ROLE, IN),
  'GET /v1/process/{id}/status': OWN_CASE,
  'GET /v1/process/{id}/variables': OWN_CASE,
  'GET /v1/process/{id}/historic-variables': OWN_CASE,
  'GET /v1/process/{id}/decision-document': OWN_CASE,
  'GET /v1/process/{key}/start-form': ANYONE,
  'GET /v1/process/{key}/variable-hints': ANYONE,
  'DELETE /v1/process/{id}': OWN_CASE,
  'GET /v1/task': ANYONE,
  'GET /v1/task/history': people(ROLE, ROLE, IN),
  'GET /v1/task/{id}': STAFF_TASK,
  'GET /v1/task/{id}/variables': STAFF_TASK,
  'GET /v1/task/{id}/form-schema': STAFF_TASK,
  'POST /v1/task/{id}/claim': STAFF_TASK,
  'POST /v1/task/{id}/complete': STAFF_TASK,
  'POST /v1/decision/{key}/evaluate': ANYONE,
  'GET /v1/decision/{key}': ANYONE,
  'GET /v1/admin/audit': { ...all(ROLE), admin: IN },
};

/** A line of the table as a request. */
export function requestFor(route, { processId = 'p1', taskId = 't1' } = {}) {
  const line = route
    .replace('{key}', route.includes('/decision/') ? 'fietsvergoeding' : 'aanvraag')
    .replace('{id}', route.includes('/task/') ? taskId : processId)
    .replace('/v1/process/history', '$&?applicantId=burger-1');
  return { line, body: /\/(?:start|evaluate)$/.test(route) ? { variables: INPUT } : undefined };
}

/** What the table says of a caller; one that it does not name has no valid token. */
export const expected = (route, name) =>
  ACCESS[route][name] ?? (name === 'none' ? '401 MISSING_TOKEN' : '401 INVALID_TOKEN');

export function expectDocumented({ app }, route, { status }) {
  const [method, path] = route.split(' ');
  expect(Object.keys(app.swagger().paths[path][method.toLowerCase()].responses), route).toContain(String(status));
}
