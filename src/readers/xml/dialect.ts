import type { SetHeader } from '../../model/rule-set.js';
import type { Print, Rule, RuleKind, RuleStatus } from '../../model/rule.js';
import type { Piece } from '../reader.js';
import type { Publication } from '../set-statements.js';
import type { XmlElement } from './element.js';

/** How an element becomes a rule. */
export interface Shape {
  kind: RuleKind;
  /** Its id, if the source numbers it. */
  label?: string | undefined;
  /** Otherwise the id is this word and its position among its siblings with the same word. */
  word: string;
  /** Elements taken out of the text to be its heading. */
  heading?: readonly (XmlElement | undefined)[] | undefined;
  status?: RuleStatus | undefined;
  print?: Print | undefined;
  /** Counts towards the number of a table after it, as in the ids of the Python API. */
  beforeTable?: boolean | undefined;
  /** A note that stands apart from the text that refers to it, and so leaves no mark. */
  unmarked?: boolean | undefined;
  /** Repairs the finished rule where the markup does not show its structure. */
  arrange?: ((rule: Rule) => void) | undefined;
}

export interface Part {
  rule: Rule;
  word: string;
  beforeTable: boolean;
  unmarked?: boolean | undefined;
}

/**
 * How an element sits in running text. `inline` continues the line; `spaced` does too, apart from its neighbours;
 * `lead` shares a line with the block after it; a `block` has lines of its own. An `opening` or `closing`
 * quotation mark clings to the text inside it.
 */
export type Layout = 'inline' | 'superscript' | 'spaced' | 'lead' | 'block' | 'opening' | 'closing';

/** All that the shared XML core needs to know about one format. */
export interface Dialect {
  /** The names of its root elements. */
  roots: readonly string[];
  /** Elements that hold metadata and no legal text. */
  skipped: ReadonlySet<string>;
  /** True for an element, just opened, that holds text of another law. */
  isQuote(element: XmlElement): boolean;
  /** The elements that become rules even inside a quote. */
  keptInQuotes?: ReadonlySet<string>;
  /** Spells out, in a complete element, the text that its name and attributes stand for. */
  spell?(element: XmlElement): void;
  /** The name of the file whose text belongs in this element. */
  inclusion?(element: XmlElement): string | undefined;
  /** An element that is not listed is inline among text and a block elsewhere. */
  layouts: ReadonlyMap<string, Layout>;
  /** The first of these elements to open ends what `header` needs. */
  body: ReadonlySet<string>;
  /** Identifies the file from the elements before its body. It may take them out of the text. */
  header(root: XmlElement): XmlHeader;
  /** Adds to the header what lies beyond the start of the body; `undefined` asks for the whole file. */
  complete?(header: SetHeader, bytes: Buffer, whole: boolean): SetHeader | undefined;
  /** The Juriconnect location that a tag in skipped metadata gives to the element around it. */
  location?(name: string, attributes: XmlElement['attributes']): string | undefined;
  /** The rule that a complete element becomes, if any. It may take labels and headings out of the text. */
  shape(element: XmlElement): Shape | undefined;
  /** The IRI that an element refers to. */
  reference(element: XmlElement): string | undefined;
  /** Text that stands for an element without any, such as an image. */
  marker(element: XmlElement): string | undefined;
  /** True for text that an editor added, such as an indexed amount. It stays in place, and the rule also lists it. */
  isRemark?(element: XmlElement): boolean;
}

export interface XmlHeader {
  header: SetHeader;
  language?: string | undefined;
  publication: Publication;
  piece?: Piece | undefined;
}

export function layouts(names: Partial<Record<Layout, string>>): Map<string, Layout> {
  return new Map(
    Object.entries(names).flatMap(([layout, list]) => list.split(' ').map((name) => [name, layout as Layout] as const)),
  );
}

export type ShapeOf = (element: XmlElement) => Shape | undefined;

export function shapes(rows: readonly [names: string, shape: ShapeOf][]): ReadonlyMap<string, ShapeOf> {
  return new Map(rows.flatMap(([names, shape]) => names.split(' ').map((name) => [name, shape] as const)));
}
