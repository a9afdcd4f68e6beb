// The back end for places where code generation is forbidden. No call here can be inlined, so it makes few.

import { dayOf, monthOf, yearOf } from '../../runtime/calendar/days.js';
import type { Stamp } from '../../runtime/calendar/stamp.js';
import { dateOf, hourOf, minuteOf, secondOf, wdayOf } from '../../runtime/calendar/stamp-fields.js';
import { libraryLocale } from '../../runtime/locales/library-locale.js';
import type { Locale } from '../../runtime/locales/locale.js';
import type { Program } from '../../runtime/print/formatter.js';
import { pairs, table } from '../../runtime/text.js';
import { yearless } from '../../runtime/values/month-day.js';
import { type Expression, type Plan, spellOut, type Variable } from '../tokens/expression.js';
import { NUMBERS } from '../tokens/field-meanings.js';
import {
  leastInRun,
  MINUTES_IN_DAY,
  runWidth,
  type Segment,
  sizeOf,
  type Table,
  toSegments,
} from './segments.js';

/** The stamp, the call's options, and then each variable and each constant that a variable is computed from. */
type Registers = unknown[];
type Step = (registers: Registers) => unknown;
type Callable = (...args: unknown[]) => unknown;

const OPTION_REGISTERS = { zone: 1, now: 2 };

function callStep(helper: Callable, args: Step[]): Step {
  const [a, b, c] = args;
  // Spreading a list would cost more than most helpers do.
  if (a && !b) return (r) => helper(a(r));
  if (a && b && !c) return (r) => helper(a(r), b(r));
  if (a && b && c && args.length === 3) return (r) => helper(a(r), b(r), c(r));
  return (r) => helper(...args.map((arg) => arg(r)));
}

const constantStep =
  (value: unknown): Step =>
  () =>
    value;

function joinStep(parts: Step[]): Step {
  return (registers) => {
    let text = '';
    for (let index = 0; index < parts.length; index++) text += (parts[index] as Step)(registers) as string;
    return text;
  };
}

/** A variable's value: its helper, and the registers of that helper's arguments. */
interface Instruction {
  target: number;
  helper: Callable;
  a: number;
  b: number;
  c: number;
}

/** The commonest helpers are called by name, which lets the engine inline them. */
function compute(helper: unknown, a: unknown, b: unknown, c: unknown): unknown {
  if (helper === dateOf) return dateOf(a as Stamp);
  if (helper === yearOf) return yearOf(a as number);
  if (helper === monthOf) return monthOf(a as number);
  if (helper === dayOf) return dayOf(a as number);
  if (helper === hourOf) return hourOf(a as Stamp);
  if (helper === minuteOf) return minuteOf(a as Stamp);
  if (helper === secondOf) return secondOf(a as Stamp);
  if (helper === wdayOf) return wdayOf(a as Stamp);
  return (helper as Callable)(a, b, c);
}

/** A number's place in a run. */
interface RunField {
  register: number;
  end: number;
  width: number;
  least: number;
}

class Builder {
  /** The fourth stays undefined, for an argument that is left out. */
  readonly registers: Registers = [undefined, undefined, undefined, undefined];
  readonly instructions: Instruction[] = [];
  /** A plugin's function may call the very formatter that has called it. */
  isReentrant = false;
  readonly #variables = new Map<Variable, number>();

  constructor(
    private readonly locale: Locale,
    private readonly helpers: Plan['helpers'],
  ) {}

  #registerOf(expression: Expression | undefined): number {
    if (!expression || expression.op === 'stamp') return expression ? 0 : 3;
    if (expression.op !== 'variable') return this.registers.push(this.step(expression)([])) - 1;
    const known = this.#variables.get(expression);
    if (known !== undefined) return known;
    // Each variable is one call, of the stamp, of other variables and of constants.
    const { helper, args } = expression.value as Extract<Expression, { op: 'call' }>;
    const [a, b, c] = [this.#registerOf(args[0]), this.#registerOf(args[1]), this.#registerOf(args[2])];
    const target = this.registers.push(undefined) - 1;
    this.instructions.push({ target, helper: this.helpers[helper] as Callable, a, b, c });
    this.#variables.set(expression, target);
    return target;
  }

