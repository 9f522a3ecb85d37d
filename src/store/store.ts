import { dateInAmsterdam } from '../model/dates.js';
import { CprmvError, SourceError } from '../model/errors.js';
import type { RuleSet } from '../model/rule-set.js';
import { isOfficial, parseVersionQuery, versionOfId } from '../model/set-id.js';
import type { Graph } from '../readers/rdf/graph.js';
import type { ReadContext, SourceFile } from '../readers/reader.js';
import { readGraph } from '../readers/readers.js';
import type { Catalogue } from './catalogue.js';
import { findingOf, refusalOf, type Entry, type Finding, type Source } from './entry.js';
import { notHeld, pinnedLocally, validLocally } from './local-version.js';
import { createMemory, type Memory } from './memory.js';

/**
 * How sure it is that a version is the one meant. `pinned`: the id names that very version. `unconfirmed`: it was
 * chosen among local files, and a later one may exist. `unversioned`: the set has no versions.
 */
export type VersionStatus = 'pinned' | 'unconfirmed' | 'unversioned';

export interface Choice {
  entry: Entry;
  status: VersionStatus;
  /** Why the repository could not be asked. */
  outage?: CprmvError | undefined;
}

export interface Wish {
  language?: string | undefined;
  seenOn?: string | undefined;
}

export interface Store {
  context: ReadContext;
  catalogue: Catalogue;
  memory: Memory;
  /** The version that a rule set id asks for. */
  choose(id: string, wish?: Wish): Promise<Choice>;
  load(entry: Entry): Promise<RuleSet>;
  /** The statements of an RDF file, as published. */
  graph(source: Source): Promise<Graph>;
}

export interface StoreOptions {
  context: ReadContext;
  catalogue: Catalogue;
  memoryBytes: number;
  now?: (() => Date) | undefined;
  onProblem?: (problem: Finding) => void;
}

const BYTES_PER_STATEMENT = 300;
/** A file that failed is not parsed again for this long. */
const RETRY_AFTER_MS = 5000;

export function createStore({ context, catalogue, memoryBytes, now, onProblem }: StoreOptions): Store {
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

  function chooseLocally(id: string): Choice {
    const exact = catalogue.byId.get(id);
    if (exact) {
      const { work, index } = versionOfId(exact.sourceId);
      if (index !== undefined) return { entry: exact, status: 'pinned' };
      // Norm records without a date must not hide the dated versions of their law.
      const hasVersions = exact.header.partial && (catalogue.byWork.get(id)?.length ?? 0) > 1;
      if (!hasVersions) return { entry: exact, status: isOfficial(work) ? 'unconfirmed' : 'unversioned' };
    }
    const query = parseVersionQuery(id);
    const date = query.date ?? dateInAmsterdam(now?.() ?? new Date());
    const isPinned = query.index !== undefined;
    const undated = query.date === undefined ? catalogue.byId.get(query.work) : undefined;
    const entry = isPinned ? pinnedLocally(catalogue, query) : (validLocally(catalogue, query.work, date) ?? undated);
    if (!entry) throw notHeld(catalogue, id, query, date);
    return { entry, status: isPinned ? 'pinned' : 'unconfirmed' };
  }

  return {
    context,
    catalogue,
    memory,
    choose: (id) => new Promise((resolve) => resolve(chooseLocally(id))),
    load(entry) {
      const { reader, sources, sourceId, header, fault } = entry;
      if (fault || !reader) return Promise.reject(fault ?? new SourceError(`${header.id} cannot be read.`));
      const load = (): Promise<RuleSet> =>
        read(entry, sources, (files) => reader.read(files, sourceId, header, context));
      return memory.get(entry, load, (set) => set.bytes);
    },
    graph(source) {
      const load = (): Promise<Graph> => read(source, [source], ([file]) => readGraph(file as SourceFile, context));
      return memory.get(source, load, (graph) => graph.size * BYTES_PER_STATEMENT);
    },
  };
}
