// Times one contender of one case, alone in this process, and prints nanoseconds a call.
import { createHash } from 'node:crypto';
import { CASES } from './cases.js';
import { nextInstant } from './inputs.js';

const ROUND_NS = 10e6;
const WARM_ROUNDS = 8;
const ROUNDS = 15;
const MAX_BATCH = 20_000;

const [caseName, contenderName] = process.argv.slice(2);
const { input = (ms) => new Date(ms), batch: firstSize = 500, warmMs = 0, contenders } = CASES[caseName];
const made = await contenders[contenderName]();
const { call, input: inputOf = input } = typeof made === 'function' ? { call: made } : made;

/** Fresh for every round and used once, since a Date remembers its fields. */
const batchOf = (size) => Array.from({ length: size }, () => inputOf(nextInstant()));

let sink = 0;

function callAll(batch) {
  for (let index = 0; index < batch.length; index++) {
    const result = call(batch[index]);
    // Reading a character makes the engine join a lazy string.
    sink ^= typeof result === 'string' ? result.charCodeAt(result.length - 1) : result;
  }
}

function timeRound(batch) {
  // Two collections move the batch out of the young generation, so that no contender pays to copy it.
  for (let count = 0; count < 2; count++) globalThis.gc({ type: 'minor' });
  const start = performance.now();
  callAll(batch);
  return ((performance.now() - start) * 1e6) / batch.length;
}

const digest = createHash('sha1')
  .update(
    batchOf(firstSize)
      .map((item) => call(item))
      .join('\n'),
  )
  .digest('hex');
for (const end = performance.now() + warmMs; performance.now() < end; ) callAll(batchOf(firstSize));
const times = [];
for (let round = 0, size = firstSize; round < WARM_ROUNDS + ROUNDS; round++) {
  times.push(timeRound(batchOf(size)));
  size = Math.min(MAX_BATCH, Math.ceil(ROUND_NS / times.at(-1)));
}
const median = times.slice(WARM_ROUNDS).sort((a, b) => a - b)[ROUNDS >> 1];
console.log(JSON.stringify({ ns: median, digest, sink }));
