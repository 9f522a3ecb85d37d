import { expect, test } from 'vitest';
import { alarmsOf, bpmn, call, chain, decide, flow, form, mapped, script, validate } from './models.js';

const TASKS = [
  decide('permit', 'singleEntry', 'text'),
  decide('remark', 'singleEntry', 'free'),
  decide('urgent', 'singleEntry', 'flag'),
  decide('fee', 'singleEntry', 'n'),
  decide('paperCount', 'singleEntry', 'count'),
  decide('intake', 'singleResult', 'map'),
  decide('papers', 'collectEntries', 'list'),
  decide('steps', 'resultList', 'rows'),
];

const CONDITIONS = {
  none: [
    '${flag}',
    ' #{not flag or n ge 30 and text ne "Grant"} ',
    '${!(n + 1 > 2 * count) && !empty list || -n mod 2 == .5e1}',
    '${map.complete == true}',
    '${map.get("complete") == true}',
    "${map['days'] lt 20}",
    '${execution.getVariable("map").get("complete")}',
    '${map != null && map.containsKey("days") && map[text] == 1}',
    '${list.contains("map") and list.size() > 1 and list[0] == "map" and rows.get(1).days == 14}',
    '${flag ? n > 1 : now() != null}',
    '${text == "" || free == "a } \\" b"}',
    '${outside == true && outside == "a" && outside.x > 1}',
    '${fn:test(n, 1)}',
  ],
  'COND-TYPE': [
    '${map == true}',
    '${true != execution.getVariable("map")}',
    '${flag && !(map eq "a")}',
    '${list == "map"}',
    '${text == false}',
    '${text > 1}',
    '${flag == 1}',
    '${flag == "yes"}',
    '${n == "many"}',
    '${n == flag}',
    '${count == "map"}',
    '${map.get("days") == true}',
    '${rows[0]["step"] == 1}',
  ],
  'COND-CONVERTED': ['${flag == "true"}', '${n > "30"}', '${map.complete == "false"}', '${free == true}'],
  'COND-VALUE': ['${"grant" == text}', '${list[0] == "plan"}'],
  'COND-FIELD': [
    '${map.Complete}',
    '${map.get("x") == 1}',
    '${rows.days == 7}',
    '${list.size > 1}',
    '${text.verdict == "Grant"}',
  ],
  'COND-BOOLEAN': ['${map}', '${!list}', '${n + 1}', '${flag and text}', '${free}', '${n ? flag : flag}'],
  'COND-SYNTAX': [
    '',
    'flag == true',
    '${flag} && ${flag}',
    '${flag',
    '${}',
    '${(flag}',
    '${n === 1}',
    '${text == "a}',
    '${n 1}',
    '${list.empty}',
    '${text == "\\n"}',
  ],
};

test.each(Object.entries(CONDITIONS).flatMap(([code, texts]) => texts.map((text) => [text, code])))(
  '%s raises %s',
  async (text, code) => {
    expect(await alarmsOf(chain(...TASKS, text))).toEqual(code === 'none' ? [] : [code]);
  },
);

const intake = decide('intake', 'singleResult');
const permit = decide('permit', 'singleEntry');
const set = (value: string, before = '') => script(`${before}\nexecution.setVariable("x", ${value})`);

test.each([
  ['a literal', [set('true')]],
  ['a comparison', [set('a === b')]],
  ['an entry', [intake, set('result.complete')]],
  ['a variable of the script', [intake, set('r.get("complete")', 'var r = execution.getVariable("result")')]],
  ['two scripts', [intake, script('execution.setVariable("y", result["complete"]);'), '<userTask/>', set('y')]],
  ['an output mapping', [intake, mapped('output', 'x', '${result.complete}')]],
  ['a form field', [form('id="x" type="boolean"')]],
  ['a write after a call that may set anything', [call('out variables="all"'), set('false')]],
])('a type is traced through %s', async (_, steps) => {
  expect(await alarmsOf(chain(...steps, '${x == 1}', call('out variables="all"')))).toEqual(['COND-TYPE']);
  expect(await alarmsOf(chain(...steps, '${x == true}'))).toEqual([]);
});

test.each([
  ['two writers', [set('true'), set('1')]],
  ['a function', [set('compute(true)')]],
  ['a variable that is assigned twice', [set('v', 'var v = true; if (a) v = 1;')]],
  ['a parameter', [script('var v = true; function put(v) { execution.setVariable("x", v); }')]],
  ['a fallback', [set('a || false')]],
  ['a circle', [set('v', 'var v = w; var w = v;')]],
  ['a call that may set anything', [set('true'), call('out variables="all"')]],
  ['a computed name', [set('true'), script('execution.setVariable(name, 1)')]],
  ['a script in another file', [set('true'), '<scriptTask camunda:resource="a.js"/>']],
  ['a Map that is changed', [intake, script('result.put("complete", 1)'), set('result.complete')]],
])('%s leaves a type unknown', async (_, steps) => {
  expect(await alarmsOf(chain(...steps, '${x == 1}'))).toEqual([]);
});

test('a write says nothing of a condition before it', async () => {
  expect(await alarmsOf(chain('${x == 1}', set('true')))).toEqual([]);
});

test('a user task may give a text another value', async () => {
  expect(await alarmsOf(chain(permit, '<userTask/>', '${result == "Defer"}'))).toEqual([]);
});

test('of an unknown decision only the mapping gives a type', async () => {
  expect(await alarmsOf(chain(permit, '${result == true}'), [])).toEqual(['DECISION-UNKNOWN']);
  expect(await alarmsOf(chain(intake, '${result.any == true}'), [])).toEqual(['DECISION-UNKNOWN']);
  expect(await alarmsOf(chain(intake, '${result == true}'), [])).toEqual(['DECISION-UNKNOWN', 'COND-TYPE']);
});

test('types follow links, boundary events and subprocesses', async () => {
  const link = '<linkEventDefinition name="on"/>';
  const model = bpmn(`${permit.replace(' ', ' id="a" ')}${flow('a', 'b')}
    <intermediateThrowEvent id="b">${link}</intermediateThrowEvent>
    <intermediateCatchEvent id="c">${link}</intermediateCatchEvent>${flow('c', 'd')}
    <userTask id="d"/><boundaryEvent id="e" attachedToRef="d"/>${flow('e', 'f')}
    <subProcess id="f"><startEvent id="g"/><task id="h"/>${flow('g', 'h', '${result == true}')}</subProcess>`);
  expect(await alarmsOf(model)).toEqual(['COND-TYPE']);
});

test('the message names the entry to test', async () => {
  const { issues } = await validate(chain(intake, '${result > 7}'));
  expect(issues.at(-1)?.message).toBe(
    '`result` is a Map and `7` a number, so `result > 7` makes the process fail. Test one of its entries, such as `result.get("days")`.',
  );
});

test('a condition too long to look into is no fault', async () => {
  expect(await alarmsOf(chain(`\${${'('.repeat(50_000)}a${')'.repeat(50_000)}}`))).toEqual([]);
  expect(await alarmsOf(chain(`\${${'('.repeat(499)}1${')'.repeat(499)}}`))).toEqual(['COND-BOOLEAN']);
});
