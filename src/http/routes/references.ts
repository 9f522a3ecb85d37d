import type { FastifyRequest } from 'fastify';
import { Type } from 'typebox';
import { CprmvError } from '../../model/errors.js';
import { dateOf, decoded } from '../../references/reference.js';
import { readReference, resolveReference } from '../../service/references.js';
import type { LocatedRule } from '../../service/rules.js';
import { redirect, type Answer } from '../answer.js';
import { inAnyLanguage, wantsPage } from '../browser.js';
import { alternateLinks, versionHeaders } from '../headers.js';
import { encodedTail, type Routes } from '../route.js';
import { optionalText, problems, REDIRECT, text } from '../schemas.js';

/** They go on to /rules. */
const PASSED_ON = ['format', 'unformat', 'unformat_scope', 'cprmv_version', 'language'];
const OWN = new Set([...PASSED_ON, 'reference', 'strict']);

const OPTIONS = {
  g: optionalText('The date on which the text is valid, for a reference without one.'),
  z: optionalText('The viewing date.'),
  strict: Type.Optional(Type.Boolean({ description: 'Answer 300 if the reference fits more than one rule.' })),
  ...Object.fromEntries(PASSED_ON.map((name) => [name, optionalText('As for /rules/{path}.')])),
};

const RESPONSES = { 307: REDIRECT, ...problems(300, 400, 404, 414, 422, 502, 504) };

export const referenceRoutes: Routes = (router, { store, lawNames, config, now }) => {
  const origin = new URL(config.baseUrl).origin;

  async function follow(written: string, request: FastifyRequest, strict: boolean | undefined): Promise<Answer> {
    const { url } = request;
    const query = new URLSearchParams(/\?(.*)/.exec(url)?.[1]);
    // A client that did not encode the `&` sent the rest of its reference as parameters.
    const rest = [...query].filter(([name]) => !OWN.has(name)).map(([name, value]) => `&${name}=${value}`);
    const takesPairs = /(?:^|\/)(?:jci)?1\.[\d.]+:|\?/i.test(written.trim());
    const reference = readReference(store, takesPairs ? written + rest.join('') : written);
    reference.seenOn ??= dateOf(query.get('z') ?? undefined);
    reference.date ??= dateOf(query.get('g') ?? undefined) ?? reference.seenOn;
    reference.language = query.get('language')?.toLowerCase() ?? reference.language;

    const asked = now();
    try {
      const resolve = (language?: string): Promise<LocatedRule> =>
        resolveReference(store, lawNames, { ...reference, language }, strict);
      const found = await (wantsPage(request)
        ? inAnyLanguage(reference.language, resolve)
        : resolve(reference.language));
      const passed = new URLSearchParams([...query].filter(([name]) => PASSED_ON.includes(name))).toString();
      // Without the origin, so that it leads back here by whatever name the client came.
      const location = found.address.slice(origin.length) + (passed && `?${passed}`);
      return redirect(location, { ...versionHeaders(found, asked), ...alternateLinks(found.others) });
    } catch (error) {
      const isAbsent = error instanceof CprmvError && /^(?:RULE_SET|VERSION)_NOT_FOUND$/.test(error.code);
      // CELLAR has the act in other formats, but only as a whole, and not by a date of ours.
      if (!isAbsent || !reference.cellar || reference.steps.length > 0 || reference.date) throw error;
      return redirect(config.cellarUrl + reference.cellar);
    }
  }

  router.get(
    '/ref',
    {
      operationId: 'followReference',
      summary: 'From a reference to its rule',
      tags: ['references'],
      querystring: Type.Object({
        reference: text('Juriconnect, the URL of a law, an ELI, a CELEX number or a citation.', {
          minLength: 1,
          examples: ['art. 3 lid 1 onder a Voorbeeldwet fietsvergoeding'],
        }),
        ...OPTIONS,
      }),
      response: RESPONSES,
    },
    (request) => follow(request.query.reference, request, request.query.strict),
  );

  router.get(
    '/ref/:method/*',
    {
      operationId: 'followReferenceByMethod',
      summary: 'The same, with the reference in the path',
      tags: ['references'],
      params: Type.Object({
        method: text('Not used: the form of a reference shows its method.'),
        '*': text('The reference.'),
      }),
      querystring: Type.Object(OPTIONS),
      response: RESPONSES,
    },
    (request) => follow(decoded(encodedTail(request.url).replace(/^[^/]*\//, '')), request, request.query.strict),
  );
};
