// Node loads this at the first call, so that printing waits for no compiler of readers.

export { durationReadProgram } from './duration.js';
