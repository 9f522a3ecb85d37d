import { decision, DMN, input, literal, model, needs, table, tableModel } from './build.js';

const PLAIN = tableModel({ rows: [['-', '1']] });

function changed(xml, from, to) {
  if (xml.replace(from, to) === xml) throw new Error(`The example does not hold ${from}.`);
  return xml.replace(from, to);
}

const plain = (from, to) => changed(PLAIN, from, to);
const attribute = (id, added) => plain(`id="${id}"`, `id="${id}" ${added}`);
const onRule = (added) => attribute('t_0', added);
const rules = (policy, ...rows) => tableModel({ policy, rows });
const cell = (test, type = 'integer') => tableModel({ columns: [['x', type]], rows: [[test, '1']] });
const result = (feel, type) => tableModel({ outputs: [['y', type]], rows: [['-', feel]] });
const feel = (text, name = 'x') =>
  model(input(name), literal('d', text, { requires: [`in_${name.replace(/\W/g, '_')}`] }));
const appended = (xml) => plain('</definitions>', `${xml}</definitions>`);
const ttl = (value) => plain('Live="30"', `Live="${value}"`);
const drawing = (inner, year = '20191111') =>
  appended(
    `<di:DMNDI xmlns:di="https://www.omg.org/spec/DMN/${year}/DMNDI/" xmlns:dc="http://www.omg.org/spec/DMN/20180521/DC/"><di:DMNDiagram>${inner}</di:DMNDiagram></di:DMNDI>`,
  );
const shape = (bounds = 'x="0" y="0" width="9" height="9"', link = 'dmnElementRef="d"') =>
  drawing(`<di:DMNShape ${link}><dc:Bounds ${bounds}/></di:DMNShape>`);
const aggregated = (how, xml = rules('COLLECT', ['-', '1'])) => changed(xml, 'id="t"', `id="t" aggregation="${how}"`);
const two = (second, policy) =>
  tableModel({
    policy,
    outputs: [
      ['y', 'integer'],
      [second, 'integer'],
    ],
    rows: [['-', '1', '2']],
  });
const ring = (last) =>
  model(
    literal('d', '1', { requires: ['e'] }),
    literal('e', '1', { requires: ['f'] }),
    literal('f', '1', { requires: last }),
  );
const reading = (name) =>
  model(
    input('x'),
    literal('d', name, { requires: ['e'] }),
    decision('e', needs('in_x'), table({ rows: [['-', '1']] })),
  );
const wide = (count) =>
  tableModel({ columns: Array(count).fill(['x', 'integer']), rows: [[...Array(count).fill('-'), '1']] });
const knowing = (id, text) =>
  model(
    '<businessKnowledgeModel id="k" name="twice"><encapsulatedLogic><formalParameter name="n"/><literalExpression><text>2 * n</text></literalExpression></encapsulatedLogic></businessKnowledgeModel>',
    changed(
      literal('d', text),
      '<literalE',
      `<knowledgeRequirement><requiredKnowledge href="#${id}"/></knowledgeRequirement><literalE`,
    ),
  );
const note = (text) => appended(`<textAnnotation id="note"><text>${text}</text></textAnnotation>`);
const period = (dates) => onRule(`cprmv:ruleType="temporal-period" ${dates}`);
const PERIOD = period('cprmv:validFrom="2024-02-29" cprmv:validUntil="2025-01-01"');
const JUNE = { x: { type: 'Date', value: '2025-06-01T00:00:00.000+0000' } };

/** `variables` are those with which decision `d` shows an error on a real engine. */
const example =
  (severity) =>
  (wrong, right = PLAIN, variables = { x: 1 }) => ({ severity, wrong, right, variables });
const [error, warning, info] = ['error', 'warning', 'info'].map(example);

