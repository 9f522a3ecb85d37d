import { CprmvError } from '../../model/errors.js';
import type { CompiledModel, DecisionNode, GraphNode, Requirement } from './compile.js';

export const keyOf = ({ decision }: DecisionNode): string => decision.id ?? decision.name;

export function targetOf({ target, link }: Requirement): GraphNode {
  if (target) return target;
  const where = link.namespace ? `the model ${link.namespace}, or that model is not loaded` : 'the model';
  throw new CprmvError('EVALUATION_FAILED', `The required element '${link.id}' is not in ${where}.`, {
    line: link.element.line,
  });
}

export const cycleAt = (node: DecisionNode): CprmvError =>
  new CprmvError('EVALUATION_FAILED', `Decision '${keyOf(node)}' requires itself.`, { decision: keyOf(node) });

/** A decision after all that it requires, in the order that Operaton evaluates them. */
function orderOf(top: DecisionNode): DecisionNode[] {
  const [done, open] = [new Set<DecisionNode>(), new Set<DecisionNode>([top])];
  const stack = [{ node: top, next: 0 }];
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    const { node } = frame;
    // The required decisions come first among the requirements.
    const requirement = frame.next < node.decision.requiredDecisions.length ? node.requires[frame.next++] : undefined;
    if (!requirement) {
      done.add(node);
      stack.pop();
      continue;
    }
    const target = targetOf(requirement);
    if (target.kind !== 'decision' || done.has(target)) continue;
    if (open.has(target)) throw cycleAt(target);
    open.add(target);
    stack.push({ node: target, next: 0 });
  }
  return [...done];
}

const plans = new WeakMap<DecisionNode, DecisionNode[] | null>();

/** The order in which Operaton would evaluate a decision; null if it could not. */
export function operatonOrder({ definitions }: CompiledModel, top: DecisionNode): DecisionNode[] | null {
  const known = plans.get(top);
  if (known !== undefined) return known;
  const order = orderOf(top);
  // One table with such a policy keeps the whole file from being deployed.
  const refused = definitions.decisions.some(
    ({ logic }) => logic?.kind === 'table' && ['PRIORITY', 'OUTPUT ORDER'].includes(logic.hitPolicy),
  );
  const { logic } = top.decision;
  const nameless = logic?.kind === 'table' && logic.outputs.some(({ name }) => !name);
  const plan = refused || nameless || order.some(({ portable }) => !portable) ? null : order;
  plans.set(top, plan);
  return plan;
}
