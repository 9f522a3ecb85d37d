import type { Property } from '../../model/description.js';
import type { SetHeader } from '../../model/rule-set.js';
import type { Rule, RuleKind, RuleStatus } from '../../model/rule.js';
import type { XmlElement } from './element.js';

/** How an element becomes a rule. */
export interface Shape {
  kind: RuleKind;
  /** Its id, if the source numbers it. */
  label?: string | undefined;
  /** Otherwise the id is this word and its position among its siblings with the same word. */
  word: string;
  /** Elements taken out of the text to be its heading. */
  heading?: (XmlElement | undefined)[] | undefined;
  status?: RuleStatus | undefined;
  /** Counts towards the number of a table after it, as in the ids of the Python API. */
  beforeTable?: boolean | undefined;
}

export interface Part {
  rule: Rule;
  word: string;
  beforeTable: boolean;
}

/**
 * How an element sits in running text. `inline` continues the line; `spaced` does too, apart from its neighbours;
 * `lead` shares a line with the block after it; a `block` has lines of its own.
 */
export type Layout = 'inline' | 'superscript' | 'spaced' | 'lead' | 'block';

/** All that the shared XML core needs to know about one format. */
export interface Dialect {
  /** The names of its root elements. */
  roots: readonly string[];
  /** Elements that hold metadata and no legal text. */
  skipped: ReadonlySet<string>;
  /** Elements that hold text of another law. */
  quoting: ReadonlySet<string>;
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
  /** Statements about the rule set, given its IRI. */
  statements: (iri: string) => Property[];
}

export function layouts(names: Partial<Record<Layout, string>>): Map<string, Layout> {
  return new Map(
    Object.entries(names).flatMap(([layout, list]) => list.split(' ').map((name) => [name, layout as Layout] as const)),
  );
}
