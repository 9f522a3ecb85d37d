import type { JSX } from 'preact';
import { CprmvError } from '../../model/errors.js';
import type { Rule } from '../../model/rule.js';
import type { LocatedRule } from '../../service/rules.js';
import { Refusal } from '../error.js';
import { Copyable, KeepLanguage, Notice, Table, Values } from '../parts.js';
import type { View } from '../view.js';
import { placeTitle, ruleName } from './frame.js';

const FORMATS = { 'cprmv-json': 'JSON', 'json-ld': 'JSON-LD', turtle: 'Turtle', xml: 'RDF/XML', nquads: 'N-Quads' };
const MATCHES_SHOWN = 200;

export function Citation({ view, found }: { view: View; found: LocatedRule }): JSX.Element {
  const { say, link } = view;
  const { set, address, entry } = found;
  const { validFrom, id } = set.header;
  const citation =
    placeTitle(found) + (validFrom ? ` (${say('versie van', 'version of')} ${view.date(validFrom)})` : '');
  const language = set.header.language;
  return (
    <section class="panel cite">
      <h2>{say('Citeren', 'Cite')}</h2>
      <dl>
        <Copyable view={view} label={say('Citaat', 'Citation')} text={citation} />
        <Copyable view={view} label={say('Vast adres', 'Permanent address')} text={address} />
      </dl>
      <p class="formats">
        {Object.entries(FORMATS).map(([format, name]) => (
          <a href={link(address, { format, language })}>{name}</a>
        ))}
        {entry.sources.length > 0 && (
          <a href={link(`/raw/${encodeURIComponent(id)}`, { language })}>{say('Bronbestand', 'Source file')}</a>
        )}
      </p>
    </section>
  );
}

export type Matches = Map<Rule, Record<string, unknown>> | CprmvError | undefined;

export function Unformat({
  view,
  found,
  pattern,
  matches,
}: {
  view: View;
  found: LocatedRule;
  pattern: string | undefined;
  matches: Matches;
}): JSX.Element {
  const { say, link } = view;
  const asJson = link(found.address, {
    unformat: pattern,
    unformat_scope: 'all',
    format: 'cprmv-json',
    language: found.set.header.language,
  });
  return (
    <section class="panel" id="unformat">
      <h2>{say('Waarden uit de tekst halen', 'Take values from the text')}</h2>
      <form class="row" action={`${link(found.address)}#unformat`}>
        <input type="hidden" name="format" value="html" />
        <KeepLanguage view={view} />
        <label class="grow">
          {say('unformat-patroon', 'unformat pattern')}
          <input name="unformat" value={pattern} placeholder="€ {norm:bedrag}" required spellcheck={false} />
        </label>
        <button>{say('Proberen', 'Try')}</button>
      </form>
      {matches instanceof CprmvError && <Refusal error={matches} />}
      {matches instanceof Map && matches.size === 0 && (
        <Notice>{say('Het patroon past nergens.', 'The pattern matches nowhere.')}</Notice>
      )}
      {matches instanceof Map && matches.size > 0 && (
        <>
          <Table label={say('Waarden', 'Values')} heads={[say('Regel', 'Rule'), say('Waarden', 'Values')]}>
            {[...matches].slice(0, MATCHES_SHOWN).map(([rule, values]) => (
              <tr>
                <td>{ruleName({ set: found.set, rule })}</td>
                <td>
                  <Values values={values} />
                </td>
              </tr>
            ))}
          </Table>
          <p>
            <a href={asJson}>{say(`Alle ${matches.size} als JSON`, `All ${matches.size} as JSON`)}</a>
          </p>
        </>
      )}
    </section>
  );
}
