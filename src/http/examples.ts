import { VERSION } from '../package.js';

/** What a route's schema does not already show. A test sends each to the sample data. */
export interface Example {
  parameters?: Record<string, unknown>;
  body?: object;
  /** A part of the answer. */
  answer?: unknown;
}

const CAMUNDA = 'xmlns:camunda="http://camunda.org/schema/1.0/';
const MODEL =
  `<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/" ${CAMUNDA}dmn" id="m" name="m" namespace="https://example.org/m">` +
  '<decision id="dubbel" name="dubbel" camunda:historyTimeToLive="30"><variable name="dubbel" typeRef="integer"/>' +
  '<literalExpression><text>2 * 21</text></literalExpression></decision></definitions>';
const PROCESS =
  `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" ${CAMUNDA}bpmn" targetNamespace="https://example.org/p">` +
  '<process id="p" isExecutable="true" camunda:historyTimeToLive="30"><startEvent id="s"/><endEvent id="e"/>' +
  '<sequenceFlow id="f" sourceRef="s" targetRef="e"/></process></definitions>';

const variables = { leeftijd: 20, bakfiets: false };
const dmnIds = ['leeftijdsbepaling', 'fietsvergoeding'];
const withData = (data: unknown): Example => ({
  answer: { success: true, data, timestamp: '2026-01-01T12:00:00.000Z' },
});

/** By operationId. */
export const EXAMPLES: Record<string, Example | undefined> = {
  getVersion: { answer: { 'CPRMV Rules Serve API': VERSION } },
  getHealth: {
    answer: {
      status: 'ok',
      live: true,
      ready: true,
      version: VERSION,
      ruleSets: 6,
      files: 5,
      problems: [],
      warnings: [],
      memory: { items: 0, bytes: 0, budget: 536870912 },
    },
  },
  liveProbe: { answer: { live: true } },
  readyProbe: { answer: { ready: true } },
  getMetrics: { answer: 'cprmv_bad_files 0' },
  listRuleSets: { parameters: { limit: 10 } },
  followReferenceByMethod: { parameters: { method: 'juriconnect', path: 'jci1.3:c:BWBR9999901&artikel=3' } },
  getCellarItemsUrl: { parameters: { language: 'NLD', format: 'fmx4' } },
  getMethods: { parameters: { format: 'turtle' } },
  getResource: { parameters: { uri: 'https://example.org/fietsloket/fietsvergoeding' } },
  listModels: { parameters: { status: 'validated' } },
  listEquivalences: withData([]),
  listChainLinks: withData([]),
  listCycles: withData([]),
  listChains: withData({ total: 0, chains: [] }),
  listVendors: withData({ vendorServices: [], count: 0 }),
  getDeployOptions: withData({ testDeploy: { enabled: false } }),
  listNorms: { parameters: { applicable_date: '2026-01-01' } },
  listNormsOnDate: { parameters: { valid_on: '2026-03-01' } },
  validateDmn: { body: { content: MODEL } },
  validateBpmn: { body: { content: PROCESS } },
  describeDmn: { body: { content: MODEL, service: 'fietsloket' } },
  evaluateDecision: { body: { variables } },
  executeChain: { body: { dmnIds, inputs: { geboortedatum: '2010-06-01', peildatum: '2026-01-01', bakfiets: false } } },
  testDecision: {
    body: { decisionKey: 'fietsvergoeding', cases: [{ name: 'jong', variables, expected: { bedrag: 125.75 } }] },
  },
  deployModel: { body: { xml: MODEL, deploymentName: 'proef' } },
  deployChain: { body: { dmnIds, deploymentName: 'keten' } },
};
