import type { DecisionTable } from '../model.js';
import { error, quote, type Check } from './check.js';
import { constantOf } from './facts/constant.js';
import { soleNode } from './facts/sites.js';
import type { Subject } from './subject.js';

function faultOf({ element, hitPolicy, outputs, rows }: DecisionTable, { siteOf }: Subject): string | undefined {
  const { aggregation } = element.attributes;
  if (aggregation === undefined) return undefined;
  if (!['SUM', 'COUNT', 'MIN', 'MAX'].includes(aggregation))
    return `${quote(aggregation)} is not an aggregation. Use SUM, COUNT, MIN or MAX, or remove it.`;
  if (hitPolicy !== 'COLLECT')
    return `${aggregation} needs the hit policy COLLECT. Set that, or remove the aggregation.`;
  if (outputs.length > 1) return `${aggregation} works on one output, not ${outputs.length}. Give each its own table.`;
  if (aggregation === 'COUNT') return undefined;
  const row = rows.find(({ outputs: [cell] }) => {
    const constant = constantOf(soleNode(siteOf(cell) ?? {}));
    return constant && constant.kind !== 'number' && !(constant.kind === 'string' && isFinite(Number(constant.value)));
  });
  return row && `Operaton takes the ${aggregation} of numbers only. Let rule ${row.number} give a number.`;
}

export const aggregation: Check = {
  name: 'aggregation',
  codes: ['BIZ-016'],
  *run(subject) {
    for (const { table } of subject.tables) {
      const fault = faultOf(table, subject);
      if (fault) yield error('BIZ-016', table.element, fault);
    }
  },
};
