// The option `fallback`: what is returned in place of an error about the value or the text.

import { DateError } from '../../errors.js';
import type { FormatOptions, Maker } from '../caller-types.js';
import { resolverOption } from './disambiguation.js';
import { localeOption, otherwiseIn, type Settings, zoneOption } from './options.js';
import { refuse, toStamp } from './to-stamp.js';

/** For a `catch`: the fallback, or else the error again. A public function's overloads give its type. */
type Recover = (error: unknown, options: FormatOptions | undefined, defaults?: Settings) => never;

/** The fallback for a value that has been found to be no date, or else the error for it. */
export const inPlaceOf: Recover = (value, options, defaults) => {
  const otherwise = otherwiseIn(options, defaults) ?? refuse(value);
  // A bad option throws here, even where the value was found to be bad first.
  toStamp(options?.now ?? defaults?.now ?? 0, zoneOption(options), resolverOption(options));
  return otherwise.fallback as never;
};

/** For a value, such as fields, whose faults are `INVALID_ARGUMENT`. */
export const fallbackForArgument: Recover = (error, options, defaults) => {
  if (error instanceof DateError && error.code !== 'INVALID_LOCALE' && otherwiseIn(options, defaults))
    return inPlaceOf(error, options, defaults);
  throw error;
};

/** For a function that takes no locale, and so carries no code for one. */
export const fallbackForValue: Recover = (error, options, defaults) => {
  if (error instanceof DateError && error.code === 'INVALID_ARGUMENT') throw error;
  return fallbackForArgument(error, options, defaults);
};

export const fallbackFor: Recover = (error, options, defaults) => {
  localeOption(options);
  return fallbackForValue(error, options, defaults);
};

/** A function of a value and options, made to honour `fallback`. */
export function maker<Input, Options, Made>(
  recover: Recover,
  make: (value: Input, options: Options | undefined) => Made,
): Maker<Input, Options, Made> {
  return (value: unknown, options?: Options) => {
    // Inside a `try`, V8 does not inline the constructors of a derived class.
    if (options === undefined || !('fallback' in Object(options))) return make(value as Input, options);
    try {
      return make(value as Input, options);
    } catch (error) {
      return recover(error, options as FormatOptions);
    }
  };
}
