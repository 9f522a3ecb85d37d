import { RDF, TERM } from '../../model/terms.js';
import { innerTerm } from '../../model/vocabulary.js';

export const RDF_MEDIA_TYPES = {
  turtle: 'text/turtle',
  n3: 'text/n3',
  trig: 'application/trig',
  nTriples: 'application/n-triples',
  nQuads: 'application/n-quads',
  rdfXml: 'application/rdf+xml',
  jsonLd: 'application/ld+json',
} as const;
export type RdfSyntax = keyof typeof RDF_MEDIA_TYPES;

const XML_PROLOG = /\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>/iy;
const TURTLE_PROLOG = /\s+|#[^\r\n]*/y;

function after(prolog: RegExp, text: string): string {
  let at = 0;
  for (prolog.lastIndex = 0; prolog.test(text);) at = prolog.lastIndex;
  return text.slice(at);
}

/** An XML text from its root element on. */
export const fromXmlRoot = (text: string): string => after(XML_PROLOG, text);

// An XML tag looks like an IRI, but one that declares a namespace has quotes.
const IRI = `<(?![?!])(?:(?!=\\s*')[^<>"\\n])*>`;
const FULL_IRI = `<[a-z][\\w+.-]*:[^<>"\\n]*>`;
const VERB = `(?:a\\s*)?${FULL_IRI}`;
const TURTLE_START = new RegExp(
  `^(?:@(?:prefix|base|forAll|forSome)[\\s:<]|prefix\\s+[\\w.-]*:\\s*<|(?:base|graph)\\s*${FULL_IRI}|base\\s+<|_:\\w|` +
    `\\[\\s*(?:\\]\\s*)?${VERB}|(?:\\{\\s*)?${IRI}\\s*${VERB}|(?:${FULL_IRI}\\s*)?\\{\\s*(?:_:|\\[|${FULL_IRI})|${FULL_IRI}\\s*\\{)`,
  'i',
);

const NOT_GRAMMAR =
  /"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|<[^<>"\n]*>|\\.|#.*/g;

/** Turtle with a `T` for each string and IRI, and without comments. */
export function grammarOf(text: string): string {
  return text.replace(NOT_GRAMMAR, (token) => (token.startsWith('#') ? '' : token.startsWith('\\') ? '_' : ' T '));
}

/** What N3 has and TriG has not: rules, variables, `=`, `is … of` and formulas in a statement. */
export const N3_ONLY = /=|@for(?:All|Some)|\?\w|\s(?:is|of|has|<-)\s|\}\s*[.;,]/;

const TERM_OF_LINE = String.raw`\s*(?:T|_:[\w-]+(?:\.[\w-]+)*(?![\w-]))(?:\s*@[\w-]+|\s*\^\^\s*T)?`;
const [TRIPLE, QUAD] = [3, 4].map((terms) => new RegExp(String.raw`^(?:${TERM_OF_LINE}){${terms}}\s*\.\s*$`)) as [
  RegExp,
  RegExp,
];

/** N-Triples is also Turtle, N3, TriG and N-Quads. Only there does the name decide. */
export function turtleSyntaxOf(name: string, text: string): RdfSyntax {
  const grammar = grammarOf(text);
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase();
  const lines = grammar.split('\n', 200).filter((line) => line.trim() !== '');
  // The last line may be cut off.
  if (lines.length > 1 && !text.endsWith('\n')) lines.pop();
  const isLineBased = lines.every((line) => TRIPLE.test(line) || QUAD.test(line));
  if (isLineBased && (extension === 'nq' || lines.some((line) => QUAD.test(line)))) return 'nQuads';
  if (extension === 'n3' || N3_ONLY.test(grammar)) return 'n3';
  if (extension === 'trig' || grammar.includes('{')) return 'trig';
  return isLineBased && extension !== 'ttl' ? 'nTriples' : 'turtle';
}

/** RDF/XML may leave out `rdf:RDF` around a single resource. */
function isRdfXml(text: string): boolean {
  const [tag = '', prefix = '', name] =
    /^<(?:([\w.-]+):)?([\w.-]+)(?:\s(?:[^<>"']|"[^"]*"|'[^']*')*)?/.exec(fromXmlRoot(text)) ?? [];
  const declared = Array.from(tag.matchAll(/\sxmlns:?([\w.-]*)\s*=\s*["']([^"']*)/g));
  const namespace = declared.find(([, one]) => one === prefix)?.[2] ?? '';
  if (name === 'RDF') return prefix === 'rdf' || namespace === RDF;
  const rdf = declared.find(([, , one]) => one === RDF)?.[1];
  if (rdf === undefined) return false;
  return namespace === RDF || tag.includes(`${rdf}:about`) || innerTerm(`${namespace}id`) === TERM.id;
}

function isJsonLd(text: string): boolean {
  if (!/^\s*(?:\[\s*)?\{\s*["']/.test(text)) return false;
  if (/"@(?:context|graph)"\s*:/.test(text)) return true;
  // cprmv-json has IRIs for keys too, but its values no longer tell a text from a link.
  if (text.includes(`"${TERM.type}": "`)) return false;
  // The context may come last. Other JSON has `@id` and `@type` as well, but no IRIs for ids or keys.
  if (/"@id"\s*:\s*"[\w-]+:/.test(text)) return true;
  return /"@(?:id|type|value|list)"\s*:/.test(text) && /[{,]\s*"[\w-]+:[^"\s]+"\s*:/.test(text);
}

/** The RDF syntax that the first characters of a file show. */
export function rdfSyntaxOf(name: string, text: string): RdfSyntax | undefined {
  if (isJsonLd(text)) return 'jsonLd';
  if (isRdfXml(text)) return 'rdfXml';
  return TURTLE_START.test(after(TURTLE_PROLOG, text)) ? turtleSyntaxOf(name, text) : undefined;
}

/** For a file whose start shows no syntax: the one that its name promises, so that the parser can name the fault. */
export function syntaxByName(name: string, text: string): RdfSyntax | undefined {
  if (/\.json-?ld$/i.test(name)) return 'jsonLd';
  if (/\.rdf$/i.test(name)) return 'rdfXml';
  return /\.(?:ttl|n3|trig|nt|nq)$/i.test(name) ? turtleSyntaxOf(name, text) : undefined;
}
