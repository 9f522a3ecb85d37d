import type { Config } from '../config.js';
import { safeIri } from '../model/description.js';
import { CprmvError, messageOf } from '../model/errors.js';
import { createWorker } from '../workers/client.js';
import type { Graphs, NamedGraph } from './graphs.js';
import { occurrences, resultBytes, storeFull, timedOut, tooLarge } from './limits.js';
import type { Dataset, SparqlEngine } from './query.js';
import type { StoreJobs } from './store-worker.js';

const MERGED = 'urn:x-cprmv:merged';

/** Oxigraph in a worker. A graph is loaded when a query first needs it. It takes one query at a time. */
export function createEmbeddedEngine(graphs: Graphs, config: Config, warn: (message: string) => void): SparqlEngine {
  const loaded = new Map<string, { origin: object; triples: number }>();
  let [hasUnion, merged] = [false, ''];
  let overflow: CprmvError | undefined;
  const worker = createWorker<StoreJobs>('sparql/store-worker.js', () => {
    loaded.clear();
    [hasUnion, merged] = [false, ''];
  });
  const update = (text: string): Promise<void> => worker.run('update', text);

  async function drop(name: string): Promise<void> {
    await update(`DROP SILENT GRAPH <${name}> ; DROP SILENT GRAPH <${MERGED}>`);
    loaded.delete(name);
    merged = '';
  }

  async function load({ name, origin, ...graph }: NamedGraph): Promise<void> {
    if (loaded.get(name)?.origin === origin) return;
    if (loaded.has(name)) await drop(name);
    const room = [...loaded.values()].reduce((left, one) => left - one.triples, config.sparqlTriples);
    let [triples, count] = [0, 0];
    // Chunks that pile up on this thread would start garbage collections that hold up other requests.
    for await (const bytes of (await graph.triples()).chunks()) {
      triples += occurrences(bytes, '\n');
      if (triples > room) throw storeFull(config);
      const isOwnMemory = bytes.length === bytes.buffer.byteLength;
      await worker.run('receive', { at: count++, bytes }, undefined, isOwnMemory ? [bytes.buffer as ArrayBuffer] : []);
    }
    await worker.run('load', { name, count });
    loaded.set(name, { origin, triples });
  }

  /** The union is a copy: Oxigraph's own would give a row for each graph that holds a triple. */
  async function prepareUnion(): Promise<undefined> {
    if (overflow) throw overflow;
    if (merged) await drop(MERGED);
    if (hasUnion) return;
    for (const graph of graphs.local.values()) {
      try {
        await load(graph);
        await update(`ADD SILENT <${graph.name}> TO DEFAULT`);
      } catch (error) {
        if (error instanceof CprmvError && error.code === 'BAD_SOURCE') {
          warn(`SPARQL leaves out <${graph.name}>. ${error.message}`);
          continue;
        }
        if (isOverflow(error)) overflow = error;
        worker.stop();
        throw error;
      }
    }
    hasUnion = true;
  }

  async function prepareDataset(
    { defaultGraphs, namedGraphs }: Dataset,
    mayRestart = loaded.size > 0,
  ): Promise<Dataset> {
    try {
      for (const name of new Set([...defaultGraphs, ...namedGraphs])) {
        const graph = await graphs.named(name);
        if (graph) await load(graph);
      }
    } catch (error) {
      if (!isOverflow(error) || !mayRestart) throw error;
      // What earlier queries loaded must make room.
      worker.stop();
      return prepareDataset({ defaultGraphs, namedGraphs }, false);
    }
    const held = (names: string[]): string[] => [...new Set(names)].filter((name) => loaded.has(name));
    const parts = held(defaultGraphs);
    if (parts.length < 2) return { defaultGraphs: parts, namedGraphs: held(namedGraphs) };
    const merge = parts.map((name) => `ADD SILENT <${name}> TO <${MERGED}>`).join(' ; ');
    if (merged !== merge) await update(`DROP SILENT GRAPH <${MERGED}> ; ${merge}`);
    merged = merge;
    return { defaultGraphs: [MERGED], namedGraphs: held(namedGraphs) };
  }

  return {
    async run({ text, dataset: asked }, type) {
      const given = asked && {
        defaultGraphs: asked.defaultGraphs.map(safeIri),
        namedGraphs: asked.namedGraphs.map(safeIri),
      };
      // What an earlier FROM brought in is no part of the data.
      const wanted = new Set([...(given?.defaultGraphs ?? []), ...(given?.namedGraphs ?? [])]);
      for (const name of [...loaded.keys()]) if (!graphs.local.has(name) && !wanted.has(name)) await drop(name);
      const dataset = await (given ? prepareDataset(given) : prepareUnion());

      const question = { text, baseIri: `${config.baseUrl}/`, type, dataset, maxBytes: resultBytes(config) };
      const limit = { milliseconds: config.sparqlTimeout * 1000, error: () => timedOut(config) };
      const result = await worker.run('query', question, limit).catch((error: unknown) => {
        if (error instanceof CprmvError) throw error;
        throw new CprmvError('TOO_MUCH_WORK', `The query needs more memory than the store has (${messageOf(error)}).`);
      });
      if (!result) throw tooLarge(`${config.sparqlResultMb} MB (--sparql-result-mb)`);
      return Buffer.from(result.buffer, result.byteOffset, result.byteLength);
    },
    close: () => worker.stop(),
  };
}

const isOverflow = (error: unknown): error is CprmvError =>
  error instanceof CprmvError && error.code === 'STORE_TOO_LARGE';
