import { createPacer } from '../model/pace.js';
import { versionOfId } from '../model/set-id.js';
import type { ReadContext, SourceFile } from '../readers/reader.js';
import { listFiles } from '../sources/folders.js';
import { joinAnnexes } from './annexes.js';
import { nameDecisions, type DecisionKeys } from './decision-keys.js';
import { findingOf, refusalOf, type Entry, type Finding } from './entry.js';
import { checkFile, surveyBytes, surveyFile, type SurveyedFile } from './survey.js';

/** What the data folders hold. No rules are kept here. */
export interface Catalogue {
  files: readonly SurveyedFile[];
  /** In order of id. */
  byId: ReadonlyMap<string, Entry>;
  /** The versions of each law, without the later claims to an id. */
  byWork: ReadonlyMap<string, readonly Entry[]>;
  decisions: DecisionKeys;
  /** The files that cannot be read, by name. A fault that shows at loading is added. */
  problems: Map<string, Finding>;
  warnings: readonly Finding[];
}

/** So many bytes are read in full at the start, smallest files first. The faults of the rest show when they load. */
const CHECKED_BYTES = 4 * 1024 * 1024;

export async function scanFolders(
  folders: readonly string[],
  context: ReadContext,
  checkedBytes = CHECKED_BYTES,
): Promise<Catalogue> {
  const problems = new Map<string, Finding>();
  const files: SurveyedFile[] = [];
  const pacer = createPacer();
  for (const file of await listFiles(folders, (name, fault) => problems.set(name, findingOf(name, fault)))) {
    const found = await surveyFile(file, context);
    if (found) files.push(found);
    if (pacer.due()) await pacer.rest();
  }

  let budget = checkedBytes;
  for (const file of files.filter(({ checked, problem }) => !checked && !problem).sort((a, b) => a.size - b.size)) {
    // Opening a file costs about as much as parsing a few thousand bytes.
    budget -= file.size + 4096;
    if (budget >= 0 || file.suspect) await checkFile(file, context);
  }
  return assemble(files, problems);
}

/** The catalogue of files in memory. They are only surveyed, so a fault deep in one shows when it loads. */
export async function catalogueOf(files: readonly SourceFile[], context: ReadContext): Promise<Catalogue> {
  const surveyed: SurveyedFile[] = [];
  for (const file of files) {
    const found = await surveyBytes(file, context);
    if (!found) continue;
    if (found.suspect && !found.problem) await checkFile(found, context);
    surveyed.push(found);
  }
  return assemble(surveyed, new Map());
}

function assemble(files: readonly SurveyedFile[], problems: Map<string, Finding>): Catalogue {
  const warnings = files.flatMap(({ name, warnings = [] }) => warnings.map((one) => ({ file: name, ...one })));
  for (const { name, problem } of files) if (problem) problems.set(name, problem);
  const entries = nameEntries(files, (warning) => warnings.push(warning));
  const decisions = nameDecisions(entries, (warning) => warnings.push(warning));
  const byWork = new Map<string, Entry[]>();
  for (const entry of entries) {
    const { work } = versionOfId(entry.header.id);
    if (!byWork.get(work)?.push(entry)) byWork.set(work, [entry]);
  }
  entries.sort((a, b) => (a.header.id < b.header.id ? -1 : 1));
  return {
    files,
    byId: new Map(entries.map((entry) => [entry.header.id, entry])),
    byWork,
    decisions,
    problems,
    warnings,
  };
}

/** One entry for each claim to an id, but for norm records and annexes, which join across files. */
function claimsOf(files: readonly SurveyedFile[], warn: (warning: Finding) => void): Entry[] {
  const [texts, broken]: [Entry[], Entry[]] = [[], []];
  const partials = new Map<string, Entry>();
  for (const sources of joinAnnexes(files, warn)) {
    const [file] = sources;
    const problem = sources.find((one) => one.problem)?.problem;
    for (const header of file.headers) {
      const fault = problem && refusalOf(problem);
      const entry = { header, sourceId: header.id, sources: [...sources], reader: file.reader, fault };
      if (fault) broken.push(entry);
      else if (!header.partial || file.piece) texts.push(entry);
      else if (!partials.get(header.id)?.sources.push(file)) partials.set(header.id, entry);
    }
  }
  return [...texts, ...broken, ...partials.values()];
}

/** Gives every claim an id of its own: the second and later get `~2`, `~3`. */
function nameEntries(files: readonly SurveyedFile[], warn: (warning: Finding) => void): Entry[] {
  const claims = claimsOf(files, warn);
  const claimed = new Set(claims.map(({ sourceId }) => sourceId));
  // The bare id of a law means today's version, so a text without a date cannot keep it beside dated ones.
  const dated = new Set(
    claims.flatMap(({ header }) => {
      const { work, index } = versionOfId(header.id);
      return index === undefined || header.partial ? [] : [work];
    }),
  );
  const counts = new Map<string, number>();
  const named = new Map<string, Entry>();
  for (const entry of claims) {
    const { sourceId, sources, header, fault } = entry;
    const first = named.get(sourceId);
    if (first || dated.has(sourceId)) {
      if (fault) continue;
      let count = (counts.get(sourceId) ?? 1) + 1;
      while (claimed.has(`${sourceId}~${count}`)) count++;
      counts.set(sourceId, count);
      entry.header = { ...header, id: `${sourceId}~${count}` };
      const holder = first ? `${first.sources[0]?.name} also holds ${sourceId}` : `${sourceId} has dated versions`;
      const message = `${holder}, so this file's ${header.partial ? 'norm records are' : 'text is'} ${entry.header.id}.`;
      // Norm records beside their law's text are how things should be.
      if (!header.partial) warn({ file: sources[0]?.name ?? '', message });
    }
    named.set(entry.header.id, entry);
  }
  return [...named.values()];
}
