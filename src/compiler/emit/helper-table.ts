import * as v1 from './helper-namespace.js';

/** All that an expression can call. */
export const HELPERS = { ...v1 };
