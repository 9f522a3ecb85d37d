import { childrenOf, type Node, type UnaryTests } from '../../../feel/ast.js';
import { freeNames, type FreeName } from '../../../feel/names.js';
import { FeelSyntaxError, parseExpression, parseUnaryTests } from '../../../feel/parse.js';
import type { Element } from '../../../readers/xml/document.js';
import { expressionsIn } from '../../model.js';
import type { Decision, DecisionTable, Definitions, InputColumn, ItemDefinition, KnowledgeModel } from '../../model.js';
import type { Text } from '../../model.js';
import { isFeel } from './operaton.js';

export type Owner = Decision | KnowledgeModel;

interface Parsed {
  /** Absent if the text is empty, faulty or not FEEL. */
  tree?: Node | UnaryTests;
  fault?: FeelSyntaxError;
  names: FreeName[];
  /** All of the tree, parents first. */
  nodes: Node[];
}

interface Place {
  /** `input` heads a column, `test` is a cell under it, and `result` is an output cell or a literal expression. */
  role: 'input' | 'test' | 'result' | 'allowed' | 'default';
  owner?: Owner;
  /** Operaton evaluates it: it is in the table or literal expression of a decision. */
  run: boolean;
  column?: InputColumn;
  /** The element whose `typeRef` says what the value, or the value tested, is. */
  typed?: Element;
}

/** A text of the model, parsed once for all checks. */
export interface Site extends Parsed, Place {
  text: string;
  element: Element;
}

export const isDecision = (owner: Owner | undefined): owner is Decision => owner?.element.name === 'decision';

/** The expression of a site, or its test if it has just one. */
export function soleNode({ tree }: Pick<Site, 'tree'>): Node | undefined {
  if (tree?.kind === 'tests') return tree.tests.length === 1 && !tree.negated ? tree.tests[0] : undefined;
  return tree?.kind === 'any' ? undefined : tree;
}

/** The tests of a cell, or the expression of any other site. */
export function topNodes({ tree }: Pick<Site, 'tree'>): Node[] {
  if (!tree || tree.kind === 'any') return [];
  return tree.kind === 'tests' ? tree.tests : [tree];
}

const WORDS = /[\p{L}\p{N}_]+/gu;
const NOTHING: Parsed = { names: [], nodes: [] };

function createParser(elements: Element[]): (text: string, tests: boolean) => Parsed {
  const byFirstWord = new Map<string, Set<string>>();
  for (const { name: tag, attributes } of elements) {
    const name = attributes.name?.trim() ?? '';
    const first = name.match(WORDS)?.[0];
    if (!first || first === name || ['definitions', 'knowledgeSource', 'annotation'].includes(tag)) continue;
    byFirstWord.set(first, (byFirstWord.get(first) ?? new Set<string>()).add(name));
  }
  const parse = (text: string, tests: boolean): Parsed => {
    const words = new Set(byFirstWord.size > 0 ? text.match(WORDS) : []);
    const known = [...words].flatMap((word) => [...(byFirstWord.get(word) ?? [])]);
    try {
      const tree = tests ? parseUnaryTests(text, known) : parseExpression(text, known);
      const nodes = [...topNodes({ tree })];
      for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
      return { tree, nodes, names: freeNames(tree) };
    } catch (fault) {
      if (fault instanceof FeelSyntaxError) return { ...NOTHING, fault };
      throw fault;
    }
  };
  const seen = new Map<string, Parsed>();
  return (text, tests) => {
    const key = `${Number(tests)}${text}`;
    if (!seen.has(key)) seen.set(key, text || tests ? parse(text, tests) : NOTHING);
    return seen.get(key) ?? NOTHING;
  };
}

export function sitesOf(model: Definitions, elements: Element[]): Map<Text, Site> {
  const parse = createParser(elements);
  const sites = new Map<Text, Site>();
  const add = (source: Text | undefined, { role, owner, run, column, typed }: Place): void => {
    if (!source) return;
    const { text, element, language = model.expressionLanguage } = source;
    const tests = role === 'test' || role === 'allowed';
    const { tree, fault, names, nodes } = isFeel(language) ? parse(text, tests) : NOTHING;
    sites.set(source, { text, element, role, owner, run, column, typed, tree, fault, names, nodes });
  };
  const addTable = ({ inputs, outputs, rows }: DecisionTable, owner: Owner, run: boolean): void => {
    for (const column of inputs)
      add(column.expression, { role: 'input', owner, run, column, typed: column.expression?.element });
    for (const { allowed } of [...inputs, ...outputs]) add(allowed, { role: 'allowed', owner, run: false });
    for (const { fallback } of outputs) add(fallback, { role: 'default', owner, run: false });
    for (const row of rows) {
      // With a cell too many or too few, it is not known which cell is in which column.
      const columns = row.inputs.length === inputs.length ? inputs : [];
      const results = row.outputs.length === outputs.length ? outputs : [];
      row.inputs.forEach((cell, at) =>
        add(cell, { role: 'test', owner, run, column: columns[at], typed: columns[at]?.expression?.element }),
      );
      row.outputs.forEach((cell, at) => add(cell, { role: 'result', owner, run, typed: results[at]?.element }));
    }
  };
  const addItem = ({ constraints, components }: ItemDefinition): void => {
    for (const one of constraints) add(one, { role: 'allowed', run: false });
    components.forEach(addItem);
  };
  model.itemDefinitions.forEach(addItem);
  for (const owner of [...model.decisions, ...model.knowledgeModels]) {
    for (const one of expressionsIn(owner.logic)) {
      const run = one === owner.logic;
      if (one.kind === 'table') addTable(one, owner, run);
      if (one.kind === 'literal')
        add(one, { role: 'result', owner, run, typed: run ? owner.variable?.element : undefined });
    }
  }
  return sites;
}
