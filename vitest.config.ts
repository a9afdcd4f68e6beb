import { defineConfig } from 'vitest/config';

const project = (name: string, test: object = {}) => ({
  extends: true as const,
  test: { name, include: [`test/${name}/*.test.js`], ...test },
});

export default defineConfig({
  test: {
    env: { TZ: 'UTC' },
    // The default leaves a core idle, which may be one of two.
    maxWorkers: '100%',
    setupFiles: ['test/support/setup.js'],
    // No test is timed: this only ends a hang.
    testTimeout: 240_000,
    hookTimeout: 240_000,
    server: { deps: { external: [/\/dist\//, /\/\.scratch\//] } },
    projects: [
      project('node', {
        include: ['test/**/*.test.js'],
        exclude: ['test/browser/**', 'test/release/**', 'test/hosts/**'],
        // Files share the modules that a worker has loaded, and what those have learnt. See `setup.js`.
        isolate: false,
        // Nothing here goes to the network, and reading certificates would slow each start of Node.
        env: { NODE_EXTRA_CA_CERTS: '' },
      }),
      project('browser'),
      project('hosts'),
      project('release'),
    ],
  },
});
