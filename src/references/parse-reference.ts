import { oneLine } from '../model/labels.js';
import { parsePath, parseUrlPath, type PathSyntax, type RulePath } from '../model/path.js';
import { isCelex, parseVersionQuery } from '../model/set-id.js';
import { parseCitation } from './citation.js';
import { parseDutchPath, parseDutchUrl } from './dutch-address.js';
import { parseCelex, parseEuropeanUrl } from './european.js';
import { parseJuriconnect } from './juriconnect.js';
import { decoded, invalidReference, type Reference } from './reference.js';

type Syntax = Omit<PathSyntax, 'delimiter'>;

const ofPath = ({ set, pieces }: RulePath): Reference => ({ set, steps: pieces.map((label) => ({ label })) });

/** Reads a reference in any of its forms. The host in a URL is only looked at, never called. */
export function parseReference(written: string, syntax: Syntax): Reference {
  if (written.length > syntax.maxLength) {
    throw invalidReference(`The reference has ${written.length} characters; the limit is ${syntax.maxLength}.`);
  }
  const text = oneLine(written)
    .replace(/^<(.*)>$/, '$1')
    .replace(/^(?=[\w.-]+\.(?:nl|eu)\/)/, 'https://');
  if (/^https?:\/\//i.test(text)) return parseUrl(text, syntax);
  const found = parseJuriconnect(text) ?? parseCelex(text) ?? parseDutchPath(text);
  if (found) return found;
  if (/^(?:jci|\d\.\d+:)/i.test(text)) {
    throw invalidReference('Juriconnect is written as jci1.3:c:BWBR0015703&artikel=20, in version 1.0, 1.3 or 1.31.');
  }
  const [first = ''] = text.split(/[,/]/);
  const isId =
    syntax.isSetId?.(first) ||
    /^CFMX4/.test(first) ||
    (/^\d\S+$/.test(first) && isCelex(parseVersionQuery(first).work.slice(0, 10)));
  return isId ? ofPath(parsePath(text)) : parseCitation(text);
}

function parseUrl(text: string, syntax: Syntax): Reference {
  if (!URL.canParse(text)) throw invalidReference(`"${text}" is not a valid URL.`);
  const url = new URL(text);
  const found = parseDutchUrl(url) ?? parseEuropeanUrl(url) ?? parseRulesUrl(url, syntax);
  if (!found) throw invalidReference(`"${text}" is not an address of a law in a form that this server reads.`);
  return found;
}

/** The address of a rule on any server of this kind. */
function parseRulesUrl({ pathname, searchParams }: URL, syntax: Syntax): Reference | undefined {
  const encoded = /\/rules\/(.+?)\/?$/.exec(pathname)?.[1];
  if (!encoded) return undefined;
  // Published norms have IRIs that end as in `BWBR0015703_2026-01-01_0_Artikel-20_lid-1`.
  const isNorm = /^(?:BWB|CVDR)[^/,]*_[a-z]+-[^/,]+$/i.test(decoded(encoded));
  const delimiter = searchParams.get('path_delimiter') || ',';
  return (
    (isNorm ? parseDutchPath(decoded(encoded)) : undefined) ?? ofPath(parseUrlPath(encoded, { ...syntax, delimiter }))
  );
}
