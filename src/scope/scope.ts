// What the public functions are bound to: default options, and somewhere to get each template's program.

import type { Syntax } from '../grammar/ast.js';
import type { FormatOptions } from '../runtime/caller-types.js';
import type { ReadProgram } from '../runtime/parser.js';
import type { DurationProgram } from '../runtime/print/duration-formatter.js';
import type { Program } from '../runtime/print/formatter.js';
import type { JoinerProgram } from '../runtime/print/range.js';
import type { DurationReadProgram } from '../runtime/read/durations/parser.js';
import { DEFAULT_SETTINGS, type Settings } from '../runtime/values/options.js';

export interface SyntaxOptions {
  /**
   * `'strftime'` leaves colons as text, and `'eztime'` percent signs. `'moment'`, `'date-fns'` and `'luxon'` take
   * those libraries' patterns. Default: `'mixed'`.
   */
  syntax?: Syntax | undefined;
}

export interface CompileOptions extends FormatOptions, SyntaxOptions {}

/** A compiler makes them, and a precompiled table looks them up. With no syntax, the scope's usual one is meant. */
export interface Programs {
  format(template: string, syntax: Syntax | undefined, isForOneCall?: boolean): Program;
  token(name: string): Program<string | number>;
  duration(template: string, syntax: Syntax | undefined): DurationProgram;
  /** What joins the two ends. */
  range(template: string, syntax: Syntax | undefined): JoinerProgram;
  parse(template: string, syntax: Syntax | undefined): ReadProgram;
  parseDuration(template: string, syntax: Syntax | undefined): DurationReadProgram;
}

export class Scope {
  /** It needs only the programs that its functions ask for. */
  readonly programs: Programs;

  constructor(
    programs: Partial<Programs>,
    readonly settings: Settings,
  ) {
    this.programs = programs as Programs;
  }
}

const PLAIN = /* @__PURE__ */ new Scope({}, DEFAULT_SETTINGS);

/** A function that takes no template may be called unbound. */
export const scopeOf = (bound: unknown): Scope => (bound instanceof Scope ? bound : PLAIN);

export const boundTo = <Calls extends object>(self: object, calls: Calls): Calls =>
  Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, call.bind(self)])) as Calls;
