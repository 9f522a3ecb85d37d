import { SaxesParser } from 'saxes';
import { deployedResource } from '../engine/operaton-client.js';
import { openPastProcess } from './cases.js';
import type { GatewayRequest, Outcome } from './request.js';
import { ask, deployedJson, notFound } from './rest.js';

function firstDocumentRef(xml: string): string | undefined {
  let ref: string | undefined;
  const parser = new SaxesParser();
  parser.on('attribute', ({ name, value }) => {
    if (name === 'ronl:documentRef') ref ??= value;
  });
  // The engine has accepted this XML; what this parser minds beyond that does not matter here.
  parser.on('error', () => undefined);
  parser.write(xml).close();
  return ref;
}

/** The template that the model of a case names, from the same deployment as that model. */
export async function decisionDocument(request: GatewayRequest): Promise<Outcome> {
  const { call } = request;
  const absent = notFound('DOCUMENT_NOT_FOUND', 'document deployed with this process');
  const definition = ['process-definition', (await openPastProcess(request)).processDefinitionId];
  const ref = firstDocumentRef((await ask<{ bpmn20Xml: string }>(call, [...definition, 'xml'], { absent })).bpmn20Xml);
  if (!ref) throw absent;
  const { deploymentId } = await ask<{ deploymentId: string }>(call, definition, { absent });
  const files = await ask<{ id: string; name: string }[]>(call, ['deployment', deploymentId, 'resources'], { absent });
  const file = files.find(({ name }) => name === `${ref}.document`);
  const bytes = file && (await deployedResource(call, deploymentId, file.id));
  if (!bytes) throw absent;
  return { template: deployedJson(bytes, 'document') };
}
