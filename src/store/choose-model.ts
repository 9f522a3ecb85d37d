import { CprmvError } from '../model/errors.js';
import { catalogueOf } from './catalogue.js';
import type { Choice, Holdings, Wish } from './choice.js';
import { findingLine } from './entry.js';

// The Python API wants a date and an index after each, and does not use them.
const VERSION = '(?:_(?:now|na|[\\d-]{8,10}))?(?:_(?:latest|\\d+))?$';
const DEPLOYED = new RegExp(`^DMN1\\.3_([\\da-z-]+)R([\\da-z-]+)${VERSION}`);
const DSO = new RegExp(`^DSO_(\\d+)${VERSION}`);

/** A model that Operaton or the DSO holds; nothing for another kind of id. */
export async function chooseModel(
  { modelSources, context }: Holdings,
  id: string,
  { apiKey }: Wish,
): Promise<Choice | undefined> {
  const [[, deployment, resource = ''] = [], [, number] = []] = [
    DEPLOYED.exec(id) ?? undefined,
    DSO.exec(id) ?? undefined,
  ];
  if (!deployment && !number) return undefined;
  const bytes = await (deployment
    ? modelSources?.deployed(deployment, resource)
    : modelSources?.dso(number ?? '', apiKey));
  const { byId, problems } = await catalogueOf(bytes ? [{ name: `${id}.dmn`, bytes }] : [], context);
  const [[problem], [found]] = [problems.values(), byId.values()];
  if (problem) throw new CprmvError('UPSTREAM_FAILED', `The model that came is damaged. ${findingLine(problem)}`);
  // A deployment may hold other files, which are not public.
  if (!found?.header.decisionKeys) {
    const where = deployment ? 'the Operaton of OPERATON_BASE_URL' : 'the DSO, which is not asked with --offline';
    throw new CprmvError('RULE_SET_NOT_FOUND', `There is no decision model "${id}" in ${where}.`);
  }
  return {
    entry: { ...found, header: { ...found.header, id }, isPrivate: !deployment },
    status: deployment ? 'pinned' : 'unversioned',
  };
}