  step(expression: Expression): Step {
    const steps = (args: Expression[]) => args.map((arg) => this.step(arg));
    switch (expression.op) {
      case 'stamp':
      case 'variable':
      case 'option': {
        const register =
          expression.op === 'option' ? OPTION_REGISTERS[expression.name] : this.#registerOf(expression);
        return (registers) => registers[register];
      }
      case 'locale':
        return constantStep(this.locale);
      case 'helper':
        return constantStep(this.helpers[expression.helper]);
      case 'constant':
        return constantStep(expression.value);
      case 'list': {
        const distinct = [...new Set(expression.args)].map((arg) => [arg, this.step(arg)] as const);
        return (registers) => {
          const made = new Map(distinct.map(([arg, step]) => [arg, step(registers)]));
          return expression.args.map((arg) => made.get(arg));
        };
      }
      case 'once':
        return constantStep(this.step(expression.value)([]));
      case 'program':
        return constantStep(toClosures(expression.plan));
      case 'shortcut':
        return constantStep(undefined);
      case 'token':
        this.isReentrant = true;
        return constantStep(expression.token);
      case 'digits': {
        const register = this.#registerOf(expression.value);
        return expression.width > 1 || this.locale.digits
          ? this.step(spellOut(expression))
          : (registers) => `${registers[register]}`;
      }
      case 'call':
        return callStep(this.helpers[expression.helper] as Callable, steps(expression.args));
      case 'orElse': {
        const [first, fallback] = steps(expression.args) as [Step, Step];
        return (registers) => first(registers) ?? fallback(registers);
      }
      case 'join':
        return joinStep(steps(expression.args));
    }
  }

  segmentStep(segment: Segment): Step {
    switch (segment.kind) {
      case 'plain':
        return this.step(segment.parts[0]);
      case 'run':
        return this.#runStep(segment.parts);
      case 'clock': {
        const [hour, minute] = [this.#registerOf(NUMBERS.hour.value), this.#registerOf(NUMBERS.minute.value)];
        const [texts, print] = [
          new Array<unknown>(MINUTES_IN_DAY),
          this.step({ op: 'join', args: segment.parts }),
        ];
        return (registers) => {
          const index = (registers[hour] as number) * 60 + (registers[minute] as number);
          texts[index] ??= print(registers);
          return texts[index];
        };
      }
      case 'table': {
        const [texts, register] = [this.#texts(segment), this.#registerOf(segment.index)];
        return (registers) => texts[registers[register] as number];
      }
      case 'pair': {
        const [rows, columns] = segment.tables;
        const texts = pairs(this.#texts(rows), this.#texts(columns));
        const [row, column, size] = [
          this.#registerOf(rows.index),
          this.#registerOf(columns.index),
          sizeOf(columns),
        ];
        return (registers) => texts[(registers[row] as number) * size + (registers[column] as number)];
      }
    }
  }

  #texts({ parts, index }: Table): string[] {
    const [min, max] = index.range ?? [0, 0];
    const [print, register] = [this.step({ op: 'join', args: parts }), this.#registerOf(index)];
    // Its parts read that one variable, and never the stamp.
    return table(min, max, (value) => `${print(Object.assign([], { [register]: value }))}`);
  }

  #runStep(parts: Expression[]): Step {
    const general = this.step({ op: 'join', args: parts });
    if (this.locale.digits) return general;
    const codes: number[] = [];
    const fields: RunField[] = [];
    for (const part of parts) {
      const text = part.op === 'digits' ? '0'.repeat(runWidth(part) as number) : `${Object(part).value}`;
      for (let index = 0; index < text.length; index++) codes.push(text.charCodeAt(index));
      if (part.op !== 'digits') continue;
      fields.push({
        register: this.#registerOf(part.value),
        end: codes.length,
        width: text.length,
        least: leastInRun(part),
      });
    }
    return (registers) => {
      for (let index = 0; index < fields.length; index++) {
        const { register, end, width, least } = fields[index] as RunField;
        let rest = (registers[register] as number) | 0;
        if (rest < least) return general(registers);
        for (let place = end - 1; place >= end - width; place--) {
          const tens = (rest / 10) | 0;
          codes[place] = 48 + rest - tens * 10;
          rest = tens;
        }
        if (rest) return general(registers);
      }
      return String.fromCharCode.apply(null, codes);
    };
  }
}

export function toClosures<Output = string>({
  expression,
  dimensions,
  helpers,
  library,
  isYearless,
}: Plan): Program<Output> {
  const segments =
    dimensions > 0 && expression.op === 'join' ? toSegments(expression.args, dimensions) : undefined;
  return (given) => {
    const locale = library ? libraryLocale(given, library) : given;
    const builder = new Builder(locale, helpers);
    const steps = segments?.map((segment) => builder.segmentStep(segment)) ?? [builder.step(expression)];
    const result = steps.length === 1 ? (steps[0] as Step) : joinStep(steps);
    const { instructions, registers: shared, isReentrant } = builder;
    const print: ReturnType<Program<Output>> = (t, zone, now) => {
      const registers = isReentrant ? shared.slice() : shared;
      registers[0] = t;
      registers[1] = zone;
      registers[2] = now;
      for (let index = 0; index < instructions.length; index++) {
        const { target, helper, a, b, c } = instructions[index] as Instruction;
        registers[target] = compute(helper, registers[a], registers[b], registers[c]);
      }
      return result(registers) as Output;
    };
    return isYearless ? yearless(locale, print) : print;
  };
}
