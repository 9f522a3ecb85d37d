import { brief } from '../../feel/format.js';
import { asOperaton, spend } from '../../feel/run.js';
import type { Evaluate, Scope } from '../../feel/scope.js';
import { coerce } from '../../feel/types.js';
import type { FeelContext, FeelValue } from '../../feel/values.js';
import { CprmvError } from '../../model/errors.js';
import type { DecisionTable, InputColumn, OutputColumn, Row } from '../model.js';
import { reject } from './faults.js';
import { hitPolicyOf, type Hit } from './hit-policies.js';
import { convert, engineTypeOf, leaveFeel } from './operaton-types.js';
import type { Texts } from './texts.js';

/** What the logic of a decision gave. */
export interface Outcome {
  value: FeelValue;
  /** One for each result row, by output name. */
  rows: FeelContext[];
  firedRows: Row[];
  /** What each input column held. */
  inputs: [name: string, value: FeelValue][];
}

const labelOf = ({ expression, inputVariable, label, id }: InputColumn): string =>
  expression?.text || (inputVariable ?? label ?? id ?? '');

function inputOf(column: InputColumn, texts: Texts): Evaluate {
  const { expression, inputVariable = 'cellInput' } = column;
  // Without an expression, Operaton tests the variable that has the name of the column's input.
  if (!expression?.text) return (scope) => scope.get(inputVariable) ?? null;
  const evaluate = texts.expression(expression);
  const [type, what] = [engineTypeOf(expression.typeRef), `The input '${expression.text}'`];
  return (scope) => (asOperaton() ? convert(leaveFeel(evaluate(scope)), type, what, 'INVALID_INPUT') : evaluate(scope));
}

function outputOf(evaluate: Evaluate, { typeRef }: OutputColumn, what: string, texts: Texts): Evaluate {
  const [engineType, type] = [engineTypeOf(typeRef), typeRef && texts.types(typeRef)];
  return (scope) => {
    const value = evaluate(scope);
    if (asOperaton()) return convert(leaveFeel(value), engineType, what, 'EVALUATION_FAILED');
    return type ? coerce(value, type) : value;
  };
}

/** A single output needs no name, and then goes by that of the decision. */
export const outputNames = ({ outputs }: DecisionTable, owner: string): string[] =>
  outputs.map(({ name, label, id }) => name || (outputs.length === 1 ? owner : (label ?? id ?? '')));

function faultIn({ rows, inputs, outputs }: DecisionTable, names: string[]): string | undefined {
  if (outputs.length === 0) return 'The table has no output.';
  if (new Set(names).size < names.length) return 'Two outputs of the table have the same name.';
  const uneven = rows.find((row) => row.inputs.length !== inputs.length || row.outputs.length !== outputs.length);
  return uneven && `Row ${uneven.number} does not have one cell for each column.`;
}

export function compileTable(table: DecisionTable, owner: string, texts: Texts): (scope: Scope) => Outcome {
  const names = outputNames(table, owner);
  const fault = faultIn(table, names);
  const inputs = table.inputs.map((column) => ({
    label: labelOf(column),
    evaluate: inputOf(column, texts),
    allowed: column.allowed && texts.aside().tests(column.allowed),
  }));
  const rows = table.rows.map((row) => ({
    row,
    tests: row.inputs.flatMap((cell, at) => {
      if (cell.text === '' || cell.text === '-') return [];
      const alias = table.inputs[at]?.inputVariable;
      return [{ at, test: texts.tests(cell, alias ? ['cellInput', alias] : ['cellInput']) }];
    }),
    cells: table.outputs.flatMap((column, at) => {
      const [cell, name = ''] = [row.outputs[at], names[at]];
      if (!cell?.text) return [];
      return [
        {
          name,
          evaluate: outputOf(texts.expression(cell), column, `The output '${name}' of row ${row.number}`, texts),
        },
      ];
    }),
  }));
  const defaults = table.outputs.flatMap(({ fallback }, at) =>
    fallback?.text ? [{ name: names[at] ?? '', evaluate: texts.aside().expression(fallback) }] : [],
  );
  const policy = hitPolicyOf(table, names, texts.aside());
  const filled = (cells: typeof defaults, scope: Scope): FeelContext => {
    const values: FeelContext = new Map();
    for (const { name, evaluate } of cells) values.set(name, evaluate(scope));
    return values;
  };
  const valueOf = (row: FeelContext): FeelValue =>
    names.length > 1 ? new Map(names.map((name) => [name, row.get(name) ?? null])) : ([...row.values()][0] ?? null);

  return (scope) => {
    if (fault) throw new CprmvError('EVALUATION_FAILED', fault);
    const values = inputs.map(({ evaluate }) => evaluate(scope));
    const seen = inputs.map(({ label }, at): Outcome['inputs'][number] => [label, values[at] ?? null]);
    const nothing: Outcome = { value: null, rows: [], firedRows: [], inputs: seen };
    const operaton = asOperaton();
    // Operaton reads neither allowed values nor default outputs.
    for (const [at, { label, allowed }] of operaton ? [] : inputs.entries()) {
      const value = values[at] ?? null;
      if (value === null || !allowed || allowed(value, scope) === true) continue;
      reject('INVALID_INPUT', `The input '${label}' is ${brief(value)}, which the table does not allow.`);
      return nothing;
    }
    const hits: Hit[] = [];
    for (const { row, tests, cells } of rows) {
      spend();
      if (!tests.every(({ at, test }) => test(values[at] ?? null, scope) === true)) continue;
      hits.push({ row, values: filled(cells, scope) });
      // Operaton goes on, and fails if a later row does.
      if (table.hitPolicy === 'FIRST' && !operaton) break;
    }
    if (hits.length === 0 && defaults.length > 0 && !operaton) {
      const row = filled(defaults, scope);
      return { ...nothing, value: valueOf(row), rows: [row] };
    }
    const chosen = policy.choose(hits, scope);
    if (!chosen) return nothing;
    const results = policy.aggregate?.(chosen) ?? chosen.map((hit) => hit.values);
    const all = results.map(valueOf);
    return {
      value: policy.many ? all : (all[0] ?? null),
      rows: results,
      firedRows: chosen.map(({ row }) => row),
      inputs: seen,
    };
  };
}
