// Node loads this at the first call, so that printing waits for no reader of durations.

export { durationParser, readDuration, readDurationBy } from './parser.js';
export { durationReader } from './template.js';
