import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { CprmvError, messageOf } from './model/errors.js';
import { DEFAULT_LIMITS, MEGABYTE, type Limits } from './model/limits.js';
import { OFFICIAL } from './model/official-urls.js';
import { VOCABULARY_VERSIONS } from './model/vocabulary.js';
import { packagePath } from './package.js';

interface Setting<T> {
  /** What the flag's value is called in the help; absent for a switch. */
  value?: string;
  about: string;
  fallback: T;
  /** Throws with what the value should be. */
  parse(text: string): T;
}

const setting = <T>(definition: Setting<T>): Setting<T> => definition;

function whole(about: string, fallback: number, least: number, most: number): Setting<number> {
  const parse = (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new Error(`a whole number from ${least} to ${most}`);
  };
  return { value: 'n', about, fallback, parse };
}

function megabytes(about: string, fallback: number, { mayBeZero = false } = {}): Setting<number> {
  const parse = (text: string): number => {
    if (/^\d{1,7}(?:\.\d+)?$/.test(text) && (mayBeZero || Number(text) > 0)) return Number(text);
    throw new Error('a number of megabytes, such as 64');
  };
  return { value: 'mb', about, fallback, parse };
}

function oneOf<const T extends string>(about: string, fallback: T, values: readonly T[]): Setting<T> {
  const parse = (text: string): T => {
    const found = values.find((value) => value === text.toLowerCase());
    if (found) return found;
    throw new Error(`one of ${values.join(', ')}`);
  };
  return { value: 'name', about, fallback, parse };
}

function parseSwitch(text: string): boolean {
  if (/^(?:true|1|yes|on)$/i.test(text)) return true;
  if (/^(?:false|0|no|off)$/i.test(text)) return false;
  throw new Error('true or false');
}

function parseUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !/[?#]/.test(text) && !url.username && !url.password) {
    return url.href.replace(/\/+$/, '');
  }
  throw new Error('an http or https URL without a query, a fragment or a password');
}

const url = (about: string, fallback: string): Setting<string> => ({ value: 'url', about, fallback, parse: parseUrl });

const plain = (value: string, about: string): Setting<string> => ({ value, about, fallback: '', parse: String });
const secret = (about: string): Setting<string> => plain('secret', about);

function parseDatabaseUrl(text: string): string {
  if (/^postgres(?:ql)?:\/\//.test(text)) return text;
  throw new Error('a URL such as postgres://user@host/database');
}

function parseFolder(text: string): string[] {
  if (existsSync(text)) return [text];
  throw new Error('a folder or file that exists');
}

function parseHost(text: string): string {
  if (/^[\w.:-]+$/.test(text) && URL.canParse(originOf(text, 80))) return text;
  throw new Error('a host name or an IP address');
}

const LOG_LEVELS = ['silent', 'error', 'warn', 'info', 'debug'] as const;

/** Each is a flag (`--base-url`) and an environment variable (`CPRMV_BASE_URL`). */
export const SETTINGS = {
  data: setting<string[]>({ value: 'dir', about: 'a folder of sources; repeatable', fallback: [], parse: parseFolder }),
  watch: setting({ about: 'read the data folders again when they change', fallback: false, parse: parseSwitch }),
  port: whole('the port; 0 takes a free one', 8000, 0, 65535),
  host: setting({ value: 'host', about: 'the address to listen on', fallback: '127.0.0.1', parse: parseHost }),
  baseUrl: url('the public URL, which starts every IRI', ''),
  state: setting({ value: 'dir', about: 'the folder for all that the server writes', fallback: '', parse: String }),
  offline: setting({ about: 'never call the official repositories', fallback: false, parse: parseSwitch }),
  repositoryUrl: url('the repository of BWB and CVDR', OFFICIAL.repository),
  sruUrl: url('its search service; none by default beside another repository', ''),
  cellarUrl: url('CELLAR, the repository of EU law', OFFICIAL.cellar),
  dsoUrl: url('the API of the DSO for its decision models', OFFICIAL.dso),
  upstreamTimeout: whole('the seconds that a repository may stay silent', 10, 1, 3600),
  upstreamConcurrency: whole('the most calls to one host at a time', 4, 1, 100),
  listSeconds: whole('how long a list of versions counts as current', 3600, 0, 10_000_000),
  diskCacheMb: megabytes('the budget for fetched files on disk; 0 keeps none', 2048, { mayBeZero: true }),
  vocabulary: oneOf('the CPRMV version of answers without cprmv_version', '0.4.0', VOCABULARY_VERSIONS),
  sparqlUrl: url('an external SPARQL endpoint, instead of the embedded store', ''),
  sparqlCredentials: secret('for the external store: user:password, or a token'),
  sparqlTimeout: whole('the seconds that a query may run', 10, 1, 3600),
  sparqlRows: whole('the most rows in a result', 100_000, 1, 100_000_000),
  sparqlResultMb: megabytes('the largest result', 32),
  sparqlQueue: whole('the most queries that may wait', 64, 0, 10_000),
  sparqlTriples: whole('the most triples in the embedded store', 2_000_000, 1, 10_000_000),
  operatonBaseUrl: url("Operaton's engine-rest; without it, decisions run on the embedded engine", ''),
  operatonUsername: plain('name', 'for Operaton, with Basic authentication'),
  operatonPassword: secret('the password for that'),
  operatonTokenUrl: url('for Operaton, with OAuth client credentials', ''),
  operatonClientId: plain('id', 'the client for that'),
  operatonClientSecret: secret('its secret'),
  publicEvaluation: setting({ about: 'evaluate on Operaton without a token', fallback: false, parse: parseSwitch }),
  evaluationLimit: whole('evaluations a minute for one address without a token; 0 is no limit', 12_000, 0, 1e9),
  trustProxy: whole('the number of proxies in front, whose X-Forwarded-For gives the address', 0, 0, 10),
  adminToken: secret('the token for deploying when there is no issuer; else one is made in the state folder'),
  // Tokens must name it letter for letter, so a final slash stays.
  oidcIssuer: { ...url('the issuer of tokens', ''), parse: (text: string) => parseUrl(text) && text },
  oidcJwksUrl: url('its keys; else they are found by discovery', ''),
  oidcAudience: { ...plain('name', 'the audience that tokens must have'), fallback: 'ronl-business-api' },
  m2mAllowedClients: plain('ids', 'the clients that may use /v1/m2m, with commas between them'),
  m2mAllowedOperations: { ...plain('names', 'their operations; ";client=names" for one client'), fallback: 'all' },
  gatewayAddressLimit: whole('gateway requests a minute for one address; 0 is no limit', 1200, 0, 1e9),
  gatewayCallerLimit: whole('the same for one authenticated caller', 600, 0, 1e9),
  databaseUrl: { ...plain('url', 'PostgreSQL for the audit log; else it is a file'), parse: parseDatabaseUrl },
  auditWithoutAddress: setting({ about: 'audit no address or user agent', fallback: false, parse: parseSwitch }),
  clientTimeout: whole('the seconds that a client may take to send a request, or stop reading an answer', 60, 1, 3600),
  contactName: {
    ...plain('name', 'who runs this server, for its OpenAPI document'),
    fallback: 'The operator of this server',
  },
  contactUrl: url('their page', 'https://example.org'),
  contactEmail: { ...plain('address', 'their e-mail address'), fallback: 'operator@example.org' },
  maxBodyMb: megabytes('the largest request body', 10),
  logLevel: oneOf('how much to log; debug adds every request', 'info', LOG_LEVELS),
  memoryMb: megabytes('the budget for rule sets in memory', 512),
  responseCacheMb: megabytes('the budget for finished answers; 0 keeps none', 64, { mayBeZero: true }),
  searchTextMb: megabytes('the most text in the index for search and links', 32),
  maxSourceMb: megabytes('the largest source file', DEFAULT_LIMITS.sourceBytes / MEGABYTE),
  maxDepth: whole('the deepest nesting of XML or rules', DEFAULT_LIMITS.depth, 1, 1000),
  maxPathLength: whole('the longest rule path', DEFAULT_LIMITS.pathLength, 1, 10_000),
  maxPatternLength: whole('the longest unformat pattern', DEFAULT_LIMITS.patternLength, 1, 10_000),
};

export type SettingName = keyof typeof SETTINGS;
export type Config = { [Name in SettingName]: (typeof SETTINGS)[Name]['fallback'] };
export type Flags = Partial<Record<SettingName, string | string[] | boolean>>;
type Environment = Readonly<Record<string, string | undefined>>;

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];
export const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
const inCapitals = (name: string): string => name.replace(/(?<!\d)[A-Z]/g, '_$&').toUpperCase();
/** The settings that RONL's deployments already have keep their names; `CPRMV_` before them works too. */
export const variableOf = (name: string): string =>
  (/^(?:operaton|m2m|database)/.test(name) ? '' : 'CPRMV_') + inCapitals(name);

