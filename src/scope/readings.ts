// Reading within a scope: by its templates, and free-form with its defaults.

import { TemplateError } from '../errors.js';
import type { Syntax } from '../grammar/ast.js';
import { MAX_TEMPLATES } from '../limits.js';
import { calendarFrom } from '../runtime/calendar/reform.js';
import { DATE_ALONE, type Stamp, type Zone } from '../runtime/calendar/stamp.js';
import type { NowOptions, ParseOptions, ReadOptions } from '../runtime/caller-types.js';
import { dateWithin } from '../runtime/classes/arithmetic.js';
import { CivilDate, Time } from '../runtime/classes/classes.js';
import { isStrictIn, type ReadProgram, readersOf } from '../runtime/parser.js';
import { freeFormStamp, readFreeForm, stampOfStatement } from '../runtime/read/free-form/reader.js';
import { checkText } from '../runtime/read/options.js';
import type { Statement } from '../runtime/read/statement.js';
import { readByAny } from '../runtime/read/template/reader.js';
import { zoneOption } from '../runtime/values/options.js';
import { HOST } from '../runtime/zones/host.js';
import type { Scope, SyntaxOptions } from './scope.js';

export interface ParserOptions extends ParseOptions, SyntaxOptions {}

/** One template, or a list to try in turn. */
export type Templates = string | readonly string[];

export function programsOf(scope: Scope, templates: Templates, syntax: Syntax | undefined): ReadProgram[] {
  return checkTemplates(templates).map((template) => scope.programs.parse(template, syntax));
}

export function checkTemplates(templates: Templates): readonly string[] {
  if (!Array.isArray(templates)) return [templates as string];
  if (templates.length > 0 && templates.length <= MAX_TEMPLATES) return templates;
  throw new TemplateError(
    'INVALID_TEMPLATE',
    `A list must have from 1 to ${MAX_TEMPLATES} templates, not ${templates.length}`,
  );
}

/** What `use` makes of a text, read by templates or else free-form. */
export function readWith<Result>(
  scope: Scope,
  text: string,
  templates: Templates | undefined,
  options: ParserOptions | undefined,
  use: (statement: Statement) => Result,
): Result {
  if (templates === undefined) return use(readFreeForm(text, options, scope.settings.locale));
  const readers = readersOf(programsOf(scope, templates, options?.syntax), options, scope.settings);
  return readByAny(readers, checkText(text, options?.limit ?? Infinity), isStrictIn(options), use);
}

export const placingOf = (options: NowOptions | undefined, { settings }: Scope): NowOptions => ({
  now: options?.now ?? settings.now,
  prefer: options?.prefer,
  disambiguation: options?.disambiguation ?? settings.disambiguation,
});

export const homeOf = (options: NowOptions | undefined, { settings }: Scope): Zone =>
  zoneOption(options) ?? settings.zone ?? HOST;

/** A date alone stays one, so that no zone shifts it. It is proleptic, like the same day with a time. */
export const valueOfStamp = (t: Stamp): Time | CivilDate =>
  t.zone === DATE_ALONE
    ? CivilDate.fromStamp(dateWithin(t.days, calendarFrom(-Infinity)))
    : Time.fromStamp(t);

export function valueOfText(scope: Scope, text: string, options: ReadOptions | undefined): Time | CivilDate {
  const [home, placing] = [homeOf(options, scope), placingOf(options, scope)];
  return valueOfStamp(freeFormStamp(text, options, placing, home, stampOfStatement, scope.settings.locale));
}
