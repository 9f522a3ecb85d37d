import type { JSX } from 'preact';
import type { EngineVariable } from '../../dmn/signature.js';
import { typedVariables, type Variables } from '../../engine/engine.js';
import { CprmvError } from '../../model/errors.js';
import { textIn } from '../form.js';
import type { View } from '../view.js';

/** Keeps a model's names apart from the form's own. */
const fieldOf = (name: string): string => `input:${name}`;
const isNumber = (type: string): boolean => /^(?:Integer|Long|Double)$/.test(type);

export function Inputs({
  view,
  inputs,
  form,
}: {
  view: View;
  inputs: EngineVariable[];
  form: FormData | undefined;
}): JSX.Element {
  return (
    <div class="fields">
      {inputs.map(({ name, type }) => {
        const [field, value] = [fieldOf(name), textIn(form, fieldOf(name))];
        const options = [
          ['', ''],
          ['true', view.say('ja', 'yes')],
          ['false', view.say('nee', 'no')],
        ];
        return (
          <label>
            <span>
              {name} <small>{type}</small>
            </span>
            {type === 'Boolean' ? (
              <select name={field}>
                {options.map(([own, words]) => (
                  <option value={own} selected={own === value}>
                    {words}
                  </option>
                ))}
              </select>
            ) : isNumber(type) ? (
              <input name={field} value={value} type="number" step={type === 'Double' ? 'any' : 1} />
            ) : (
              <input name={field} value={value} placeholder={type === 'Date' ? '2026-01-31' : undefined} />
            )}
          </label>
        );
      })}
    </div>
  );
}

function valueOf({ name, type }: EngineVariable, text: string): unknown {
  if (type === 'Date') return { type, value: /^\d{4}-\d\d-\d\d$/.test(text) ? midnightOf(name, text) : text };
  if (type !== 'String') return { type, value: text };
  return text;
}

/** The engine reads dates in the zone of its process. */
function midnightOf(name: string, date: string): string {
  const moment = new Date(`${date}T00:00:00`);
  if (Number.isNaN(moment.getTime()) || moment.getDate() !== Number(date.slice(8)))
    throw new CprmvError('INVALID_INPUT', `The variable "${name}" is not a date.`);
  return moment.toISOString().replace('Z', '+0000');
}

/** A field that is left empty gives no variable, so that the answer can name it as missing. */
export function variablesIn(form: FormData, inputs: EngineVariable[]): Variables {
  const given = inputs.flatMap((input) => {
    const text = textIn(form, fieldOf(input.name));
    return text ? [[input.name, valueOf(input, text)] as const] : [];
  });
  return typedVariables(Object.fromEntries(given));
}
