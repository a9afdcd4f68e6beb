// What the public functions read by. Node loads it at the first call, so that printing waits for none of it.

export { createParser, readFunction } from '../runtime/parser.js';
export { statedFields } from '../runtime/read/fields.js';
export { findIn } from './finder.js';
export { checkTemplates, programsOf, readWith, valueOfText } from './readings.js';
