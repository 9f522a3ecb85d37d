import type { Row } from '../../model.js';
import { constantOf } from '../facts/constant.js';
import { soleNode } from '../facts/sites.js';
import type { Subject } from '../subject.js';

/** For each output of a row, a text that equal values share; absent if it is computed. */
export type Outputs = (string | undefined)[];

export function outputsOf({ outputs }: Row, siteOf: Subject['siteOf']): Outputs {
  return outputs.map((cell) => {
    const node = soleNode(siteOf(cell) ?? {});
    if (!cell.text || node?.kind === 'null') return 'null';
    // The type of a column can make `1` and `"1"` the same.
    if (node?.kind === 'boolean') return `=${node.value}`;
    const value = constantOf(node)?.value;
    return value === undefined ? undefined : `=${value.toString().replace(/^-0$/, '0')}`;
  });
}

export function differ(a: Outputs, b: Outputs): boolean {
  return a.some((value, at) => value !== undefined && b[at] !== undefined && value !== b[at]);
}
