import { error, quote, type Check } from './check.js';
import { resultsOf } from './facts/graph.js';
import { isDecision } from './facts/sites.js';

/** DMN hands on a result under the name of its decision; Operaton uses the names of the outputs, or of the variable. */
export const hiddenResult: Check = {
  name: 'hidden-result',
  codes: ['INT-013'],
  *run({ sites, graph, scope }) {
    for (const { run, names, owner, element, column } of sites()) {
      if (!run || names.length === 0 || !isDecision(owner)) continue;
      for (const name of new Set(names.filter((one) => !one.called && !one.inFilter).map((one) => one.name))) {
        if (scope().isDeclared(name) || name === column?.inputVariable) continue;
        const results = graph
          .sources(name, owner)
          .flatMap(resultsOf)
          .map((one) => one.name)
          .filter(Boolean);
        if (results.length === 0 || results.includes(name)) continue;
        const message = `Operaton leaves ${quote(name)} null, as it gives that decision's result as ${results.slice(0, 5).map(quote).join(', ')}. Use that name, or make the names equal.`;
        yield error('INT-013', element, message);
      }
    }
  },
};
