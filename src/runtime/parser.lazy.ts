// Node loads this at the first call, so that a precompiled module that only prints waits for no reader.

export { parser, parseWithOptions } from './parser.js';
