import type { IncomingHttpHeaders } from 'node:http';
import { VERSION } from '../package.js';
import type { Choice } from '../store/store.js';

export type Headers = Record<string, string>;

/** Room for the longest path and pattern, with every character percent-encoded. */
export const HEADER_BYTES = 64 * 1024;

/** On every answer. */
export const COMMON_HEADERS: Headers = {
  'api-version': VERSION,
  'access-control-allow-origin': '*',
  'access-control-expose-headers': '*',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'strict-transport-security': 'max-age=31536000',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
};

const PINNED_SECONDS = 30 * 24 * 3600;
const UNPINNED_SECONDS = 300;
/** The server's own cache holds an answer that can change until the next multiple of this. */
export const FRESH_SECONDS = 10;

/** The text behind the request can never change. A partial set can gain norms, or give way to the full text. */
function isSettled({ entry, status }: Choice): boolean {
  return status === 'pinned' && !entry.header.partial;
}

export function reuseOf(choice: Choice): 'always' | 'briefly' | undefined {
  return choice.entry.isPrivate ? undefined : isSettled(choice) ? 'always' : 'briefly';
}

export const apiKeyOf = (headers: IncomingHttpHeaders): string | undefined => headers['x-api-key']?.toString();

/** Law changes at midnight in Amsterdam, which is on a whole hour; no cache may carry an answer across it. */
export const secondsLeftInHour = (now: Date): number => 3600 - (Math.ceil(now.getTime() / 1000) % 3600 || 3600);

/** Says which version answered, how sure that is, and how long the answer holds. */
export function versionHeaders(choice: Choice, now: Date): Headers {
  const seconds = isSettled(choice)
    ? PINNED_SECONDS
    : Math.min(UNPINNED_SECONDS, secondsLeftInHour(now) - FRESH_SECONDS);
  const headers: Headers = {
    'cache-control': choice.entry.isPrivate ? 'private, no-store' : `public, max-age=${Math.max(0, seconds)}`,
    'version-status': choice.status,
  };
  if (choice.entry.header.partial) headers['rule-set-status'] = 'partial';
  return headers;
}

// Clients and proxies refuse an answer with more than about 4 KB of headers.
const LINK_CHARACTERS = 2500;

/** As many of the addresses as fit in a header. */
export function alternateLinks(addresses: readonly string[]): Headers {
  let link = '';
  for (const address of addresses) {
    if (link && link.length + address.length > LINK_CHARACTERS) break;
    link += `${link ? ', ' : ''}<${address}>; rel="alternate"`;
  }
  return link ? { link } : {};
}

export function attachment(name: string): Headers {
  const plain = name.replace(/[^\w .~-]/g, '_');
  const encoded = encodeURIComponent(Buffer.from(name).toString()).replace(/['()*]/g, (mark) => {
    return `%${mark.charCodeAt(0).toString(16)}`;
  });
  return { 'content-disposition': `attachment; filename="${plain}"; filename*=UTF-8''${encoded}` };
}
