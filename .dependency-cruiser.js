/** Each folder may use only the folders before it: source → reader → rule tree → store → writer → route. */
const USES = {
  model: [],
  unformat: ['model'],
  readers: ['model'],
  writers: ['model'],
  sources: ['model'],
  references: ['model'],
  repository: ['model', 'readers', 'sources'],
  store: ['model', 'readers', 'sources', 'repository'],
  workers: ['model'],
  governance: ['model', 'readers'],
  sparql: ['model', 'references', 'readers', 'writers', 'sources', 'repository', 'store', 'workers'],
  service: [
    'model',
    'governance',
    'sparql',
    'workers',
    'references',
    'repository',
    'unformat',
    'readers',
    'writers',
    'sources',
    'store',
  ],
  http: ['model', 'governance', 'sparql', 'references', 'repository', 'writers', 'store', 'service'],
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
