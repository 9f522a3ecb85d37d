import { DEFAULT_LIMITS } from '../model/limits.js';
import { peek } from './decode.js';
import { child, children, words } from './xml/element.js';
import { parseXml } from './xml/parse.js';

/** The id of a law, then its titles and abbreviations, from the first bytes of its WTI file. */
export async function readWtiNames(head: Buffer): Promise<[id: string, ...names: string[]] | undefined> {
  if (!peek(head, 1024).includes('<wetstechnische-informatie')) return undefined;
  const root = await parseXml(head, {}, { maxDepth: DEFAULT_LIMITS.depth, whole: false });
  const about = child(root, 'algemene-informatie');
  const id = root?.attributes['bwb-id'];
  const names = ['afkorting', 'citeertitel', 'niet-officiele-titel'].flatMap((name) => [
    ...children(about, name),
    ...children(child(about, name === 'afkorting' ? 'afkortingen' : `${name}s`), name),
  ]);
  return id ? [id, ...names.map(words)] : undefined;
}
