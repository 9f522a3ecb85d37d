import { child, words, type XmlElement } from '../xml/element.js';
import { lineOf } from './text.js';

const TYPES = ['R', 'L', 'D', 'H', 'O', 'F'];

// Stems for regulation, directive, decision, recommendation, guideline and framework decision. They are kept by
// language because one word can be two things: `smernica` is a Slovak directive and a Slovene guideline.
const STEMS: Record<string, string> = {
  bg: 'регламент,директива,решение,препоръка,насоки,рамково',
  cs: 'nařízení,směrnice,rozhodnutí,doporučení,obecné zásady,rámcové',
  da: 'forordning,direktiv,afgørelse|beslutning,henstilling,retningslin,rammeafgørelse',
  de: 'verordnung,richtlinie,beschlu|entscheidung,empfehlung,leitlinie,rahmenbeschlu',
  el: 'κανονισμ,οδηγια,αποφαση,συσταση,κατευθυντηρια,αποφαση.πλαισιο',
  en: 'regulation,directive,decision,recommendation,guideline,framework decision',
  es: 'reglamento,directiva,decisión,recomendación,orientación,decisión marco',
  et: 'määrus,direktiiv,otsus,soovitus,suunis,raamotsus',
  fi: 'asetus,direktiivi,päätös,suositus,suuntaviiv,puitepäätös',
  fr: 'règlement,directive,décision,recommandation,orientation,décision.cadre',
  ga: 'rialachán,treoir(?!líne),cinneadh,moladh,treoirlíne,cinneadh réime',
  hr: 'uredba,direktiva,odluka,preporuka,smjernica,okvirna',
  hu: 'rendelet,irányelv,határozat,ajánlás,iránymutatás,kerethatározat',
  it: 'regolamento,direttiva,decisione,raccomandazione,indirizzo,decisione quadro',
  lt: 'reglamentas,direktyva,sprendimas,rekomendacija,gairės,pamatinis|pagrindų',
  lv: 'regula,direktīva,lēmums,ieteikums,pamatnostādne,pamatlēmums',
  mt: 'regolament,direttiva,deċiżjoni,rakkomandazzjoni,linja ta,deċiżjoni (?:qafas|kwadru)',
  nl: 'verordening,richtlijn,besluit|beschikking,aanbeveling,richtsnoer,kaderbesluit',
  pl: 'rozporządzenie,dyrektywa,decyzja,zalecenie,wytyczne,decyzja ramowa',
  pt: 'regulamento,direc?tiva,decisão,recomendação,orientação,decisão.quadro',
  ro: 'regulament,directiv,decizi,recomandare,orientare,decizi[ae].cadru',
  sk: 'nariadenie,smernica,rozhodnutie,odporúčanie,usmernenie,rámcové',
  sl: 'uredba,direktiva,sklep|odločba,priporočilo,smernica,okvirni',
  sv: 'förordning,direktiv,beslut,rekommendation,riktlinje,rambeslut',
};

/** Capitals often lose their accents. */
const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

const NUMBER = /(\d+)\/(\d+)/;

/** The CELEX number of an act, if its type, year and number leave no doubt. */
export function celexOf(bib: XmlElement | undefined, title: XmlElement | undefined, language = ''): string | undefined {
  const official = child(bib, 'NO.DOC');
  const number = words(child(official, 'NO.CURRENT'));
  const year = words(child(official, 'YEAR')).replace(/^\d\d$/, '19$&');
  if (!/^\d{1,4}$/.test(number) || !/^\d{4}$/.test(year)) return undefined;

  const name = nameOf(title);
  // What follows the act's own number may name other acts. Hungarian puts the type after the number.
  const type = typeIn(fold(language === 'hu' ? name : (name.split(NUMBER)[0] ?? '')), language);
  if (!type || (type !== 'R' && type !== 'L' && isOfOtherBody(name, number, words(child(official, 'COM'))))) {
    return undefined;
  }
  return `3${year}${type}${number.padStart(4, '0')}`;
}

/** The first line of a title, up to its date. */
function nameOf(title: XmlElement | undefined): string {
  const line = child(child(title, 'TI'), 'P');
  if (!line) return '';
  const date = line.children.findIndex((one) => typeof one !== 'string' && one.name === 'DATE');
  return (date > 0 && lineOf({ ...line, children: line.children.slice(0, date) })) || lineOf(line);
}

/** The type whose word comes first; of two that start together, the longer. */
function typeIn(name: string, language: string): string | undefined {
  const stems = Object.hasOwn(STEMS, language) ? fold(STEMS[language] ?? '').split(',') : [];
  const found = stems.flatMap((stem, at) => {
    const match = new RegExp(stem, 'u').exec(name);
    return match ? [{ type: TYPES[at], start: match.index, length: match[0].length }] : [];
  });
  return found.sort((a, b) => a.start - b.start || b.length - a.length)[0]?.type;
}

/** Joint committees and EFTA bodies number their own decisions, which CELEX keeps in other sectors. */
function isOfOtherBody(name: string, number: string, community: string): boolean {
  if (/^(?:EEA|EEE|EER|EWR|EØS|EES|ETA|COL|SC)$/.test(community)) return true;
  const own = NUMBER.exec(name)?.slice(1).map(Number);
  if (own && !own.includes(Number(number))) return true;
  return community === '' && !/\(\p{Lu}[^)]*\)/u.test(name);
}
