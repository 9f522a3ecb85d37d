/** What the XML schemas of DMN let an element hold. */
export interface Content {
  /** In the order in which they must come. */
  slots: { names: string[]; required: boolean; repeats: boolean }[];
  /** Without a namespace; true if it is required. */
  attributes: Map<string, boolean>;
  /** It takes attributes of other namespaces. */
  open: boolean;
  holdsText: boolean;
}

type Entry = [tags: string, children: string, attributes: string];

/** Children are marked as in a DTD. An attribute with `!` is required, and `*` admits other namespaces. */
function entriesOf(minor: number): Entry[] {
  const from = (first: number, text: string, before = ''): string => (minor >= first ? text : before);
  const logic = `literalExpression|decisionTable|context|invocation|functionDefinition|relation|list${from(4, '|conditional|filter|for|some|every')}`;
  const base = (tags: string, children = '', attributes = ''): Entry => [
    tags,
    `description? extensionElements? ${children}`,
    `id label * ${attributes}`,
  ];
  const named = (tags: string, children = '', attributes = ''): Entry => base(tags, children, `name! ${attributes}`);
  const typed = (tags: string, children = '', attributes = ''): Entry => base(tags, children, `typeRef ${attributes}`);
  const later = (tags: string, children: string): Entry => (minor >= 2 ? base(tags, children) : [tags, children, '']);
  const needs = 'knowledgeRequirement* authorityRequirement*';
  const imported = 'namespace! locationURI importType!';
  return [
    // Other checks report a missing name or namespace of the model, and a requirement without a child.
    base(
      'definitions',
      `import* itemDefinition* decision|businessKnowledgeModel|inputData|knowledgeSource${from(2, '|decisionService')}*
      textAnnotation|association${from(3, '|group')}* elementCollection* performanceIndicator|organizationUnit* ${from(2, 'DMNDI?')}`,
      'name namespace expressionLanguage typeLanguage exporter exporterVersion',
    ),
    later('informationRequirement', 'requiredDecision|requiredInput?'),
    later('knowledgeRequirement', 'requiredKnowledge'),
    later('authorityRequirement', 'requiredDecision|requiredInput|requiredAuthority'),
    minor >= 2 ? named('import', '', imported) : ['import', '', imported],
    named(
      'decision',
      `question? allowedAnswers? variable? informationRequirement* ${needs} supportedObjective*
      impactedPerformanceIndicator* decisionMaker* decisionOwner* usingProcess* usingTask* ${logic}?`,
    ),
    named(
      'businessKnowledgeModel',
      `${from(2, 'variable? encapsulatedLogic?', 'encapsulatedLogic? variable?')} ${needs}`,
    ),
    named('inputData', 'variable?'),
    named('knowledgeSource', 'authorityRequirement* type? owner?', 'locationURI'),
    named('decisionService', 'variable? outputDecision* encapsulatedDecision* inputDecision* inputData*'),
    named('elementCollection', 'drgElement*'),
    named('performanceIndicator', 'impactingDecision*', 'URI'),
    named('organizationUnit', 'decisionMade* decisionOwned*', 'URI'),
    named(
      'itemDefinition itemComponent',
      `typeRef? allowedValues? ${from(5, 'typeConstraint?')} itemComponent* ${from(3, 'functionItem?')}`,
      'typeLanguage isCollection',
    ),
    base('functionItem', 'parameters*', 'outputTypeRef'),
    named('variable parameter parameters formalParameter column', '', 'typeRef'),
    typed(
      'literalExpression inputExpression outputEntry defaultOutputEntry',
      'text|importedValues?',
      'expressionLanguage',
    ),
    base(
      'inputEntry inputValues outputValues allowedValues typeConstraint',
      'text',
      `expressionLanguage ${from(4, 'typeRef')}`,
    ),
    typed(
      'decisionTable',
      `input* output+ ${from(2, 'annotation*')} rule*`,
      'hitPolicy aggregation preferredOrientation outputLabel',
    ),
    base('input', 'inputExpression inputValues?'),
    typed('output', 'outputValues? defaultOutputEntry?', 'name'),
    // A missing output entry has its own code.
    base('rule', `inputEntry* outputEntry* ${from(2, 'annotationEntry*')}`),
    ['annotation', '', 'name'],
    ['annotationEntry', 'text?', ''],
    typed('context', 'contextEntry*'),
    later('contextEntry', `variable? ${logic}`),
    typed('invocation', `${logic}? binding*`),
    ['binding', `parameter ${logic}?`, ''],
    typed('functionDefinition encapsulatedLogic', `formalParameter* ${logic}?`, from(2, 'kind')),
    typed('relation', 'column* row*'),
    typed('list row', `${logic}*`),
    typed('conditional', 'if then else'),
    typed('filter', 'in match'),
    typed('for', 'in return', 'iteratorVariable'),
    typed('some every', 'in satisfies', 'iteratorVariable'),
    ['if then else match return satisfies', logic, 'id'],
    ['in', logic, 'id typeRef'],
    base('textAnnotation', 'text?', 'textFormat'),
    base('association', 'sourceRef targetRef', 'associationDirection'),
    base('group', '', 'name'),
    ['text description question allowedAnswers type typeRef', '#text', ''],
    [
      `requiredDecision requiredInput requiredKnowledge requiredAuthority sourceRef targetRef owner drgElement
      outputDecision encapsulatedDecision inputDecision supportedObjective impactedPerformanceIndicator decisionMaker
      decisionOwner usingProcess usingTask impactingDecision decisionMade decisionOwned`,
      '',
      'href!',
    ],
  ];
}

const wordsOf = (text: string): string[] => text.split(/\s+/).filter(Boolean);

/** By tag, for a version such as `1.3`. */
export function grammarOf(version: string): Map<string, Content> {
  const grammar = new Map<string, Content>();
  for (const [tags, children, attributes] of entriesOf(Number(version.slice(2)))) {
    const content = {
      slots: wordsOf(children.replace('#text', '')).map((slot) => ({
        names: slot.replace(/[?*+]$/, '').split('|'),
        required: !/[?*]$/.test(slot),
        repeats: /[*+]$/.test(slot),
      })),
      attributes: new Map(wordsOf(attributes).map((one) => [one.replace('!', ''), one.endsWith('!')])),
      open: attributes.includes('*'),
      holdsText: children === '#text',
    };
    for (const tag of wordsOf(tags)) grammar.set(tag, content);
  }
  return grammar;
}
