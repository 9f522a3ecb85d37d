import { hash } from 'node:crypto';
import { Type } from 'typebox';
import { grouped } from '../../governance/links.js';
import { normsOn, type Norm } from '../../governance/norms.js';
import { dateInAmsterdam, isIsoDate } from '../../model/dates.js';
import { CprmvError } from '../../model/errors.js';
import { CPRMV, TERM } from '../../model/terms.js';
import { VOCABULARIES, VOCABULARY_VERSIONS } from '../../model/vocabulary.js';
import type { Governance } from '../../service/governance.js';
import { envelope, type Answer } from '../answer.js';
import { secondsLeftInHour } from '../headers.js';
import type { Routes } from '../route.js';
import { enveloped, oneOf, optionalText, problems } from '../schemas.js';
import { ENDPOINT } from './catalogue-schemas.js';

/** 0.3.2 exists only as a namespace of norm records. */
const NAMESPACES = new Map<string, string>([
  ...VOCABULARY_VERSIONS.map(
    (version) => [version, VOCABULARIES[version].term(`${CPRMV}id`).slice(0, -'id'.length)] as const,
  ),
  ['0.3.2', 'https://cprmv.open-regels.nl/0.3.2/'],
]);

function rowOf(one: Norm, namespace: string): object {
  const head = ({ id, definition }: Norm['parts'][number]): object => ({
    [TERM.type]: `${namespace}Rule`,
    [`${namespace}id`]: id,
    [`${namespace}definition`]: definition,
  });
  const { parts, situatie, norm, per, others } = one;
  return {
    ...head(one),
    [`${namespace}contains`]:
      parts.length > 0 ? Object.fromEntries(parts.map((part) => [part.id, head(part)])) : undefined,
    situatie,
    norm,
    per,
    rulesetid: one.rulesetId,
    applicable_date: one.date,
    rulesetid_index: one.index,
    rule_id_path: one.path,
    rule_id_path_key: one.key,
    other_values: others.length > 0 ? others : undefined,
  };
}

function answer({ datasetVersions }: Governance, norms: Norm[], version: string, more: object, seconds = 3600): Answer {
  const bySet = [...grouped(norms, ({ rulesetId }) => [rulesetId])];
  const published = bySet.flatMap(([id]) => datasetVersions.get(id) ?? []).map((one) => Date.parse(one.published_at));
  const data = {
    total: norms.length,
    dataset_versions: Object.fromEntries(bySet.map(([id]) => [id, datasetVersions.get(id)])),
    cprmv_version: version,
    ...more,
    aggregations: { norms_per_rulesetid: Object.fromEntries(bySet.map(([id, own]) => [id, own.length])) },
    rules: norms.map((one) => rowOf(one, NAMESPACES.get(version) ?? '')),
  };
  if (norms.length === 0 || !bySet.every(([id]) => datasetVersions.has(id))) return { ...envelope(data), etag: false };
  const modified = new Date(Math.max(0, ...published.filter(Number.isFinite))).toUTCString();
  const headers = { 'cache-control': `public, max-age=${seconds}`, 'last-modified': modified };
  return { ...envelope(data), headers, etag: `"${hash('sha1', JSON.stringify(data)).slice(0, 8)}"` };
}

function checkedDate(name: string, date: string | undefined): string | undefined {
  if (date === undefined || isIsoDate(date)) return date;
  throw new CprmvError('INVALID_PARAM', `${name} must be a date of the form YYYY-MM-DD, not "${date}".`);
}

const PARAMETERS = {
  rulesetid: optionalText('Only this rule set.', { pattern: '^[A-Za-z0-9_-]+$' }),
  cprmv_version: oneOf(
    'The namespace of the keys: 0.3.0 in /v1 and 0.4.1 in /v2 if absent.',
    [...NAMESPACES.keys()].sort(),
  ),
  ...ENDPOINT,
};

const free = { additionalProperties: true };
const NORMS = Type.Object({
  total: Type.Integer(),
  dataset_versions: Type.Object({}, free),
  cprmv_version: Type.String(),
  valid_on: Type.Optional(Type.String()),
  aggregations: Type.Object({ norms_per_rulesetid: Type.Object({}, free) }),
  rules: Type.Array(
    Type.Object({ rulesetid: Type.String(), rule_id_path: Type.String(), norm: Type.Optional(Type.String()) }, free),
  ),
});
const common = { tags: ['catalogue'], response: { 200: enveloped(NORMS), ...problems(400, 422) } };

const inSet = ({ norms }: Governance, id: string | undefined): Norm[] =>
  norms.filter(({ rulesetId }) => !id || rulesetId === id);

export const normRoutes: Routes = (router, { governance, now }) => {
  router.get(
    '/v1/norms',
    {
      ...common,
      operationId: 'listNorms',
      summary: 'The published norms of all periods',
      querystring: Type.Object({
        applicable_date: optionalText('Only the period that starts on this very date.'),
        ...PARAMETERS,
      }),
    },
    async ({ query }) => {
      const date = checkedDate('applicable_date', query.applicable_date);
      const all = await governance();
      const norms = inSet(all, query.rulesetid).filter(({ path }) => !date || path.includes(`_${date}_`));
      return answer(all, norms, query.cprmv_version ?? '0.3.0', {});
    },
  );

  router.get(
    '/v2/norms',
    {
      ...common,
      operationId: 'listNormsOnDate',
      summary: 'The published norms that hold on a date',
      querystring: Type.Object({ valid_on: optionalText('Today in Amsterdam if absent.'), ...PARAMETERS }),
    },
    async ({ query }) => {
      if ('applicable_date' in query)
        throw new CprmvError('INVALID_PARAM', '/v2/norms takes valid_on, and not applicable_date.');
      const asked = now();
      const date = checkedDate('valid_on', query.valid_on) ?? dateInAmsterdam(asked);
      const all = await governance();
      const seconds =
        query.valid_on || dateInAmsterdam(new Date(asked.getTime() + 3600_000)) === date
          ? undefined
          : secondsLeftInHour(asked);
      return answer(
        all,
        normsOn(inSet(all, query.rulesetid), date),
        query.cprmv_version ?? '0.4.1',
        { valid_on: date },
        seconds,
      );
    },
  );
};
