import { namedNode, Store } from 'oxigraph';
import { CprmvError, messageOf } from '../model/errors.js';
import { serveJobs } from '../workers/host.js';
import { N_TRIPLES, type Dataset, type ResultType } from './query.js';

interface Question {
  text: string;
  baseIri: string;
  type: ResultType;
  dataset: Dataset | undefined;
  maxBytes: number;
}

const store = new Store();
/** The chunks of the graph that is on its way. */
let received: Uint8Array[] = [];

/** Oxigraph throws a plain Error for what it refuses; any other kind means that its memory or stack gave out. */
function refusing<T>(code: 'INVALID_QUERY' | 'BAD_SOURCE', work: () => T): T {
  try {
    return work();
  } catch (error) {
    const isRefusal = error instanceof Error && (error.name === 'Error' || error.name === 'URIError');
    throw isRefusal ? new CprmvError(code, `The store refuses it: ${messageOf(error)}`) : error;
  }
}

const jobs = {
  receive({ at, bytes }: { at: number; bytes: Uint8Array }): void {
    if (at === 0) received = [];
    received.push(bytes);
  },
  /** In one go, as a blank node's label holds within one load. */
  load({ name, count }: { name: string; count: number }): void {
    if (received.length !== count) throw new Error(`The store was restarted while it received <${name}>.`);
    const bytes = Buffer.concat(received.splice(0));
    refusing('BAD_SOURCE', () =>
      store.load(bytes, { format: N_TRIPLES, to_graph_name: namedNode(name), lenient: true }),
    );
  },
  update(text: string): void {
    refusing('INVALID_QUERY', () => store.update(text));
  },
  /** Nothing if the result is too large. */
  query({ text, baseIri, type, dataset, maxBytes }: Question): Uint8Array | undefined {
    const result = refusing('INVALID_QUERY', () => {
      const graphs = dataset && {
        default_graph: dataset.defaultGraphs.map(namedNode),
        named_graphs: dataset.namedGraphs.map(namedNode),
      };
      return store.query(text, { base_iri: baseIri, results_format: type, ...graphs }) as string;
    });
    return Buffer.byteLength(result) > maxBytes ? undefined : new TextEncoder().encode(result);
  },
};
export type StoreJobs = typeof jobs;

serveJobs(jobs);
