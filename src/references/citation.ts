import { dateOf, type Reference, type Step } from './reference.js';

const UNITS = ['een', 'twee', 'drie', 'vier', 'vijf', 'zes', 'zeven', 'acht', 'negen'];
const ORDINALS = [
  ...'eerste tweede derde vierde vijfde zesde zevende achtste negende tiende elfde twaalfde dertiende veertiende vijftiende zestiende zeventiende achttiende negentiende'.split(
    ' ',
  ),
  ...['twintigste', 'dertigste'].flatMap((tens) => [
    tens,
    ...UNITS.map((unit) => `${unit}${unit.endsWith('e') ? 'ën' : 'en'}${tens}`),
  ]),
];
const MONTHS = 'januari februari maart april mei juni juli augustus september oktober november december'.split(' ');

const END = '(?=$|[\\s,])';
const NUMBER = '(?:\\d[^\\s,]*(?: (?:bis|ter|quater)(?=$|[\\s,]))?|[IVXLC]+[a-z]?|[A-Z](?: \\d[^\\s,]*)?)';
const DIVISIONS: Readonly<Record<string, string>> = {
  titel: 'titeldeel',
  '§': 'paragraaf',
  par: 'paragraaf',
  hfdst: 'hoofdstuk',
  afd: 'afdeling',
  recital: 'overweging',
};

const sticky = (source: string): RegExp => new RegExp(`[\\s,]*(?:van (?:de |het )?)?(?:${source})${END}`, 'iuy');

const PARTS: readonly [RegExp, (...found: string[]) => Step[]][] = [
  [sticky(`(?:artikel|article|art)\\.? ?(${NUMBER})`), (value) => articleSteps(value)],
  [sticky('(?:lid|paragraph) ?(\\d[^\\s,]*|[a-z])'), (value) => [{ key: 'lid', value }]],
  [
    sticky(`(${ORDINALS.join('|')}) lid`),
    (word) => [{ key: 'lid', value: String(ORDINALS.indexOf(word.toLowerCase()) + 1) }],
  ],
  [sticky('(\\d+) ?(?:e|de|ste) lid'), (value) => [{ key: 'lid', value }]],
  [
    sticky(
      '(?:aanhef en )?(?:subonderdeel|onderdeel|onder|sub|punt|point|letter|ten)\\.? \\(?([\\p{L}\\d.]{1,5}?[°º]?)\\)?\\.?',
    ),
    (value) => [{ key: 'o', value }],
  ],
  [sticky(`(?:${ORDINALS.join('|')}|laatste) (?:vol)?zin|aanhef|slot`), () => []],
  [
    sticky(
      `(hoofdstuk|hfdst|afdeling|afd|paragraaf|par|§|titel|bijlage|aanwijzing|overweging|recital)\\.? ?(${NUMBER})`,
    ),
    (word, value) => [{ key: DIVISIONS[word.toLowerCase()] ?? word.toLowerCase(), value }],
  ],
];

/** In `Article 6(1)(a)` the brackets hold the paragraph and the point. */
function articleSteps(written: string): Step[] {
  const [value, ...inBrackets] = written.split(/[()]+/).filter(Boolean);
  return [
    { key: 'artikel', value },
    ...inBrackets.map((one, at) => ({ key: at === 0 && /^\d/.test(one) ? 'lid' : 'o', value: one })),
  ];
}

/** The steps that stand at a place in the text, and where they end. */
function readSteps(text: string, start: number): { steps: Step[]; end: number } {
  const steps: Step[] = [];
  for (let end = start; ;) {
    const from = end;
    for (const [pattern, stepsOf] of PARTS) {
      pattern.lastIndex = from;
      const found = pattern.exec(text);
      if (!found) continue;
      // Right after an article, and without "van", a § is one of its paragraphs: `art. 6 § 3 EVRM`.
      const isOfArticle = steps.at(-1)?.key === 'artikel' && !/\bvan\b/i.test(found[0]);
      const named = stepsOf(...found.slice(1));
      steps.push(...named.map((step) => (isOfArticle && step.key === 'paragraaf' ? { ...step, key: 'lid' } : step)));
      end = pattern.lastIndex;
      break;
    }
    if (end === from) return { steps, end };
  }
}

const DATE = new RegExp(
  `[ ,(]+(?:zoals )?(?:geldend )?(?:op|per) (\\d+-\\d+-\\d+|(\\d\\d?) (${MONTHS.join('|')}) (\\d{4}))\\)?$`,
  'i',
);
const WITHIN_ARTICLE = new Set(['artikel', 'aanwijzing', 'lid', 'o']);

/** Reads `art. 20 lid 1 onder a Participatiewet`, `Awb artikel 8:36c, tweede lid`, or just the name of a law. */
export function parseCitation(written: string): Reference {
  const [dated = '', day, dayOfMonth, month, year] = DATE.exec(written) ?? [];
  const date = dateOf(month ? `${dayOfMonth}-${MONTHS.indexOf(month.toLowerCase()) + 1}-${year}` : day);
  const text = written.slice(0, written.length - dated.length).replace(/\.$/, '');
  for (const { index: start } of text.matchAll(/^|[ ,]/g)) {
    const { steps, end } = readSteps(text, start);
    const title = start === 0 ? text.slice(end).replace(/^[ ,]*(?:(?:van|der|bij|of) )?/i, '') : text.slice(0, start);
    if (steps.length === 0 || (start > 0 && end < text.length)) continue;
    // `artikel 2 van bijlage 1` names the outer part last.
    steps.sort((a, b) => Number(WITHIN_ARTICLE.has(a.key ?? '')) - Number(WITHIN_ARTICLE.has(b.key ?? '')));
    return { ...inCivilCode(title, steps), date };
  }
  return { title: text, steps: [], date };
}

/** Each book of the Civil Code is a law of its own: `6:162 BW` is article 162 of Book 6. */
function inCivilCode(title: string, steps: Step[]): { title: string; steps: Step[] } {
  const [first, ...rest] = steps;
  const [, book, value] = /^(\d+a?):(.+)$/i.exec(first?.value ?? '') ?? [];
  if (!book || !/^(?:het )?(?:BW|Burgerlijk Wetboek)$/i.test(title)) return { title, steps };
  return { title: `Burgerlijk Wetboek Boek ${book}`, steps: [{ key: 'artikel', value }, ...rest] };
}
