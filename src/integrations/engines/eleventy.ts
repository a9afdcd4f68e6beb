import { createLiquidFilters, type LiquidFilter } from './liquid-filters.js';
import { createDurationFilter, createFilter, type EngineOptions, type Filter } from './printer.js';

interface EleventyConfig {
  addFilter(name: string, filter: Filter): unknown;
  addLiquidFilter(name: string, filter: LiquidFilter): unknown;
}

/** Front-matter dates arrive as UTC midnight, and in the host's zone could print a day early. */
const DEFAULT_ZONE = 'UTC';

/** For `addPlugin`: an `eztime` filter in every engine, and Liquid's `date` made exact. */
export default function eleventy(config: EleventyConfig, options: EngineOptions = {}): void {
  config.addFilter('eztime', createFilter(options, DEFAULT_ZONE));
  config.addFilter('eztime_duration', createDurationFilter(options));
  for (const [name, filter] of Object.entries(createLiquidFilters(options, DEFAULT_ZONE))) {
    config.addLiquidFilter(name, filter);
  }
}
