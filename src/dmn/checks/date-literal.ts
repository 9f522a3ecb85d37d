import type { Node } from '../../feel/ast.js';
import { isIsoDate } from '../../model/dates.js';
import { error, quote, type Check } from './check.js';
import { givesDate, temporalText } from './facts/constant.js';

/** Years beyond four digits are left to the engine. */
const isDate = (text: string): boolean => isIsoDate(text) || /^(?:-\d{4,}|\+?\d{5,})-\d\d-\d\d$/.test(text);
const isTime = (text: string): boolean =>
  /^T?(?:[01]\d|2[0-4]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:[Zz]|[+-]\d\d:\d\d(?::\d\d)?)?(?:@.+|\[.+\])?$/.test(text);

function isMoment(text: string): boolean {
  const at = text.indexOf('T');
  return at < 0 ? isDate(text) : isDate(text.slice(0, at)) && isTime(text.slice(at + 1));
}

const isDuration = (text: string): boolean =>
  /^-?P(?=.*\d)(?:(?:-?\d+Y)?(?:-?\d+M)?|(?:-?\d+D)?(?:T(?:-?\d+H)?(?:-?\d+M)?(?:-?[\d.]+S)?)?)$/.test(text);

const FORMS = new Map<string | undefined, [(text: string) => boolean, string]>([
  ['date', [isDate, 'a day that exists, as "2025-01-31"']],
  ['time', [isTime, 'a time, as "13:30:00"']],
  ['date and time', [isMoment, 'a moment that exists, as "2025-01-31T13:30:00"']],
  ['duration', [isDuration, 'years and months ("P1Y6M") or days and time ("P2DT12H")']],
  [
    undefined,
    [(text) => [isMoment, isTime, isDuration].some((is) => is(text)), 'a date, time or duration of ISO 8601'],
  ],
]);

const widensDate = (node: Node): boolean =>
  node.kind === 'call' &&
  node.callee.kind === 'name' &&
  node.callee.name === 'date and time' &&
  node.args.length === 1 &&
  givesDate(node.args[0]);

export const dateLiteral: Check = {
  name: 'date-literal',
  codes: ['EXEC-023'],
  *run({ sites }) {
    for (const { nodes, text, element, run } of sites()) {
      for (const node of nodes) {
        const literal = temporalText(node);
        const form = literal && FORMS.get(literal.maker);
        if (form && !form[0](literal.text))
          yield error('EXEC-023', element, `${quote(text.slice(node.from, node.to))} gives null. Write ${form[1]}.`);
        if (run && widensDate(node))
          yield error(
            'EXEC-023',
            element,
            `${quote(text.slice(node.from, node.to))} gives null on Operaton. Add a time: date and time(…, time("00:00:00")).`,
          );
      }
    }
  },
};
