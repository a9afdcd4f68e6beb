// Built as one CommonJS file with these packages inside, so that installing eztime does not bring them.
import type * as babel from '@babel/traverse';
import type * as unplugin from 'unplugin';

export { parse } from '@babel/parser';
export { default as MagicString } from 'magic-string';

// An import would give the whole CommonJS module as its default.
export const traverse: typeof babel.default = require('@babel/traverse').default;

/** The one optional peer. It is not built in, since webpack must find its loaders on disk. */
export function loadUnplugin(): typeof unplugin {
  try {
    return require('unplugin');
  } catch (cause) {
    const reason = "eztime's bundler plugin needs the package unplugin: npm install --save-dev unplugin@2";
    throw new Error(reason, { cause });
  }
}
