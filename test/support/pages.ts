export const BROWSER = { accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8' };

const ENTITIES = { lt: '<', quot: '"', amp: '&' };
export const unescaped = (html) => html.replace(/&(lt|quot|amp);/g, (_, name) => ENTITIES[name]);
export const textOf = (html) => unescaped(html.replace(/<[^>]*>/g, ''));
export const lawOf = (html) => /<article[^>]*>([^]*)<\/article>/.exec(html)[1];

/** Each link as its words and its target. */
export const linksOf = (html) =>
  Array.from(html.matchAll(/<a [^>]*?href="([^"]*)"[^>]*>(.*?)<\/a>/g), ([, href, words]) => [
    textOf(words),
    unescaped(href),
  ]);
