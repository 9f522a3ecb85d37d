import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SCRATCH } from './support.js';

const WORDS =
  'de aanvrager heeft recht op een vergoeding indien hij binnen termijn gegevens verstrekt college besluit kosten bedrag inkomen jaar nadere regels'.split(
    ' ',
  );

export const lawId = (number: number): string => `BWBR${String(9_000_000 + number)}`;

/** What tells each paragraph of each law from all others. */
export const markOf = (id: string, article: number, paragraph: number): string => `[${id} ${article}.${paragraph}]`;

function articleOf(id: string, number: number, date: string): string {
  const words = (seed: number): string =>
    Array.from({ length: 30 }, (_, at) => WORDS[(seed * 31 + at * at * 7 + number) % WORDS.length]).join(' ');
  const jci = (tail: string): string => `jci1.3:c:${id}&amp;artikel=${number}${tail}&amp;z=${date}&amp;g=${date}`;
  const meta = (tail = ''): string =>
    `<meta-data><jcis><jci versie="1.3" verwijzing="${jci(tail)}"/></jcis></meta-data>`;
  const items = ['a', 'b'].map(
    (letter, at) =>
      `<li><li.nr>${letter}.</li.nr><al>${words(at)}: € ${number},${number % 50 === 0 ? date.slice(2, 4) : '00'};</al>${meta(`&amp;lid=2&amp;o=${letter}`)}</li>`,
  );
  const paragraphs = [1, 2, 3].map(
    (lid) =>
      `<lid><lidnr>${lid}</lidnr><al>${markOf(id, number, lid)} ${words(lid + 2)} <intref doc="${jci('')}">artikel ${number}</intref>.</al>${lid === 2 ? `<lijst>${items.join('')}</lijst>` : ''}${meta(`&amp;lid=${lid}`)}</lid>`,
  );
  return `<artikel><kop><label>Artikel</label><nr>${number}</nr></kop>${paragraphs.join('')}${meta()}</artikel>\n`;
}

/** A law in BWB XML of about so many bytes. Every fiftieth article differs between years. */
export function generatedLaw(id: string, bytes: number, date = '2025-01-01'): { xml: string; articles: number } {
  let [xml, articles] = ['', 0];
  for (let chapter = 1; xml.length < bytes; chapter++) {
    xml += `<hoofdstuk><kop><label>Hoofdstuk</label><nr>${chapter}</nr></kop>`;
    do xml += articleOf(id, ++articles, date);
    while (articles % 100 > 0 && xml.length < bytes);
    xml += '</hoofdstuk>';
  }
  const head = `<toestand bwb-id="${id}" inwerkingtreding="${date}"><wetgeving xml:lang="nl"><citeertitel>Wet ${id}</citeertitel>`;
  return { xml: `${head}<wet-besluit><wettekst>${xml}</wettekst></wet-besluit></wetgeving></toestand>`, articles };
}

/** Writes laws to a folder of the run, and gives its path. */
export function folderOf(name: string, laws: Iterable<[id: string, bytes: number, date?: string]>): string {
  const folder = join(SCRATCH, name);
  mkdirSync(folder, { recursive: true });
  for (const [id, bytes, date] of laws)
    writeFileSync(join(folder, `${id}-${date ?? ''}.xml`), generatedLaw(id, bytes, date).xml);
  return folder;
}
