import { allParts, type CustomPart, type Part, type StyledPart } from '../../grammar/ast.js';
import {
  call,
  constant,
  type Digits,
  ENGLISH,
  type Expression,
  LOCALE,
  once,
  STAMP,
  type Variable,
  variable,
} from '../tokens/expression.js';
import {
  NUMBERS,
  patternFor,
  patternOffset,
  relativeBy,
  SUBSECONDS,
  WORDS,
} from '../tokens/field-meanings.js';
import { customTokenOf, type Registry } from '../tokens/registry.js';

const DAY = NUMBERS.day.value;
const NSEC_DIGITS = 9;

const digits = (value: Variable, width: number): Digits => ({
  op: 'digits',
  value,
  width,
  pad: '0',
  signOutside: false,
});

const isField = (part: Part) => part.type !== 'text' && !('parts' in part);
const isDay = (part: Part) => part.type === 'number' && part.field === 'day';
/** A number other than the day, whose suffix an `:ordinal` after it would be. */
const isCount = (part: Part | undefined) =>
  !!part && /number|fraction|custom/.test(part.type) && !isDay(part);

interface Manner {
  /** Gives a part another meaning than it has in a date, or else undefined. */
  override?(part: Part): Expression | undefined;
  /** In another library's pattern, a day's ordinal may have a prefix. */
  isPattern?: boolean;
}

/** Turns the parts of one template into the expression that prints them. */
class Lowering {
  readonly #variables = new Map<string, Variable>();
  /** For each field in printing order, whether it is the day of the month or that day's suffix. */
  readonly #isDay: boolean[] = [];
  #fieldsLowered = 0;
  /** What `:ordinal` would print if it came next. */
  #suffix: Expression | undefined;

  constructor(
    parts: readonly Part[],
    private readonly registry: Registry,
    private readonly manner: Manner = {},
  ) {
    let last: Part | undefined;
    for (const part of allParts(parts)) {
      if (isField(part)) this.#isDay.push(part.type === 'ordinal' ? !isCount(last) : isDay(part));
      if (!('parts' in part)) last = part;
    }
  }

  /** For each part, the expressions that print it. */
  each(parts: readonly Part[]): Expression[][] {
    return parts.map((part, index) => {
      const hasPrefix = this.manner.isPattern && isDay(part) && parts[index + 1]?.type === 'ordinal';
      return [hasPrefix ? call('dayPrefix', LOCALE, DAY) : [], this.#part(part)].flat();
    });
  }

  join(parts: readonly Part[]): Expression {
    return { op: 'join', args: this.each(parts).flat() };
  }

  customValue({ name, short }: CustomPart): Variable {
    const value = call(short ? 'tokenShortValue' : 'tokenValue', this.#token(name), STAMP, LOCALE);
    return this.#shared(`${short}${name}`, () => variable(`value${this.#variables.size + 1}`, value));
  }

  #token(name: string): Expression {
    return { op: 'token', token: customTokenOf(this.registry, name) };
  }

  #shared(key: string, create: () => Variable): Variable {
    const shared = this.#variables.get(key) ?? create();
    this.#variables.set(key, shared);
    return shared;
  }

