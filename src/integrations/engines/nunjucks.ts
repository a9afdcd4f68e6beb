import { createDurationFilter, createFilter, type EngineOptions, type Filter } from './printer.js';

/** Adds the filter in `{{ date | eztime(':day:ordinal', zone='UTC', locale='de') }}` to an environment. */
export default function nunjucks(
  env: { addFilter(name: string, filter: Filter): unknown },
  options: EngineOptions = {},
): void {
  env.addFilter('eztime', createFilter(options));
  env.addFilter('eztime_duration', createDurationFilter(options));
}
