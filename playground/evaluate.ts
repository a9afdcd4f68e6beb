// From what the fields hold to what the page shows.
import { compile, convert, type DateValue, EZTimeError, format, parseValue, TemplateError } from 'eztime';
import { precompile } from 'eztime/precompile';

export type State = Record<'template' | 'date' | 'zone' | 'locale', string>;

export interface Fault {
  field: keyof State;
  message: string;
  /** In the template. */
  offset: number | undefined;
}

export interface View {
  faults: Fault[];
  output: string;
  code: string;
  /** Any built-in token, printed with the chosen date and options. */
  exampleOf(name: string): string;
}

function readDate(text: string, timeZone: string | undefined): DateValue {
  return text ? parseValue(text, { timeZone }) : Date.now();
}

/** The page marks the place itself, so the caret lines are left off. */
const reasonOf = (error: EZTimeError) => error.message.split('\n')[0] ?? '';

export function evaluate(state: State): View {
  const faults: Fault[] = [];
  const attempt = <Result>(field: keyof State, action: () => Result): Result | undefined => {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof EZTimeError)) throw error;
      faults.push({
        field,
        message: reasonOf(error),
        offset: error instanceof TemplateError ? error.offset : undefined,
      });
      return undefined;
    }
  };
  const checked = (field: 'zone' | 'locale', option: 'timeZone' | 'locale') => {
    const value = state[field].trim();
    return (value && attempt(field, () => compile('', { [option]: value })) && value) || undefined;
  };
  const formatter = attempt('template', () => compile(state.template));
  const options = { timeZone: checked('zone', 'timeZone'), locale: checked('locale', 'locale') };
  const date = attempt('date', () => readDate(state.date.trim(), options.timeZone)) ?? Date.now();
  return {
    faults,
    output: formatter && faults.length === 0 ? formatter.with(options)(date) : '',
    code: formatter ? precompile({ print: state.template }, options).code : '',
    exampleOf: (name) => format(name, date, options),
  };
}

/** The template in one syntax, or else why it cannot be. */
export function converted(template: string, to: 'strftime' | 'eztime'): { text: string; isNone: boolean } {
  try {
    return { text: convert(template, to), isNone: false };
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return { text: error.code === 'NO_EQUIVALENT' ? reasonOf(error) : '', isNone: true };
  }
}
