import { numberOf } from '../../model/labels.js';
import type { Rule } from '../../model/rule.js';

const isListed = ({ kind }: Rule): boolean => kind === 'paragraph' || kind === 'item';
const isLettered = (rule: Rule): boolean => isListed(rule) && /^[a-z]{1,2}$/.test(numberOf(rule));

/**
 * Gives an article the structure that a reader sees in it. Editors mark up paragraphs as list items, items as
 * paragraphs, and put both in one flat list. The ids stay as the markup has them.
 */
export function arrangeParagraphs(article: Rule): void {
  // After `wordt verstaan onder:` the numbers are those of a list.
  const isList = article.definition?.endsWith(':') || article.parts.some(({ id }) => /^lid \d/.test(id));
  const parts: Rule[] = [];
  let items: Rule[] | undefined;
  for (const part of article.parts) {
    if (isLettered(part) || (isList && part.id.startsWith('onderdeel '))) part.kind = 'item';

    const last = parts.at(-1);
    if (isLettered(part) && last?.kind === 'paragraph' && (items || last.parts.length === 0)) {
      last.parts = items ??= [];
      items.push(part);
    } else {
      parts.push(part);
      items = undefined;
    }
  }
  if (parts.length < article.parts.length) article.parts = parts;
}
