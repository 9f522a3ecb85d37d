import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pino } from 'pino';
import { readConfig } from '../../src/config.js';
import { listen } from '../../src/http/server.js';
import { openServices } from '../../src/service/services.js';
import { atFileEnd } from './clean-up.js';

export const BASE = 'https://law.example';
export const CPRMV = 'https://standaarden.open-regels.nl/standards/cprmv/0.4.0/#';
export const [ID, DEFINITION, PARTS] = ['id', 'definition', 'hasPart'].map((name) => CPRMV + name);

/** A temporary folder with these files; it goes when the test file is done. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'cprmv-'));
  atFileEnd(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A real server on loopback. It serves `files`, else `flags.data`, else the sample. */
export async function startServer({ files = undefined, now = () => new Date('2026-03-01T12:00:00Z'), ...flags } = {}) {
  const data = files ? [folderWith(files)] : flags.data;
  const config = readConfig({ port: '0', offline: true, baseUrl: BASE, state: folderWith(), ...flags, data }, {});
  const logged = [];
  const services = await openServices(config, pino({}, { write: (line) => logged.push(JSON.parse(line)) }), now);
  const server = await listen(config);
  const app = await server.serve(services);
  const url = `http://127.0.0.1:${server.port}`;
  const close = async () => {
    await server.close(0);
    await app.close();
  };
  atFileEnd(close);

  /** Sends only the headers given, and does not follow redirects. An IRI of this server will do as the path. */
  async function get(path, headers = {}, { method = 'GET', body: sent = undefined } = {}) {
    const encoded = path.replace(BASE, '').replace(/[^!-~]/gu, encodeURIComponent);
    const [response] = await once(request(url, { path: encoded, headers, method }).end(sent), 'response');
    const body = Buffer.concat(await response.toArray());
    return {
      status: response.statusCode,
      headers: response.headers,
      body,
      get text() {
        return body.toString();
      },
      get json() {
        return JSON.parse(body.toString());
      },
    };
  }
  return { url, get, close, app, services, logged, folder: data?.[0] };
}
