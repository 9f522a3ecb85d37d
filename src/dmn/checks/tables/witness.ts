import type { Example } from '../check.js';
import type { Axis } from './axis.js';
import type { Box } from './cover.js';
import { membersOf, type Ranges } from './ranges.js';
import { sampleOf } from './scale.js';

/** An input that shows a fault. */
export interface Witness {
  example: Example;
  /** As a message gives it: `age = 18, region = "north"`. */
  text: string;
  /** The computed columns that are not known to take these values. */
  unproven: string[];
}

/** A value that the author wrote is the easiest to find back, and null is the last resort. */
export function pick({ scale }: Axis, set: Ranges): number {
  for (const at of membersOf(set)) if (scale.pieces[at]?.written) return at;
  return set[0] as number;
}

const cut = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text).replace(/\s+/g, ' ');

/** Leaves out the axes whose set is empty. */
export function witnessOf(axes: Axis[], box: Box): Witness {
  const chosen = axes.flatMap((axis, at) => {
    const set = box[at] as Ranges;
    return set.length > 0 ? [{ axis, sample: sampleOf(axis.scale, pick(axis, set)) }] : [];
  });
  const nameOf = ({ label }: Axis): string => (/[<>=]/.test(label) ? `(${cut(label)})` : cut(label));
  return {
    example: Object.fromEntries(chosen.map(({ axis, sample }) => [axis.label, sample[0]])),
    text: chosen.map(({ axis, sample }) => `${nameOf(axis)} = ${cut(sample[1])}`).join(', ') || 'any input',
    unproven: chosen.filter(({ axis }) => !axis.certain).map(({ axis }) => nameOf(axis)),
  };
}

/** The words for an input, with the proviso that it needs. */
export function describe({ text, unproven }: Witness): string {
  return unproven.length > 0 ? `${text}, if ${unproven.join(' and ')} can come out so` : text;
}
