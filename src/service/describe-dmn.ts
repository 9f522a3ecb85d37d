import { describeModel, type Publication } from '../dmn/describe.js';
import { primaryDecision } from '../dmn/primary.js';
import { readDmn } from '../dmn/read.js';
import type { Description } from '../model/description.js';
import type { Limits } from '../model/limits.js';
import { respell } from '../model/respell.js';
import { PREFIXES } from '../model/terms.js';
import { VOCABULARIES, type VocabularyVersion } from '../model/vocabulary.js';

export interface DescribeRequest extends Pick<Publication, 'service' | 'organisation'> {
  fileName?: string | undefined;
  /** Instead of the primary decision. */
  decisionKey?: string | undefined;
  /** 0.3.0 if absent, as all clients read that. */
  version?: VocabularyVersion | undefined;
}

export interface DescribedDmn {
  decisionKey: string | undefined;
  skippedConstants: string[];
  otherCandidates: string[];
  description: Description;
}

/** A DMN file as the statements that a service publishes about it. */
export async function describeDmn(
  source: Buffer | string,
  request: DescribeRequest,
  limits: Limits,
): Promise<DescribedDmn> {
  const definitions = await readDmn(source, limits);
  const { key, skippedConstants, otherCandidates } = primaryDecision(definitions);
  const { decisionKey = key, fileName = `${decisionKey ?? 'model'}.dmn`, version = '0.3.0' } = request;
  const vocabulary = VOCABULARIES[version];
  const roots = describeModel(definitions, { ...request, fileName, decisionKey, isDetailed: vocabulary.encloses });
  return {
    decisionKey,
    skippedConstants,
    otherCandidates: [...otherCandidates, ...(key ? [key] : [])].filter((one) => one !== decisionKey),
    description: respell({ roots, prefixes: PREFIXES }, vocabulary),
  };
}
