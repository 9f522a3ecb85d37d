import type { Node } from '../../../feel/ast.js';
import type { InputColumn, ItemDefinition, Text } from '../../model.js';
import { kindOfType } from '../facts/constant.js';
import { namesOf } from '../facts/graph.js';
import { soleNode } from '../facts/sites.js';
import type { OwnedTable, Subject } from '../subject.js';
import { axisOf, type Axis, type Columns } from './axis.js';
import { conditionOf, UNDECIDED, type Condition } from './condition.js';
import { createOrigins, pathOf, type Origin } from './origin.js';

const shapeOf = (node: Node): string =>
  JSON.stringify(node, (key, value: unknown) => (key === 'from' || key === 'to' ? undefined : value));

interface Type {
  base: string | undefined;
  constraints: Text[];
}

/** Reads a table as axes: one for each expression that heads a column. */
export function createGrids(subject: Subject): (table: OwnedTable) => Axis[] {
  const { model, siteOf } = subject;
  const originOf = createOrigins(subject);
  const items = new Map(model.itemDefinitions.map((one) => [one.name, one]));
  const inputs = new Map(model.inputs.flatMap((one) => namesOf(one).map((name) => [name, one])));

  /** Follows item definitions down to a built-in type, by way of the named members. */
  function typeOf(typeRef: string | undefined, members: string[]): Type {
    let [base, constraints]: [string | undefined, Text[]] = [typeRef, []];
    const seen = new Set<ItemDefinition>();
    for (let item = items.get(base ?? ''); item && !seen.has(item);) {
      if (item.isCollection) return { base: 'list', constraints: [] };
      seen.add(item);
      [base, constraints] = [item.typeRef, members.length > 0 ? [] : [...constraints, ...item.constraints]];
      const member: string | undefined = item.components.length > 0 ? members.shift() : undefined;
      item = member ? item.components.find(({ name }) => name === member) : items.get(base ?? '');
    }
    return members.length > 0 ? { base: undefined, constraints: [] } : { base, constraints };
  }

  function headOf({ expression, inputVariable }: InputColumn): Node | undefined {
    // Operaton reads the variable of that name if the expression is empty.
    if (!expression?.text && inputVariable) return { kind: 'name', name: inputVariable, from: 0, to: 0 };
    return soleNode(siteOf(expression) ?? {});
  }

  function columnsOf({ table, owner, run }: OwnedTable, column: InputColumn, at: number): [string, Columns] {
    const head = headOf(column);
    const shape = head ? shapeOf(head) : `${at}`;
    // Deeper in a boxed expression, any name may be a local value that was computed from any other.
    const isOuter = run || (owner.logic?.kind === 'function' && owner.logic.body === table);
    const origin: Origin = head && isOuter ? originOf(head, owner) : { roots: new Set(['?']), reach: 'unknown' };
    const [name = '', ...members] = (head && run && origin.reach === 'given' && pathOf(head)?.split('.')) || [];
    const types = [typeOf(column.expression?.typeRef, []), typeOf(inputs.get(name)?.variable?.typeRef, members)];
    const declared = kindOfType(types[0]?.base) ?? kindOfType(types[1]?.base);

    const isValue = (node: Node): boolean =>
      (node.kind === 'name' && ['?', column.inputVariable ?? 'cellInput'].includes(node.name)) ||
      (node.kind === head?.kind && shapeOf(node) === shape);
    const seen = new Map<unknown, Condition>();
    const read = (text: Text | undefined): Condition => {
      const site = siteOf(text);
      const condition = seen.get(site?.tree) ?? conditionOf(site, isValue);
      seen.set(site?.tree, condition);
      return site?.tree?.kind === 'any' || (head && !types.some(({ base }) => base === 'list')) ? condition : UNDECIDED;
    };
    const columns = {
      label: column.expression?.text || (column.inputVariable ?? column.label ?? `column ${at + 1}`),
      declared,
      whole: types.some(({ base }) => /^(?:integer|long)$/i.test(base ?? '')),
      origin,
      allowed: [column.allowed ?? [], ...types.map(({ constraints }) => constraints)].flat().map(read),
      cells: table.rows.map(({ inputs }) => (inputs.length === table.inputs.length ? read(inputs[at]) : UNDECIDED)),
    };
    return [shape, columns];
  }

  return (owned) => {
    const merged = new Map<string, Columns>();
    owned.table.inputs.forEach((column, at) => {
      const [shape, next] = columnsOf(owned, column, at);
      const first = merged.get(shape);
      if (!first) merged.set(shape, next);
      else if (first.declared && next.declared && first.declared !== next.declared) merged.set(`${at}`, next);
      else {
        first.declared ??= next.declared;
        first.whole ||= next.whole;
        first.allowed.push(...next.allowed);
        first.cells = first.cells.map((cell, row) => ({ is: 'all', parts: [cell, next.cells[row] ?? UNDECIDED] }));
      }
    });
    return [...merged.values()].map(axisOf);
  };
}
