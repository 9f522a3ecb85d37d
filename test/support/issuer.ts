import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { startRepository } from './repository.js';

/** An issuer of the test's own, which can also sign what a real one never would. */
export async function startIssuer() {
  const server = await startRepository();
  let key;
  async function rotate() {
    key = { ...(await generateKeyPair('RS256')), kid: String(Math.random()) };
    server.files['/keys'] = JSON.stringify({ keys: [{ ...(await exportJWK(key.publicKey)), kid: key.kid }] });
  }
  await rotate();
  server.files['/.well-known/openid-configuration'] = JSON.stringify({ jwks_uri: `${server.url}/keys` });
  const claimsOf = (more) => ({ iss: server.url, aud: 'ronl-business-api', sub: 'iemand', exp: 2e9, ...more });
  const header = (token) => ({ authorization: `Bearer ${token}` });
  const encode = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
  return {
    server,
    url: server.url,
    rotate,
    sign: async (more) =>
      header(await new SignJWT(claimsOf(more)).setProtectedHeader({ alg: 'RS256', kid: key.kid }).sign(key.privateKey)),
    unsigned: (more) => header(`${encode({ alg: 'none' })}.${encode(claimsOf(more))}.`),
    withPublicKey: async (more) =>
      header(
        await new SignJWT(claimsOf(more))
          .setProtectedHeader({ alg: 'HS256', kid: key.kid })
          .sign(Buffer.from(server.files['/keys'])),
      ),
  };
}
