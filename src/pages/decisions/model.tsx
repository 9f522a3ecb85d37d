import type { JSX } from 'preact';
import { parseCases } from '../../dmn/cases/read.js';
import { inputsOf, requiredClosure } from '../../dmn/signature.js';
import { plainValues, unknownDecision, type Engine, type ModelFile } from '../../engine/engine.js';
import { encodeSegment } from '../../model/address.js';
import { CprmvError } from '../../model/errors.js';
import { decodeText } from '../../readers/decode.js';
import { explainModel } from '../../service/explain.js';
import type { Services } from '../../service/services.js';
import { runCases } from '../../service/test-cases.js';
import { orRefusal, Refusal } from '../error.js';
import { filesIn, textIn } from '../form.js';
import { Notice, Values } from '../parts.js';
import type { Page, View } from '../view.js';
import { Badge } from './badge.js';
import { Missing, type Submission } from './chain.js';
import { Inputs, variablesIn } from './inputs.js';
import { decisionSection } from './logic.js';
import { RequirementGraph } from './requirement-graph.js';
import { Report } from './test-report.js';

export interface ModelSubmission extends Submission {
  /** Checks the token, as the route for deployments does. */
  deploy: (token: string, file: ModelFile) => ReturnType<Engine['deploy']>;
}

export async function modelPage(view: View, services: Services, key: string, sent?: ModelSubmission): Promise<Page> {
  const { say, link } = view;
  const { decisions, governance, now } = services;
  const known = await decisions.models.find(key);
  const model = await known.load();
  const { definitions } = model;
  const decision = definitions.decisions.find(({ id }) => id === known.id);
  if (!decision) throw unknownDecision(key);
  const inputs = inputsOf(definitions, decision);

  const on = async <T,>(
    action: string,
    work: (given: ModelSubmission) => Promise<T>,
  ): Promise<T | CprmvError | undefined> =>
    sent && textIn(sent.form, 'action') === action ? orRefusal(() => work(sent)) : undefined;
  const evaluated = await on('evaluate', async ({ form, engine }) => {
    await engine(1);
    return explainModel(services, model, known.id, variablesIn(form, inputs), now());
  });
  const tested = await on('test', async ({ form, engine }) => {
    const [file] = await filesIn(form, 'cases');
    if (!file) throw new CprmvError('INVALID_INPUT', 'Choose a file with test cases.');
    const cases = parseCases(decodeText(file.bytes));
    await engine(cases.length);
    return runCases(cases, { model, id: known.id, now: now() });
  });
  const deployed = await on('deploy', ({ form, deploy }) =>
    deploy(textIn(form, 'token')?.trim() ?? '', {
      name: key,
      filename: known.resource.replace(/.*\//, ''),
      xml: decodeText(model.bytes),
    }),
  );
  const explained = evaluated instanceof CprmvError ? undefined : evaluated;

  const keys = new Map(
    [...(await decisions.models.all())].filter(([, one]) => one.load === known.load).map(([own, { id }]) => [id, own]),
  );
  const used = requiredClosure(definitions, decision).reverse();
  const sections: JSX.Element[] = [];
  for (const one of new Set([...used, ...definitions.decisions])) {
    const step = explained?.trace.find((own) => own.decision === one.id);
    sections.push(await decisionSection(view, one, one === decision ? undefined : keys.get(one.id ?? ''), step));
  }

  const described = (await governance()).models.find(({ identifier }) => identifier === key);
  const title = decision.name || key;
  const here = (part: string): string => `${link(`/decisions/${encodeSegment(key)}`)}#${part}`;
  const body = (
    <>
      <nav class="crumbs" aria-label={say('Kruimelpad', 'Breadcrumb')}>
        <ol>
          <li>
            <a href={link('/decisions')}>{say('Beslismodellen', 'Decision models')}</a>
          </li>
        </ol>
      </nav>
      <h1>
        {title} <Badge model={described} />
      </h1>
      <p class="meta">
        {[
          described?.organizationName,
          key,
          known.resource,
          known.version > 0 && `${say('versie', 'version')} ${known.version}`,
        ]
          .filter(Boolean)
          .join(' · ')}{' '}
        · <a href={link(`/v1/dmns/${encodeSegment(key)}/xml`, { engine: 'embedded' })}>DMN</a>
      </p>
      {described?.description && <p>{described.description}</p>}
      <RequirementGraph view={view} definitions={definitions} current={known.id} />
      <section class="panel" id="evaluate">
        <h2>{say('Uitrekenen', 'Evaluate')}</h2>
        <form method="post" action={here('evaluate')}>
          <Inputs view={view} inputs={inputs} form={sent?.form} />
          <button name="action" value="evaluate">
            {say('Uitrekenen', 'Evaluate')}
          </button>
          {decisions.operaton && (
            <span class="meta">
              {' '}
              {say('Op de ingebouwde engine, niet op Operaton.', 'On the embedded engine, not on Operaton.')}
            </span>
          )}
        </form>
        {evaluated instanceof CprmvError && <Refusal error={evaluated} />}
        <Missing view={view} names={explained?.missingVariables} />
        {explained && (
          <div class="result">
            {explained.result.length > 0
              ? explained.result.map((row) => <Values values={plainValues(row)} />)
              : say('Geen regel past.', 'No rule fits.')}
          </div>
        )}
      </section>
      <h2>{say('Beslissingen', 'Decisions')}</h2>
      {sections}
      <section class="panel" id="test">
        <h2>{say('Testgevallen', 'Test cases')}</h2>
        <form class="row" method="post" enctype="multipart/form-data" action={here('test')}>
          <label class="grow">
            {say('Bestand met gevallen (JSON)', 'File with cases (JSON)')}
            <input type="file" name="cases" required />
          </label>
          <button name="action" value="test">
            {say('Testen', 'Run the tests')}
          </button>
        </form>
        {tested && (tested instanceof CprmvError ? <Refusal error={tested} /> : <Report view={view} report={tested} />)}
      </section>
      <section class="panel" id="deploy">
        <h2>
          {say('Uitrollen naar', 'Deploy to')}{' '}
          {decisions.operaton ? 'Operaton' : say('de ingebouwde engine', 'the embedded engine')}
        </h2>
        <form class="row" method="post" action={here('deploy')}>
          <label class="grow">
            Token
            <input type="password" name="token" required autocomplete="off" />
          </label>
          <button name="action" value="deploy">
            {say('Uitrollen', 'Deploy')}
          </button>
        </form>
        {deployed &&
          (deployed instanceof CprmvError ? (
            <Refusal error={deployed} />
          ) : (
            <Notice kind="good">
              {say('Uitgerold', 'Deployed')}:{' '}
              {deployed.decisions.map((one) => `${one.key} (${say('versie', 'version')} ${one.version})`).join(', ')}.
            </Notice>
          ))}
      </section>
    </>
  );
  return { title, body, status: [evaluated, tested, deployed].find((one) => one instanceof CprmvError)?.status };
}
