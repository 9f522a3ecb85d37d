import { error, quote, type Check } from './check.js';
import { constantOf, kindOfType, operandsOf, type Kind } from './facts/constant.js';
import { convertedType } from './facts/operaton.js';
import { topNodes } from './facts/sites.js';

const SAMPLES: Record<Kind, string> = {
  number: 'a number without quotes',
  string: 'text in double quotes',
  boolean: 'true or false without quotes',
  date: 'date and time("2025-01-31T00:00:00")',
  'date and time': 'date and time("2025-01-31T00:00:00")',
};

export const cellType: Check = {
  name: 'cell-type',
  codes: ['BIZ-027', 'BIZ-028'],
  *run({ sites }) {
    for (const site of sites()) {
      const { role, typed, text, element, run } = site;
      const type = typed?.attributes.typeRef?.trim();
      const wanted = role === 'test' ? kindOfType(type) : undefined;
      if (!wanted) continue;
      const kinds = topNodes(site)
        .flatMap(operandsOf)
        .flatMap((one) => constantOf(one)?.kind ?? []);
      const other = kinds.find((kind) => kind !== wanted && !(kind.startsWith('date') && wanted.startsWith('date')));
      if (other) {
        const message = `${quote(text)} tests for a ${other}, which a column of type ${type} never holds. Write ${SAMPLES[wanted]}, or change the type.`;
        yield error('BIZ-027', element, message);
      } else if (run && convertedType(typed) === 'date' && kinds.includes('date')) {
        const message = `Operaton makes a date and time of this column, which never matches the date in ${quote(text)}. Write ${SAMPLES.date}, or head the column with date(…) and typeRef="Any".`;
        yield error('BIZ-028', element, message);
      }
    }
  },
};
