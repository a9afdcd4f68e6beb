// The option `fallback`: what is returned in place of an error about the value or the text.

import { DateError } from '../../errors.js';
import type { FormatOptions, Maker } from '../caller-types.js';
import { type Settings, settle } from './options.js';
import { toStamp } from './to-stamp.js';

/**
 * For a `catch`: the fallback, or else the error again. A public function's overloads give its type.
 * `isValueAnArgument` is for values, such as fields, whose faults are `INVALID_ARGUMENT`.
 */
export function fallbackFor(
  error: unknown,
  options: FormatOptions | undefined,
  defaults?: Settings,
  isValueAnArgument = false,
): never {
  if (!(error instanceof DateError) || error.code === 'INVALID_LOCALE') throw error;
  if (error.code === 'INVALID_ARGUMENT' && !isValueAnArgument) throw error;
  // A bad option throws here, even where the value was found to be bad first.
  const { otherwise, now } = settle(options, defaults);
  if (!otherwise) throw error;
  if (now !== undefined) toStamp(now);
  return otherwise.fallback as never;
}

/** A function of a value and options, made to honour `fallback`. */
export function maker<Input, Options, Made>(
  make: (value: Input, options: Options | undefined) => Made,
  isValueAnArgument = false,
): Maker<Input, Options, Made> {
  return (value: unknown, options?: Options) => {
    // Inside a `try`, V8 does not inline the constructors of a derived class.
    if (options === undefined || !('fallback' in Object(options))) return make(value as Input, options);
    try {
      return make(value as Input, options);
    } catch (error) {
      return fallbackFor(error, options as FormatOptions, undefined, isValueAnArgument);
    }
  };
}
