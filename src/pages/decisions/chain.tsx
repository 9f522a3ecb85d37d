import type { JSX } from 'preact';
import { inputsOf, outputsOf, type EngineVariable } from '../../dmn/signature.js';
import type { Engine } from '../../engine/engine.js';
import { CprmvError } from '../../model/errors.js';
import { executeChain, type ChainResult } from '../../service/chains.js';
import type { Governance } from '../../service/governance.js';
import type { Services } from '../../service/services.js';
import { orRefusal, Refusal } from '../error.js';
import { Notice, Values } from '../parts.js';
import type { View } from '../view.js';
import { Badge } from './badge.js';
import { Inputs, variablesIn } from './inputs.js';

/** A form that was sent, with the engine that its sender may use for so many evaluations. */
export interface Submission {
  form: FormData;
  engine: (cost: number) => Promise<Engine>;
}

/** From the model itself where it is held, else from its description. */
async function signatureOf(
  { decisions }: Services,
  { models }: Governance,
  key: string,
): Promise<Record<'inputs' | 'outputs', EngineVariable[]>> {
  const known = (await decisions.models.all()).get(key);
  const definitions = (await known?.load())?.definitions;
  const decision = definitions?.decisions.find(({ id }) => id === known?.id);
  if (definitions && decision)
    return { inputs: inputsOf(definitions, decision), outputs: outputsOf(definitions, decision) };
  const model = models.find(({ identifier }) => identifier === key);
  const [inputs = [], outputs = []] = [model?.inputs, model?.outputs].map((all) =>
    all?.map(({ identifier, type }) => ({ name: identifier, type })),
  );
  return { inputs, outputs };
}

/** What no earlier step gives, by name or by concept. */
async function inputsOfChain(services: Services, governance: Governance, keys: string[]): Promise<EngineVariable[]> {
  const [needed, made] = [new Map<string, EngineVariable>(), new Set<string>()];
  for (const [at, key] of keys.entries()) {
    const { inputs, outputs } = await signatureOf(services, governance, key);
    const isFed = (name: string): boolean =>
      governance.links.some(
        ({ matchType, input, output }) =>
          matchType === 'semantic' &&
          input.model.identifier === key &&
          input.variable.identifier === name &&
          keys.slice(0, at).includes(output.model.identifier),
      );
    for (const input of inputs) if (!made.has(input.name) && !isFed(input.name)) needed.set(input.name, input);
    for (const { name } of outputs) made.add(name);
  }
  return [...needed.values()];
}

export function Missing({ view, names = [] }: { view: View; names?: string[] | undefined }): JSX.Element | null {
  return names.length > 0 ? (
    <Notice kind="warning">
      {view.say('Zonder waarde, dus als leeg gelezen', 'Without a value, so read as null')}: {names.join(', ')}.
    </Notice>
  ) : null;
}

export async function chainPanel(
  view: View,
  services: Services,
  keys: string[],
  sent: Submission | undefined,
): Promise<[JSX.Element, CprmvError | undefined]> {
  const { say, link } = view;
  const governance = await services.governance();
  const inputs = await inputsOfChain(services, governance, keys);
  const outcome =
    sent && keys.length > 0
      ? await orRefusal(async () =>
          executeChain(await sent.engine(keys.length), governance.links, keys, variablesIn(sent.form, inputs)),
        )
      : undefined;
  const refusal = outcome instanceof CprmvError ? outcome : undefined;
  const result = outcome instanceof CprmvError ? (outcome.details.data as ChainResult | undefined) : outcome;
  const withKeys = (chain: string[]): string => link('/decisions', { chain });
  const panel = (
    <section class="panel" id="chain">
      <h2>{say('Keten', 'Chain')}</h2>
      {keys.length === 0 && (
        <p class="meta">
          {say(
            'Voeg modellen toe. Elk krijgt de uitkomsten van de vorige.',
            'Add models. Each gets the outputs of those before it.',
          )}
        </p>
      )}
      <ol class="cards chain">
        {keys.map((key, at) => {
          const model = governance.models.find(({ identifier }) => identifier === key);
          const outputs = result?.steps[at]?.outputs;
          return (
            <li>
              <span class="title">
                {at + 1}. {model?.title ?? key} <Badge model={model} compact />
              </span>
              {outputs &&
                (Object.keys(outputs).length > 0 ? (
                  <Values values={outputs} />
                ) : (
                  <span class="meta">{say('Geen regel past.', 'No rule fits.')}</span>
                ))}
              <span class="formats">
                {at > 0 && (
                  <a
                    href={withKeys(keys.toSpliced(at - 1, 2, key, keys[at - 1] as string))}
                    aria-label={`${say('Eerder', 'Earlier')}: ${key}`}
                  >
                    {say('Eerder', 'Earlier')}
                  </a>
                )}
                <a href={withKeys(keys.toSpliced(at, 1))} aria-label={`${say('Verwijderen', 'Remove')}: ${key}`}>
                  {say('Verwijderen', 'Remove')}
                </a>
              </span>
            </li>
          );
        })}
      </ol>
      {refusal && <Refusal error={refusal} />}
      <Missing view={view} names={result?.missingVariables} />
      {keys.length > 0 && (
        <form method="post" action={`${withKeys(keys)}#chain`}>
          <Inputs view={view} inputs={inputs} form={sent?.form} />
          <button>{say('Keten uitvoeren', 'Run the chain')}</button>
        </form>
      )}
    </section>
  );
  return [panel, refusal];
}
