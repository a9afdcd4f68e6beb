import fc from 'fast-check';
import { afterEach, vi } from 'vitest';

// SEED and RUNS widen the search by hand.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20031220), numRuns: Number(process.env.RUNS ?? 400) });

afterEach(() => {
  vi.unstubAllEnvs();
});