/** By check and code: a model that raises the code, and one much like it that does not. */
export const EXAMPLES = {
  namespace: {
    'BASE-NS': [
      ...Object.values(DMN).map((known) => error(plain(DMN['1.3'], `${known}x`), PLAIN.replace(DMN['1.3'], known))),
      error(plain(DMN['1.3'], 'https://www.camunda.org/schema/1.0/dmn')),
    ],
  },
  'model-name': {
    'BASE-NAME': [error(plain(' name="Model"', '')), warning(plain('"Model"', '" "'))],
    'BASE-NSATTR': [error(plain(' namespace="urn:model"', '')), warning(plain('urn:model', ''))],
  },
  'no-decisions': { 'BASE-EMPTY': [warning(model())] },
  prolog: {
    'BASE-PROLOG': [
      error(`<!DOCTYPE definitions>${PLAIN}`, `<!-- <!DOCTYPE definitions> -->${PLAIN}`),
      error(`\n<?xml version="1.0"?>${PLAIN}`, `\n${PLAIN}`),
    ],
  },
  ids: {
    'BASE-BADID': ['1a', 'a b', 'a:b', ''].map((id) => error(plain('"t_0"', `"${id}"`), plain('"t_0"', '"é-1.x"'))),
    'BASE-DUPID': [
      error(
        plain('"t_0"', '"d"'),
        plain('<informationR', '<extensionElements><camunda:x id="d"/></extensionElements><informationR'),
      ),
      error(shape(undefined, 'id="d" dmnElementRef="d"'), shape()),
    ],
    'BASE-LONG': [
      error(plain('name="d"', `name="${'n'.repeat(256)}"`), plain('name="d"', `name="${'n'.repeat(255)}"`)),
    ],
  },
  'schema-elements': {
    'BASE-ELEMENT': [
      error(plain('</decision>', '<variable name="v"/></decision>')),
      error(plain('<decisionTable', '<remark/><decisionTable')),
      error(plain('<decisionTable', '<camunda:remark/><decisionTable')),
      error(plain('</decision>', 'words</decision>')),
      error(plain('<text>-</text>', '')),
      error(plain('<text>1</text>', '<text>1</text><text>2</text>')),
      error(plain(/<inputExpression.*<\/inputExpression>/, '')),
      error(plain('<informationR', '<extensionElements><remark/></extensionElements><informationR')),
      error(plain('<rule', '<annotation/><rule').replace(DMN['1.3'], DMN['1.1']), plain('<rule', '<annotation/><rule')),
    ],
  },
  'schema-attributes': {
    'BASE-ATTRIBUTE': [
      error(onRule('note="a"'), onRule('cprmv:note="a"')),
      error(plain(' name="d"', '')),
      error(plain('<text>1', '<text cprmv:note="a">1')),
      error(attribute('t', 'preferredOrientation="up"'), attribute('t', 'preferredOrientation="Rule-as-Row"')),
      error(
        cell('-', 'feel:number').replace(DMN['1.3'], DMN['1.1']),
        cell('-', 'feel:number').replace(DMN['1.3'], `${DMN['1.1']}" xmlns:feel="urn:feel`),
      ),
    ],
  },
  diagram: {
    'BASE-DIAGRAM': [
      error(drawing('', '20230324'), drawing('')),
      error(shape('x="0" y="0"'), shape()),
      error(shape(undefined, ''), shape()),
      error(shape('x="0" y="0" width="9px" height="9"'), shape()),
      error(changed(shape(), '20180521/DC', '20191111/DC'), shape()),
    ],
  },
  'missing-id': {
    'BASE-ID': [error(plain(' id="model"', '')), error(plain(' id="d"', ''))],
    'BIZ-010': [error(plain(' id="t_in0"', ''))],
    'BIZ-011': [error(plain(' id="t_out0"', ''))],
    'BIZ-012': [error(plain(' id="t_0"', ''))],
    'BIZ-013': [warning(plain(' id="t_0_0"', ''))],
    'BIZ-014': [warning(plain(' id="t_0_1"', ''))],
  },
  'hit-policy': {
    'BIZ-001': ['first', '', ' FIRST'].map((policy) =>
      error(rules(policy, ['-', '1']), plain(' hitPolicy="UNIQUE"', '')),
    ),
    'BIZ-015': ['PRIORITY', 'OUTPUT ORDER'].map((policy) =>
      error(rules(policy, ['-', '1']), rules('RULE ORDER', ['-', '1'])),
    ),
  },
  'column-types': {
    'BIZ-002': [warning(cell('-', ''))],
    'BIZ-003': [warning(cell('-', 'text'), cell('-', 'dateTime'))],
    'BIZ-004': [warning(result('1', ''))],
    'BIZ-005': [
      warning(
        result('1', 'tAge'),
        changed(
          result('1', 'tAge'),
          '<inputData',
          '<itemDefinition name="tAge"><typeRef>number</typeRef></itemDefinition><inputData',
        ),
      ),
    ],
  },
  'entry-count': {
    'BIZ-006': [error(plain(/<inputEntry.*<\/inputEntry>/, ''))],
    'BIZ-007': [error(rules('UNIQUE', ['-', '1', '2'])), error(rules('UNIQUE', ['-']))],
  },
  'duplicate-rule': {
    'BIZ-008': [
      error(rules('UNIQUE', ['odd(?)', '1'], ['odd(?)', '1']), rules('FIRST', ['odd(?)', '1'], ['odd(?)', '1'])),
      error(rules('ANY', ['1', '1'], ['1', '2']), rules('ANY', ['1', '1'], ['1', '1.0'])),
    ],
  },
  'catch-all': {
    'BIZ-009': [
      warning(rules('UNIQUE', ['1', '1'], ['', '2']), rules('FIRST', ['1', '1'], ['', '2'])),
      warning(rules('ANY', ['1', '1'], ['-', '2']), rules('ANY', ['1', '2'], ['-', '2'])),
    ],
  },
  aggregation: {
    'BIZ-016': [
      error(aggregated('AVG'), aggregated('SUM')),
      error(aggregated('SUM', PLAIN)),
      error(aggregated('SUM', two('z', 'COLLECT')), aggregated('SUM')),
      error(aggregated('COUNT', two('z', 'COLLECT')), aggregated('COUNT')),
      error(...['MIN', 'COUNT'].map((how) => aggregated(how, changed(result('"a"', 'string'), 'UNIQUE', 'COLLECT')))),
    ],
  },
  'output-names': {
    'BIZ-017': [
      error(plain('name="y"', 'label="y"')),
      error(two('y'), two('z')),
      error(changed(feel('1'), /<variable name="d".*?>/, ''), feel('1')),
    ],
  },
  'default-output': {
    'BIZ-018': [
      warning(plain(/(<output .*)\/>/, '$1><defaultOutputEntry><text>0</text></defaultOutputEntry></output>')),
    ],
  },
  'empty-input': {
    'BIZ-019': [
      error(
        changed(cell('1'), '<text>x</text>', ''),
        changed(cell('1'), /(id="t_in0")(.*?)<text>x<\/text>/, '$1 camunda:inputVariable="x"$2'),
      ),
    ],
  },
  overlap: {
    'BIZ-020': [
      error(rules('UNIQUE', ['<= 1', '1'], ['>= 1', '2']), rules('UNIQUE', ['<= 1', '1'], ['> 1', '2'])),
      warning(
        tableModel({
          columns: [['x * x', 'integer']],
          rows: [
            ['<= 1', '1'],
            ['>= 1', '2'],
          ],
        }),
      ),
    ],
    'BIZ-021': [
      error(rules('ANY', ['<= 1', '1'], ['>= 1', '2']), rules('ANY', ['<= 1', '1'], ['>= 1', 'x'])),
      warning(
        tableModel({
          policy: 'ANY',
          columns: [['x * x', 'integer']],
          rows: [
            ['<= 1', '1'],
            ['>= 1', '2'],
          ],
        }),
      ),
    ],
  },
  'unreachable-rule': {
    'BIZ-022': [warning(rules('FIRST', ['< 9', '1'], ['< 5', '2']), rules('FIRST', ['< 5', '2'], ['< 9', '1']))],
  },
  gap: {
    'BIZ-023': [warning(rules('UNIQUE', ['< 5', '1'], ['> 5', '2']), rules('UNIQUE', ['<= 4', '1'], ['>= 5', '2']))],
  },
  'dead-rule': {
    'BIZ-024': [warning(cell('[5..1]'), cell('[1..5]')), warning(cell('(1..2)'), cell('(1..2)', 'double'))],
  },
  'partial-analysis': { 'BIZ-025': [warning(wide(201), wide(200))], 'BIZ-026': [info(cell('odd(?)'), cell('1'))] },
  'cell-type': {
    'BIZ-027': [
      error(cell('"1"'), cell('1')),
      error(cell('1', 'string'), cell('"1"', 'string'), { x: '1' }),
      error(cell('"true"', 'boolean'), cell('true', 'boolean'), { x: true }),
    ],
    'BIZ-028': [
      error(cell('> date("2025-01-01")', 'date'), cell('> date and time("2025-01-01T00:00:00")', 'date'), JUNE),
      error(
        cell('> @"2025-01-01"', 'date'),
        tableModel({ columns: [['date(x)', 'Any']], rows: [['> @"2025-01-01"', '1']] }),
        JUNE,
      ),
    ],
  },
  'result-type': {
    'BIZ-029': [
      error(result('1.5', 'integer'), result('1.0', 'integer')),
      error(result('3000000000', 'integer'), result('3000000000', 'long')),
      error(result('"1,5"', 'double'), result('"1.5"', 'double')),
      error(result('if x = 1 then "yes" else false', 'boolean'), result('"true"', 'boolean')),
      error(result('today()', 'date'), result('date and time("2025-01-01T00:00:00")', 'date')),
    ],
  },
  'cprmv-namespace': { 'EXEC-001': [info(plain(/xmlns:cprmv="\S+/, ''))] },
  'cprmv-terms': {
    'EXEC-002': [
      warning(attribute('d', 'cprmv:rulesetType="table"'), attribute('d', 'cprmv:rulesetType="decision-table"')),
    ],
    'EXEC-004': [warning(onRule('cprmv:ruleType="conditional-calculation"'), PERIOD)],
    'EXEC-005': [warning(onRule('cprmv:confidence="sure"'), onRule('cprmv:confidence="high"'))],
  },
  'implemented-law': {
    'EXEC-003': [warning(attribute('d', 'cprmv:implements="AOW"'), attribute('d', 'cprmv:implements="BWBR0002221"'))],
  },
  'validity-dates': {
    'EXEC-006': [error(onRule('cprmv:validFrom="2025-02-29"'), PERIOD)],
    'EXEC-007': [error(onRule('cprmv:validUntil="1-1-2025"'), PERIOD)],
    'EXEC-008': [error(onRule('cprmv:validFrom="2025-01-01" cprmv:validUntil="2025-01-01"'), PERIOD)],
    'EXEC-009': [warning(period('cprmv:validUntil="2025-01-01"'), PERIOD)],
    'EXEC-010': [warning(period('cprmv:validFrom="2025-01-01"'), PERIOD)],
  },
  citations: {
    'EXEC-011': [
      warning(
        attribute('t_0_0', 'dct:source2="a memo"'),
        attribute('t_0_0', 'dct:source2="0b0e7a5c-1d2e-4f3a-8b4c-5d6e7f8a9b0c"'),
      ),
    ],
    'EXEC-012': [
      warning(
        attribute('t_0_1', 'cprmv:isBasedOn="article 7"'),
        attribute('t_0_1', 'cprmv:isBasedOn="jci1.3:c:BWBR0002221"'),
      ),
    ],
    'EXEC-013': [
      warning(onRule('cprmv:extends="the law"'), onRule('cprmv:extends="BWBR0002221_2020-01-01_0/Artikel_7a"')),
    ],
  },
  history: {
    'EXEC-014': [
      error(
        plain(' camunda:historyTimeToLive="30"', ''),
        plain('camunda:history', 'xmlns:o="http://operaton.org/schema/1.0/dmn" o:history'),
      ),
      error(plain('http://camunda', 'https://camunda')),
      ...['', 'P1M', '-1', '1.5', ' 1', '99999999999'].map((value) => error(ttl(value), ttl('P0D'))),
    ],
  },
  'decision-logic': {
    'EXEC-015': [
      error(model(literal('d', '1', { requires: ['e'] }), decision('e')), ring([])),
      warning(appended(decision('e'))),
    ],
    'EXEC-016': [error(model(decision('d', '<variable name="d"/><list/>')), feel('[1]'))],
  },
  'expression-language': {
    'EXEC-017': [
      error(attribute('t_0_1', 'expressionLanguage="fell"'), attribute('t_0_1', 'expressionLanguage="FEEL"')),
      warning(
        attribute('t_0_1', 'expressionLanguage="juel"'),
        attribute('model', 'expressionLanguage="https://www.omg.org/spec/DMN/20230324/FEEL/"'),
      ),
    ],
  },
  'feel-syntax': {
    'EXEC-018': [
      error(cell('>= 0 and < 3'), cell('[0..3)')),
      error(cell("'a'", 'string'), cell('"a"', 'string'), { x: 'a' }),
      ...['x == 1', 'x <> 1', 'if x = 1 then 2', '(x', '1 +', 'x && true'].map((text) =>
        error(feel(text), feel('x = 1')),
      ),
      error(result('-', 'integer'), result('', 'integer')),
      warning(tableModel({ columns: [['x', 'integer', '[1..']], rows: [['-', '1']] })),
    ],
  },
  'feel-dialect': {
    'EXEC-019': [
      error(cell('!= 2'), cell('not(2)')),
      error(cell('= 1'), cell('? = 1')),
      error(feel('for i in [1..2] return i'), feel('for i in 1..2 return i')),
      error(feel('x = [1..2]'), feel('x in [1..2]')),
      error(feel('(function(n) n)(1)'), feel('{f: function(n) n, r: f(1)}.r')),
      error(feel('1e3'), feel('1000')),
      error(feel('1 + if x = 1 then 1 else 2'), feel('1 + (if x = 1 then 1 else 2)')),
      error(feel('x = 1 = true'), feel('(x = 1) = true')),
      error(feel('x instance of list<number>'), feel('x instance of number')),
      error(cell('not(true)', 'boolean'), cell('? != true', 'boolean'), { x: false }),
      error(cell('true, null', 'boolean'), cell('true', 'boolean'), { x: false }),
    ],
  },
  functions: {
    'EXEC-020': [
      error(feel('year(date("2025-01-01"))'), feel('date("2025-01-01").year')),
      error(feel('f(x)'), feel('{f: function(n) n, r: f(x)}.r')),
      warning(tableModel({ columns: [['x', 'integer', 'prime(?)']], rows: [['-', '1']] })),
    ],
    'EXEC-021': [
      error(feel('list replace([1], 1, 2)'), feel('append([1], 2)')),
      error(knowing('k', 'twice(1)'), knowing('k', '2')),
    ],
    'EXEC-022': [error(feel('decimal(x)'), feel('decimal(x, 2)'))],
  },
  'date-literal': {
    'EXEC-023': [
      error(feel('date("2025-02-29")'), feel('date("2024-02-29")')),
      error(feel('@"1-1-2025"'), feel('@"2025-01-01"')),
      error(feel('duration("P1Y2D")'), feel('duration("P1Y2M")')),
      error(feel('time("9:00")'), feel('time("09:00")')),
      error(feel('date and time("2025-01-01 09:00:00")'), feel('date and time("2025-01-01T09:00:00")')),
      error(feel('date and time(today())'), feel('date and time(today(), time("00:00:00"))')),
    ],
  },
  links: {
    'INT-001': [warning(plain('#in_x', '#in_z'), plain('#in_x', 'urn:model#in_x'))],
    'INT-002': [error(ring(['g']), ring([]))],
    'INT-008': [warning(knowing('gone', '2'), knowing('k', '2'))],
  },
  cycle: { 'INT-003': [error(ring(['f']), ring([]))], 'INT-009': [error(ring(['d']), ring([]))] },
  'empty-requirement': { 'INT-004': [error(plain(/<requiredInput.*?>/, ''))] },
  'unused-input': { 'INT-005': [warning(appended(input('z')), plain(needs('in_x'), ''))] },
  'input-name': { 'INT-006': [warning(plain('<variable name="x"', '<variable name="z"'))] },
  'unknown-name': {
    'INT-007': [warning(plain('<text>x', '<text>z'), plain('<text>x', '<text>abs(x.size) + count([{z: 1}][z = 1])'))],
    'INT-010': [
      warning(feel('z'), feel('for z in [1] return z')),
      warning(changed(reading('y'), needs('e'), ''), reading('y')),
    ],
  },
  'unquoted-word': {
    'INT-011': [
      error(cell('VIP', 'string'), cell('"VIP"', 'string'), { x: 'VIP' }),
      error(cell('"a", Very important', 'string'), cell('"a", otherKind', 'string'), { x: 'a' }),
      error(result('granted', 'string'), result('x', 'string')),
      error(cell('True', 'boolean'), cell('true', 'boolean'), { x: true }),
    ],
  },
  'unreadable-name': {
    'INT-012': [
      ...['net income', 'net-income'].map((name) => error(feel(name, name), feel(`\`${name}\``, name), { [name]: 1 })),
      error(feel('for a b in [1] return 1'), feel('for ab in [1] return 1')),
      error(feel('not x'), feel('not(x)'), { x: true }),
    ],
  },
  'hidden-result': { 'INT-013': [error(reading('e'), reading('y'))] },
  'blank-texts': {
    'CON-001': [warning(attribute('d', 'cprmv:title=""'), attribute('d', 'cprmv:title="Age"'))],
    'CON-002': [warning(attribute('in_x', 'cprmv:description=" "'), attribute('in_x', 'cprmv:description="Age"'))],
    'CON-003': [info(onRule('cprmv:note=""'), onRule('cprmv:note="Always"'))],
    'CON-005': [info(note(''), note('Draft'))],
  },
  'untyped-variable': { 'CON-004': [info(plain('name="x" typeRef="integer"', 'name="x"'))] },
};

export const ALL_EXAMPLES = Object.entries(EXAMPLES).flatMap(([name, codes]) =>
  Object.entries(codes).flatMap(([code, list]) => list.map((one, at) => ({ name, code, number: at + 1, ...one }))),
);
