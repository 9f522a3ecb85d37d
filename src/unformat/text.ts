// Unicode's white space and the four separator controls, as Python counts them. A lone plain space is left alone.
const SPACE_RUN = /[\p{White_Space}\x1c-\x1f]{2,}|(?! )[\p{White_Space}\x1c-\x1f]/gu; // eslint-disable-line no-control-regex
const NON_ASCII = /[^\0-\x7f]/gu;

/** Turns each run of white space into one space and trims the ends. */
export function collapseSpace(text: string): string {
  const spaced = text.replace(SPACE_RUN, ' ');
  return spaced.slice(spaced.startsWith(' ') ? 1 : 0, spaced.endsWith(' ') ? -1 : undefined);
}

/** Removes differences of case and keeps every offset, so that a match can be cut from the text as it was. */
export function foldCase(text: string): string {
  return text.replace(NON_ASCII, foldCharacter).toLowerCase();
}

function foldCharacter(character: string): string {
  // The one letter that grows in lower case.
  if (character === 'İ') return 'i';
  // Going by the capital joins letters with two small forms, such as σ and ς.
  const capital = character.toUpperCase();
  return (capital.length === character.length ? capital : character).toLowerCase();
}
