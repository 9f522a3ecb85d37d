import { oneLine } from '../../model/labels.js';
import type { Part } from './dialect.js';

/** An element whose children are kept only until the rule around it is complete. */
export interface XmlElement {
  /** Without its namespace prefix. */
  name: string;
  attributes: Record<string, string | undefined>;
  children: (XmlElement | string)[];
  parent: XmlElement | undefined;
  language: string | undefined;
  /** Inside quoted law, where an article is text of this law and not one of its articles. */
  quoted: boolean;
  /** The place that its metadata gives it. */
  location: string | undefined;
  /** The rule that the element has become; its children are gone then. */
  part: Part | undefined;
}

export function child(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((one): one is XmlElement => typeof one !== 'string' && one.name === name);
}

export function children(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((one): one is XmlElement => typeof one !== 'string' && one.name === name) ?? [];
}

/** Removes a child from the running text, for use as a label or heading. */
export function take(element: XmlElement | undefined, name: string): XmlElement | undefined {
  const found = child(element, name);
  if (found) element?.children.splice(element.children.indexOf(found), 1);
  return found;
}

/** The first element with this name at any depth. */
export function descendant(element: XmlElement | undefined, name: string): XmlElement | undefined {
  for (const one of element?.children ?? []) {
    const found = typeof one === 'string' ? undefined : one.name === name ? one : descendant(one, name);
    if (found) return found;
  }
  return undefined;
}

function rawText(element: XmlElement): string {
  let text = '';
  for (const one of element.children) {
    const more = typeof one === 'string' ? one : rawText(one);
    // Article 5¹ is not article 51.
    const isRaised = typeof one !== 'string' && one.name === 'sup' && /^\d\d$/.test(text.slice(-1) + more.charAt(0));
    text += isRaised ? `^${more}` : more;
  }
  return text;
}

/** The words of an element on one line; for labels and metadata, not for legal text. */
export function words(element: XmlElement | undefined): string {
  return element ? oneLine(rawText(element)) : '';
}

/** True if an element holds no text, image or rule. */
export function isEmpty({ name, part, children }: XmlElement): boolean {
  if (part || name === 'illustratie' || name === 'INCL.ELEMENT') return false;
  return children.every((one) => (typeof one === 'string' ? one.trim() === '' : isEmpty(one)));
}
