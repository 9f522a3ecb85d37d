import { connect } from 'node:net';

const CONNECTIONS = 16;

/**
 * Asks for the paths in rotation, one request at a time on each connection. It does next to nothing with an answer:
 * a general load tool is slower than either server, and would make them look equally fast.
 */
export async function requestsASecond(
  url: string,
  asked: (string | { path: string; body: string })[],
  seconds: number,
): Promise<number> {
  const { hostname, host, port } = new URL(url);
  const requests = asked.map((one) => {
    if (typeof one === 'string') return Buffer.from(`GET ${one} HTTP/1.1\r\nHost: ${host}\r\n\r\n`);
    const headers = `Host: ${host}\r\nContent-Type: application/json\r\nContent-Length: ${Buffer.byteLength(one.body)}`;
    return Buffer.from(`POST ${one.path} HTTP/1.1\r\n${headers}\r\n\r\n${one.body}`);
  });
  const start = performance.now();
  let sent = 0;

  const keepAsking = (): Promise<void> =>
    new Promise((done, fail) => {
      let missing = 0;
      const ask = (): unknown => socket.write(requests[sent++ % requests.length] as Buffer);
      const buffer = Buffer.alloc(256 * 1024);
      function callback(length: number): boolean {
        if (missing === 0) {
          const head = buffer.toString('latin1', 0, buffer.indexOf('\r\n\r\n') + 4);
          if (!head.startsWith('HTTP/1.1 200')) socket.destroy(new Error(`${url} answered ${head}`));
          missing = head.length + Number(/content-length: (\d+)/i.exec(head)?.[1]);
        }
        // An answer in chunks has no length, and ends in an empty chunk.
        if (Number.isNaN(missing) && buffer.toString('latin1', length - 5, length) === '0\r\n\r\n') missing = length;
        if ((missing -= length) !== 0) return true;
        if (performance.now() - start < seconds * 1000) ask();
        else socket.end(done);
        return true;
      }
      const socket = connect({ host: hostname, port: Number(port), onread: { buffer, callback } }, ask);
      socket.on('error', fail).on('close', () => fail(new Error(`${url} closed the connection`)));
    });

  await Promise.all(Array.from({ length: CONNECTIONS }, keepAsking));
  return sent / ((performance.now() - start) / 1000);
}
