import { expect, test } from 'vitest';
import { engineAttribute } from '../../src/dmn/model.js';
import { parseDmn, readDmn } from '../../src/dmn/read.js';
import { DEFAULT_LIMITS } from '../../src/model/limits.js';
import { elementsOf } from '../../src/readers/xml/document.js';
import { decision, DMN, literal, model, tableModel } from './checks/build.js';

const read = (source) => readDmn(source, DEFAULT_LIMITS);
const TABLE = tableModel({ columns: [['x', 'feel:number', '> 0']], rows: [[' < 5 ', '1']] });

test.each(Object.entries(DMN))('DMN %s is read, with a prefix or without', async (version, namespace) => {
  const plain = TABLE.replace(DMN['1.3'], namespace);
  for (const xml of [plain, plain.replace(/<\/?(?=\w)/g, '$&m:').replace('xmlns=', 'xmlns:m=')]) {
    const { decisions, ...rest } = await read(xml);
    expect(rest).toMatchObject({ version, name: 'Model', inputs: [{ id: 'in_x', name: 'x' }] });
    expect(decisions[0].logic).toMatchObject({
      hitPolicy: 'UNIQUE',
      inputs: [{ expression: { text: 'x', typeRef: 'number' }, allowed: { text: '> 0' } }],
      rows: [{ number: 1, inputs: [{ text: '< 5' }], outputs: [{ text: '1' }] }],
    });
  }
});

test('another namespace has no version, and another root is refused', async () => {
  expect((await read('<definitions xmlns="urn:other"/>')).version).toBeUndefined();
  await expect(read('\n <html/>')).rejects.toMatchObject({ code: 'BAD_SOURCE', position: { line: 2, column: 2 } });
});

test('attributes go by their namespace, whatever the prefix', async () => {
  const { decisions } = await read(`<definitions xmlns="${DMN['1.3']}" xmlns:camunda="urn:other"
    xmlns:a="http://camunda.org/schema/1.0/dmn" xmlns:b="http://operaton.org/schema/1.0/dmn"
    xmlns:old="https://cprmv.open-regels.nl/0.3.0/" xmlns:new="https://standaarden.open-regels.nl/standards/cprmv/0.4.1#">
    <decision a:versionTag="1" old:title="Old"/>
    <decision b:versionTag="2" a:versionTag="1" new:title="New"/>
    <decision camunda:versionTag="3" title="None"/>
    <a:decision/>
  </definitions>`);
  expect(
    decisions.map(({ element }) => [engineAttribute(element, 'versionTag'), element.attributes['cprmv:title']]),
  ).toEqual([
    ['1', 'Old'],
    ['2', 'New'],
    [undefined, undefined],
  ]);
});

test('a link names its model only if that is another', async () => {
  const links = ['#a', 'b', 'urn:model#c', 'urn:other#e'].map(
    (href) => `<informationRequirement><requiredDecision href="${href}"/></informationRequirement>`,
  );
  const [{ requiredDecisions }] = (await read(model(decision('d', ...links)))).decisions;
  expect(requiredDecisions.map(({ namespace = '', id }) => `${namespace}#${id}`)).toEqual([
    '#a',
    '#b',
    '#c',
    'urn:other#e',
  ]);
});

test.each([
  '<a><b/>\n  <c x="1"/></a>',
  '\n\n   <a><b/></a>',
  '<a><b\n/><c\n/><!-- note --><d\n x="1">é<e\n/></d></a>',
  '<a>\r\n\t<b\r\n/><![CDATA[x]]><c\r\n/></a>',
  '<?xml version="1.0"?><a\n/>',
  `<a>\n${'  <b\n/>'.repeat(20_000)}</a>`,
])('each element has the line and column of its < (%#)', async (xml) => {
  const expected = xml
    .split('\n')
    .flatMap((text, line) => [...text.matchAll(/<\w/g)].map(({ index }) => `${line + 1}:${index + 1}`));
  const root = await parseDmn(Buffer.from(xml), DEFAULT_LIMITS);
  expect([...elementsOf(root)].map(({ line, column }) => `${line}:${column}`)).toEqual(expected);
});

test('a fault has its line', async () => {
  await expect(read('\n<a>\n<b></a>')).rejects.toMatchObject({ position: { line: 3, column: 7 } });
});

const SIGNS = model(literal('d', '"één €"'));
const western = (xml) => Buffer.from(xml.replace('€', '\x80'), 'latin1');

test.each([
  ['a string with a byte-order mark', `\ufeff${SIGNS}`],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${SIGNS}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${SIGNS}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${SIGNS}`, 'utf16le').swap16()],
  ['Windows-1252', western(`<?xml version="1.0" encoding="windows-1252"?>${SIGNS}`)],
  ['Windows-1252 that does not say so', western(SIGNS)],
])('%s', async (_, source) => {
  expect((await read(source)).decisions[0].logic).toMatchObject({ text: '"één €"', element: { line: 2 } });
});
