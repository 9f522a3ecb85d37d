import { once } from 'node:events';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { Worker } from 'node:worker_threads';

/** A node, a value or a list in expanded JSON-LD. Any other key is a predicate. */
export interface Expanded {
  '@id'?: string;
  '@type'?: string | string[];
  '@value'?: unknown;
  '@language'?: string;
  '@list'?: Expanded[];
  '@graph'?: Expanded[];
  '@included'?: Expanded[];
  '@reverse'?: Record<string, Expanded[]>;
}

export interface Expansion {
  /** An array of `Expanded`, as JSON: text passes between threads faster than objects do. */
  json?: string;
  /** The names that the context does not map, and whose values are therefore lost. */
  dropped: string[];
  /** The context that the file wanted fetched. */
  remote?: string;
  /** `near` is the piece of the document that the library blames. */
  fault?: { message: string; near: unknown };
}

// Text, so that it runs both here and in a worker, from source and when built.
const EXPAND = `
  const result = { dropped: new Set() };
  const documentLoader = async (url) => {
    result.remote = url;
    throw new Error('not fetched');
  };
  const eventHandler = ({ event }) => event.code === 'invalid property' && result.dropped.add(event.details.property);
  return jsonld
    .expand(JSON.parse(text), { base, documentLoader, eventHandler })
    .then(
      (expanded) => (result.json = JSON.stringify(expanded)),
      ({ message, details = {} }) => (result.fault = { message, near: details.term ?? details.value ?? details.element }),
    )
    .then(() => ({ ...result, dropped: [...result.dropped] }));
`;
const WORKER_SOURCE = `
  const { parentPort, workerData: { library, text, base } } = require('node:worker_threads');
  ((jsonld) => { ${EXPAND} })(require(library)).then((result) => parentPort.postMessage(result));
`;

const INLINE_LENGTH = 100_000;
const require = createRequire(import.meta.url);
type Expand = (jsonld: unknown, text: string, base: string) => Promise<Expansion>;
const expand = compileFunction(EXPAND, ['jsonld', 'text', 'base']) as Expand;

/** Expansion never yields, so a large file has a thread of its own. */
export async function expandJsonLd(text: string, base: string): Promise<Expansion> {
  if (text.length <= INLINE_LENGTH) return expand(require('jsonld'), text, base);
  const workerData = { library: require.resolve('jsonld'), text, base };
  const [result] = (await once(new Worker(WORKER_SOURCE, { eval: true, workerData, execArgv: [] }), 'message')) as [
    Expansion,
  ];
  return result;
}
