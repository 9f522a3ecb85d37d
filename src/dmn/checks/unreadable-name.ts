import { error, quote, type Check } from './check.js';
import { bareWords } from './facts/bare-words.js';
import { isPlainName } from './facts/operaton.js';

const camelCase = (name: string): string => name.replace(/[^\p{L}\d_]+(.?)/gu, (_, next: string) => next.toUpperCase());

export const unreadableName: Check = {
  name: 'unreadable-name',
  codes: ['INT-012'],
  *run(subject) {
    const { sites, scope, graph } = subject;
    // Operaton reads `a-b` as a subtraction, which is right if both are there.
    const isSum = (name: string): boolean =>
      name
        .split(/\s*[-+*/]\s*/)
        .every((part) => part !== name && (scope().isDeclared(part) || graph.givers(part).length > 0));
    for (const site of sites()) {
      const { run, names, nodes, text, element } = site;
      if (!run || (names.length === 0 && nodes.length < 3)) continue;
      const members = nodes.flatMap((node) => (node.kind === 'path' && node.name !== 'time offset' ? node : []));
      const used = [
        ...names.filter(({ called }) => !called),
        ...members,
        ...nodes.flatMap((node) => ('iterations' in node ? node.iterations : [])),
      ];
      const wrong = used.filter(({ name }) => !isPlainName(name) && !text.includes(`\`${name}\``) && !isSum(name));
      for (const name of new Set(wrong.map((one) => one.name))) {
        if (bareWords(site, subject).includes(name)) continue;
        const other = camelCase(name) === name ? `${name}Value` : camelCase(name);
        const advice = name.startsWith('not ')
          ? 'Write not(…) with brackets.'
          : `Rename it to ${quote(other)}, or put it between backticks.`;
        yield error('INT-012', element, `Operaton cannot read ${quote(name)} as a name. ${advice}`);
      }
    }
  },
};
