// Built as one CommonJS file with these packages inside, so that installing eztime does not bring them.
import type * as unplugin from 'unplugin';

export { parse } from '@babel/parser';
export { default as traverse } from '@babel/traverse';
export { default as MagicString } from 'magic-string';

/** The one optional peer. It is not built in, since webpack must find its loaders on disk. */
export function loadUnplugin(): typeof unplugin {
  try {
    return require('unplugin');
  } catch (cause) {
    const reason = "eztime's bundler plugin needs the package unplugin: npm install --save-dev unplugin@2";
    throw new Error(reason, { cause });
  }
}
