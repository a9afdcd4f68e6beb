import { createDurationFilter, createFilter, type EngineOptions } from './printer.js';

/** Adds the helper in `{{eztime date "%B" zone="UTC" locale="de"}}`. */
export default function handlebars(
  engine: { registerHelper(name: string, helper: (...args: unknown[]) => string): unknown },
  options: EngineOptions = {},
): void {
  engine.registerHelper('eztime', createFilter(options));
  engine.registerHelper('eztime_duration', createDurationFilter(options));
}
