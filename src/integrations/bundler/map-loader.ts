// A webpack loader. unplugin's own keeps a plugin's source map only where an earlier loader made one.
import { MagicString } from './syntax-tools.js';

interface LoaderContext {
  sourceMap?: boolean;
  resourcePath: string;
  callback(error: null, code: string, map: unknown): void;
}

export const loaderPath: string = __filename;

export default function addMap(this: LoaderContext, code: string, map: unknown): void {
  const options = { source: this.resourcePath, includeContent: true, hires: 'boundary' } as const;
  const isWanted = this.sourceMap && !map && code.includes('eztime');
  this.callback(null, code, isWanted ? new MagicString(code).generateMap(options) : map);
}
