import { readFileSync } from 'node:fs';

export const SAMPLE = readFileSync('data/fietsvergoeding.dmn', 'utf8');
export const TOKEN = { authorization: 'Bearer geheim' };

/** Small DMN files for tests. */
export const model = (
  inside,
) => `<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/" xmlns:c="http://camunda.org/schema/1.0/dmn"
  xmlns:w="https://cprmv.open-regels.nl/0.3.0/" id="proef" name="Proef" namespace="https://example.org/proef">${inside}</definitions>`;

export const decision = (
  id,
  formula,
  ...required
) => `<decision id="${id}" name="${id}" c:historyTimeToLive="1"><variable name="${id}" typeRef="integer"/>
  ${required.map((one) => `<informationRequirement><requiredDecision href="#${one}"/></informationRequirement>`).join('')}
  <literalExpression><text>${formula}</text></literalExpression></decision>`;

export const post = ({ get }, path, body, headers = {}) =>
  get(
    path,
    { 'content-type': 'application/json', ...headers },
    { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) },
  );
