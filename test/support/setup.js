import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll, afterEach, expect, vi } from 'vitest';

// SEED and RUNS widen the search by hand.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20031220), numRuns: Number(process.env.RUNS ?? 400) });

afterEach(() => {
  vi.unstubAllEnvs();
});

// Files share their modules, but one that registers tokens, or mocks a module or a global, has copies of its own.
// That holds for `src`. The built package is loaded once, so tokens are registered on it only in a new process.
const source = readFileSync(expect.getState().testPath, 'utf8');
const changesModules = /\b(registerToken|use|stubGlobal|mock|doMock|resetModules)\(/.test(source);
if (changesModules) vi.resetModules();

afterAll(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  if (changesModules) vi.resetModules();
});
