import { bpmn, chain, decide, flow, gateway, script } from './models.js';

const START = '<startEvent id="start"/>';
const TIMER = '<timerEventDefinition><timeDuration>P1D</timeDuration></timerEventDefinition>';
const permit = decide('permit', 'singleEntry');
const intake = decide('intake', 'singleResult');
const living = (days: string) => bpmn(START, `isExecutable="true" camunda:historyTimeToLive="${days}"`);
const waiting = (condition: string) =>
  chain(
    `<intermediateCatchEvent><conditionalEventDefinition><condition xsi:type="tFormalExpression">${condition}</condition></conditionalEventDefinition></intermediateCatchEvent>`,
  );
const racing = (...ids: string[]) =>
  bpmn(
    `${START}<eventBasedGateway id="race"/>${ids.map((id) => `<intermediateCatchEvent id="${id}">${TIMER}</intermediateCatchEvent>${flow('race', id)}`).join('')}`,
  );
const linked = (name: string) =>
  bpmn(`${START}<intermediateThrowEvent id="out"><linkEventDefinition name="a"/></intermediateThrowEvent>
    <intermediateCatchEvent id="in"><linkEventDefinition name="${name}"/></intermediateCatchEvent>`);
const inner = (attributes: string, trigger: string) =>
  bpmn(`${START}<subProcess id="sub" ${attributes}><startEvent id="inner">${trigger}</startEvent></subProcess>`);
const setting = (name: string) => chain(script(`execution.setVariable("${name}", 1);`));

/** For each check, a model that raises it and nothing else, and its nearest right one. */
export const EXAMPLES: Record<string, [wrong: string, right: string]> = {
  'BPMN-SCHEMA': [chain('<userTusk/>'), chain('<userTask/>')],
  'BPMN-ID': [bpmn(`${START}<task id="start"/>`), bpmn(`${START}<task id="financiën"/>`)],
  'BPMN-REF': [bpmn(START + flow('start', 'end')), bpmn(`${START}<endEvent id="end"/>${flow('start', 'end')}`)],
  'BPMN-EXECUTABLE': [bpmn(START, 'camunda:historyTimeToLive="30"'), bpmn(START)],
  'LINT-AD-HOC': [
    chain('<adHocSubProcess><endEvent id="e"/></adHocSubProcess>'),
    chain('<adHocSubProcess><task id="e"/></adHocSubProcess>'),
  ],
  'LINT-CONDITION': [waiting(' '), waiting('${paid}')],
  'LINT-EVENT-GATEWAY': [racing('a'), racing('a', 'b')],
  'LINT-TYPED-START': [inner('triggeredByEvent="true"', ''), inner('triggeredByEvent="true"', TIMER)],
  'LINT-LINK': [linked('b'), linked('a')],
  'LINT-DUPLICATE-FLOW': [
    bpmn(`${START}<task id="a"/>${flow('start', 'a')}${flow('start', 'a', undefined, 'again')}`),
    bpmn(`${START}<task id="a"/>${flow('start', 'a', '${x}')}${flow('start', 'a', '${y}', 'again')}`),
  ],
  'LINT-BLANK-START': [inner('', TIMER), inner('', '')],
  'LINT-SINGLE-START': [bpmn(`${START}<startEvent id="b"/>`), bpmn(START)],
  'TTL-MISSING': [bpmn(START, 'isExecutable="true"'), living('0')],
  'TTL-INVALID': [living('P1Y'), living('P365D')],
  'GATEWAY-FLOWS': [gateway('', undefined, undefined), gateway('default="gate-to1"', '${true}', undefined)],
  'DECISION-MISSING': [chain('<businessRuleTask/>'), chain('<businessRuleTask camunda:expression="${true}"/>')],
  'DECISION-UNKNOWN': [chain(decide('Permit', 'singleEntry')), chain(permit)],
  'RESULT-UNUSED': [chain(decide('permit', 'singleEntry', '')), chain(permit)],
  'MAP-MISSING': [chain(decide('permit')), chain(permit)],
  'MAP-UNKNOWN': [chain(decide('permit', 'single')), chain(permit)],
  'MAP-OUTPUTS': [chain(decide('intake', 'singleEntry')), chain(decide('steps', 'resultList'))],
  'MAP-HITS': [chain(decide('papers', 'singleEntry')), chain(decide('paperCount', 'singleEntry'))],
  'MAP-WRAPPED': [chain(decide('permit', 'singleResult')), chain(decide('papers', 'collectEntries'))],
  'MAP-EXTRACT': [chain(intake), chain(intake, script('execution.setVariable("complete", result.get("complete"));'))],
  'COND-SYNTAX': [chain(permit, '${result = "Grant"}'), chain(permit, '${result eq "Grant"}')],
  'COND-TYPE': [chain(permit, '${result == true}'), chain(permit, '${result == "Grant"}')],
  'COND-CONVERTED': [
    chain(decide('fee', 'singleEntry'), '${result > "30"}'),
    chain(decide('fee', 'singleEntry'), '${result > 30}'),
  ],
  'COND-VALUE': [chain(permit, '${result == "Granted"}'), chain(permit, '${result == "Grant"}')],
  'COND-FIELD': [
    chain(decide('steps', 'resultList'), '${result[0].day == 7}'),
    chain(decide('steps', 'resultList'), '${result[0].days == 7}'),
  ],
  'COND-BOOLEAN': [chain(permit, '${result}'), chain(decide('urgent', 'singleEntry'), '${result}')],
  'NAME-UNDERSCORE': [setting('tenant_id'), setting('tenantId')],
  'NAME-CASE': [setting('TreeSize'), setting('treeSize')],
  'RESERVED-WRITE': [setting('municipality'), setting('municipalityName')],
  'RESERVED-DEFAULT': [
    chain(script('if (!execution.getVariable("initiator")) { execution.setVariable("initiator", "x"); }')),
    chain(script('if (!execution.getVariable("initiator")) { execution.setVariable("anonymous", true); }')),
  ],
  'RESERVED-OUTPUT': [chain(decide('townFee', 'singleEntry')), chain(decide('fee', 'singleEntry'))],
};
