// Node loads the readers at the first call, so that printing and arithmetic wait for none of them.

export * from './civil-date-readers.js';
