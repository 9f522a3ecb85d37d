import type { Node } from '../../feel/ast.js';
import { error, quote, type Check } from './check.js';
import { topNodes, type Site } from './facts/sites.js';

const isBracketed = (text: string, { from, to }: Node): boolean =>
  text.slice(0, from).trimEnd().endsWith('(') && text.slice(to).trimStart().startsWith(')');

function adviceFor(node: Node, text: string): string | undefined {
  if (node.kind === 'unary' && node.operator === '=') return 'Leave out the =.';
  if (node.kind === 'unary' && node.operator === '!=') return 'Write not(…) instead of !=.';
  if (node.kind === 'number' && /e/i.test(node.text)) return 'Write the number without an exponent.';
  if (node.kind === 'instance' && node.type.kind !== 'named') return 'Name the type without <…>.';
  if (node.kind === 'call' && !['name', 'path'].includes(node.callee.kind)) return 'Call a function by its name.';
  if (node.kind === 'for' && node.iterations.some(({ source }) => source.kind === 'range'))
    return 'Write the range of a "for" without brackets: 1..5.';
  if (!('left' in node)) return undefined;
  if (node.kind === 'comparison' && node.right.kind === 'range') return 'Test a range with "in".';
  const needsBrackets = (side: Node): boolean =>
    ['if', 'for', 'some', 'every'].includes(side.kind) || (side.kind === 'comparison' && node.kind === 'comparison');
  const side = [node.left, node.right].find((one) => needsBrackets(one) && !isBracketed(text, one));
  if (side?.kind === 'comparison') return 'Join two comparisons with "and".';
  return side && `Put brackets around the "${side.kind}".`;
}

/** Operaton takes `true` in a list or under `not` for a test that always holds. */
function misreadsTrue(site: Site): boolean {
  const tests = topNodes(site);
  const has = (value: boolean): boolean => tests.some((one) => one.kind === 'boolean' && one.value === value);
  return site.tree?.kind === 'tests' && (site.tree.negated || tests.length > 1) && has(true) && !has(false);
}

/** FEEL that is right by the standard, and that Operaton does not take. */
export const feelDialect: Check = {
  name: 'feel-dialect',
  codes: ['EXEC-019'],
  *run({ sites }) {
    for (const site of sites()) {
      const { run, nodes, text, element } = site;
      if (!run) continue;
      const advice = nodes.map((node) => adviceFor(node, text)).find(Boolean);
      if (advice) yield error('EXEC-019', element, `Operaton cannot parse ${quote(text)}. ${advice}`);
      else if (misreadsTrue(site))
        yield error(
          'EXEC-019',
          element,
          `Operaton gives ${quote(text)} the same outcome for true and false. Write true or false alone, or a condition such as ? != true.`,
        );
    }
  },
};
