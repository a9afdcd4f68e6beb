// How one piece of input becomes output.
import { DateError, EZTimeError } from '../../../index.js';
import type { Setup } from '../commands/command.js';
import {
  createDurationPrinter,
  createPrinter,
  createReader,
  readOptions,
  readSpecial,
  unquoted,
} from './options.js';
import { adviceOnNumber } from './plain-numbers.js';
import { SeriesReader, type Tell, type Unit } from './series-reader.js';

/** For the dates of one column, or of one file of lines. */
export interface Converter {
  /** Learns from a date, and says whether that has changed what is known. */
  observe(text: string, number: number): boolean;
  /** Whether a later date could change how this one is read. */
  mustWait(text: string): boolean;
  /** Gives an error where the input is at fault. */
  convert(text: string): string | EZTimeError;
}

export interface Conversion {
  /** For a text that stands alone. */
  convert: Converter['convert'];
  converterFor(unit: Unit, tell: Tell): Converter;
  /** What to try where texts cannot be read. */
  remedy: string;
}

function catching(convert: (text: string) => string, advise?: typeof adviceOnNumber): Converter['convert'] {
  return (text) => {
    try {
      return convert(text);
    } catch (error) {
      if (!(error instanceof EZTimeError)) throw error;
      const advice =
        error.code === 'TEXT_TOO_LONG'
          ? `The text has ${text.length} characters, too many for a date`
          : advise?.(unquoted(text));
      return advice ? new DateError('UNREADABLE_TEXT', advice) : error;
    }
  };
}

function durationConversion(setup: Setup, template: string): Conversion {
  const convert = catching(createDurationPrinter(setup, template));
  return {
    convert,
    converterFor: () => ({ observe: () => false, mustWait: () => false, convert }),
    remedy:
      'A duration is a number of milliseconds, or such as 1h30m, PT90M or 37:30:00. For another form, pass --from TEMPLATE',
  };
}

export function conversionOf(setup: Setup, template: string): Conversion {
  if (setup.args.has('duration')) return durationConversion(setup, template);
  const [print, read, options] = [createPrinter(setup, template), createReader(setup), readOptions(setup)];
  const isFreeForm = !options.template;
  const advise = isFreeForm ? adviceOnNumber : undefined;
  const bare = isFreeForm ? unquoted : (text: string) => text;
  return {
    convert: catching((text) => print(read(text)), advise),
    converterFor(unit, tell) {
      const reader = new SeriesReader(setup.instance, options, unit, tell);
      const readNext = (text: string) =>
        (isFreeForm ? readSpecial(text, options) : undefined) ?? reader.read(bare(text));
      return {
        observe: (text, number) => reader.observe(bare(text), number),
        mustWait: (text) => reader.mustWait(bare(text)),
        convert: catching((text) => print(readNext(text)), advise),
      };
    },
    remedy: isFreeForm
      ? 'For dates in a form of their own, pass --from TEMPLATE; in another language, --from-locale TAG'
      : 'For dates in several forms, repeat --from',
  };
}
