import { leadingDate } from '../../model/dates.js';
import { literal, property } from '../../model/description.js';
import { SourceError } from '../../model/errors.js';
import { bwbSetId } from '../../model/set-id.js';
import { repositoryFile, TOOI } from '../set-statements.js';
import { detach } from '../strings.js';
import type { XmlHeader } from '../xml/dialect.js';
import { child, take, words, type XmlElement } from '../xml/element.js';

/** A `toestand` names its version; the export of 2012 starts at `wetgeving` and has no date. */
export function bwbHeader(root: XmlElement): XmlHeader {
  const law = root.name === 'wetgeving' ? root : child(root, 'wetgeving');
  const work = detach((root.attributes['bwb-id'] ?? law?.attributes['bwb-id'] ?? '').trim().toUpperCase());
  if (!/^BWB\w+$/.test(work)) throw new SourceError(`<${root.name}> has no bwb-id such as BWBR0015703.`);

  const given = root.attributes.inwerkingtreding?.trim();
  const [, fixedDate, index = '0'] =
    /\/(\d{4}-\d\d-\d\d)\/(\d{1,9})\/?$/.exec(root.attributes['bwb-ng-vast-deel'] ?? '') ?? [];
  const date = leadingDate(given || fixedDate);
  if (given && !date) throw new SourceError(`inwerkingtreding="${given}" is not a date of the form YYYY-MM-DD.`);
  const validFrom = date && detach(date);

  const title = words(take(law, 'citeertitel')) || words(child(law, 'intitule'));
  const header = {
    id: validFrom ? bwbSetId(work, validFrom, Number(index)) : work,
    title: title ? detach(title) : undefined,
    validFrom,
    method: 'bwb',
  };
  const more = [property(`${TOOI}/thes/bwbid`, literal(work))];
  if (validFrom) more.push(property(`${TOOI}/thes/bwbinwerkingtreding`, literal(validFrom)));
  return {
    header,
    language: law?.language ?? 'nl',
    publication: { service: `${TOOI}/id/upl/bwb/${work}`, source: validFrom && repositoryFile(header.id), more },
  };
}
