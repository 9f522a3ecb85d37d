import { expect, test } from 'vitest';
import { walk } from '../../src/model/rule.js';
import { corpus } from '../support/corpus.js';
import { BROWSER, lawOf, textOf } from '../support/pages.js';
import { startServer } from '../support/server.js';

const { get, services } = await startServer({
  data: ['bwb', 'cvdr', 'formex', 'ttl', 'dmn'].map((name) => corpus(name)),
});
const { store } = services;
const squeezed = (text = '') => text.replace(/\s/g, '');

test('the page of each rule set has all its text, and nearly all references of a law as links', async () => {
  const count = { references: 0, linked: 0 };
  for (const entry of [...store.catalogue.byId.values()].filter(({ fault }) => !fault)) {
    const { root } = await store.load(entry);
    const { status, text: html } = await get(`/rules/${encodeURIComponent(entry.header.id)}?whole=true`, BROWSER);
    expect(status, entry.header.id).toBe(200);
    const text = squeezed(textOf(lawOf(html)));
    let at = 0;
    for (const rule of walk(root)) {
      for (const piece of rule === root ? [] : [rule.title, rule.definition, rule.postDefinition].map(squeezed)) {
        // Looking from the last find first keeps this linear.
        const near = text.indexOf(piece, at);
        expect(near >= 0 || text.includes(piece), `${entry.header.id}: ${piece}`).toBe(true);
        if (near >= 0 && near - at < 5000 && !rule.postDefinition) at = near;
      }
      count.references += (rule.print?.links?.length ?? 0) / 2;
    }
    count.linked += lawOf(html).match(/<a href="(?:\/ref\?|http)/g)?.length ?? 0;
  }
  expect(count.linked / count.references).toBeGreaterThan(0.97);
});

test('each decision model has a page', async () => {
  for (const key of (await services.decisions.models.all()).keys()) {
    expect((await get(`/decisions/${encodeURIComponent(key)}`)).status, key).toBe(200);
  }
});
