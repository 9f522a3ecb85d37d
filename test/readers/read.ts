import { findRule } from '../../src/model/find-rule.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { readerFor } from '../../src/readers/readers.js';

export const BASE = 'https://law.example';

/** Reads a file without a server: its first rule set, with `at(...pieces)` for the rule at a path. */
export async function read(content, { name = 'file.xml', limits = {} } = {}) {
  const file = { name, bytes: Buffer.from(content) };
  const context = { base: BASE, limits: { ...DEFAULT_LIMITS, ...limits } };
  const reader = readerFor(file);
  const survey = await reader?.survey(file, true, context);
  const header = survey?.headers[0];
  const set = header && (await reader.read([file], header.id, header, context));
  return { ...survey, set, root: set?.root, at: (...pieces) => findRule(set, pieces).rule };
}

export const ids = (rule) => rule.parts.map(({ id }) => id);

export const item = (number, text, inside = '') => `<li><li.nr>${number}</li.nr><al>${text}</al>${inside}</li>`;
export const list = (...items) => `<lijst>${items.join('')}</lijst>`;
export const annex = (number, inside) =>
  `<bijlage><kop><label>Bijlage</label><nr>${number}</nr></kop>${inside}</bijlage>`;

/** A BWB file with anything under `wetgeving`. */
export const toestand = (inside) =>
  `<toestand bwb-id="BWBR9999800" inwerkingtreding="2025-01-01"><wetgeving xml:lang="nl">${inside}</wetgeving></toestand>`;
export const withAnnexes = (body, annexes) =>
  toestand(`<wet-besluit><wettekst>${body}</wettekst>${annexes}</wet-besluit>`);
