import { delimiter } from 'node:path';
import { expect, test } from 'vitest';
import { readConfig } from '../src/config.js';

test('a flag wins over its variable, and that over the default', () => {
  const config = readConfig({ port: '1' }, { CPRMV_PORT: '2', CPRMV_HOST: '::1', CPRMV_DATA: `data${delimiter}docs` });
  expect(config).toMatchObject({ port: 1, baseUrl: 'http://[::1]:1', data: ['data', 'docs'], offline: false });
});

test.each([
  [{ port: '80a' }, {}, '--port must be a whole number from 0 to 65535, not "80a".'],
  [{}, { CPRMV_OFFLINE: 'misschien' }, 'CPRMV_OFFLINE must be true or false, not "misschien".'],
  [{ baseUrl: 'example.org' }, {}, '--base-url must be an http or https URL'],
  [{ data: ['nergens'] }, {}, '--data must be a folder or file that exists, not "nergens".'],
])('%j %j is refused', (flags, env, message) => {
  expect(() => readConfig(flags, env)).toThrow(message);
});
