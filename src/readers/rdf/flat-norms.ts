import { literal, mergeProperties, property, type Property } from '../../model/description.js';
import { CprmvError } from '../../model/errors.js';
import { bareLabel, kindOfLabel, looseLabel } from '../../model/labels.js';
import { parsePath, type RulePath } from '../../model/path.js';
import { buildRuleSet, type RuleSet, type SetHeader } from '../../model/rule-set.js';
import { createRule, walk, type Rule } from '../../model/rule.js';
import { versionOfId } from '../../model/set-id.js';
import { TERM } from '../../model/terms.js';
import { applyStatements, kindOf, preferred } from './fields.js';
import { createBounder, isBlank, type Graph, type NodeKey, type Statements } from './graph.js';
import { textOf, type Parts } from './nested-sets.js';
import { nameOfNode } from './parts.js';

type Place = Pick<RulePath, 'set' | 'pieces'>;

/** A rule that names its place in a law by `cprmv:ruleIdPath`, as the RONL editor writes norms. */
export interface NormRecord extends Place {
  key: NodeKey;
  iri: string | undefined;
  properties: Property[];
}

const PARTIAL_TEXT = 'Partial: built from norm records, so the text and the other parts of the law are absent.';
const PARTIAL = property(TERM.comment, literal(PARTIAL_TEXT));

/** True for a level that this server made to hold norm records, when its own answer is read again. */
export function isScaffold(graph: Graph, key: NodeKey): boolean {
  return graph.literals(key, TERM.comment).some(({ value }) => value === PARTIAL_TEXT);
}

/** The subjects in the order of the file, but those under a scaffold in the order of its lists. */
function inOrder(graph: Graph, parts: Parts): Set<NodeKey> {
  const listed = new Set([...parts.values()].flat());
  const ordered = new Set<NodeKey>();
  const visit = (key: NodeKey): void => {
    ordered.add(key);
    parts.get(key)?.forEach(visit);
  };
  for (const key of parts.keys()) if (!listed.has(key) && isScaffold(graph, key)) visit(key);
  for (const key of graph.subjects.keys()) ordered.add(key);
  return ordered;
}

/** The editor can give two norms one IRI. Each then still starts with its own `a cprmv:Rule`. */
function blocksOf(statements: Statements): Statements[] {
  const starts = statements.flatMap(([p, type], at) =>
    at === 0 || (p === TERM.type && type === TERM.Rule) ? [at] : [],
  );
  return starts.map((start, at) => statements.slice(start, starts[at + 1]));
}

function pathsIn(statements: Statements): string[] {
  const paths = statements.flatMap(([p, path]) =>
    p === TERM.ruleIdPath && typeof path !== 'string' ? [path.value] : [],
  );
  return [...new Set(paths)];
}

/** `Onderdeel_aa` as the id that the law's own text would give. */
function asLabel(piece: string): string {
  return piece.replaceAll('_', ' ').replace(/^(?:Lid|Onderdeel) /, (word) => word.toLowerCase());
}

export function findRecords(graph: Graph, parts: Parts, maxDepth: number, warn: (text: string) => void): NormRecord[] {
  const bound = createBounder(graph, { maxDepth });
  const records: NormRecord[] = [];
  const pending = new Set<NodeKey>();

  function add(key: NodeKey, path: Place, statements: Statements, named: boolean): void {
    const properties = bound(statements.filter(([predicate]) => predicate !== TERM.hasPart));
    records.push({ ...path, key, iri: named && !isBlank(key) ? key : undefined, properties });
    for (const [position, part] of (parts.get(key) ?? []).entries()) {
      if (pending.has(part) || isScaffold(graph, part)) continue;
      const pieces = [...path.pieces, textOf(graph, part, TERM.id) ?? `regel ${position + 1}`];
      add(part, { set: path.set, pieces }, graph.subjects.get(part) ?? [], named);
    }
  }

  for (const key of inOrder(graph, parts)) if (pathsIn(graph.subjects.get(key) ?? []).length > 0) pending.add(key);
  for (const key of pending) {
    const statements = graph.subjects.get(key) ?? [];
    const paths = pathsIn(statements);
    const blocks = blocksOf(statements);
    const apart = paths.length > 1 && blocks.every((block) => pathsIn(block).length === 1);
    if (paths.length > 1) {
      const outcome = apart ? 'each is served with its own statements' : 'each is served with all its statements';
      warn(`${nameOfNode(graph, key)} has ${paths.length} values of ruleIdPath; ${outcome}.`);
    }
    for (const text of paths) {
      const own = apart ? blocks.filter((block) => pathsIn(block)[0] === text).flat() : statements;
      try {
        add(key, placeOf(graph, key, text, maxDepth), own, paths.length === 1);
      } catch (error) {
        if (!(error instanceof CprmvError) || error.code !== 'INVALID_PATH') throw error;
        warn(
          `${nameOfNode(graph, key)} is not served under /rules: its ruleIdPath "${text}" is no path. ${error.message}`,
        );
      }
    }
  }
  return records;
}

