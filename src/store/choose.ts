import { parseCellarItem } from '../model/celex.js';
import { isCelex, isOfficial, parseVersionQuery, versionOfId } from '../model/set-id.js';
import type { Choice, Holdings, Wish } from './choice.js';
import { chooseDutch } from './choose-dutch.js';
import { chooseEuropean, readCelexId } from './choose-european.js';
import { chooseModel } from './choose-model.js';
import { notHeld, pinnedLocally, validLocally } from './local-version.js';

/** The version that a rule set id asks for. */
export async function choose(holdings: Holdings, id: string, wish: Wish): Promise<Choice> {
  const { catalogue, fetched } = holdings;
  const exact = catalogue.byId.get(id) ?? (id.endsWith('~1') ? catalogue.byId.get(id.slice(0, -2)) : undefined);
  if (exact) {
    const { work, index } = versionOfId(exact.sourceId);
    // The usual request: the IRI of a sound, whole text that is here.
    if (index !== undefined && isOfficial(work) && !exact.header.partial && !exact.fault)
      return { entry: exact, status: 'pinned' };
    // A mark such as `~2` names a file, and no repository has a say in that.
    if (id !== exact.sourceId || !(isOfficial(work) || isCelex(work))) {
      const undated = isOfficial(work) ? 'unconfirmed' : isCelex(work) ? 'as-adopted' : 'unversioned';
      const hasVersions = index === undefined && exact.header.partial && (catalogue.byWork.get(id)?.length ?? 0) > 1;
      if (!hasVersions) return { entry: exact, status: index === undefined ? undated : 'pinned' };
    }
  }

  const model = /^D(?:MN|SO)/.test(id) ? await chooseModel(holdings, id, wish) : undefined;
  if (model) return model;
  const item = parseCellarItem(id);
  if (item) {
    const own = `CFMX4${item.cellarId}_DOC_${item.number}`;
    const entry = (await fetched.cached(own)) ?? (await fetched.download({ id: own }));
    if (!entry) throw notHeld(catalogue, id, id);
    return { entry, status: 'pinned' };
  }
  const celex = readCelexId(id);
  if (celex) return chooseEuropean(holdings, id, celex, wish);
  const query = parseVersionQuery(id);
  if (isOfficial(query.work)) return chooseDutch(holdings, id, query, wish);

  const { work, index, date = holdings.today() } = query;
  const undated = query.date === undefined ? catalogue.byId.get(work) : undefined;
  const entry =
    index === undefined ? (validLocally(catalogue, work, { date }) ?? undated) : pinnedLocally(catalogue, query);
  if (!entry) throw notHeld(catalogue, id, work, index === undefined ? date : undefined);
  return { entry, status: index === undefined ? 'unconfirmed' : 'pinned' };
}
