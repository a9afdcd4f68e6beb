import { CivilDate } from '../../index.js';
import { createLiquidFilters, type LiquidFilter } from './liquid-filters.js';
import {
  createDurationFilter,
  createFilter,
  type EngineOptions,
  type Filter,
  type SiteDates,
} from './printer.js';

type Filters = Record<string, object | undefined>;

interface EleventyConfig {
  addFilter(name: string, filter: Filter): unknown;
  addLiquidFilter(name: string, filter: LiquidFilter): unknown;
}

/** Eleventy has no method that lists Liquid's filters. */
interface Registered {
  liquid?: { filters: Filters };
  /** Before version 3. */
  liquidFilters?: Filters;
  libraryOverrides?: { liquid?: LiquidEngine };
  getNamespacedName?(name: string): string;
}

interface LiquidEngine {
  filters: Filters;
}

/** A day in a file's name or in front matter arrives as a `Date` at midnight UTC, which another zone would shift. */
const DATES: SiteDates = {
  zone: 'UTC',
  asWritten: (value, zone) =>
    zone !== 'UTC' && value instanceof Date && value.getTime() % 864e5 === 0
      ? CivilDate.from(value, { timeZone: 'UTC' })
      : value,
};

/** So that a second `addPlugin` does not take the first one's filters for the site's. */
const added = new WeakSet<object>();

/** Whether an engine that was given to `setLibrary` has another filter than a new one would. */
const hasReplaced = (engine: LiquidEngine, name: string) =>
  engine.filters[name] !== new (engine.constructor as new () => LiquidEngine)().filters[name];

/** Plugins run after the rest of the configuration, and so would replace what it adds. */
function addUnlessSiteHas(config: EleventyConfig & Registered, name: string, filter: LiquidFilter): void {
  const key = config.getNamespacedName?.(name) ?? name;
  const filters = config.liquid?.filters ?? config.liquidFilters ?? {};
  const engine = config.libraryOverrides?.liquid;
  const present = filters[key];
  if (present ? !added.has(present) : engine && hasReplaced(engine, key)) return;
  config.addLiquidFilter(name, filter);
  added.add(filters[key] ?? filter);
}

/** For `addPlugin`: an `eztime` filter in every engine, and Liquid's `date` made exact. */
export default function eleventy(config: EleventyConfig, options: EngineOptions = {}): void {
  config.addFilter('eztime', createFilter(options, DATES));
  config.addFilter('eztime_duration', createDurationFilter(options));
  for (const [name, filter] of Object.entries(createLiquidFilters(options, DATES))) {
    if (name.startsWith('date')) addUnlessSiteHas(config, name, filter);
    else config.addLiquidFilter(name, filter);
  }
}
