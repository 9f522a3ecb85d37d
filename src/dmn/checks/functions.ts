import { BUILTIN_NAMES } from '../../feel/names.js';
import { error, quote, warning, type Check } from './check.js';
import { namesOf } from './facts/graph.js';
import { FUNCTIONS } from './facts/operaton.js';

function adviceFor(name: string): string {
  if (/^(?:year|month|day|hour|minute|second)s?$/.test(name)) return `Write (…).${name} instead.`;
  if (name === 'round') return 'Write decimal(n, scale) or round half up(n, scale).';
  const spaced = name.replace(/_|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return FUNCTIONS.has(spaced) ? `Write ${spaced}(…).` : 'Check its spelling against the FEEL built-ins.';
}

export const functions: Check = {
  name: 'functions',
  codes: ['EXEC-020', 'EXEC-021', 'EXEC-022'],
  *run({ sites, scope, model }) {
    const knowledge = new Set([...model.knowledgeModels, ...model.services].flatMap(namesOf));
    for (const site of sites()) {
      const { names, nodes, element, run, role } = site;
      const calls = new Map(names.filter(({ called }) => called).map(({ from, name }) => [from, name]));
      if (calls.size === 0) continue;
      for (const { name, called } of scope().unknownIn(site)) {
        const report = role === 'allowed' || role === 'default' ? warning : error;
        if (called) yield report('EXEC-020', element, `There is no function ${quote(name)}. ${adviceFor(name)}`);
      }
      if (!run) continue;
      for (const name of new Set(calls.values())) {
        if (FUNCTIONS.has(name) || !(knowledge.has(name) || BUILTIN_NAMES.has(name))) continue;
        const advice = knowledge.has(name)
          ? 'Put its logic in a decision, and require that.'
          : 'Write it with other functions.';
        yield error('EXEC-021', element, `Operaton cannot call ${quote(name)}, and gives null. ${advice}`);
      }
      for (const node of nodes) {
        if (node.kind !== 'call' || node.callee.kind !== 'name' || node.names) continue;
        const counts = FUNCTIONS.get(calls.get(node.callee.from) ?? '');
        if (!counts || counts === 'any' || counts.includes(node.args.length)) continue;
        const message = `${quote(node.callee.name)} gives null for ${node.args.length} argument(s). Pass ${counts.join(' or ')}.`;
        yield error('EXEC-022', element, message);
      }
    }
  },
};
