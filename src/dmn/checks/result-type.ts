import type { Node } from '../../feel/ast.js';
import { error, quote, type Check } from './check.js';
import { constantOf, Exact, givesDate, type Constant } from './facts/constant.js';
import { convertedType } from './facts/operaton.js';
import { soleNode } from './facts/sites.js';

function fitsNumber({ kind, value }: Constant, type: string): boolean {
  if (typeof value === 'string') return type === 'double' ? !/^$|[^\s\d.eE+-]/.test(value) : /^[+-]?\d+$/.test(value);
  if (kind !== 'number' || type === 'double') return kind === 'number';
  const limit = new Exact(2).pow(type === 'long' ? 63 : 31);
  return value.isInteger() && value.lt(limit) && value.gte(limit.negated());
}

function fits(constant: Constant, type: string): boolean {
  const { kind, value } = constant;
  if (type === 'boolean') return kind === 'boolean' || (kind === 'string' && /^(?:true|false)$/i.test(value));
  if (type === 'date') return kind === 'date and time' || (kind === 'string' && /^\d+-\d+-\d+T\d+:\d+:\d+/.test(value));
  return type === 'string' || fitsNumber(constant, type);
}

/** What an expression can end in. */
const endsOf = (node: Node): Node[] => (node.kind === 'if' ? [node.whenTrue, node.whenFalse].flatMap(endsOf) : [node]);

export const resultType: Check = {
  name: 'result-type',
  codes: ['BIZ-029'],
  *run({ sites }) {
    for (const site of sites()) {
      const { role, run, typed, text, element } = site;
      const type = run && role !== 'test' ? convertedType(typed) : undefined;
      const top = soleNode(site);
      if (!type || !top || type === 'string') continue;
      const wrong = endsOf(top).find((node) => {
        const constant = constantOf(node);
        return constant ? !fits(constant, type) : givesDate(node);
      });
      if (!wrong) continue;
      const advice =
        type === 'date' ? 'Give a date and time(…), or use typeRef="Any".' : 'Change the value or the typeRef.';
      yield error(
        'BIZ-029',
        element,
        `Operaton fails to convert ${quote(text.slice(wrong.from, wrong.to))} to its type ${type}. ${advice}`,
      );
    }
  },
};
