import type { Rule } from '../../model/rule.js';

/** How many empty places stand before each cell. A source may skip columns, which HTML cannot. */
export function gapsOf(table: Rule): Map<Rule, number> {
  const gaps = new Map<Rule, number>();
  /** For each column, the last row that a cell covers there. */
  const covered: number[] = [];
  table.parts
    .filter(({ kind }) => kind === 'row')
    .forEach((row, at) => {
      let column = 1;
      for (const cell of row.parts) {
        const { column: wanted = 0, columns = 1, rows = 1 } = cell.print ?? {};
        let gap = 0;
        for (; column < wanted || (covered[column] ?? -1) >= at; column++) if ((covered[column] ?? -1) < at) gap++;
        if (gap > 0) gaps.set(cell, gap);
        for (const end = column + columns; column < end; column++) covered[column] = at + rows - 1;
      }
    });
  return gaps;
}
