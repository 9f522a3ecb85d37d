import { Type, type TProperties, type TSchema } from 'typebox';
import { OPERATIONS, type Operation, type OperationName } from '../../gateway/operations.js';
import { PAGE } from '../../gateway/rest.js';
import type { RouteSchema } from '../route.js';
import { optionalText, privateProblems, text, type ProblemStatus } from '../schemas.js';
import { RESULT, VARIABLES } from './decision-schemas.js';

interface Described {
  summary: string;
  query?: TProperties;
  body?: TSchema;
  /** The members beside `success`. */
  answer: TProperties;
  statuses?: ProblemStatus[];
}

const open = (description: string, members: TProperties = {}): TSchema =>
  Type.Object(members, { description, additionalProperties: true });
const closed = (members: TProperties): TSchema => Type.Object(members, { additionalProperties: false });
const data = (members: TProperties): TProperties => ({ data: Type.Object(members) });
const page = (item: string): TProperties => ({ data: Type.Array(open(item)), hasMore: Type.Boolean() });
const line = (description: string, example: string): TSchema =>
  optionalText(description, { minLength: 1, maxLength: 255, pattern: '^[^\\x00]*$', examples: [example] });

const PAGING = {
  firstResult: Type.Optional(
    Type.Integer({ minimum: 0, maximum: 1e9, description: 'How many items to skip.', examples: [0] }),
  ),
  maxResults: Type.Optional(
    Type.Integer({ minimum: 1, maximum: PAGE.most, description: `${PAGE.usual} if absent.`, examples: [20] }),
  ),
};
const KEY_FILTER = { processDefinitionKey: line('Only the cases of this process.', 'aanvraag') };
const EXAMPLE = { leeftijd: 30, bakfiets: false };
const variables = Type.Optional(Type.Unsafe({ ...VARIABLES, examples: [EXAMPLE] }));
const [ID, FLAG] = [Type.String(), Type.Boolean()];
const NULLABLE = Type.Unsafe({ type: 'string', nullable: true });
const STATUS = text('Of the process.', { enum: ['active', 'suspended', 'ended'] });
const VALUES = { data: open('Plain values, by name.') };
const FORM = { answer: { data: open('The form, as it was deployed.') }, statuses: [404, 415, 422] as ProblemStatus[] };
const STARTED = { processInstanceId: ID, businessKey: NULLABLE };

export const HISTORY_FILTER = open("Any filter of Operaton's POST /history/process-instance.", {
  ...KEY_FILTER,
  ...PAGING,
});

const DESCRIBED: Record<OperationName, Described> = {
  'process.list': {
    summary: "The running processes; any filter of Operaton's GET /process-instance is passed on",
    query: { ...KEY_FILTER, ...PAGING },
    answer: page('A process instance, as Operaton gives it.'),
  },
  'process.start': {
    summary: 'Start a process',
    body: closed({ variables, businessKey: line('Your own name for the case.', 'zaak-2026-001') }),
    answer: data(STARTED),
    statuses: [404, 409, 422],
  },
  'process.history': {
    summary: 'Running and ended processes, newest first',
    query: PAGING,
    body: HISTORY_FILTER,
    answer: page('A historic process instance, as Operaton gives it.'),
    statuses: [413, 415],
  },
  'process.status': {
    summary: 'The state of a running process',
    answer: data({ ...STARTED, definitionId: ID, status: STATUS, ended: FLAG, suspended: FLAG }),
  },
  'process.variables': { summary: 'The variables of a running process', answer: VALUES },
  'process.historic-variables': { summary: 'The variables of a running or ended process', answer: VALUES },
  'process.decision-document': {
    summary: 'The document template that the model of a process names',
    answer: { template: open('As it was deployed.') },
    statuses: [404, 422],
  },
  'process.start-form': { summary: 'The start form of a process', ...FORM, statuses: [...FORM.statuses, 409] },
  'process.variable-hints': {
    summary: 'The variables that recent cases of a process had',
    answer: { variables: Type.Array(Type.Object({ name: Type.String(), type: Type.String() })) },
    statuses: [],
  },
  'process.delete': {
    summary: 'Cancel a process',
    body: closed({ reason: line('For the audit log.', 'Ingetrokken') }),
    answer: data({ message: Type.String(), processInstanceId: ID }),
    statuses: [404, 409],
  },
  'task.list': {
    summary: 'The open tasks, newest first',
    query: PAGING,
    answer: page('A task as Operaton gives it, with `processDefinitionKey`.'),
  },
  'task.history': {
    summary: 'The finished tasks, newest first',
    query: PAGING,
    answer: page('A historic task, as Operaton gives it.'),
  },
  'task.get': { summary: 'An open task', answer: { data: open('As Operaton gives it.') } },
  'task.variables': { summary: 'The variables of the process of a task', answer: VALUES },
  'task.form-schema': { summary: 'The form of a task', ...FORM },
  'task.claim': {
    summary: 'Claim a task',
    body: closed({ userId: line('Another than the caller needs task.claim-for-others.', 'behandelaar-1') }),
    answer: data({ taskId: ID, assignee: ID, claimed: FLAG }),
    statuses: [404, 409],
  },
  'task.complete': {
    summary: 'Complete a task',
    body: closed({ variables }),
    answer: data({ taskId: ID, completed: FLAG }),
    statuses: [404, 409, 422],
  },
  'decision.evaluate': {
    summary: 'Evaluate a decision',
    body: closed({ variables }),
    answer: { data: RESULT },
    statuses: [404, 422, 500],
  },
  'decision.get': {
    summary: 'The latest version of a decision',
    answer: { data: open('As Operaton describes one.') },
    statuses: [404, 422, 500],
  },
};

