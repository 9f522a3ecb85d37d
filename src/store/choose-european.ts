import { consolidatedWork, euLanguage, splitLanguage, type Language } from '../model/celex.js';
import { CprmvError } from '../model/errors.js';
import { isCelex, parseVersionQuery, versionOfId } from '../model/set-id.js';
import type { Version } from '../model/versions.js';
import type { Choice, Holdings, Wish } from './choice.js';
import { chooseListed } from './choose-listed.js';
import type { Entry } from './entry.js';
import { notHeld, validLocally } from './local-version.js';

export interface CelexQuery {
  work: string;
  /** The one text that the id names, if it does. */
  text?: string | undefined;
  date?: string | undefined;
  language: Language | undefined;
}

/** Reads `32016R0679`, `02016R0679-20160504`, `02016R0679` and `32016R0679_{date}_latest`, each also with `.ENG`. */
export function readCelexId(asked: string): CelexQuery | undefined {
  const [id, language] = splitLanguage(asked);
  const own = versionOfId(id);
  if (isCelex(own.work) && !id.includes('_')) {
    const isSeries = own.date === undefined && id.startsWith('0');
    return { work: own.work.toUpperCase(), text: isSeries ? undefined : id.toUpperCase(), language };
  }
  const { work, date } = parseVersionQuery(id);
  return isCelex(work) ? { work, date, language } : undefined;
}

/** An EU act as it was adopted, or its consolidation for a date. */
export async function chooseEuropean(
  holdings: Holdings,
  asked: string,
  query: CelexQuery,
  wish: Wish,
): Promise<Choice> {
  const { catalogue } = holdings;
  const language = query.language ?? euLanguage(wish.language ?? '');
  if (query.text) {
    const entry = await textOf(holdings, { id: query.text }, language, query.language !== undefined);
    if (entry) return { entry, status: query.text.startsWith('0') ? 'pinned' : 'as-adopted' };
    if (holdings.isOffline) throw notHeld(catalogue, asked, query.work);
    throw new CprmvError(
      'RULE_SET_NOT_FOUND',
      `CELLAR serves no Formex of ${query.text} in ${language?.code ?? 'NLD'}.`,
    );
  }

  const work = consolidatedWork(query.work);
  const moment = { date: query.date ?? holdings.today() };
  const held = validLocally(catalogue, work, moment) ?? validLocally(catalogue, query.work, moment);
  const local = held && (inLanguage(holdings, held.sourceId, language) ?? held);
  const listed = await holdings.lists(work, local !== undefined);
  const ownText = async (version: Version): Promise<{ entry: Entry } | undefined> => {
    const entry = await textOf(holdings, version, language, true);
    return entry && { entry };
  };
  const choice = await chooseListed(holdings, { work, moment, listed, local, textOf: ownText });
  if (choice) return choice.entry.sourceId.startsWith('0') ? choice : { ...choice, status: 'as-adopted' };
  const adopted = query.work.startsWith('0') ? '' : ` The act as it was adopted is ${query.work}.`;
  throw new CprmvError('VERSION_NOT_FOUND', `No consolidation of ${query.work} is known for ${moment.date}.${adopted}`);
}

/** Files with one act in several languages claim one id. */
function inLanguage({ catalogue }: Holdings, id: string, language: Language | undefined): Entry | undefined {
  for (let count = 1; ; count++) {
    const entry = catalogue.byId.get(count === 1 ? id : `${id}~${count}`);
    if (!entry || !language || (entry.header.language ?? language.tag) === language.tag) return entry;
  }
}

async function textOf(
  holdings: Holdings,
  version: Version,
  language: Language | undefined,
  isStrict: boolean,
): Promise<Entry | undefined> {
  const { catalogue, fetched } = holdings;
  const local = inLanguage(holdings, version.id, language);
  if (local) return local;
  // The bare id is Dutch, unless a local file has it.
  const other = catalogue.byId.get(version.id);
  const id = language && (other || language.tag !== 'nl') ? `${version.id}.${language.code}` : version.id;
  // The text in another language lets the caller say which languages there are.
  return (await fetched.cached(id)) ?? (await fetched.download({ ...version, id })) ?? (isStrict ? undefined : other);
}
