import type { Print } from '../../model/rule.js';
import { children, type XmlElement } from './element.js';

const MOST_COLUMNS = 200;
// A table has thousands of cells that cover one place, so they share these.
const SINGLE = Array.from({ length: MOST_COLUMNS + 1 }, (_, column): Print => ({ column }));

/** Where a cell stands. What is no sensible number is left out. */
export function place(start: number, columns: number, rows: number): Print | undefined {
  const within = (value: number, least: number, most: number): number | undefined =>
    Number.isInteger(value) && value >= least && value <= most ? value : undefined;
  const print = {
    column: within(start, 1, MOST_COLUMNS),
    columns: within(columns, 2, MOST_COLUMNS),
    rows: within(rows, 2, 65_534),
  };
  return print.columns || print.rows ? print : print.column ? SINGLE[print.column] : undefined;
}

const columnNumbers = new WeakMap<XmlElement, Map<string | undefined, number>>();

function columnsOf(group: XmlElement): Map<string | undefined, number> {
  let numbers = columnNumbers.get(group);
  if (numbers) return numbers;
  columnNumbers.set(group, (numbers = new Map<string | undefined, number>()));
  let last = 0;
  for (const { attributes } of children(group, 'colspec')) {
    last = Number(attributes.colnum) || last + 1;
    if (attributes.colname) numbers.set(attributes.colname, last);
  }
  return numbers;
}

/** An `entry` of a CALS table names its columns, which the `tgroup` above its row numbers. */
export function placeOfEntry({ attributes, parent }: XmlElement): Print | undefined {
  const group = parent?.parent?.parent;
  const numberOf = (name: string | undefined): number => (group && columnsOf(group).get(name)) ?? NaN;
  const start = numberOf(attributes.namest ?? attributes.colname);
  return place(start, numberOf(attributes.nameend) - start + 1, Number(attributes.morerows) + 1);
}
