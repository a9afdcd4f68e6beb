// Built as one CommonJS file with these packages inside, so that installing eztime does not bring them.
import type * as babel from '@babel/traverse';

export { parse } from '@babel/parser';
export { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
export { default as MagicString } from 'magic-string';

// An import would give the whole CommonJS module as its default.
export const traverse: typeof babel.default = require('@babel/traverse').default;
