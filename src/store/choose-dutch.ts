import { CprmvError } from '../model/errors.js';
import { versionOfId, type VersionQuery } from '../model/set-id.js';
import { inOrderOfTime, versionOn, type Moment, type Version } from '../model/versions.js';
import { outageOf } from '../repository/repositories.js';
import type { Listed } from '../repository/version-lists.js';
import type { Choice, Holdings, Wish } from './choice.js';
import { chooseListed } from './choose-listed.js';
import type { Entry } from './entry.js';
import { notHeld, pinnedLocally, validLocally } from './local-version.js';

type Text = Omit<Choice, 'status'>;

/** A version of a BWB or CVDR law. */
export async function chooseDutch(holdings: Holdings, asked: string, query: VersionQuery, wish: Wish): Promise<Choice> {
  const { catalogue, lists } = holdings;
  const { work, index } = query;
  if (index !== undefined) {
    const id = work.startsWith('CVDR') ? `${work}_${index}` : query.date && `${work}_${query.date}_${index}`;
    if (!id)
      throw new CprmvError('INVALID_PATH', `An index needs the date of its version: ${work}_YYYY-MM-DD_${index}.`);
    const found = await textOf(holdings, id, (hasNorms) => lists(work, hasNorms));
    if (!found) throw notHeld(catalogue, asked, work);
    return { ...found, status: 'pinned' };
  }

  const moment = { date: query.date ?? holdings.today(), seenOn: wish.seenOn };
  const undated = query.date === undefined ? catalogue.byId.get(work) : undefined;
  const local = validLocally(catalogue, work, moment) ?? undated ?? catalogue.byId.get(asked);
  const listed = await lists(work, local !== undefined);
  const ownText = ({ id }: Version): Promise<Text | undefined> => textOf(holdings, id, () => Promise.resolve(listed));
  const isUndated = listed.list?.versions.some(({ validFrom, deleted }) => !validFrom && !deleted);
  const choice = isUndated
    ? await byOwnDates(listed.list?.versions ?? [], moment, ownText)
    : await chooseListed(holdings, { work, moment, listed, local, textOf: ownText });
  if (!choice) throw notHeld(catalogue, asked, work, moment.date);
  return choice;
}

/** From the data folders, the disk cache or the repository, and failing those from norm records. */
async function textOf(
  holdings: Holdings,
  id: string,
  listOf: (hasNorms: boolean) => Promise<Listed>,
): Promise<Text | undefined> {
  const { catalogue, fetched } = holdings;
  const local = pinnedLocally(catalogue, versionOfId(id));
  const entry = local && !local.header.partial && !local.fault ? local : await fetched.cached(id);
  if (entry) return { entry };

  const { list, outage } = await listOf(local !== undefined);
  if (local && outage) return { entry: local, outage };
  const listed = list?.versions.find((one) => one.id === id);
  if (listed?.deleted && !local) throw new CprmvError('VERSION_NOT_FOUND', `The repository has deleted ${id}.`);
  const found: Entry | CprmvError | undefined = await fetched.download(listed ?? { id }).catch(outageOf);
  if (found && !(found instanceof Error)) return { entry: found };
  if (local) return { entry: local, outage: found };
  if (found ?? outage) throw (found ?? outage) as CprmvError;
  if (listed && !holdings.isOffline) {
    throw new CprmvError('UPSTREAM_FAILED', `The repository lists ${id}, but does not serve its text.`);
  }
  return undefined;
}

const VERSIONS_READ = 100;

/** For a list without dates: each file holds its own, though not an end that was set after it was fetched. */
async function byOwnDates(
  versions: readonly Version[],
  { date }: Moment,
  ownText: (version: Version) => Promise<Text | undefined>,
): Promise<Choice> {
  const live = versions.filter(({ deleted }) => !deleted);
  const newestFirst = inOrderOfTime(live.map(({ id }) => ({ id }))).reverse();
  for (const version of newestFirst.slice(0, VERSIONS_READ)) {
    const found = await ownText(version);
    if (!found) throw new CprmvError('VERSION_NOT_FOUND', `${version.id} may be valid on ${date}, but is not here.`);
    if (versionOn([found.entry.header], { date })) return { ...found, status: 'unconfirmed' };
    if ((found.entry.header.validFrom ?? '~') <= date) break;
  }
  const { work } = versionOfId(versions[0]?.id ?? '');
  throw new CprmvError('VERSION_NOT_FOUND', `No version of ${work} is found to be valid on ${date}.`);
}