function readSetting(name: SettingName, flags: Flags, env: Environment): unknown {
  const definition: Setting<unknown> = SETTINGS[name];
  const isList = Array.isArray(definition.fallback);
  const [flag, variable] = [flags[name], (env[`CPRMV_${inCapitals(name)}`] ?? env[variableOf(name)])?.trim()];
  if (flag === undefined && !variable) return definition.fallback;
  const texts = [flag ?? (isList ? variable?.split(delimiter) : variable)].flat().map(String);
  const values = texts.map((text) => {
    try {
      return definition.parse(text);
    } catch (error) {
      const source = flag === undefined ? variableOf(name) : flagOf(name);
      throw new CprmvError(
        'INVALID_SETTING',
        `${source} must be ${messageOf(error)}, not "${text.replace(/(?<=\/\/|^(?!.*\/\/)).*(?=@)|(?<=password=).*/gi, '…')}".`,
      );
    }
  });
  return isList ? values.flat() : values[0];
}

/** A flag wins over its variable. The base URL stays empty for port 0, until the port is known. */
export function readConfig(flags: Flags = {}, env: Environment = process.env): Config {
  const config = Object.fromEntries(SETTING_NAMES.map((name) => [name, readSetting(name, flags, env)])) as Config;
  if (config.data.length === 0) config.data = [packagePath('data')];
  if (config.port !== 0) config.baseUrl ||= originOf(config.host, config.port);
  config.state ||= join(userDataFolder(env), 'cprmv');
  if (config.repositoryUrl === OFFICIAL.repository) config.sruUrl ||= OFFICIAL.sru;
  if (Boolean(config.operatonTokenUrl) !== Boolean(config.operatonClientId)) {
    throw new CprmvError('INVALID_SETTING', 'OPERATON_TOKEN_URL and OPERATON_CLIENT_ID go together.');
  }
  return config;
}

/** Where a client on this machine reaches a server that listens on the host. */
export function originOf(host: string, port: number): string {
  if (host === '0.0.0.0' || host === '::') return `http://localhost:${port}`;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

function userDataFolder(env: Environment): string {
  if (env.XDG_DATA_HOME) return env.XDG_DATA_HOME;
  if (process.platform === 'win32') return env.LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Application Support' : '.local/share');
}

export function limitsOf(config: Config): Limits {
  return {
    sourceBytes: Math.floor(config.maxSourceMb * MEGABYTE),
    depth: config.maxDepth,
    pathLength: config.maxPathLength,
    patternLength: config.maxPatternLength,
  };
}
