// Importing this adds two methods to `Date`, `CivilDate` and `Time`. Nothing else touches a prototype.
import { CivilDate, type DateValue, eztime, type FormatOptions, strftime, Time } from './index.js';

interface Formatting {
  /** Prints by a template of `:tokens`. */
  eztime(template: string, options?: FormatOptions): string;
  /** Prints by a template of `%` directives. */
  strftime(template: string, options?: FormatOptions): string;
}

declare global {
  interface Date extends Formatting {}
  interface EZTimeExtensions extends Formatting {}
}

const methods: Formatting & ThisType<DateValue> = {
  eztime(template, options) {
    return eztime(template, this, options);
  },
  strftime(template, options) {
    return strftime(template, this, options);
  },
};

for (const prototype of [Date.prototype, CivilDate.prototype, Time.prototype]) {
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}
