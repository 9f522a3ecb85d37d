import { expect, test } from 'vitest';
import { post, TOKEN } from '../support/models.js';
import { startRepository } from '../support/repository.js';
import { startServer } from '../support/server.js';

// A stand-in for what a real engine does not do on demand; test/services has the real one.
const EVALUATE = '/engine-rest/decision-definition/key/a/evaluate';
const answer =
  (status, body, type = 'application/json') =>
  (response) =>
    response.writeHead(status, { 'content-type': type }).end(typeof body === 'string' ? body : JSON.stringify(body));
const start = (engine, more = {}) =>
  startServer({ operatonBaseUrl: `${engine.url}/engine-rest`, adminToken: 'geheim', ...more });
const evaluate = (server, key = 'a', headers = TOKEN) =>
  post(server, `/v1/dmns/evaluate/${key}`, { variables: { groot: 3e9 } }, headers);

test('a token is fetched once, renewed before it ends, and renewed when the engine refuses it', async () => {
  let [moment, issued, refused] = [0, 0, ''];
  const engine = await startRepository({
    '/token': (response) => answer(200, { access_token: `t${++issued}`, expires_in: 300 })(response),
    [EVALUATE]: (response, { headers }) => answer(headers.authorization === refused ? 401 : 200, [])(response),
  });
  const server = await start(engine, {
    operatonTokenUrl: `${engine.url}/token`,
    operatonClientId: 'wij',
    now: () => new Date(moment),
  });
  const used = async () =>
    (await Promise.all([evaluate(server)]))[0].status === 200 ? engine.calls.at(-1).headers.authorization : 'failed';
  await Promise.all([used(), used(), used()]);
  expect([await used(), issued]).toEqual(['Bearer t1', 1]);
  moment = 280_000;
  expect((refused = await used())).toBe('Bearer t2');
  expect(await used()).toBe('Bearer t3');
});

test.each([
  ['a proxy', answer(404, '<html>', 'text/html')],
  ['a gateway', answer(503, { type: 'Unavailable' })],
  ['refused credentials', answer(401, {})],
  ['a broken database', answer(500, { type: 'ProcessEngineException', message: 'jdbc:geheim' })],
  ['no JSON', answer(200, 'Welkom')],
  ['a cut connection', (response) => response.destroy()],
])('%s is a 502 that does not show the engine', async (_, fault) => {
  const engine = await startRepository({ [EVALUATE]: fault });
  const { status, text } = await evaluate(await start(engine, { operatonUsername: 'wij', operatonPassword: 'geheim' }));
  expect([status, /geheim|127\.0/.test(text), engine.calls[0].headers.authorization]).toEqual([
    502,
    false,
    `Basic ${btoa('wij:geheim')}`,
  ]);
});

test('evaluating on Operaton needs a token unless a setting opens it, and no key changes the call', async () => {
  const engine = await startRepository({ [EVALUATE]: answer(200, []) });
  const server = await start(engine);
  const statuses = [
    await evaluate(server, 'a', {}),
    await evaluate(server, '..%2F..%2Fuser'),
    await evaluate(server, 'voorschot?engine=embedded', {}),
  ].map(({ status }) => status);
  expect([statuses[0], statuses[1], statuses[2] === 401, engine.calls]).toEqual([401, 400, false, []]);
  expect((await evaluate(await start(engine, { publicEvaluation: true }), 'a', {})).status).toBe(200);
});
