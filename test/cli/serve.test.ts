import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, test } from 'vitest';
import { cprmv, serve } from '../support/cli.js';

test('every URL that it prints answers', async () => {
  const urls = (await serve()).welcome.match(/(?<= {2})http\S+/g);
  expect(urls.length).toBeGreaterThan(2);
  for (const url of urls) expect((await fetch(url)).status, url).toBe(200);
});

test('SIGTERM lets a request under way finish', async () => {
  const { child, url } = await serve();
  const socket = connect(Number(new URL(url).port), '127.0.0.1');
  socket.write('GET /rules/BWBR9999901 HTTP/1.1\r\n');
  await fetch(url);
  child.kill('SIGTERM');
  await expect
    .poll(
      () =>
        fetch(url).then(
          () => 'open',
          () => 'closed',
        ),
      { timeout: 5000 },
    )
    .toBe('closed');
  socket.write('Host: x\r\n\r\n');
  const [answer, [code]] = await Promise.all([socket.toArray(), once(child, 'exit')]);
  expect([answer.join('').slice(0, 12), code]).toEqual(['HTTP/1.1 200', 0]);
});

test('a port in use and a bad setting each stop it with one line', async () => {
  const { port } = new URL((await serve()).url);
  expect(await cprmv('serve', '--offline', '--port', port)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^error: Cannot listen.*--port.*\n$/),
  });
  expect(await cprmv('serve', '--offline', '--log-level', 'veel')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^error: --log-level must.*\n$/),
  });
});
