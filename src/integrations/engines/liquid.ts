import { createLiquidFilters, type LiquidFilter } from './liquid-filters.js';
import type { EngineOptions } from './printer.js';

interface LiquidEngine {
  registerFilter(name: string, filter: LiquidFilter): unknown;
}

/** For `engine.plugin`: adds an `eztime` filter, and replaces `date` with one that prints as Ruby does. */
export default function liquid(options: EngineOptions = {}): (this: LiquidEngine) => void {
  const filters = createLiquidFilters(options);
  return function () {
    for (const [name, filter] of Object.entries(filters)) this.registerFilter(name, filter);
  };
}
