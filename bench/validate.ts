import { SaxesParser } from 'saxes';
import { validateDmn } from '../src/dmn/validate.js';
import { DEFAULT_LIMITS } from '../src/model/limits.js';
import { median, timed, type Row } from './support.js';

const ROWS = 2000;
const RUNS = 5;
const COLUMNS = [
  ['income', 'double'],
  ['age', 'integer'],
  ['region', 'string'],
  ['partner', 'boolean'],
];

/** None of these has an overlap or an unreachable rule, so no search ends early. */
const TABLES: [name: string, hitPolicy: string, cells: (row: number) => string[]][] = [
  [
    'a grid under UNIQUE',
    'UNIQUE',
    (row) => {
      const [band, age] = [Math.floor(row / 40), Math.floor(row / 4) % 10];
      return [
        `[${band * 1000}..${(band + 1) * 1000})`,
        `[${age * 10}..${age * 10 + 9}]`,
        row & 2 ? '"north"' : 'not("north")',
        String(row % 2 === 0),
      ];
    },
  ],
  ['rising thresholds under FIRST', 'FIRST', (row) => [`&lt; ${row}.5`, `&lt;= ${row}`, '-', '-']],
];

function modelOf(hitPolicy: string, cells: (row: number) => string[]): Buffer {
  const inputs = COLUMNS.map(
    ([name, type]) =>
      `<input id="${name}"><inputExpression typeRef="${type}"><text>${name}</text></inputExpression></input>`,
  );
  const rules = Array.from({ length: ROWS }, (_, row) => {
    const entries = cells(row).map((text, at) => `<inputEntry id="c${row}_${at}"><text>${text}</text></inputEntry>`);
    return `<rule id="r${row}">${entries.join('')}<outputEntry id="o${row}"><text>${row}</text></outputEntry></rule>`;
  });
  return Buffer.from(`<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/"
    xmlns:camunda="http://camunda.org/schema/1.0/dmn" id="bench" name="Bench" namespace="urn:bench">
    <decision id="amount" name="Amount" camunda:historyTimeToLive="30"><decisionTable hitPolicy="${hitPolicy}">
    ${inputs.join('')}<output id="out" name="amount" typeRef="integer"/>${rules.join('\n')}
    </decisionTable></decision></definitions>`);
}

async function validateInFull(source: Buffer): Promise<void> {
  const { valid, layers } = await validateDmn(source, DEFAULT_LIMITS);
  if (!valid || layers.business.issues.some(({ code }) => code === 'BIZ-025'))
    throw new Error(`The table was not analysed to the end: ${JSON.stringify(layers)}`);
}

export async function* validate(): AsyncGenerator<Row> {
  for (const [name, hitPolicy, cells] of TABLES) {
    const source = modelOf(hitPolicy, cells);
    const [ours, bare]: [number[], number[]] = [[], []];
    while (bare.length < RUNS)
      bare.push(await timed(() => new SaxesParser({ xmlns: true }).write(source.toString()).close()));
    while (ours.length < RUNS) ours.push(await timed(() => validateInFull(source)));
    yield {
      work: `Validate ${ROWS.toLocaleString('en')} rows, ${name}`,
      ours: `${median(ours).toFixed(0)} ms`,
      baseline: `${median(bare).toFixed(0)} ms, a bare saxes pass`,
      ratio: median(ours) / median(bare),
      target: ['at most', 40],
    };
  }
}