/** Where the route for people differs. */
const FOR_PEOPLE: Partial<Record<OperationName, Partial<Described>>> = {
  'process.start': { answer: data({ ...STARTED, status: STATUS, startTime: Type.String({ format: 'date-time' }) }) },
  'process.history': {
    query: { applicantId: line('Required. For a citizen, their own `sub`.', 'burger-1'), ...PAGING },
    statuses: [],
  },
  'task.claim': { body: open('Not used: the task goes to the caller.'), answer: data({ taskId: ID, assignee: ID }) },
  'task.complete': { answer: data({ taskId: ID, status: text('Of the task.', { enum: ['completed'] }) }) },
};

function paramsOf({ path }: Operation): TSchema | undefined {
  const [, kind, name] = /^\/(\w+)\/:(\w+)/.exec(path) ?? [];
  const key = kind === 'decision' ? 'fietsvergoeding' : 'aanvraag';
  const example = name === 'key' ? key : '0b8f6c1e-5d2a-11f1-9c3b-0242ac120002';
  return name ? Type.Object({ [name]: text(`The ${name} of the ${kind}.`, { examples: [example] }) }) : undefined;
}

export function schemaOf(
  name: OperationName,
  method: Operation['method'],
  isForPeople: boolean,
  status: number,
): RouteSchema<TSchema, TSchema, TSchema> {
  const params = paramsOf(OPERATIONS[name]);
  const described = { ...DESCRIBED[name], ...(isForPeople && FOR_PEOPLE[name]) };
  const { summary, query, answer, statuses = params ? [404 as const] : [] } = described;
  const body = method === 'get' ? undefined : described.body;
  const id = [isForPeople ? 'tenant' : 'm2m', name, ...(method === OPERATIONS[name].method ? [] : [method])].join('.');
  const more: ProblemStatus[] = [
    ...statuses,
    ...(body ? ([413, 415] as const) : []),
    ...(name.startsWith('decision') ? [] : [501 as const]),
  ];
  return {
    operationId: id.replace(/[.-](\w)/g, (_, letter: string) => letter.toUpperCase()),
    summary,
    description: `The operation \`${name}\`.`,
    tags: [isForPeople ? 'tenant' : 'm2m'],
    security: [{ bearer: [] }],
    ...(params && { params }),
    ...(query && { querystring: Type.Object(query) }),
    ...(body && { body }),
    response: {
      [status]: Type.Object({ success: FLAG, ...answer }, { description: 'Done.' }),
      ...privateProblems(400, 401, 403, 429, 502, 503, 504, ...more),
    },
  };
}
