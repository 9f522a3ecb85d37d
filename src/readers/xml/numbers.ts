import { oneLine } from '../../model/labels.js';
import { child, take, words, type XmlElement } from './element.js';

/** `onderdeel a.` for `a.`; nothing for a dash or a bullet. */
export function numbered(word: string, number: string | undefined): string | undefined {
  return number && /[\p{L}\p{N}]/u.test(number) ? `${word} ${oneLine(number)}` : undefined;
}

/** Takes a number out of the text. One with a note in it stays there too, so that the note is not lost. */
export function takeNumber(element: XmlElement | undefined, name: string): string {
  const number = child(element, name);
  if (number && !number.children.some((one) => typeof one !== 'string' && one.part)) take(element, name);
  return words(number);
}