  #part(part: Part): Expression | Expression[] {
    if (part.type === 'styled') return this.#styled(part);
    const overridden = this.manner.override?.(part);
    if (overridden) return overridden;
    const place = isField(part) ? this.#fieldsLowered++ : NaN;
    const suffix = this.#suffix;
    this.#suffix = undefined;
    switch (part.type) {
      case 'text':
        return constant(part.text);
      case 'ordinal':
        return suffix ?? call('ordinal', LOCALE, DAY, true);
      case 'word': {
        const { text, inDate = text } = WORDS[part.field];
        return this.#isDay[place - 1] || this.#isDay[place + 1] ? inDate : text;
      }
      case 'number': {
        const { width, pad, signOutside } = part;
        return { op: 'digits', value: this.#counted(NUMBERS[part.field].value), width, pad, signOutside };
      }
      case 'fraction':
        return this.#fraction(part.digits);
      case 'offset': {
        const own = patternOffset(part);
        if (own) return call('numerals', LOCALE, call('patternOffsetText', NUMBERS.utc_offset.value, ...own));
        const { colons, hourDigits, width, pad } = part;
        const style = hourDigits === 2 && width === 1 && pad === '0' ? [] : [hourDigits, width, pad];
        return call('numerals', LOCALE, call('offsetText', NUMBERS.utc_offset.value, colons, ...style));
      }
      case 'custom': {
        const value = this.customValue(part);
        this.#suffix = call('tokenOrdinal', LOCALE, value, DAY);
        return call('tokenText', this.#token(part.name), value, part.width, part.pad, LOCALE);
      }
      case 'relative':
        return relativeBy(part.options);
      case 'localized':
        return this.#localOrElse(call('localized', LOCALE, part.format, STAMP), part.parts);
      case 'intl': {
        if (part.shortUtc) {
          const inUtc = patternFor({ ...part.options, timeZoneName: 'short' });
          return call('printPattern', call('byUtc', STAMP, inUtc, patternFor(part.options)), STAMP);
        }
        if (part.parts.length === 0) return call('printPattern', patternFor(part.options), STAMP);
        const pattern = once(call('patternIfTagged', LOCALE, constant(part.options)));
        return this.#localOrElse(call('printPattern', pattern, STAMP), part.parts);
      }
    }
  }

  #localOrElse(local: Expression, parts: readonly Part[]): Expression {
    const fallback = this.join(parts);
    this.#suffix = undefined;
    return { op: 'orElse', args: [local, fallback], needsLocale: true };
  }

  /** Notes that a number is being printed, for the sake of an `:ordinal` after it. */
  #counted(value: Variable): Variable {
    this.#suffix = call('ordinal', LOCALE, value, value === DAY);
    return value;
  }

  #fraction(count: number): Expression[] {
    const known = Math.min(count, NSEC_DIGITS);
    const field = SUBSECONDS[known];
    const name = `fraction${known}`;
    const unit = 10 ** (NSEC_DIGITS - known);
    const value = field
      ? NUMBERS[field].value
      : this.#shared(name, () => variable(name, call('subsecondOf', STAMP, unit), [0, 10 ** known - 1]));
    const printed = digits(this.#counted(value), known);
    return count > known
      ? [printed, call('numerals', LOCALE, call('padNumber', 0, count - known))]
      : [printed];
  }

  #styled({ parts, initial, letterCase, width, pad }: StyledPart): Expression {
    const [only] = parts;
    // Turkish rules must not put a dot on the I of a mail date's FRI.
    const isEnglish = parts.length === 1 && only?.type === 'word' && WORDS[only.field].isEnglish;
    let text = this.join(parts);
    if (initial) {
      text = call('initial', text);
      this.#suffix = undefined;
    }
    if (letterCase !== 'kept') text = call(letterCase, isEnglish ? ENGLISH : LOCALE, text);
    return width ? call('padText', text, width, pad) : text;
  }
}

/** The expression for the text that parts print. */
export const lower = (parts: readonly Part[], registry: Registry, manner?: Manner): Expression =>
  new Lowering(parts, registry, manner).join(parts);

/** As `lower`, with an expression for each part. */
export const lowerEach = (parts: readonly Part[], registry: Registry, manner: Manner): Expression[] =>
  new Lowering(parts, registry, manner).each(parts).map((args) => ({ op: 'join', args }));

/** As `lower`, but a lone number that is not padded stays a number. */
export function lowerToValue(parts: readonly Part[], registry: Registry): Expression {
  const lowering = new Lowering(parts, registry);
  const only = parts.length === 1 ? parts[0] : undefined;
  if (only?.type === 'number' && only.width === 1) return NUMBERS[only.field].value;
  if (only?.type === 'custom' && only.width === 1) return lowering.customValue(only);
  return (only?.type === 'word' && WORDS[only.field].value) || lowering.join(parts);
}
