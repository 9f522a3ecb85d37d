import { fittingMapping } from '../decisions.js';
import { quote, type Check } from './check.js';

/** A Map is right for several outputs, but plain variables are easier to show and to query. */
export const mapExtract: Check = {
  code: 'MAP-EXTRACT',
  severity: 'info',
  *run({ processes }) {
    for (const { tasks, scripts, writes } of processes) {
      const extracted = new Set([
        ...scripts.flatMap(({ assignments, mentions }) => (assignments.length > 0 ? [...mentions] : [])),
        ...writes.flatMap(({ value }) => (value?.kind === 'member' ? [value.parts[0].text] : [])),
      ]);
      for (const { element, mapping, variable, decision } of tasks) {
        if (mapping !== 'singleResult' || !variable || extracted.has(variable)) continue;
        const result = decision?.result;
        if (result && fittingMapping(result) !== mapping) continue;
        const name = result?.outputs[0]?.name ?? 'name';
        const example = `execution.setVariable("${name}", ${variable}.get("${name}"))`.slice(0, 300);
        yield {
          element,
          message: `\`singleResult\` stores ${quote(variable)} as a Map, which a front end shows as [object Object]. Add a script task after this one that copies what you need into plain variables: \`${example}\`.`,
        };
      }
    }
  },
};
