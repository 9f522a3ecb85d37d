import type { FastifyRequest } from 'fastify';
import { CprmvError } from '../model/errors.js';
import { PAGE_POLICY } from '../pages/layout.js';
import { createView, LANGUAGES, type Page, type View } from '../pages/view.js';
import type { Answer } from './answer.js';
import { chooseLanguage, prefersHtml } from './negotiate.js';

/** A page, with what HTTP needs to know of it. `location` sends the reader on instead. */
export type PageAnswer = (Page & Pick<Answer, 'headers' | 'reuse'>) | { location: string };

const parameter = (url: string, name: string): string | undefined =>
  url.includes(`${name}=`) ? (new URLSearchParams(url.slice(url.indexOf('?') + 1)).get(name) ?? undefined) : undefined;

/** `format` wins over `Accept`; without it, `unformat` asks for data. */
export function wantsPage({ url, headers }: Pick<FastifyRequest, 'url' | 'headers'>): boolean {
  const format = parameter(url, 'format');
  return format === undefined ? prefersHtml(headers.accept) && !parameter(url, 'unformat') : format === 'html';
}

export function viewOf(base: string, { url, headers }: Pick<FastifyRequest, 'url' | 'headers'>): View {
  const wishes = [parameter(url, 'language'), headers['accept-language']].filter(Boolean).join();
  return createView(base, url, chooseLanguage(wishes, LANGUAGES));
}

export function pageAnswer(view: View, page: Exclude<PageAnswer, { location: string }>, body: Buffer): Answer {
  const headers = {
    ...page.headers,
    'content-security-policy': PAGE_POLICY,
    'content-language': view.language,
    vary: 'Accept, Accept-Encoding, Accept-Language',
  };
  return {
    status: page.status,
    body,
    contentType: 'text/html; charset=utf-8',
    headers,
    reuse: page.reuse,
  };
}

/** On a page `language` also sets the words around the law, so a law that lacks it is shown as it is. */
export async function inAnyLanguage<T>(
  language: string | undefined,
  find: (language?: string) => Promise<T>,
): Promise<T> {
  try {
    return await find(language);
  } catch (error) {
    if (language && error instanceof CprmvError && error.status === 404) return find();
    throw error;
  }
}

export async function formOf({ body, headers }: FastifyRequest): Promise<FormData> {
  try {
    return await new Response(body as Buffer<ArrayBuffer>, {
      headers: { 'content-type': headers['content-type'] ?? '' },
    }).formData();
  } catch {
    throw new CprmvError('MALFORMED_BODY', 'The body is not a form.');
  }
}
