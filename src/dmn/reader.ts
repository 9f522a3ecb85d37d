import { basename } from 'node:path';
import { setAddress } from '../model/address.js';
import { iri, literal, property } from '../model/description.js';
import { SourceError } from '../model/errors.js';
import { buildRuleSet, type SetHeader } from '../model/rule-set.js';
import { CPRMV, DCT, METHODS, PROV, TERM } from '../model/terms.js';
import type { Reader } from '../readers/reader.js';
import { detach } from '../readers/strings.js';
import type { Definitions } from './model.js';
import { primaryDecision } from './primary.js';
import { readDmn } from './read.js';
import { ruleOf } from './rule-tree.js';

/** Whether a text that starts at a `definitions` element is DMN, as BPMN has a root of that name too. */
export function isDmnRoot(text: string): boolean {
  const [tag = '', prefix] = /^<(?:([\w.-]+):)?definitions\s[^>]*/.exec(text) ?? [];
  const namespace = new RegExp(`\\sxmlns${prefix ? `:${prefix}` : ''}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1];
  return /\bdmn\b/i.test(namespace ?? '');
}

function headerOf(definitions: Definitions, file: string): SetHeader {
  const id = detach(primaryDecision(definitions).key ?? basename(file).replace(/\.\w+$/, ''));
  const decisionKeys = definitions.decisions.flatMap((one) => (one.id ? [detach(one.id)] : []));
  return {
    id,
    title: detach(definitions.name || id),
    method: 'dmn13',
    decisionKeys,
    namespace: definitions.namespace && detach(definitions.namespace),
  };
}

/** A DMN file as a rule set, under the key of its primary decision. */
export const dmnReader: Reader = {
  mediaType: 'application/xml',
  async survey({ name, bytes }, whole, { limits }) {
    return whole ? { headers: [headerOf(await readDmn(bytes, limits), name)] } : undefined;
  },
  async read([file], id, header, { base, limits }) {
    const definitions = file && (await readDmn(file.bytes, limits));
    if (!definitions || headerOf(definitions, file.name).id !== id)
      throw new SourceError(`The file does not hold ${id}.`);
    const root = ruleOf(definitions.element, header.id, 'set');
    root.title = header.title;
    const statements = [
      property(TERM.type, iri(`${CPRMV}DecisionModel`)),
      property(`${DCT}identifier`, literal(header.id)),
      property(TERM.hasMethod, iri(`${METHODS}dmn13`)),
      property(`${PROV}wasDerivedFrom`, iri(setAddress(base, header.id).replace(`${base}/rules/`, `${base}/raw/`))),
    ];
    root.origin = { statements: [...(root.origin?.statements ?? []), ...statements] };
    return buildRuleSet(header, root);
  },
};
