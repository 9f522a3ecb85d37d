import type { JSX } from 'preact';
import { reasonOf, type TestReport } from '../../service/test-cases.js';
import { Notice, shown, Table } from '../parts.js';
import type { View } from '../view.js';

const DUTCH = { pass: 'geslaagd', fail: 'mislukt', unverified: 'niet gecontroleerd', error: 'fout' };
const TONES = { pass: 'good', fail: 'error', unverified: 'warning', error: 'error' };
const ROWS_NAMED = 50;

export function Report({
  view,
  report: { summary, cases, unfiredRows },
}: {
  view: View;
  report: TestReport;
}): JSX.Element {
  const { say } = view;
  const counts = (Object.keys(DUTCH) as (keyof typeof DUTCH)[]).map(
    (verdict) => `${say(DUTCH[verdict], verdict)}: ${summary[verdict]}`,
  );
  const unfired = unfiredRows.slice(0, ROWS_NAMED).map(({ decision, number }) => `${decision} ${number}`);
  return (
    <>
      <Notice kind={summary.fail + summary.error > 0 ? 'error' : summary.unverified > 0 ? 'warning' : 'good'}>
        {counts.join(' · ')}
      </Notice>
      <Table
        label={say('Testgevallen', 'Test cases')}
        heads={[say('Geval', 'Case'), say('Oordeel', 'Verdict'), say('Uitkomst', 'Result')]}
      >
        {cases.map((one) => (
          <tr>
            <td>{one.name}</td>
            <td>
              <span class={`tag ${TONES[one.verdict]}`}>{say(DUTCH[one.verdict], one.verdict)}</span>
            </td>
            <td>
              {one.verdict !== 'pass' && <p lang="en">{reasonOf(one)}</p>}
              <code>{shown(one.result)}</code>
            </td>
          </tr>
        ))}
      </Table>
      {unfired.length > 0 && (
        <p class="meta">
          {say('Rijen die geen geval raakt', 'Rows that no case fired')} ({unfiredRows.length}): {unfired.join(', ')}
          {unfiredRows.length > ROWS_NAMED && '…'}
        </p>
      )}
    </>
  );
}
