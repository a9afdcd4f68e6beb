// Built as CommonJS, so that the entries of both formats can find the files that run apart from them.
import { join } from 'node:path';

export const builtFile = (name: 'loader.cjs' | 'module-hooks.js' | 'outline-process.js'): string =>
  join(__dirname, name);
