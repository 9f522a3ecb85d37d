import { encodeSegment } from '../model/address.js';
import { CPRMV, CPSV, DCT, SCHEMA, TERM } from '../model/terms.js';
import { anyRonl, compare, RONL, type Facts } from './facts.js';

/** From the least to the most assuring. */
export const VALIDATION_STATUSES = ['not-validated', 'in-review', 'validated'] as const;

export interface DmnVariable {
  identifier: string;
  title: string;
  type: string;
  description?: string | undefined;
  testValue?: string | number | boolean | null | undefined;
}

type Optional<Name extends string> = { [Key in Name]?: string | undefined };

type Validation = Optional<'validationStatus' | 'validatedBy' | 'validatedByName' | 'validatedAt' | 'validationNote'>;

export interface DmnModel
  extends
    Validation,
    Optional<'description' | 'deploymentId' | 'deployedAt' | 'implementedBy' | 'lastTested' | 'testStatus'>,
    Optional<'service' | 'serviceTitle' | 'organization' | 'organizationName' | 'logoUrl'> {
  id: string;
  identifier: string;
  title: string;
  inputs: DmnVariable[];
  outputs: DmnVariable[];
  vendorCount: number;
  xmlUrl: string;
}

/** A model with the resources behind its variables, which links between models are made from. */
export interface Described {
  model: DmnModel;
  variables: { uri: string; side: 'inputs' | 'outputs'; variable: DmnVariable }[];
}

const AUTHORITY = 'http://data.europa.eu/m8g/hasCompetentAuthority';

function identifiersOf(facts: Facts, id: string): string[] {
  const own = facts.values(id, `${DCT}identifier`);
  const values = own.length > 0 ? own : facts.values(id, TERM.id);
  return [...new Set(values.map((one) => (typeof one === 'string' ? one : one.value)))];
}

/** Each model once, under the first identifier that it is given; and apart from those, under its other identifiers. */
export function describeModels(
  facts: Facts,
  isFile: (id: string) => boolean,
): { listed: Described[]; others: Described[] } {
  const all = facts
    .ofType(`${CPRMV}DecisionModel`)
    .map((id) => identifiersOf(facts, id).map((identifier) => describe(facts, id, identifier)));
  const inOrder = (models: Described[]): Described[] =>
    models.sort(
      ({ model: a }, { model: b }) =>
        compare(a.identifier, b.identifier) || Number(isFile(a.id)) - Number(isFile(b.id)) || compare(a.id, b.id),
    );
  return {
    listed: inOrder(all.flatMap((views) => views.slice(0, 1))),
    others: inOrder(all.flatMap((views) => views.slice(1))),
  };
}

function describe(all: Facts, id: string, identifier: string): Described {
  // A file that gives the IRI only other identifiers describes other content, and its status is not this one's.
  const facts = all.from((file) => {
    const given = identifiersOf(
      all.from((one) => one === file),
      id,
    );
    return given.length === 0 || given.includes(identifier);
  });
  const [service] = [
    ...facts.links(id, ...anyRonl('implements'), `${CPSV}implements`, TERM.isOutputOf),
    ...facts.pointingAt(id, ...anyRonl('hasDecisionModel')),
  ].filter((one) => !/\.overheid\.nl\/(?:jci|BWB|CVDR)/.test(one));
  const [organization] = [...facts.links(service, AUTHORITY), ...all.links(service, AUTHORITY)];
  const variables = [...variablesOf(facts, id, 'inputs'), ...variablesOf(facts, id, 'outputs')];
  const distinct = (side: string): DmnVariable[] => {
    const own = variables.filter((one) => one.side === side).map(({ variable }) => variable);
    return own.filter((one, at) => one.identifier !== own[at - 1]?.identifier);
  };
  const text = (name: string): string | undefined => facts.text(id, ...anyRonl(name).reverse());
  const model: DmnModel = {
    id,
    identifier,
    title: facts.text(id, TERM.title) ?? identifier,
    description: facts.text(id, `${DCT}description`),
    deploymentId: text('deploymentId'),
    deployedAt: text('deployedAt'),
    implementedBy: text('implementedBy'),
    lastTested: text('lastTested'),
    testStatus: text('testStatus'),
    service,
    serviceTitle: facts.text(service, TERM.title) ?? all.text(service, TERM.title),
    organization,
    organizationName: all.nameOf(organization),
    logoUrl: all.logoOf(organization),
    ...validationOf(facts, all, id),
    inputs: distinct('inputs'),
    outputs: distinct('outputs'),
    vendorCount: all
      .pointingAt(id, `${RONL}basedOn`)
      .filter((one) => all.links(one, TERM.type).includes(`${RONL}VendorService`)).length,
    xmlUrl: `/v1/dmns/${encodeSegment(identifier)}/xml`,
  };
  return { model, variables };
}

/** Of statuses that disagree the least assuring counts, with who, when and why from the same file if it says so. */
function validationOf(facts: Facts, all: Facts, id: string): Validation {
  const rank = (status: string): number => VALIDATION_STATUSES.findIndex((one) => one === status);
  const claims = facts
    .about(id)
    .filter(({ predicate }) => anyRonl('validationStatus').includes(predicate))
    .map(({ object, file }) => ({ status: typeof object === 'string' ? object : object.value, file }));
  const [claim] = claims.sort((a, b) => rank(a.status) - rank(b.status));
  const own = facts.from(
    (file) =>
      facts.about(id).some((one) => one.file === file) &&
      !claims.some((one) => one.file === file && file !== claim?.file),
  );
  const validatedBy = own.text(id, ...anyRonl('validatedBy'));
  return {
    validationStatus: claim?.status,
    validatedBy,
    validatedByName: all.nameOf(validatedBy),
    validatedAt: own.text(id, ...anyRonl('validatedAt')),
    validationNote: own.text(id, ...anyRonl('validationNote')),
  };
}

function variablesOf(facts: Facts, id: string, side: 'inputs' | 'outputs'): Described['variables'] {
  return facts
    .pointingAt(id, `${CPSV}${side === 'inputs' ? 'isRequiredBy' : 'produces'}`)
    .flatMap((uri) => {
      // Exports number their variables, so two files can give one IRI to different ones.
      const files = new Set(
        facts
          .about(uri)
          .filter(({ predicate }) => predicate === `${DCT}identifier`)
          .map(({ file }) => file),
      );
      const views = files.size > 1 ? [...files].map((file) => facts.from((one) => one === file)) : [facts];
      return facts.links(uri, TERM.type).includes(`${CPSV}PublicService`)
        ? []
        : views.flatMap((view) => variableOf(view, uri).map((variable) => ({ uri, side, variable })));
    })
    .sort((a, b) => compare(a.variable.identifier, b.variable.identifier));
}

function variableOf(facts: Facts, uri: string): DmnVariable[] {
  const identifier = facts.identifierOf(uri);
  if (identifier === undefined) return [];
  const type = facts.text(uri, `${DCT}type`) ?? 'String';
  const [title = identifier, description] = [facts.text(uri, TERM.title), facts.text(uri, `${DCT}description`)];
  return [{ identifier, title, type, description, testValue: typed(facts.text(uri, `${SCHEMA}value`), type) }];
}

function typed(text: string | undefined, type: string): DmnVariable['testValue'] {
  if (text === undefined) return undefined;
  if (type === 'Boolean') return /^(?:true|1)$/i.test(text);
  if (!['Integer', 'Long', 'Double'].includes(type)) return text;
  return text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : null;
}
