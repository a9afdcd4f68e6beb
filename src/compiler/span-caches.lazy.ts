// Node loads this at the first call, so that printing a date waits for no compiler of durations or ranges.

export { durationPrograms, joinerPrograms } from './span-caches.js';
