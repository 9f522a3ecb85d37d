import { dateInAmsterdam } from '../model/dates.js';
import { CprmvError, SourceError } from '../model/errors.js';
import type { RuleSet } from '../model/rule-set.js';
import type { Graph } from '../readers/rdf/graph.js';
import type { ReadContext, SourceFile } from '../readers/reader.js';
import { readGraph } from '../readers/readers.js';
import type { ModelSources } from '../repository/model-sources.js';
import type { Remote } from '../repository/remote.js';
import type { Listed } from '../repository/version-lists.js';
import { NO_CACHE } from '../sources/disk-cache.js';
import type { Catalogue } from './catalogue.js';
import type { Choice, Holdings, Wish } from './choice.js';
import { choose } from './choose.js';
import { findingOf, refusalOf, type Entry, type Finding, type Source } from './entry.js';
import { createFetched } from './fetched.js';
import { createMemory, type Memory } from './memory.js';

export type { Choice };

export interface Store {
  context: ReadContext;
  catalogue: Catalogue;
  memory: Memory;
  /** The version that a rule set id asks for. */
  choose(id: string, wish?: Wish): Promise<Choice>;
  /** What the repository lists for a law. */
  versions(work: string): Promise<Listed>;
  load(entry: Entry): Promise<RuleSet>;
  /** The statements of an RDF file, as published. */
  graph(source: Source): Promise<Graph>;
}

export interface StoreOptions {
  context: ReadContext;
  catalogue: Catalogue;
  memoryBytes: number;
  /** Absent where only the catalogue counts. */
  remote?: Remote | undefined;
  modelSources?: ModelSources | undefined;
  now?: (() => Date) | undefined;
  onProblem?: (problem: Finding) => void;
}

const BYTES_PER_STATEMENT = 300;
/** A file that failed is not parsed again for this long. */
const RETRY_AFTER_MS = 5000;

export function createStore({
  context,
  catalogue,
  memoryBytes,
  remote,
  modelSources,
  now,
  onProblem,
}: StoreOptions): Store {
  const memory = createMemory(memoryBytes);
  const failures = new WeakMap<object, { error: CprmvError; until: number }>();

  /** Reads files, and keeps the catalogue's list of problems true. */
  async function read<T>(key: object, sources: Source[], parse: (files: SourceFile[]) => Promise<T>): Promise<T> {
    const failure = failures.get(key);
    if (failure && failure.until > performance.now()) throw failure.error;
    let file = '';
    try {
      const files: SourceFile[] = [];
      for (const source of sources) files.push({ name: (file = source.name), bytes: await source.bytes() });
      file = sources[0]?.name ?? '';
      const result = await parse(files);
      for (const { name } of sources) catalogue.problems.delete(name);
      return result;
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      const problem = findingOf(file, error);
      catalogue.problems.set(file, problem);
      onProblem?.(problem);
      failures.set(key, { error: refusalOf(problem), until: performance.now() + RETRY_AFTER_MS });
      throw refusalOf(problem);
    }
  }

  const holdings: Holdings = {
    catalogue,
    context,
    modelSources,
    lists: remote?.lists ?? (() => Promise.resolve({})),
    fetched: createFetched(context, remote?.cache ?? NO_CACHE, remote?.repositories),
    isOffline: !remote?.repositories,
    today: () => dateInAmsterdam(now?.() ?? new Date()),
  };

  return {
    context,
    catalogue,
    memory,
    choose: (id, wish = {}) => choose(holdings, id, wish),
    versions: (work) => holdings.lists(work, catalogue.byWork.has(work)),
    load(entry) {
      const { reader, sources, sourceId, header, fault } = entry;
      if (fault || !reader) return Promise.reject(fault ?? new SourceError(`${header.id} cannot be read.`));
      const load = (): Promise<RuleSet> =>
        read(entry, sources, (files) => reader.read(files, sourceId, header, context));
      return entry.isPrivate ? load() : memory.get(entry, load, (set) => set.bytes);
    },
    graph(source) {
      const load = (): Promise<Graph> => read(source, [source], ([file]) => readGraph(file as SourceFile, context));
      return memory.get(source, load, (graph) => graph.size * BYTES_PER_STATEMENT);
    },
  };
}
