import { dateOf, decoded, invalidReference, type Reference, type Step } from './reference.js';

/** The location keys, each with the word that starts the label of its rule. */
export const JURICONNECT_KEYS: ReadonlyMap<string, string> = new Map([
  ...[
    'aanwijzing',
    'afdeling',
    'artikel',
    'bijlage',
    'boek',
    'deel',
    'hoofdstuk',
    'inhoudsopgave',
    'paragraaf',
    'titeldeel',
    'verdragsonderdeel',
  ].map((key) => [key, key.charAt(0).toUpperCase() + key.slice(1)] as const),
  ['sub-paragraaf', 'Paragraaf'],
  ['o', 'onderdeel'],
  ...['enig', 'lid', 'nummer', 'taal', 'volzin'].map((key) => [key, key] as const),
]);

const FORM =
  /^(?:jci)?1\.(?:0|1|3|31|3\.1):(?:[cv]:)?(BWB[RVW]\d{7}|CVDR\d+(?:_\d+)?)(&.*?)?(?:\/(\d{4}-\d\d-\d\d))?$/is;
const SETTINGS = new Set(['g', 'z', 's', 'e', 'taal', 'citeertitel']);
// They name the law as a whole, or a sentence, which is no rule of its own.
const WITHOUT_RULE = new Set(['wetgeving', 'inhoudsopgave', 'volzin']);

/** Reads `jci1.3:c:BWBR0015703&artikel=20&lid=1&g=2026-01-01`, and the forms of 1.0 and 1.3.1. */
export function parseJuriconnect(text: string): Reference | undefined {
  const [, set, pairs = '', dateAfter] = FORM.exec(text.replaceAll('&amp;', '&')) ?? [];
  if (!set) return undefined;
  const settings = new Map<string, string>();
  const steps: Step[] = [];
  for (const pair of pairs.split('&').filter(Boolean)) {
    const [name = '', ...values] = pair.split('=');
    const [key, value] = [
      name
        .trim()
        .toLowerCase()
        .replace(/^onderdeel$/, 'o'),
      decoded(values.join('=')).trim(),
    ];
    if (SETTINGS.has(key)) {
      if (value !== (settings.get(key) ?? value)) throw invalidReference(`The key "${key}" has two values.`);
      settings.set(key, value);
    } else if (!WITHOUT_RULE.has(key)) {
      // To pass over either would give another rule than the one that was meant.
      if (!JURICONNECT_KEYS.has(key)) throw invalidReference(`Juriconnect has no key "${name}".`);
      if (!value && key !== 'enig' && key !== 'bijlage') throw invalidReference(`The key "${key}" has no value.`);
      steps.push({ key, value });
    }
  }
  const seenOn = dateOf(settings.get('z'));
  const date = dateOf(settings.get('g')) ?? seenOn ?? dateOf(dateAfter);
  if (!date && (settings.get('s') || settings.get('e'))) {
    throw invalidReference('The keys "s" and "e" name a period, which can have many versions. Give one date as "g".');
  }
  const juriconnect = steps.map(({ key, value }) => `${key}=${value}`).join('&');
  return { set: set.toUpperCase(), steps, date, seenOn, language: settings.get('taal')?.toLowerCase(), juriconnect };
}
