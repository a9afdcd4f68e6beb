// The spellings that a template's words may have in a locale.
import type { WordField } from '../../grammar/ast.js';
import { ENGLISH } from '../../runtime/locales/english.js';
import { perLocale } from '../../runtime/locales/find.js';
import { type Locale, lower, ordinal, upper } from '../../runtime/locales/locale.js';
import { INFORMAL_DAYS, INFORMAL_MONTHS, skipSpace } from '../../runtime/read/groups.js';
import type { Slot } from '../../runtime/read/statement.js';
import { initial } from '../../runtime/text.js';

export interface Name {
  /** Folded, for `matchText`. */
  text: string;
  value: number;
  /** A spelling that nothing prints, and that counts only as a whole word. */
  isInformal: boolean;
}

export interface Names {
  slot: Slot;
  expected: string;
  /** The longest first. */
  names: Name[];
  isAmbiguous: boolean;
}

/** One kind of space, and one letter case: upper, since Greek has two small sigmas. */
export const fold = (text: string): string =>
  text.replace(/./gs, (letter) => {
    if (skipSpace(letter, 0)) return ' ';
    return letter.toUpperCase().length === 1 ? letter.toUpperCase() : letter;
  });

export function inLatinDigits({ digits }: Locale, text: string): string {
  return digits?.reduce((latin, digit, value) => latin.replaceAll(digit, `${value}`), text) ?? text;
}

type Spelling = readonly [text: string, value: number];

function toNames(locale: Locale, printed: Spelling[], informal: readonly Spelling[] = []): Name[] {
  const names = new Map<string, Name>();
  for (const [spellings, isInformal] of [
    [printed, false],
    [informal, true],
  ] as const) {
    for (const [spelling, value] of spellings) {
      // A change of case may add or drop letters, as German and Greek do.
      for (const cased of [spelling, upper(locale, spelling), lower(locale, spelling)]) {
        const text = fold(inLatinDigits(locale, cased));
        if (!names.has(text)) names.set(text, { text, value, isInformal });
      }
    }
  }
  return [...names.values()].sort((a, b) => b.text.length - a.text.length);
}

const numbered = (first: number, list: readonly string[]) =>
  list.map((text, index): Spelling => [text, first + index]);

const hasTwins = (spellings: Spelling[]) =>
  spellings.some(([text, value]) =>
    spellings.some((other) => fold(other[0]) === fold(text) && other[1] !== value),
  );

/** People write `Feb.` for `Feb`, and `déc` for `déc.`. */
const otherDots = (spellings: readonly Spelling[]) =>
  spellings.map(([text, value]): Spelling => [text.endsWith('.') ? text.slice(0, -1) : `${text}.`, value]);

function family(locale: Locale, field: WordField) {
  const isEnglish = locale.months[8] === ENGLISH.months[8] && locale.days[2] === ENGLISH.days[2];
  if (field.startsWith('month_')) {
    const long = [...numbered(1, locale.months), ...numbered(1, locale.monthsInDate)];
    const short = [...numbered(1, locale.monthAbbrs), ...numbered(1, locale.monthAbbrsInDate)];
    const english = [
      ...numbered(1, ENGLISH.monthAbbrs),
      ...INFORMAL_MONTHS.map(([t, i]): Spelling => [t, i + 1]),
    ];
    const [own, other] = field.startsWith('month_name') ? [long, short] : [short, long];
    return {
      slot: 'month',
      expected: "a month's name",
      own,
      other,
      short,
      extra: isEnglish ? english : [],
    } as const;
  }
  if (field === 'day_name' || field === 'day_abbr') {
    const [long, short] = [numbered(0, locale.days), numbered(0, locale.dayAbbrs)];
    const [own, other] = field === 'day_name' ? [long, short] : [short, long];
    return {
      slot: 'wday',
      expected: "a weekday's name",
      own,
      other,
      short,
      extra: isEnglish ? INFORMAL_DAYS : [],
    } as const;
  }
  if (field !== 'meridian') return undefined;
  const extra = /^am$/i.test(locale.meridians[0] ?? '') ? numbered(0, ['a. m', 'p. m']) : [];
  const own = numbered(0, locale.meridians);
  return { slot: 'pm', expected: locale.meridians.join(' or '), own, other: [], short: [], extra } as const;
}

const remembered = /* @__PURE__ */ perLocale(() => new Map<string, Names | undefined>());

/** Undefined for a word that is not the locale's. As in Ruby, long and short names stand for each other. */
export function namesOf(locale: Locale, field: WordField, isInitial: boolean): Names | undefined {
  const known = remembered(locale);
  const key = `${field}${isInitial}`;
  if (!known.has(key)) known.set(key, findNames(locale, field, isInitial));
  return known.get(key);
}

function findNames(locale: Locale, field: WordField, isInitial: boolean): Names | undefined {
  const found = family(locale, field);
  if (!found) return undefined;
  const { slot, expected, other, short, extra } = found;
  const own = isInitial ? found.own.map(([text, value]): Spelling => [initial(text), value]) : found.own;
  const names = isInitial
    ? toNames(locale, own)
    : toNames(locale, [...own, ...other], [...extra, ...otherDots([...short, ...extra])]);
  return { slot, expected, names, isAmbiguous: hasTwins(own) };
}

/** The names in a locale's own `%c`, `%x` or `%X`. */
export function patternNames(locale: Locale, field: 'month' | 'wday' | 'hour' | 'period', list: string[]) {
  const spellings = numbered(field === 'month' ? 1 : 0, list);
  const slot: Slot = field === 'period' ? 'pm' : field;
  const valued =
    field === 'period' ? spellings.map(([text, hour]): Spelling => [text, Number(hour >= 12)]) : spellings;
  return { slot, expected: `the locale's ${field}`, names: toNames(locale, valued) };
}

/** Suffixes repeat within a hundred or so. Any of them is taken after any number. */
export const ordinalNames = /* @__PURE__ */ perLocale((locale): Name[] => {
  const suffixes = Array.from({ length: 240 }, (_, index) =>
    ordinal(locale, index >> 1, index % 2 === 1 && index < 64),
  );
  return toNames(locale, numbered(0, [...new Set(suffixes)]));
});
