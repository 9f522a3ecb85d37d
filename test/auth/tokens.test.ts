import { expect, test } from 'vitest';
import { startIssuer } from '../support/issuer.js';
import { decision, model, post, TOKEN } from '../support/models.js';
import { status } from '../support/repository.js';
import { startServer } from '../support/server.js';

const issuer = await startIssuer();
const server = await startServer({ oidcIssuer: issuer.url, adminToken: 'geheim' });
const deploy = async (headers, on = server) =>
  (await post(on, '/v1/dmns/deploy', { xml: model(decision('a', 1)), deploymentName: 'a' }, await headers)).status;
const AUTHOR = { realm_access: { roles: ['lde-author'] } };

test.each([
  ['an author', issuer.sign(AUTHOR), 200],
  ['an admin', issuer.sign({ roles: ['admin'], aud: ['x', 'ronl-business-api'] }), 200],
  ['a citizen', issuer.sign({ roles: ['citizen'] }), 403],
  ['an expired token', issuer.sign({ ...AUTHOR, exp: 1 }), 401],
  ['a token without an end', issuer.sign({ ...AUTHOR, exp: undefined }), 401],
  ['another audience', issuer.sign({ ...AUTHOR, aud: 'x' }), 401],
  ['another issuer', issuer.sign({ ...AUTHOR, iss: 'https://example.org' }), 401],
  ['alg: none', issuer.unsigned(AUTHOR), 401],
  ['HS256 with the public key', issuer.withPublicKey(AUTHOR), 401],
  ['the admin token beside an issuer', TOKEN, 401],
])('deploying as %s gives %3$i', async (_, headers, expected) => expect(await deploy(headers)).toBe(expected));

test('a new key is picked up', async () => {
  await issuer.rotate();
  await expect.poll(() => deploy(issuer.sign(AUTHOR)), { timeout: 10_000, interval: 300 }).toBe(200);
});

test('keys that cannot be fetched are a 503, not a bad token, and only while that lasts', async () => {
  const fresh = await startServer({ oidcIssuer: issuer.url });
  issuer.server.everything = status(500);
  expect(await deploy(issuer.sign(AUTHOR), fresh)).toBe(503);
  issuer.server.everything = undefined;
  expect(await deploy(issuer.sign(AUTHOR), fresh)).toBe(200);
});
