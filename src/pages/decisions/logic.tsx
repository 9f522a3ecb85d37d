import type { JSX } from 'preact';
import { expressionsIn, type Decision, type DecisionTable, type Expression } from '../../dmn/model.js';
import { encodeSegment } from '../../model/address.js';
import { citationsOfRow, withVersion, type Provision, type TraceStep } from '../../service/explain.js';
import { Notice, renderEach, Scroll, Values } from '../parts.js';
import type { View } from '../view.js';

function Law({
  view,
  provision: { citation, iri, path, text, error },
}: {
  view: View;
  provision: Provision;
}): JSX.Element {
  if (!iri)
    return (
      <Notice kind="warning">
        {citation}: <span lang="en">{error}</span>
      </Notice>
    );
  return (
    <blockquote>
      <p class="law words">{text}</p>
      <a href={view.link(iri)}>{path}</a>
    </blockquote>
  );
}

async function table(
  view: View,
  decision: Decision,
  logic: DecisionTable,
  step: TraceStep | undefined,
): Promise<JSX.Element> {
  const { say } = view;
  const { inputs, outputs, rows, hitPolicy, aggregation } = logic;
  const hasNotes = rows.some(
    (row) => row.description || row.annotations.some(Boolean) || citationsOfRow(row).length > 0,
  );
  const body = await renderEach(rows, (row) => {
    const fired = step?.firedRows.find(({ id, number }) => id === row.id && number === row.number);
    return (
      <tr class={fired && 'fired'}>
        <th scope="row">
          {row.number}
          {fired && (
            <>
              {' '}
              <span class="tag good">{say('past', 'fired')}</span>
            </>
          )}
        </th>
        {row.inputs.map(({ text }) => (
          <td>
            <code>{text || '-'}</code>
          </td>
        ))}
        {row.outputs.map(({ text }) => (
          <td class="output">
            <code>{text}</code>
          </td>
        ))}
        {hasNotes && (
          <td class="notes">
            {[row.description, ...row.annotations].filter(Boolean).map((note) => (
              <p>{note}</p>
            ))}
            {fired
              ? fired.provisions.map((provision) => <Law view={view} provision={provision} />)
              : citationsOfRow(row).map((citation) => (
                  <p>
                    <a href={view.link('/ref', { reference: withVersion(citation, decision) })}>{citation}</a>
                  </p>
                ))}
          </td>
        )}
      </tr>
    );
  });
  return (
    <Scroll label={decision.name || (decision.id ?? '')}>
      <table class="decision-table">
        <thead>
          <tr>
            <th scope="col">
              {hitPolicy} {aggregation}
            </th>
            {inputs.map(({ label, expression }) => (
              <th scope="col">
                {label}
                {expression?.text !== label && <code>{expression?.text}</code>}
              </th>
            ))}
            {outputs.map(({ label, name }) => (
              <th scope="col" class="output">
                → {label ?? (name || decision.name)}
                {label && name !== label && <code>{name}</code>}
              </th>
            ))}
            {hasNotes && <th scope="col">{say('Grondslag', 'Basis')}</th>}
          </tr>
        </thead>
        <tbody dangerouslySetInnerHTML={body} />
      </table>
    </Scroll>
  );
}

/** The name that a context or an invocation gives to one of its expressions. */
function boundName(all: Expression[], one: Expression): string | undefined {
  const bindings = all.flatMap((own) =>
    own.kind === 'context' ? own.entries : own.kind === 'invocation' ? own.bindings : [],
  );
  return bindings.find(({ value }) => value === one)?.variable?.name;
}

/** One decision: its tables and expressions and, after an evaluation, what it gave. */
export async function decisionSection(
  view: View,
  decision: Decision,
  key: string | undefined,
  step: TraceStep | undefined,
): Promise<JSX.Element> {
  const name = decision.name || decision.id;
  const all = expressionsIn(decision.logic);
  const blocks: JSX.Element[] = [];
  for (const one of all) {
    const bound = boundName(all, one);
    if (bound || (one.kind !== 'table' && one.kind !== 'literal'))
      blocks.push(
        <p class="meta">
          {bound} {one.kind !== 'table' && one.kind !== 'literal' && `(${one.kind})`}
        </p>,
      );
    if (one.kind === 'table') blocks.push(await table(view, decision, one, step));
    if (one.kind === 'literal') blocks.push(<pre>{one.text}</pre>);
  }
  return (
    <section class="logic">
      <h3>{key ? <a href={view.link(`/decisions/${encodeSegment(key)}`)}>{name}</a> : name}</h3>
      {blocks}
      {step?.result.map((values) => (
        <Values values={values} />
      ))}
    </section>
  );
}