function placeOf(graph: Graph, key: NodeKey, text: string, maxDepth: number): Place {
  const { set, pieces } = parsePath(text.replace(/[,/]\s*$/, ''));
  if (pieces.length > maxDepth) throw new CprmvError('INVALID_PATH', `It has more than ${maxDepth} pieces.`);
  // A path may leave out the law, which `rulesetId` then names.
  const law = textOf(graph, key, TERM.rulesetId);
  if (law && kindOfLabel(asLabel(set)) === 'article') return { set: law, pieces: [set, ...pieces].map(asLabel) };
  return { set, pieces: pieces.map(asLabel) };
}

export function partialHeader(id: string): SetHeader {
  return { id, validFrom: versionOfId(id).date, partial: true };
}

/** Builds as much of a law's tree as its norm records show. */
export function readPartialSet(records: readonly NormRecord[], header: SetHeader): Promise<RuleSet> {
  const root = createRule(header.id, 'set');
  const partsByLabel = new Map<Rule, Map<string, Rule>>();
  const recordsAt = new Map<Rule, NormRecord[]>();
  for (const record of records) {
    let rule = root;
    for (const piece of record.pieces) {
      const parts = partsByLabel.get(rule) ?? new Map<string, Rule>();
      partsByLabel.set(rule, parts);
      rule = parts.get(bareLabel(piece)) ?? createRule(piece, kindOf(piece, []));
      parts.set(bareLabel(piece), rule);
    }
    recordsAt.set(rule, [...(recordsAt.get(rule) ?? []), record]);
  }
  for (const [rule, parts] of partsByLabel) rule.parts = [...parts.values()];

  for (const rule of [...walk(root)]) {
    const norms = mergeEqualIris(recordsAt.get(rule) ?? []);
    const [only] = norms;
    if (only && norms.length === 1 && rule !== root) {
      fill(rule, only);
      continue;
    }
    // Different norms at one path become its parts, so that each amount stays with its own situation.
    const parts = norms.map((norm, at) => fill(createRule(`norm ${at + 1}`, 'division'), norm, false));
    if (parts.length > 0) rule.parts = [...parts, ...rule.parts];
    const definitions = new Set(parts.map(({ definition }) => definition));
    if (definitions.size === 1) Object.assign(rule, { definition: parts[0]?.definition, language: parts[0]?.language });
    const start = rule === root && header.validFrom;
    const dates = start ? [property(TERM.validFrom, literal(start, undefined, TERM.date))] : [];
    rule.origin = { statements: [...dates, PARTIAL] };
  }
  return buildRuleSet(header, root);
}

function fill(rule: Rule, { iri, properties }: NormRecord, takeId = true): Rule {
  const ids = properties.find(({ predicate }) => predicate === TERM.id)?.values ?? [];
  const id = preferred(ids)?.value.trim();
  if (takeId && id && looseLabel(id) === looseLabel(rule.id)) rule.id = id.replace(/\s+/g, ' ');
  rule.origin = { iri };
  applyStatements(rule, properties);
  return rule;
}

/** Files may repeat a norm; under one IRI that is one resource. */
function mergeEqualIris(records: readonly NormRecord[]): NormRecord[] {
  const merged = new Map<unknown, NormRecord>();
  for (const record of records) {
    const earlier = merged.get(record.iri ?? record);
    const properties = earlier ? mergeProperties([...earlier.properties, ...record.properties]) : record.properties;
    merged.set(record.iri ?? record, { ...record, properties });
  }
  return [...merged.values()];
}
