// Writes straight-line code for text that is laid out as a template prints it, as logs and feeds are.
// Whatever differs is left to the items, and so are all errors.

import type { NumberPart, Part } from '../../grammar/ast.js';
import type { NameList } from '../../runtime/locales/locale.js';
import { times } from '../../runtime/locales/samples.js';
import type { Manner } from '../../runtime/read/template/reader.js';
import { type Code, identifier, joinCode, js, lines, list } from '../tokens/code.js';
import { call, type Expression, type Helper, LOCALE, once, type Shortcut } from '../tokens/expression.js';
import { WORDS } from '../tokens/field-meanings.js';

type Century = Manner['century'];

const TWO_DIGIT_FIELDS: readonly string[] = ['syear', 'month', 'day', 'hour', 'hour12', 'minute', 'second'];
const NAMED_FIELDS = { month: 1, day: 0, meridians: 0 };
const MAX_PARTS = 40;
const MAX_TEXT = 16;

class Writer {
  readonly statements: Code[] = [];
  readonly #fields = new Set<string>();
  /** Characters of a known width so far. The code's `at` counts the rest. */
  #fixed = 0;
  #isFixed = true;

  constructor(private readonly code: (expression: Expression) => Code) {}

  #index(ahead = 0): Code {
    return this.#isFixed ? js`${this.#fixed + ahead}` : js`at + ${this.#fixed + ahead}`;
  }

  #call(helper: Helper, ...args: (Code | number)[]): Code {
    return js`${this.code({ op: 'helper', helper })}(${list(args)})`;
  }

  #read(helper: Helper, ahead = 0, ...args: number[]): Code {
    return this.#call(helper, js`text`, this.#index(ahead), ...args);
  }

  /** Written out, since an engine inlines only so many calls into one function. */
  #digits(field: string, count: number): Code {
    const digits = times(count, (place) => identifier(`${field}Digit${place}`));
    const reads = digits.map((digit, place) => js`${digit} = text.charCodeAt(${this.#index(place)}) ^ 48`);
    const faults = digits.map((digit) => js`${digit} > 9`);
    this.statements.push(js`const ${list(reads)};`, js`if (${joinCode(faults, js` || `)}) return;`);
    return digits.reduce((value, digit) => js`(${value} * 10 + ${digit})`);
  }

  /** False for a field that is given twice. */
  #define(field: string, value: Code, width: number): boolean {
    this.statements.push(js`let ${identifier(field)} = ${value};`);
    this.#fixed += width;
    return this.#fields.size < this.#fields.add(field).size;
  }

  /** False for a part that has no shortcut. */
  add(part: Part, isBeforeDigits: boolean): boolean {
    if (part.type === 'text') return this.#text(part.text);
    if (part.type === 'number') return this.#number(part, isBeforeDigits);
    if (part.type === 'word') return this.#name(WORDS[part.field].list);
    if (part.type === 'fraction')
      return part.digits <= 9 && this.#define('nsec', this.#read('nsecAt', 0, part.digits), part.digits);
    if (part.type === 'styled')
      return (
        !part.initial &&
        !part.width &&
        part.parts.length === 1 &&
        this.add(part.parts[0] as Part, isBeforeDigits)
      );
    return (
      part.type === 'offset' &&
      part.colons <= 1 &&
      part.width === 1 &&
      this.#define('offset', this.#read('offsetAt', 0, part.colons), 5 + part.colons)
    );
  }

  #text(text: string): boolean {
    const tests = times(
      text.length,
      (place) => js`text.charCodeAt(${this.#index(place)}) !== ${text.charCodeAt(place)}`,
    );
    this.statements.push(js`if (${joinCode(tests, js` || `)}) return;`);
    this.#fixed += text.length;
    return text.length > 0 && text.length <= MAX_TEXT;
  }

  #number({ field, width, pad }: NumberPart, isBeforeDigits: boolean): boolean {
    if (field === 'year' || field === 'era_year') {
      const year = this.#digits('year', 4);
      return (
        (width === 4 || (width === 1 && !isBeforeDigits)) &&
        pad === '0' &&
        this.#define('year', field === 'year' ? year : js`(${year}) || NaN`, 4)
      );
    }
    if (!TWO_DIGIT_FIELDS.includes(field) || width > 2) return false;
    if (width === 2 && pad === '0') return this.#define(field, this.#digits(field, 2), 2);
    if (isBeforeDigits) return false;
    if (width === 2)
      return this.#define(
        field,
        js`text.charCodeAt(${this.#index()}) === 32 ? ${this.#read('digitAt', 1)} : ${this.#read('twoDigitsAt')}`,
        2,
      );
    const isNew = this.#define(field, this.#read('digitAt'), 1);
    const value = identifier(field);
    this.statements.push(
      js`if ((next = ${this.#read('digitAt')}) < 10) { ${value} = ${value} * 10 + next; at++; }`,
    );
    this.#isFixed = false;
    return isNew;
  }

  #name(names: NameList | undefined): boolean {
    const kind = (['month', 'day', 'meridians'] as const).find((start) => names?.startsWith(start));
    if (!names || !kind) return false;
    const table = this.code(once(call('printedNames', LOCALE, names, NAMED_FIELDS[kind])));
    this.statements.push(
      js`if ((next = ${this.#call('nameAt', table, js`text`, this.#index())}) < 0) return;`,
      js`at += next >> 4;`,
    );
    this.#isFixed = false;
    return this.#define(kind === 'day' ? 'wday' : kind === 'month' ? kind : 'pm', js`next & 15`, 0);
  }

  #wholeYear(century: Century): Code {
    // A character that is no digit gives a number far too large, which must stay so.
    if (century === 'nearest')
      return js`syear > 99 || !thisYear ? NaN : ${this.#call('nearestYear', js`syear`, js`thisYear()`)}`;
    return this.#call('pivotYear', js`syear`, ...(century ? [century] : []));
  }

  /** Undefined unless the parts give one whole date, and one hour at most. */
  finish(century: Century): Code | undefined {
    const has = (field: string) => this.#fields.has(field);
    if (
      has('year') === has('syear') ||
      !has('month') ||
      !has('day') ||
      has('hour12') !== has('pm') ||
      (has('hour') && has('pm'))
    )
      return undefined;
    const orZero = (field: string) => (has(field) ? identifier(field) : js`0`);
    const year = has('year') ? js`year` : this.#wholeYear(century);
    const hour = has('pm') ? js`(hour12 % 12) + 12 * pm` : orZero('hour');
    const faults = [
      js`text.length !== ${this.#index()}`,
      ...(has('pm') ? [js`hour12 < 1 || hour12 > 12`] : []),
      ...(has('nsec') ? [js`nsec < 0`] : []),
      ...(has('wday') ? [js`wday !== ${this.#call('weekdayOfWall', js`wall`)}`] : []),
    ];
    const body = [
      js`if (text.length < ${this.#fixed}) return;`,
      ...(this.#isFixed ? [] : [js`let at = 0, next = 0;`]),
      ...this.statements,
      js`const wall = ${this.#call('wallOf', year, js`month`, js`day`, hour, orZero('minute'), orZero('second'))};`,
      js`if (${joinCode(faults, js` || `)}) return;`,
      js`return ${this.#call('stampOfWall', js`wall`, orZero('nsec'), js`zone`, ...(has('offset') ? [js`offset`] : []))};`,
    ];
    return lines([
      century === 'nearest' ? js`(text, zone, thisYear) => {` : js`(text, zone) => {`,
      ...body.map((line) => js`    ${line}`),
      js`  }`,
    ]);
  }
}

const startsWithDigit = (part: Part | undefined): boolean =>
  !!part && (part.type === 'text' ? /^\d/.test(part.text) : part.type !== 'offset');

function write(
  parts: readonly Part[],
  century: Century,
  code: (expression: Expression) => Code,
): Code | undefined {
  const writer = new Writer(code);
  const isBeforeDigits = (index: number) =>
    startsWithDigit(parts[index + 1]) && !/word|styled/.test(parts[index + 1]?.type ?? '');
  return parts.every((part, index) => writer.add(part, isBeforeDigits(index)))
    ? writer.finish(century)
    : undefined;
}

export function shortcutFor(parts: readonly Part[], century?: Century): Shortcut | undefined {
  const canBeWritten = parts.length <= MAX_PARTS && write(parts, century, () => js``);
  return canBeWritten ? { op: 'shortcut', write: (code) => write(parts, century, code) as Code } : undefined;
}
