import type { Node } from '../../../feel/ast.js';
import { BUILTIN_NAMES, freeNames } from '../../../feel/names.js';
import type { Decision, Text } from '../../model.js';
import { constantOf, type Constant } from '../facts/constant.js';
import { resultsOf } from '../facts/graph.js';
import { isDecision, soleNode, type Owner } from '../facts/sites.js';
import type { Subject } from '../subject.js';

/** Where the value of a column comes from. */
export interface Origin {
  /** The inputs and decisions that it rests on. Columns that share one depend on each other. */
  roots: Set<string>;
  /** `given` by the caller, or computed and `free` to be any value, or one of some constants; else `unknown`. */
  reach: 'given' | 'free' | 'unknown' | Constant[];
}

const PARTS_OF_TIME = /^(?:years?|months?|days?|weekday|hours?|minutes?|seconds?|time offset|timezone)$/;
const CHANGING = ['today', 'now', 'random number', 'uuid'];
const DEEPEST = 20;

/** `a.b` for a name, or a member of one. */
export function pathOf(node: Node): string | undefined {
  if (node.kind === 'name') return node.name;
  const before = node.kind === 'path' && !PARTS_OF_TIME.test(node.name) ? pathOf(node.target) : undefined;
  return before && node.kind === 'path' ? `${before}.${node.name}` : undefined;
}

export function shareRoot(a: Set<string>, b: Set<string>): boolean {
  const under = (root: string, others: Set<string>): boolean =>
    root.split('.').some((_, at, steps) => others.has(steps.slice(0, at + 1).join('.')));
  return [...a].some((root) => under(root, b)) || [...b].some((root) => under(root, a));
}

const isRoot = ({ name, called }: { name: string; called: boolean }): boolean =>
  name !== '?' && (!called || !BUILTIN_NAMES.has(name) || CHANGING.includes(name));

export function createOrigins({ graph, sites, siteOf }: Subject): (node: Node, owner: Owner) => Origin {
  const used = new Map<Owner | undefined, Set<string>>();
  for (const { owner, names, tree, text, role, column } of sites()) {
    const found = used.get(owner) ?? new Set<string>();
    used.set(owner, found);
    for (const one of names) if (isRoot(one)) found.add(one.name);
    if (role === 'input' && !text) found.add(column?.inputVariable ?? 'cellInput');
    // Any word of a script, or of faulty FEEL, may be a name.
    if (!tree) for (const word of text.match(/[\p{L}\d_]+/gu) ?? []) found.add(word);
  }
  const sourcesOf = (name: string, owner: Owner): Decision[] => (isDecision(owner) ? graph.sources(name, owner) : []);

  function rootsOf(node: Node, owner: Owner): Set<string> {
    const names = freeNames(node).filter(isRoot);
    const sources = names.flatMap(({ name }) => sourcesOf(name, owner));
    const path = sources.length === 0 ? pathOf(node) : undefined;
    const roots = new Set(path ? [path] : names.map(({ name }) => name));
    for (const source of new Set(sources)) {
      for (const one of [source, ...graph.upstream(source)]) {
        roots.add(`#${one.element.line}:${one.element.column}`);
        for (const name of used.get(one) ?? []) roots.add(name);
      }
    }
    return roots;
  }

  const nodeOf = (text: Text | undefined): Node | undefined => soleNode(siteOf(text) ?? {});

  function reachOfResult(name: string, source: Decision, depth: number): Origin['reach'] {
    const { logic } = source;
    if (logic?.kind === 'literal') {
      const node = nodeOf(logic);
      const reach = node ? reachOf(node, source, depth + 1) : 'unknown';
      return reach === 'given' ? 'free' : reach;
    }
    if (logic?.kind !== 'table' || !['UNIQUE', 'FIRST', 'ANY', 'PRIORITY'].includes(logic.hitPolicy)) return 'unknown';
    const at = resultsOf(source).findIndex((one) => one.name === name);
    if (at < 0 || logic.outputs[at]?.fallback) return 'unknown';
    const cells = logic.rows.map(({ outputs }) => outputs[at]).filter((cell) => cell?.text && cell.text !== 'null');
    const constants = cells.flatMap((cell) => constantOf(nodeOf(cell)) ?? []);
    return constants.length === cells.length ? constants : 'unknown';
  }

  function reachOf(node: Node, owner: Owner, depth: number): Origin['reach'] {
    if (depth > DEEPEST) return 'unknown';
    const constant = constantOf(node);
    if (constant) return [constant];
    const path = pathOf(node);
    if (path) {
      const [source, second] = freeNames(node).flatMap(({ name }) => sourcesOf(name, owner));
      if (!source) return 'given';
      return second || node.kind !== 'name' ? 'unknown' : reachOfResult(path, source, depth);
    }
    const isGiven = (one: Node | undefined): boolean =>
      !!one && !!pathOf(one) && reachOf(one, owner, DEEPEST) === 'given';
    const isDate = (one: Node): boolean =>
      one.kind === 'call' && pathOf(one.callee) === 'date' && one.args.length === 1 && isGiven(one.args[0]);
    if (isDate(node)) return 'free';
    if (node.kind === 'path' && node.name === 'year' && (isGiven(node.target) || isDate(node.target))) return 'free';
    // The caller can make a comparison come out either way, if one side is an input that the other does not use.
    if (node.kind !== 'comparison' || ![node.left, node.right].some(isGiven)) return 'unknown';
    return shareRoot(rootsOf(node.left, owner), rootsOf(node.right, owner)) ? 'unknown' : 'free';
  }

  return (node, owner) => ({ roots: rootsOf(node, owner), reach: reachOf(node, owner, 0) });
}
