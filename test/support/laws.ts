/** Small BWB files for tests. */
export const article = (number, inside) =>
  `<artikel><kop><label>Artikel</label><nr>${number}</nr></kop>${inside.startsWith('<') ? inside : `<al>${inside}</al>`}</artikel>`;

export const paragraph = (number, text) => `<lid><lidnr>${number}</lidnr><al>${text}</al></lid>`;

export const chapter = (number, inside) =>
  `<hoofdstuk><kop><label>Hoofdstuk</label><nr>${number}</nr></kop>${inside}</hoofdstuk>`;

export const law = (inside, { id = 'BWBR9999800', from = '2025-01-01', title = 'Proefwet' } = {}) =>
  `<?xml version="1.0" encoding="UTF-8"?>
<toestand bwb-id="${id}" inwerkingtreding="${from}">
<wetgeving xml:lang="nl"><citeertitel>${title}</citeertitel>
<wet-besluit><wettekst>${inside}</wettekst></wet-besluit></wetgeving></toestand>`;
