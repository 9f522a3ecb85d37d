/** Each folder may use only the folders before it: source → reader → rule tree → store → writer → route. */
const READING = ['model', 'readers', 'dmn', 'feel'];
const HOLDING = [...READING, 'sources', 'repository', 'store'];
const SERVING = [
  ...HOLDING,
  'unformat',
  'history',
  'search',
  'references',
  'writers',
  'workers',
  'governance',
  'sparql',
  'bpmn',
  'engine',
  'auth',
  'audit',
  'gateway',
];
const USES = {
  model: [],
  unformat: ['model'],
  history: ['model'],
  search: [],
  references: ['model'],
  writers: ['model'],
  sources: ['model'],
  workers: ['model'],
  feel: ['model'],
  readers: ['model', 'dmn'],
  dmn: [...READING, 'references'],
  bpmn: READING,
  governance: READING,
  auth: ['model', 'sources'],
  repository: ['model', 'readers', 'sources'],
  store: HOLDING,
  sparql: [...HOLDING, 'references', 'writers', 'workers'],
  engine: HOLDING,
  audit: ['model', 'auth'],
  gateway: ['model', 'auth', 'engine', 'dmn', 'bpmn'],
  service: SERVING,
  pages: [...SERVING, 'service'],
  mcp: [...SERVING, 'service'],
  http: [...SERVING, 'service', 'pages', 'mcp'],
};

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    ...Object.entries(USES).map(([folder, used]) =>
      forbid(
        `direction-of-${folder}`,
        { path: `^src/${folder}/` },
        { path: '^src/[^/]+/', pathNot: `^src/(${[folder, ...used].join('|')})/` },
      ),
    ),
    forbid('no-cycle', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    forbid('fastify-only-in-http', { pathNot: '^src/http/' }, { path: 'node_modules/@?fastify' }),
    forbid('model-is-pure', { path: '^src/model/' }, { dependencyTypes: ['core'] }),
    forbid('no-dev-dependency', {}, { dependencyTypes: ['npm-dev', 'npm-no-pkg'], dependencyTypesNot: ['type-only'] }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
