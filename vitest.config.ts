import { defineConfig } from 'vitest/config';

const project = (name: string, include: string[], exclude: string[] = []) => ({
  extends: true as const,
  test: { name, include, exclude },
});

export default defineConfig({
  test: {
    env: { TZ: 'UTC' },
    setupFiles: ['test/support/setup.js'],
    // No test is timed: this only ends a hang.
    testTimeout: 240_000,
    hookTimeout: 240_000,
    server: { deps: { external: [/\/dist\//, /\/\.scratch\//] } },
    projects: [
      project('node', ['test/**/*.test.js'], ['test/browser/**', 'test/release/**', 'test/hosts/**']),
      project('browser', ['test/browser/*.test.js']),
      project('hosts', ['test/hosts/*.test.js']),
      project('release', ['test/release/*.test.js']),
    ],
  },
});
