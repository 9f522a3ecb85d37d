import type { Definitions } from '../dmn/model.js';
import { childrenNamed, elementsOf, type Element } from '../readers/xml/document.js';
import { createFinder } from './decisions.js';
import { nodesOf, parseJuel, type Node, type Parsed } from './juel.js';
import { readModdle, type Moddle } from './moddle.js';
import { BPMN, isBpmn, isTrue } from './read.js';
import { ruleTaskOf, type RuleTask } from './rule-tasks.js';
import { createTracer } from './trace.js';
import type { Type } from './types.js';
import { writesOf, type Writes } from './writes.js';

export interface Condition extends Parsed {
  element: Element;
  nodes: Node[];
  typeOf: (node: Node) => Type | undefined;
}

export interface Process extends Writes {
  element: Element;
  tasks: RuleTask[];
  conditions: Condition[];
}

/** What the checks look at. */
export interface Subject {
  root: Element;
  /** Those of BPMN itself, without extensions and diagrams. */
  elements: Element[];
  moddle: Moddle;
  /** The executable ones, or all if none is. */
  processes: Process[];
  tasks: RuleTask[];
  conditions: Condition[];
  writes: Writes['writes'];
}

function isJuelCondition(element: Element): boolean {
  if (element.attributes.language) return false;
  // An event with an empty condition is left to bpmnlint.
  const isOfEvent = isBpmn(element, 'condition', 'completionCondition') && element.text.trim() !== '';
  return isOfEvent || isBpmn(element, 'conditionExpression');
}

function processOf(process: Element, find: ReturnType<typeof createFinder>): Process {
  const elements = [...elementsOf(process)];
  const tasks = elements.filter((one) => isBpmn(one, 'businessRuleTask')).flatMap((one) => ruleTaskOf(one, find) ?? []);
  const writes = writesOf(elements, tasks);
  const trace = createTracer(
    elements.filter(({ namespace }) => namespace === BPMN),
    writes,
  );
  const conditions = elements.filter(isJuelCondition).map((element): Condition => {
    const parsed = parseJuel(element.text.trim());
    return { ...parsed, element, nodes: nodesOf(parsed.node), typeOf: (node) => trace(node, element) };
  });
  return { ...writes, element: process, tasks, conditions };
}

export async function subjectOf(root: Element, decisions: readonly Definitions[]): Promise<Subject> {
  const all = childrenNamed(root, 'process');
  const executable = all.filter(({ attributes }) => isTrue(attributes.isExecutable));
  const find = createFinder(decisions);
  const processes = (executable.length > 0 ? executable : all).map((one) => processOf(one, find));
  return {
    root,
    elements: [...elementsOf(root)].filter(({ namespace }) => namespace === BPMN),
    moddle: await readModdle(root),
    processes,
    tasks: processes.flatMap(({ tasks }) => tasks),
    conditions: processes.flatMap(({ conditions }) => conditions),
    writes: processes.flatMap(({ writes }) => writes),
  };
}
