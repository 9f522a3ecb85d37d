import { DCT, SCHEMA, TERM } from '../model/terms.js';
import { anyRonl, compare, FOAF, RONL, type Facts } from './facts.js';

type Text = string | undefined;

export interface VendorService {
  id: string;
  basedOn: Text;
  basedOnIdentifier: Text;
  implementedBy: Text;
  implementedByName: Text;
  provider: {
    name: Text;
    logoUrl: Text;
    homepage: Text;
    contactPoint: { name: Text; email: Text; telephone: Text } | undefined;
  };
  serviceUrl: Text;
  license: Text;
  accessType: Text;
  description: Text;
}

/** One row for each model that a vendor service is based on. */
export function vendorServices(facts: Facts): VendorService[] {
  const schema = (subject: Text, name: string): Text => facts.text(subject, SCHEMA + name);
  const nameOf = (subject: Text): Text =>
    schema(subject, 'name') ?? facts.nameOf(subject) ?? facts.text(subject, TERM.title);
  const rows = facts.ofType(`${RONL}VendorService`).flatMap((id) => {
    const [provider] = facts.links(id, `${SCHEMA}provider`);
    const [contact] = [provider, id].flatMap((one) => facts.links(one, `${SCHEMA}contactPoint`));
    const implementedBy = facts.text(id, ...anyRonl('implementedBy'));
    const [first, ...more] = facts.links(id, `${RONL}basedOn`);
    return [first, ...more].map((basedOn) => ({
      id,
      basedOn,
      basedOnIdentifier: facts.identifierOf(basedOn),
      implementedBy,
      implementedByName: nameOf(implementedBy),
      provider: {
        name: nameOf(provider),
        logoUrl: facts.logoOf(provider),
        homepage: facts.text(provider, `${FOAF}homepage`, `${SCHEMA}url`),
        contactPoint: contact
          ? { name: nameOf(contact), email: schema(contact, 'email'), telephone: schema(contact, 'telephone') }
          : undefined,
      },
      serviceUrl: schema(id, 'url'),
      license: facts.text(id, `${SCHEMA}license`, `${DCT}license`),
      accessType: facts.text(id, `${RONL}accessType`),
      description: facts.text(id, `${DCT}description`),
    }));
  });
  return rows.sort((a, b) => compare(a.provider.name, b.provider.name) || compare(a.id, b.id));
}
