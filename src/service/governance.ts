import { Facts } from '../governance/facts.js';
import { linksOf, portsOf, type Link, type Port } from '../governance/links.js';
import { describeModels, type DmnModel } from '../governance/models.js';
import { readDatasetVersions, readNorms, type DatasetVersion, type Norm } from '../governance/norms.js';
import { vendorServices, type VendorService } from '../governance/vendors.js';
import { CprmvError } from '../model/errors.js';
import { isRdfReader, readInnerGraph } from '../readers/readers.js';
import { findingOf, refusalOf } from '../store/entry.js';
import { catalogueRecord, modelEntries } from '../store/models.js';
import type { Store } from '../store/store.js';
import { writeNTriples } from '../writers/n-triples.js';

/** What the RDF files say of decision models, services and norms. */
export interface Governance {
  facts: Facts;
  models: DmnModel[];
  /** The same models under the other identifiers that some files give them. */
  renamed: DmnModel[];
  ports: Port[];
  links: Link[];
  vendors: VendorService[];
  norms: Norm[];
  datasetVersions: Map<string, DatasetVersion[]>;
}

export async function readGovernance(store: Store): Promise<Governance> {
  const { catalogue, context } = store;
  const facts = new Facts();
  for (const [at, file] of catalogue.files.entries()) {
    if (file.problem || !isRdfReader(file.reader)) continue;
    try {
      await facts.add(await readInnerGraph({ name: file.name, bytes: await file.bytes() }, context), at);
    } catch (error) {
      // It was whole at the start, so to go on without it would drop models that /health does not know to be missing.
      throw error instanceof CprmvError ? refusalOf(findingOf(file.name, error)) : error;
    }
  }
  for (const [at, entry] of modelEntries(store).entries()) {
    const bytes = await writeNTriples({ roots: await catalogueRecord(store, entry), prefixes: {} });
    await facts.add(await readInnerGraph({ name: 'record.nt', bytes }, context), catalogue.files.length + at);
  }
  const { listed, others } = describeModels(facts, (id) => id.startsWith(`${context.base}/rules/`));
  const ports = portsOf(facts, listed);
  return {
    facts,
    models: listed.map(({ model }) => model),
    renamed: others.map(({ model }) => model),
    ports,
    links: linksOf(ports),
    vendors: vendorServices(facts),
    norms: readNorms(facts),
    datasetVersions: readDatasetVersions(facts),
  };
}

export interface ModelFilter {
  status?: string | undefined;
  /** The IRI or the name of the organisation that is responsible. */
  organization?: string | undefined;
}

export function filterModels(models: readonly DmnModel[], { status, organization }: ModelFilter): DmnModel[] {
  return models.filter(
    (model) =>
      (!status || (model.validationStatus ?? 'not-validated') === status) &&
      (!organization ||
        model.organization === organization ||
        model.organizationName?.toLowerCase() === organization.toLowerCase()),
  );
}

/** The models with an identifier, the first of which answers. */
export function modelsNamed(
  { models, renamed }: Governance,
  identifier: string,
  id?: string,
): [DmnModel, ...DmnModel[]] {
  const [first, ...others] = [...models, ...renamed].filter(
    (one) => one.identifier === identifier && (!id || one.id === id),
  );
  if (!first)
    throw new CprmvError(
      'NOT_FOUND',
      `There is no decision model "${identifier}"${id ? ` at <${id}>` : ''}; /v1/dmns lists them.`,
    );
  return [first, ...others];
}
