import { iriOf } from '../../model/address.js';
import { leadingDate } from '../../model/dates.js';
import { SourceError } from '../../model/errors.js';
import { oneLine } from '../../model/labels.js';
import { createPacer } from '../../model/pace.js';
import { buildRuleSet, type RuleSet, type SetHeader } from '../../model/rule-set.js';
import { createRule, type Rule } from '../../model/rule.js';
import { DCT, METHODS, SET_TYPES, TERM } from '../../model/terms.js';
import type { ReadContext } from '../reader.js';
import { applyStatements, kindOf, preferred } from './fields.js';
import { createBounder, isBlank, type Graph, type NodeKey } from './graph.js';
import { nameOfNode } from './parts.js';

export type Parts = ReadonlyMap<NodeKey, readonly NodeKey[]>;

export function textOf(graph: Graph, key: NodeKey, predicate: string): string | undefined {
  const text = preferred(graph.literals(key, predicate));
  return text && oneLine(text.value);
}

function dateOf(graph: Graph, key: NodeKey, predicate: string): string | undefined {
  const text = textOf(graph, key, predicate);
  const date = leadingDate(text);
  if (text && !date) {
    throw new SourceError(`${nameOfNode(graph, key)} has the date "${text}", which is not of the form YYYY-MM-DD.`);
  }
  return date;
}

/** The rule sets of a graph. One without `cprmv:id` counts only if it has parts. */
export function findSets(graph: Graph, parts: Parts): [key: NodeKey, header: SetHeader][] {
  const sets: [NodeKey, SetHeader][] = [];
  for (const [key, statements] of graph.subjects) {
    const isSet = statements.some(([p, type]) => p === TERM.type && typeof type === 'string' && SET_TYPES.has(type));
    if (!isSet) continue;
    let id = textOf(graph, key, TERM.id);
    if (!id && !parts.has(key)) continue;
    id ??= textOf(graph, key, `${DCT}identifier`) ?? (isBlank(key) ? undefined : /([^/#:]+)[/#]?$/.exec(key)?.[1]);
    if (!id) throw new SourceError('A rule set has neither cprmv:id nor an IRI, so it has no address.');
    const method = graph.objects(key, TERM.hasMethod).find((one) => typeof one === 'string' && !isBlank(one));
    sets.push([
      key,
      {
        id,
        iri: isBlank(key) ? undefined : key,
        title: textOf(graph, key, TERM.title),
        validFrom: dateOf(graph, key, TERM.validFrom),
        validUntil: dateOf(graph, key, TERM.validUntil),
        method: typeof method === 'string' ? method.replace(METHODS, '') : undefined,
      },
    ]);
  }
  return sets;
}

/** Reads a rule set whose rules, blank or named, hang under it through `hasPart`. */
export async function readNestedSet(
  graph: Graph,
  parts: Parts,
  top: NodeKey,
  header: SetHeader,
  { base, limits }: ReadContext,
): Promise<RuleSet> {
  const pacer = createPacer();
  const ruleAt = (key: NodeKey, id: string, kind: Rule['kind']): [NodeKey, Rule] => [
    key,
    createRule(id, kind, { origin: isBlank(key) ? undefined : { iri: key } }),
  ];
  const first = ruleAt(top, header.id, 'set');
  const rules = [first];
  const byKey = new Map<NodeKey, Rule>();
  for (const [key, rule] of rules) {
    const earlier = byKey.get(key);
    if (!earlier) byKey.set(key, rule);
    else if (earlier.origin && rule.origin) earlier.origin.shared = rule.origin.shared = true;
    const own = parts.get(key)?.map((part, position) => {
      const id = textOf(graph, part, TERM.id) ?? `regel ${position + 1}`;
      return ruleAt(part, id, kindOf(id, graph.literals(part, TERM.kind)));
    });
    for (const part of own ?? []) rules.push(part);
    if (own) rule.parts = own.map(([, part]) => part);
    if (pacer.due()) await pacer.rest();
  }

  // A statement may point at a blank rule, whose IRI is known only once the tree is indexed.
  const indexed = await buildRuleSet(header, first[1]);
  const nameOf = (key: NodeKey): string | undefined => {
    const rule = byKey.get(key);
    return rule && iriOf(base, indexed, rule);
  };
  const bound = createBounder(graph, { maxDepth: limits.depth, nameOf });
  for (const [key, rule] of rules) {
    const statements = (graph.subjects.get(key) ?? []).filter(([predicate]) => predicate !== TERM.hasPart);
    applyStatements(rule, bound(statements));
    if (pacer.due()) await pacer.rest();
  }
  return buildRuleSet(header, first[1]);
}
