import type { XmlElement } from '../xml/element.js';

const SIGNS = new Map<string | undefined, string>(
  Object.entries({
    EQ: '=',
    NE: '≠',
    LT: '<',
    GT: '>',
    LE: '≤',
    GE: '≥',
    AP: '≈',
    EQV: '≡',
    PLUS: '+',
    MINUS: '−',
    PLUSMINUS: '±',
    MULT: '×',
    CARTPROD: '×',
    DIV: '÷',
  }),
);

const BRACKETS = new Map<string | undefined, [string, string]>([
  ['BRACKET', ['(', ')']],
  ['SQBRACKET', ['[', ']']],
  ['BRACE', ['{', '}']],
  ['BAR', ['|', '|']],
]);

/** What stands before and after the parts of a formula when it is written on one line. */
const AROUND = new Map<string, [string, string]>([
  ['DIVIDEND', ['(', ')']],
  ['DIVISOR', ['/(', ')']],
  ['EXPONENT', ['^(', ')']],
  ['IND', ['_(', ')']],
  ['UNDER', ['_(', ')']],
  ['OVER', ['^(', ')']],
  ['ROOT', ['√(', ')']],
  ['DEGREE', ['[', ']']],
  ['SUM', ['∑', '']],
  ['PRODUCT', ['∏', '']],
  ['INTEGRAL', ['∫', '']],
  ['OVERLINE', ['‾(', ')']],
  ['VECTOR', ['→(', ')']],
]);

/** Formex keeps quotation marks, signs and separators in markup; without them `a < b` would read `a b`. */
export function spell(element: XmlElement): void {
  const { name, attributes, children } = element;
  if (name === 'HT' && attributes.TYPE === 'SUP') element.name = 'sup';
  else if (name === 'QUOT.START' || name === 'QUOT.END') children.push(quotationMark(attributes.CODE));
  else if (name === 'OP.CMP' || name === 'OP.MATH') children.push(SIGNS.get(attributes.TYPE) ?? attributes.TYPE ?? '');
  else if (name === 'TERM') separate(element);
  const around = name === 'EXPR' ? BRACKETS.get(attributes.TYPE) : AROUND.get(name);
  if (around) element.children = [around[0], ...children.filter((one) => !isIndentation(one)), around[1]];
  else if (name === 'FRACTION') element.children = children.filter((one) => !isIndentation(one));
}

const isIndentation = (one: XmlElement | string): boolean => typeof one === 'string' && /^\n\s*$/.test(one);

function quotationMark(code = ''): string {
  const mark = /^[\da-f]{1,4}$/i.test(code) ? String.fromCharCode(parseInt(code, 16)) : '';
  return /[\p{P}\p{S}]/u.test(mark) ? mark : '"';
}

function separate(term: XmlElement): void {
  const separator = term.parent?.parent?.attributes.SEPARATOR?.trim();
  if (separator) term.children.push(separator === ':' ? ':' : ` ${separator}`);
}

const APART = new Set(['P', 'NO.P', 'TXT', 'BR']);

function rawLine({ name, children }: XmlElement): string {
  if (name === 'NOTE') return '';
  const text = children.map((one) => (typeof one === 'string' ? one : rawLine(one))).join('');
  return APART.has(name) ? `${text} ` : text;
}

/** A title on one line, without its footnotes. */
export function lineOf(element: XmlElement | undefined): string {
  return element ? rawLine(element).replace(/\s+/g, ' ').trim() : '';
}
