/** Small CVDR and Formex files, all fictional. */
export const kop = (label = '', nr = '', titel = '') =>
  `<kop><label>${label}</label><nr>${nr}</nr><titel>${titel}</titel></kop>`;
export const li = (nr, text, inside = '') => `<li nr="${nr}"><al>${text}</al>${inside}</li>`;

export const regulation = (inside, { id = 'CVDR999001_2', after = '', dates = '' } = {}) =>
  `<?xml version="1.0" encoding="UTF-8"?>
<cvdr xmlns="http://standaarden.overheid.nl/cvdr/terms/" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:rg="urn:rg">
<meta><owmskern><dcterms:identifier>${id}</dcterms:identifier><dcterms:title>Steigerverordening</dcterms:title>
<dcterms:creator scheme="overheid:Gemeente">Proefdam</dcterms:creator></owmskern>
<cvdripm><rg:inwerkingtredingDatum>2025-01-01</rg:inwerkingtredingDatum>${dates}</cvdripm></meta>
<body><intitule>Steigerverordening</intitule><regeling><aanhef><preambule><al/></preambule></aanhef>
<regeling-tekst>${inside}</regeling-tekst>${after}</regeling></body></cvdr>`;

const bib = ({ issue = 'L_2031005EN.01000101', language = 'EN', sequence = '0001', page = 1, more = '' }) =>
  `<BIB.INSTANCE><DOCUMENT.REF FILE="${issue}.doc.xml"><YEAR>2031</YEAR></DOCUMENT.REF>
<DATE ISO="20301220">20301220</DATE><LG.DOC>${language}</LG.DOC><NO.SEQ>${sequence}</NO.SEQ>
<PAGE.FIRST>${page}</PAGE.FIRST><PAGE.SEQ>1</PAGE.SEQ>${more}</BIB.INSTANCE>`;

export const title = (line, second = '') =>
  `<TITLE><TI><P>${line}</P></TI>${second && `<STI><P>${second}</P></STI>`}</TITLE>`;
export const point = (number, text, inside = '') => `<NP><NO.P>${number}</NO.P><TXT>${text}</TXT>${inside}</NP>`;
export const points = (...all) => `<LIST>${all.map((one) => `<ITEM>${one}</ITEM>`).join('')}</LIST>`;
export const parag = (number, text) => `<PARAG><NO.PARAG>${number}</NO.PARAG><ALINEA>${text}</ALINEA></PARAG>`;
export const euArticle = (number, inside) =>
  `<ARTICLE><TI.ART>Article\u00a0${number}</TI.ART>${inside.startsWith('<PARAG') ? inside : `<ALINEA>${inside}</ALINEA>`}</ARTICLE>`;
export const [OPEN, CLOSE] = ['<QUOT.START CODE="2018"/>', '<QUOT.END CODE="2019"/>'];
export const inclusion = (name) => `<INCL.ELEMENT TYPE="FORMEX.DOC" FILEREF="${name}"/>`;

export function act(inside, { name = 'Regulation (EU) 2030/77', community = 'EU', recitals = '', ...rest } = {}) {
  const number = `<NO.DOC><NO.CURRENT>77</NO.CURRENT><YEAR>2030</YEAR><COM>${community}</COM></NO.DOC>`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n<ACT>${bib({ ...rest, more: number })}
<TITLE><TI><P>${name}</P><P>on kites, amending Directive 2029/1/EU</P></TI></TITLE>
<PREAMBLE><PREAMBLE.INIT>THE KITE COUNCIL,</PREAMBLE.INIT><GR.CONSID>${recitals}</GR.CONSID></PREAMBLE>
<ENACTING.TERMS>${inside}</ENACTING.TERMS></ACT>`;
}

export const euAnnex = (label, inside, sequence, { includes = '', ...rest } = {}) =>
  `<ANNEX>${bib({ page: 9, ...rest, sequence, more: `<INCLUSIONS>${includes}</INCLUSIONS>` })}
${title(label)}<CONTENTS>${inside}</CONTENTS></ANNEX>`;

export const consolidation = (inside, { end = '99999999', annexes = '' } = {}) =>
  `<CONS.ACT><INFO.CONSLEG CONSLEG.REF="2030R0077" START.DATE="20320301" END.DATE="${end}"/>
<CONS.DOC>${bib({ sequence: '' })}<FAM.COMP><BIB.DATA>${title('A corrigendum')}</BIB.DATA></FAM.COMP>${title('Kites')}
<PREAMBLE><PREAMBLE.INIT/><PREAMBLE.FINAL/></PREAMBLE><ENACTING.TERMS>${inside}</ENACTING.TERMS>${annexes}</CONS.DOC></CONS.ACT>`;

export const FULL_REGULATION = regulation(
  `<hoofdstuk>${kop('1.Algemeen')}<artikel>${kop('Artikel 1 Tarief')}<lijst>${li('1.', 'Eén nacht kost <vet>€ 5</vet>:')}${li('a.', 'per boot.')}</lijst></artikel></hoofdstuk>`,
  { after: `<nota-toelichting><divisie>${kop('Artikel', '1')}<al>Uitleg.</al></divisie></nota-toelichting>` },
);

export const FULL_ACT = act(
  `<DIVISION>${title('CHAPTER I', 'Scope')}${euArticle(1, parag('1.', `<P>A café may fly:</P>${points(point('(a)', `${OPEN}<HT TYPE="ITALIC">kites</HT>${CLOSE}`))}`))}</DIVISION>`,
  { recitals: `<CONSID>${point('(1)', 'Wind blows<NOTE NOTE.ID="E0001"><P>Often.</P></NOTE>.')}</CONSID>` },
);
