import type { FastifyRequest } from 'fastify';
import { CprmvError } from '../../model/errors.js';
import { ASSETS } from '../../pages/assets.js';
import { cataloguePage } from '../../pages/decisions/catalogue.js';
import { modelPage } from '../../pages/decisions/model.js';
import { validatePage } from '../../pages/decisions/validate.js';
import { engineFor } from '../access.js';
import { formOf } from '../browser.js';
import { deploying } from '../deploying.js';
import type { Routes } from '../route.js';

const MOST_STEPS = 100;

function chainOf({ query }: FastifyRequest): string[] {
  const chain = [(query as { chain?: string | string[] }).chain ?? []].flat();
  if (chain.length > MOST_STEPS) throw new CprmvError('INVALID_REQUEST', `A chain has at most ${MOST_STEPS} steps.`);
  return chain;
}

/** The pages that have no JSON at the same address. */
export const pageRoutes: Routes = (router, services) => {
  const { decisions, config } = services;
  const guard = deploying(services);
  const sentBy = async (request: FastifyRequest): Promise<FormData | undefined> =>
    request.method === 'POST' ? formOf(request) : undefined;

  for (const { name, bytes, contentType, version } of ASSETS) {
    router.asset(`/assets/${name}`, ({ url }) => {
      const headers = url.endsWith(`v=${version}`)
        ? { 'cache-control': 'public, max-age=31536000, immutable' }
        : undefined;
      return { body: bytes, contentType, headers, reuse: 'always' };
    });
  }

  router.page('/decisions', async (request, view) => {
    const form = await sentBy(request);
    const name = config.publicEvaluation ? undefined : 'embedded';
    return cataloguePage(
      view,
      services,
      chainOf(request),
      form && { form, engine: (cost) => engineFor(services, request, name, cost) },
    );
  });

  router.page('/decisions/:key', async (request, view) => {
    const form = await sentBy(request);
    return modelPage(
      view,
      services,
      (request.params as { key: string }).key,
      form && {
        form,
        engine: (cost) => engineFor(services, request, 'embedded', cost),
        async deploy(token, file) {
          try {
            await guard.admit(request, `Bearer ${token}`);
            return await guard.deploy(request, decisions.engine(), file);
          } catch (error) {
            if (error instanceof CprmvError) await guard.visitOf(request).trail?.refuse(error);
            throw error;
          }
        },
      },
    );
  });

  router.page('/validate', async (request, view) => validatePage(view, services, await sentBy(request)));
};
