import { detach } from '../strings.js';
import type { Dialect, Layout, Part } from './dialect.js';
import { words, type XmlElement } from './element.js';

const HAS_TEXT = /\S/;
const NEEDS_TIDYING = /[\t\n\r]| {2}/;

/** Turns the content of one rule into lines of text and the parts between them. */
export class Flow {
  /** Runs of text, with a line feed between paragraphs, and parts, in the order of the source. */
  readonly blocks: (string | Part)[] = [];
  readonly notes: Part[] = [];
  /** The words and the IRI of each reference in turn. */
  links: string[] | undefined;
  remarks: Set<string> | undefined;
  private lines: string[] = [];
  private line = '';
  /** The line so far is a number or a term that the next block continues. */
  private leading = false;
  private afterQuote = false;

  constructor(private readonly dialect: Dialect) {}

  /** The text of headings. Their references and notes stay with the rule. */
  heading(elements: readonly (XmlElement | undefined)[]): string | undefined {
    for (const element of elements) {
      if (element) this.content(element);
      this.endLine();
    }
    return this.takeText();
  }

  body(element: XmlElement): void {
    this.content(element);
    this.endText();
  }

  private content(parent: XmlElement): void {
    let amongText: boolean | undefined;
    for (const one of parent.children) {
      if (typeof one === 'string') {
        this.text(one);
      } else if (one.part) {
        this.part(one.part);
      } else {
        let layout = this.dialect.layouts.get(one.name);
        if (!layout) {
          amongText ??= isAmongText(parent, this.dialect);
          layout = amongText ? 'inline' : 'block';
        }
        this.element(one, layout);
      }
    }
  }

  private text(text: string): void {
    if (this.leading && text.trim() !== '') this.leading = false;
    this.line += text;
  }

  private part(part: Part): void {
    if (part.rule.kind === 'note') {
      // A note is read after the text, which keeps a mark where it stood.
      this.notes.push(part);
      if (!part.unmarked) this.line += ` [${part.rule.id || part.word}]`;
    } else {
      this.endText();
      this.blocks.push(part);
    }
  }

  private element(element: XmlElement, layout: Layout): void {
    const reference = this.dialect.reference(element);
    if (reference) (this.links ??= []).push(words(element), reference);
    const remark = this.dialect.isRemark?.(element) && words(element);
    if (remark) {
      (this.remarks ??= new Set()).add(detach(remark));
      this.line += ' ';
    }

    if (layout === 'block' && !this.leading) this.endLine();
    else if (layout === 'superscript') this.line += superscriptMark(this.line, element);
    else if (layout === 'closing') this.line += NO_SPACE;
    else if (layout !== 'inline' && layout !== 'opening') this.line += ' ';

    const marker = this.dialect.marker(element);
    if (marker) this.text(marker);
    this.content(element);

    if (layout === 'block') this.endLine();
    else if (layout === 'spaced' || layout === 'lead') this.line += SOFT_SPACE;
    else if (layout === 'opening') this.line += NO_SPACE;
    if (layout === 'lead' || layout === 'opening') this.leading = true;
  }

  private endLine(): void {
    let { line } = this;
    if (line === '') return;
    // Most lines are the indentation between two elements.
    if (!HAS_TEXT.test(line)) return this.startLine();
    if (line.includes(SOFT_SPACE)) line = line.replace(/(?<!\0)\0+(?=[.,;:)])/g, '').replaceAll(SOFT_SPACE, ' ');
    line = line.trim();
    if (NEEDS_TIDYING.test(line)) line = line.replace(/[ \t\n\r]+/g, ' ');
    // The mark that closes a quoted passage, and the stop after it, end its last line.
    const isTail = line.startsWith(NO_SPACE) || (this.afterQuote && /^[.;,]$/.test(line));
    if (line.includes(NO_SPACE)) line = line.replace(/ ?\uffff ?/g, '').trim();
    if (line !== '') {
      this.afterQuote = this.line.includes(NO_SPACE);
      this.lines.push(isTail ? (this.lines.pop() ?? '') + line : line);
    }
    this.startLine();
  }

  private startLine(): void {
    this.line = '';
    this.leading = false;
  }

  private takeText(): string | undefined {
    if (this.lines.length === 0) return undefined;
    const text = detach(this.lines.join('\n'));
    this.lines = [];
    return text;
  }

  private endText(): void {
    this.endLine();
    const text = this.takeText();
    if (text !== undefined) this.blocks.push(text);
  }
}

/** A space unless punctuation follows. XML cannot hold this character, so it never comes from the source. */
const SOFT_SPACE = '\0';
/** Takes away the spaces beside it. XML cannot hold this one either. */
const NO_SPACE = '\uffff';

function isAmongText(parent: XmlElement, dialect: Dialect): boolean {
  const layout = dialect.layouts.get(parent.name);
  if (layout && layout !== 'block') return true;
  return parent.children.some((one) => typeof one === 'string' && one.trim() !== '');
}

/** Keeps a raised number apart from the number before it: `10^-6` and `33 1/3`, never `10-6` or `331/3`. */
function superscriptMark(before: string, element: XmlElement): string {
  if (!/[\d)]/.test(before.slice(-1)) || !/^[-–−+]?\d/.test(words(element))) return '';
  const siblings = element.parent?.children ?? [];
  const next = siblings[siblings.indexOf(element) + 1];
  return typeof next === 'string' && /^[/⁄]/.test(next) ? ' ' : '^';
}
