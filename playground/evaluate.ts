// From what the fields hold to what the page shows.
import {
  compile,
  compileDuration,
  convert,
  DateError,
  EZTimeError,
  format,
  formatRange,
  inferTemplate,
  parse,
  parseTemplate,
  parseValue,
  type Syntax,
  TemplateError,
} from 'eztime';
import { precompile } from 'eztime/precompile';
import { misreadPattern } from '../src/integrations/lookalike.js';

export type State = Record<
  'template' | 'syntax' | 'date' | 'until' | 'now' | 'zone' | 'locale' | 'example' | 'text',
  string
>;

export const SYNTAXES: readonly Syntax[] = ['mixed', 'strftime', 'eztime', 'moment', 'date-fns', 'luxon'];

export interface Fault {
  field: keyof State;
  message: string;
  /** In the template. */
  offset: number | undefined;
}

/** A result, or else why there is none. */
export interface Answer {
  text: string;
  isNone: boolean;
}

export interface View {
  faults: Fault[];
  output: string;
  /** For a pattern that has been given with no syntax. */
  advice: string;
  code: string;
  /** The templates that fit the example, or why none does. */
  inferred: string[] | string;
  readBack: Answer;
  convertedTo(syntax: Syntax): Answer;
  /** Any built-in token, printed with the chosen date and options. */
  exampleOf(name: string): string;
}

/** The page marks the place itself, so the caret lines are left off. */
function reasonOf(error: unknown): string {
  if (!(error instanceof EZTimeError)) throw error;
  return error.message.split('\n')[0] ?? '';
}

function answer(action: () => string): Answer {
  try {
    return { text: action(), isNone: false };
  } catch (error) {
    return { text: reasonOf(error), isNone: true };
  }
}

function templatesFor(example: string, options: Parameters<typeof inferTemplate>[1]): string[] | string {
  try {
    return example ? [inferTemplate(example, options)] : [];
  } catch (error) {
    return (error instanceof DateError && error.candidates) || reasonOf(error);
  }
}

export function evaluate(state: State): View {
  const faults: Fault[] = [];
  const attempt = <Result>(field: keyof State, action: () => Result): Result | undefined => {
    try {
      return action();
    } catch (error) {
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

  const { template } = state;
  const syntax = SYNTAXES.find((name) => name === state.syntax) ?? 'mixed';
  const duration = /^[+-]?P[\dT]/i.test(state.date.trim()) ? state.date.trim() : undefined;
  const isSound = !!attempt('template', () => (duration ? compileDuration : compile)(template, { syntax }));
  const place = { timeZone: checked('zone', 'timeZone'), locale: checked('locale', 'locale') };
  const dateIn = (field: 'date' | 'until' | 'now') =>
    state[field].trim()
      ? attempt(field, () => parseValue(state[field].trim(), { timeZone: place.timeZone }))
      : undefined;
  const [given, until, now] = [duration ? undefined : dateIn('date'), dateIn('until'), dateIn('now')];
  const date = given ?? now ?? Date.now();
  const options = { ...place, now, syntax };

  const print = () => {
    if (duration) return compileDuration(template, options)(duration);
    return until ? formatRange(template, date, until, options) : format(template, date, options);
  };
  const output = (faults.length === 0 && attempt('date', print)) || '';
  const entry = duration ? { duration: template } : until ? { range: template } : template;
  const text = state.text || output;
  return {
    faults,
    output,
    advice: misreadPattern(template, syntax, () => parseTemplate(template, { syntax }))?.advice ?? '',
    code: isSound ? precompile({ print: entry }, { ...place, syntax }).code : '',
    inferred: templatesFor(state.example.trim(), options),
    readBack: answer(() =>
      isSound && text && !duration && (state.text || !until) ? parse(text, template, options).toJSON() : '',
    ),
    convertedTo: (target) => answer(() => (isSound ? convert(template, target, { syntax }) : '')),
    exampleOf: (name) => format(name, date, { ...place, now }),
  };
}

/** A token of the table in another syntax, or nothing if that has none. */
export function spellingIn(name: string, syntax: Syntax): string {
  const { text, isNone } = answer(() => convert(name, syntax));
  return isNone ? '' : text;
}
