import { encodeSegment } from '../../model/address.js';
import { SourceError } from '../../model/errors.js';
import type { SetHeader } from '../../model/rule-set.js';
import { TERM } from '../../model/terms.js';
import { innerTerm } from '../../model/vocabulary.js';
import type { ReadContext, Reader, SourceFile, Survey, Warning } from '../reader.js';
import { findRecords, isScaffold, partialHeader, readPartialSet, type NormRecord } from './flat-norms.js';
import { createBounder, Graph, isBlank, type NodeKey } from './graph.js';
import { findSets, readNestedSet, type Parts } from './nested-sets.js';
import { parseRdf } from './parsers.js';
import { checkedParts } from './parts.js';
import { nestingFor } from './syntax.js';

interface Contents {
  graph: Graph;
  parts: Parts;
  sets: [key: NodeKey, header: SetHeader][];
  records: NormRecord[];
  warnings: Warning[];
}

/** Relative IRIs resolve against this, which differs for each file and shows no folder of the machine. */
export function fileIri(base: string, name: string): string {
  return `${base}/data/${name.split('/').map(encodeSegment).join('/')}`;
}

/** The statements of a file in any RDF syntax. `respell` maps each IRI. */
export async function parseGraph(
  file: SourceFile,
  { base, limits }: ReadContext,
  respell?: (iri: string) => string,
): Promise<{ graph: Graph; warnings: Warning[] }> {
  const empty = (): { graph: Graph; warnings: Warning[] } => ({ graph: new Graph(respell), warnings: [] });
  let found = empty();
  await parseRdf(file, {
    baseIri: fileIri(base, file.name),
    maxNesting: nestingFor(limits.depth),
    add: (quad) => found.graph.add(quad),
    warn: (warning) => found.warnings.push(warning),
    restart: () => (found = empty()),
  });
  return found;
}

async function contentsOf(file: SourceFile, context: ReadContext): Promise<Contents> {
  const { graph, warnings } = await parseGraph(file, context, innerTerm);
  const parts = checkedParts(graph, context.limits.depth);
  const records = findRecords(graph, parts, context.limits.depth, (message) => warnings.push({ message }));
  // A set that only lists its law's norm records is that partial law, not a second text of it.
  const recordSets = new Map(records.map(({ key, set }) => [key, set]));
  const sets = findSets(graph, parts).filter(([key, { id }]) => {
    if (isScaffold(graph, key) && records.some(({ set }) => set === id)) return false;
    const listed = parts.get(key) ?? [];
    return listed.length === 0 || listed.some((part) => recordSets.get(part) !== id);
  });
  // Two sets of one file with one id are told apart here, as the catalogue does for two files.
  const uses = new Map<string, number>();
  for (const [, header] of sets) {
    const count = (uses.get(header.id) ?? 0) + 1;
    uses.set(header.id, count);
    if (count === 1) continue;
    warnings.push({ message: `More than one rule set has the id ${header.id}; this one is ${header.id}~${count}.` });
    header.id += `~${count}`;
  }
  return { graph, parts, sets, records, warnings };
}

/** Reads every syntax; the media type is that of the file for which it was chosen. */
export function rdfReader(mediaType: string): Reader {
  return {
    mediaType,
    async survey(file, whole, context) {
      return whole ? surveyOf(await contentsOf(file, context), context) : undefined;
    },
    async read(files, id, header, context) {
      const records: NormRecord[] = [];
      for (const file of files) {
        const { graph, parts, sets, records: all } = await contentsOf(file, context);
        const [top] = (!header.partial && sets.find(([, found]) => found.id === id)) || [];
        if (top) return readNestedSet(graph, parts, top, header, context);
        for (const record of all) if (header.partial && record.set === id) records.push(record);
      }
      if (records.length === 0) throw new SourceError(`The file does not hold ${id}.`);
      return readPartialSet(records, header);
    },
  };
}

function surveyOf({ graph, parts, sets, records, warnings }: Contents, { limits }: ReadContext): Survey {
  const owners = new Map<NodeKey, string>();
  for (const [top, { id }] of sets) {
    const keys = new Set([top]);
    for (const key of keys) {
      if (!owners.has(key)) owners.set(key, id);
      for (const part of parts.get(key) ?? []) keys.add(part);
    }
  }
  const placed = new Set([...owners.keys(), ...records.map(({ key }) => key)]);
  const undescribed = [...owners.keys()].filter((key) => !graph.subjects.has(key));
  if (undescribed.length > 0)
    warnings.push({ message: `${undescribed.length} part(s) have no statements, first ${undescribed[0]}.` });

  const subjects = new Map<string, string | undefined>();
  const bound = createBounder(graph, { maxDepth: limits.depth, nameOf: (key) => (placed.has(key) ? key : undefined) });
  let strays = 0;
  for (const [key, statements] of graph.subjects) {
    const isRule = statements.some(([p, type]) => p === TERM.type && type === TERM.Rule);
    if (isRule && !placed.has(key) && !isScaffold(graph, key)) strays++;
    if (isBlank(key)) continue;
    subjects.set(key, owners.get(key));
    // Finds blank nodes that nest too deep now, and not at the first request.
    if (!placed.has(key)) bound(statements.filter(([predicate]) => predicate !== TERM.hasPart));
  }
  if (strays > 0)
    warnings.push({ message: `${strays} rule(s) are in no rule set and have no ruleIdPath, so /rules lacks them.` });

  const partial = [...new Set(records.map(({ set }) => set))].map(partialHeader);
  return { headers: [...sets.map(([, header]) => header), ...partial], subjects, warnings };
}
