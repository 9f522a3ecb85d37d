import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const project = (name, include, more) => ({
  test: { name, include: [include], isolate: false, setupFiles: ['test/support/setup.ts'], ...more },
});
const SLOW = { testTimeout: 300_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    maxWorkers: Math.max(2, availableParallelism() - 1),
    globalSetup: ['test/support/build.ts'],
    projects: [
      project('unit', 'test/**/*.test.ts', {
        exclude: ['test/{browser,corpus,package,services}/**'],
        testTimeout: 30_000,
      }),
      project('corpus', 'test/corpus/**/*.test.ts', SLOW),
      project('browser', 'test/browser/**/*.test.ts', SLOW),
      project('package', 'test/package/**/*.test.ts', SLOW),
      project('services', 'test/services/**/*.test.ts', SLOW),
    ],
  },
});
