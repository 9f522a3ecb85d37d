import { basename } from 'node:path';
import { CprmvError } from '../model/errors.js';
import type { VocabularyVersion } from '../model/vocabulary.js';
import type { ReadContext } from '../readers/reader.js';
import { describeDmn } from '../service/describe-dmn.js';
import { preserveDmn } from '../service/preserve-dmn.js';
import { formatNamed, RDF_FORMATS } from '../writers/formats.js';
import { inFile, readArgument } from './options.js';

export interface DmnOptions {
  service?: string;
  organisation?: string;
  decision?: string;
  preserveDmn?: boolean;
  format?: string;
  cprmvVersion?: VocabularyVersion;
}

/** The conversions that write a service description; nothing if neither is asked for. */
export async function convertDmn(
  [path = '', ...more]: string[],
  options: DmnOptions,
  context: ReadContext,
): Promise<Buffer | undefined> {
  const { service, organisation, decision, cprmvVersion: version } = options;
  if (service === undefined && (organisation ?? decision) !== undefined)
    throw new CprmvError('INVALID_SETTING', '--organisation and --decision need --service.');
  if (service === undefined && !options.preserveDmn) return undefined;
  if (more.length > 0) throw new CprmvError('INVALID_SETTING', '--service and --preserve-dmn take one file.');
  const format = formatNamed(options.format ?? 'turtle', RDF_FORMATS);
  const file = await readArgument(path, context.limits);
  if (service === undefined) {
    if (format.mediaType !== 'text/turtle' || version)
      throw new CprmvError('INVALID_SETTING', '--preserve-dmn writes Turtle, in the terms of the file itself.');
    return preserveDmn(file, context).catch(inFile(path));
  }
  const request = { service, organisation, decisionKey: decision, fileName: basename(path), version };
  const { decisionKey, skippedConstants, otherCandidates, description } = await describeDmn(
    file.bytes,
    request,
    context.limits,
  ).catch(inFile(path));
  const others = otherCandidates.length > 0 ? `; other candidates: ${otherCandidates.join(', ')}` : '';
  console.error(
    `Primary decision: ${decisionKey ?? 'none'} (skipped ${skippedConstants.length} p_* constants${others})`,
  );
  return format.write(description);
}
