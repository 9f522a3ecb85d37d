import type { JSX } from 'preact';
import type { Issue, Layer } from '../../dmn/validate.js';
import { CprmvError } from '../../model/errors.js';
import { roughText } from '../../readers/decode.js';
import type { SourceFile } from '../../readers/reader.js';
import type { Services } from '../../service/services.js';
import { validateFiles, type FileResult } from '../../service/validate-files.js';
import { orRefusal, Refusal } from '../error.js';
import { filesIn } from '../form.js';
import { Notice } from '../parts.js';
import type { Page, View } from '../view.js';

const SEVERITIES = {
  error: ['fout', 'fouten', 'errors'],
  warning: ['waarschuwing', 'waarschuwingen', 'warnings'],
  info: ['opmerking', 'opmerkingen', 'infos'],
} as const;
const [MOST_FILES, LINE_SHOWN] = [20, 160];

function Counts({ view, issues }: { view: View; issues: Issue[] }): JSX.Element {
  const tags = Object.entries(SEVERITIES).map(([severity, [one, several, english]]) => {
    const count = issues.filter((issue) => issue.severity === severity).length;
    return (
      count > 0 && (
        <>
          {' '}
          <span class={`tag ${severity}`}>
            {count} {count === 1 ? view.say(one, severity) : view.say(several, english)}
          </span>
        </>
      )
    );
  });
  return (
    <>
      {issues.length > 0 ? (
        tags
      ) : (
        <>
          {' '}
          <span class="tag good">{view.say('in orde', 'no issues')}</span>
        </>
      )}
    </>
  );
}

function FileReport({
  view,
  result,
  file,
}: {
  view: View;
  result: FileResult;
  file: SourceFile | undefined;
}): JSX.Element {
  const { say } = view;
  const layers: Layer[] =
    'layers' in result ? Object.values(result.layers) : [{ label: 'BPMN', issues: result.issues }];
  const lines = file ? roughText(file.bytes).split(/\r\n?|\n/) : [];
  function item({ severity, code, message, line, column = 1 }: Issue): JSX.Element {
    const source = lines[(line ?? 0) - 1]
      ?.slice(Math.max(0, column - LINE_SHOWN / 2))
      .trim()
      .slice(0, LINE_SHOWN);
    return (
      <li>
        <span class={`tag ${severity}`}>{say(SEVERITIES[severity][0], severity)}</span> <code>{code}</code>{' '}
        {line && (
          <b>
            {say('regel', 'line')} {line}:{column}
          </b>
        )}
        <p lang="en">{message}</p>
        {source && <pre>{source}</pre>}
      </li>
    );
  }
  return (
    <section>
      <h2>{result.file}</h2>
      <Notice kind={result.valid ? 'good' : 'error'}>
        {result.valid ? say('Geldig.', 'Valid.') : say('Niet geldig.', 'Not valid.')}
      </Notice>
      {layers.map(({ label, issues }) => (
        <details class="layer" open={issues.some(({ severity }) => severity === 'error')}>
          <summary>
            <span lang="en">{label}</span>
            <Counts view={view} issues={issues} />
          </summary>
          {issues.length > 0 && (
            <ul class="list">
              {issues.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error')).map(item)}
            </ul>
          )}
        </details>
      ))}
    </section>
  );
}

export async function validatePage(
  view: View,
  { validator, decisions, store }: Services,
  form?: FormData,
): Promise<Page> {
  const { say } = view;
  const files = form ? await filesIn(form, 'files') : [];
  const results =
    form &&
    (await orRefusal(() => {
      if (files.length === 0 || files.length > MOST_FILES)
        throw new CprmvError('INVALID_INPUT', `Choose 1 to ${MOST_FILES} files.`);
      return validateFiles(validator, files, (text) => decisions.models.mentionedIn(text), store.context.limits);
    }));
  const title = say('Een model valideren', 'Validate a model');
  const body = (
    <div class="narrow">
      <h1>{title}</h1>
      <p>
        {say(
          'Een proces wordt getoetst aan de DMN-bestanden die u meestuurt, en aan de modellen hier. Er wordt niets bewaard.',
          'A process is checked against the DMN files that you send with it, and the models here. Nothing is kept.',
        )}
      </p>
      <form class="row panel" method="post" enctype="multipart/form-data" action={view.link('/validate')}>
        <label class="grow">
          {say('DMN- of BPMN-bestanden', 'DMN or BPMN files')}
          <input type="file" name="files" multiple required />
        </label>
        <button>{say('Valideren', 'Validate')}</button>
      </form>
      {results instanceof CprmvError ? (
        <Refusal error={results} />
      ) : (
        results?.map((result, at) => <FileReport view={view} result={result} file={files[at]} />)
      )}
    </div>
  );
  return { title, body, status: results instanceof CprmvError ? results.status : undefined };
}
