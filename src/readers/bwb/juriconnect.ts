import { isIsoDate } from '../../model/dates.js';
import type { SetHeader } from '../../model/rule-set.js';
import { versionOfId } from '../../model/set-id.js';
import { decodeChunks } from '../decode.js';
import { detach } from '../strings.js';
import type { XmlElement } from '../xml/element.js';

const DATE_KEY = /&[zg]=/;

/** `artikel=20&lid=1` for the `jci` tag of that paragraph. */
export function ownLocation(name: string, { verwijzing }: XmlElement['attributes']): string | undefined {
  if (name !== 'jci' || !verwijzing?.startsWith('jci1.3:c:')) return undefined;
  const start = verwijzing.indexOf('&') + 1;
  const end = verwijzing.search(DATE_KEY);
  return (start > 0 && verwijzing.slice(start, end < 0 ? undefined : end)) || undefined;
}

const LONGEST_STRING = 1024;
const VIEWED = new RegExp(`jci1\\.3:c:(BWB\\w+)&[^"'<>]{0,${LONGEST_STRING}}?\\bz=([\\d-]{10})`, 'g');

/** The header with the viewing date, which only the law's own Juriconnect strings hold. */
export function withViewingDate(header: SetHeader, bytes: Buffer, whole: boolean): SetHeader | undefined {
  if (!header.validFrom) return header;
  const { work } = versionOfId(header.id);
  let text = '';
  for (const chunk of decodeChunks(bytes, whole)) {
    text = text.slice(-LONGEST_STRING) + chunk;
    VIEWED.lastIndex = 0;
    for (let found = VIEWED.exec(text); found; found = VIEWED.exec(text)) {
      const [, law, date = ''] = found;
      if (law === work) return isIsoDate(date) ? { ...header, seenFrom: detach(date) } : header;
    }
  }
  return whole ? header : undefined;
}
