// The live ways to read: by templates, and free-form with an instance's defaults.

import { TemplateError } from '../../errors.js';
import type { Syntax } from '../../grammar/ast.js';
import { MAX_TEMPLATES } from '../../limits.js';
import { GREGORIAN, UNIX_EPOCH_JD } from '../../runtime/calendar/days.js';
import { DATE_ALONE } from '../../runtime/calendar/stamp.js';
import { CivilDate } from '../../runtime/civil-date.js';
import { perLocale } from '../../runtime/locales/find.js';
import { isStrictIn, type ReadProgram, readersOf } from '../../runtime/parser.js';
import { statedDay, statedStamp } from '../../runtime/read/assemble.js';
import { quickText } from '../../runtime/read/free-form/quick.js';
import { readFreeForm, vocabularyFor } from '../../runtime/read/free-form/reader.js';
import { type Match, searchLine } from '../../runtime/read/free-form/search.js';
import {
  checkOrder,
  checkText,
  directionOf,
  type NowOptions,
  type ParseOptions,
  type ReadOptions,
} from '../../runtime/read/options.js';
import { type Statement, unlessRefused } from '../../runtime/read/statement.js';
import { readByAny } from '../../runtime/read/template/reader.js';
import { searchByTemplates } from '../../runtime/read/template/search.js';
import { Time } from '../../runtime/time.js';
import { zoneOption } from '../../runtime/values/options.js';
import { quickIso } from '../../runtime/values/quick-text.js';
import { toStamp } from '../../runtime/values/to-stamp.js';
import { UTC } from '../../runtime/zones/basic.js';
import { HOST } from '../../runtime/zones/host.js';
import { type Compiler, perCompiler, type SyntaxOptions } from '../compiler.js';
import { compileProgram } from '../emit/live.js';
import { readPlan } from './plan.js';

export interface ParserOptions extends ParseOptions, SyntaxOptions {}

export interface FindOptions extends ParserOptions {
  /** Finds only text of this form, or of these. */
  template?: Templates | undefined;
}

/** A date in a text. */
export interface FoundTime {
  /** Where it starts. */
  index: number;
  text: string;
  time: Time;
}

/** One template, or a list to try in turn. */
export type Templates = string | readonly string[];

const cachesOf = /* @__PURE__ */ perCompiler(
  (template, registry): ReadProgram => perLocale(compileProgram(readPlan(template, registry)) as ReadProgram),
);

export function programsOf(
  compiler: Compiler,
  templates: Templates,
  syntax: Syntax | undefined,
): ReadProgram[] {
  const cache = cachesOf(compiler, syntax);
  return checkTemplates(templates).map((template) => cache.get(template));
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
  compiler: Compiler,
  text: string,
  templates: Templates | undefined,
  options: ParserOptions | undefined,
  use: (statement: Statement) => Result,
): Result {
  if (templates === undefined) return use(readFreeForm(text, options, compiler.settings.locale));
  const readers = readersOf(programsOf(compiler, templates, options?.syntax), options, compiler.settings);
  return readByAny(readers, checkText(text, options?.limit ?? Infinity), isStrictIn(options), use);
}

const placingOf = (options: NowOptions | undefined, { settings }: Compiler): NowOptions => ({
  now: options?.now ?? settings.now,
  prefer: options?.prefer,
});

const prolepticDate = (days: number) => CivilDate.jd(days + UNIX_EPOCH_JD, -Infinity);

/** A date alone stays one, so that no zone shifts it. It is proleptic, like the same day with a time. */
export function valueOfText(
  compiler: Compiler,
  text: string,
  options: ReadOptions | undefined,
): Time | CivilDate {
  const zone = zoneOption(options) ?? compiler.settings.zone ?? HOST;
  const quick = quickText(checkText(text, options?.limit), zone, options, compiler.settings.locale);
  if (quick) return quick.zone === DATE_ALONE ? prolepticDate(quick.days) : Time.fromStamp(quick);
  const statement = readFreeForm(text, options, compiler.settings.locale);
  const { hour, epochSeconds } = statement.values;
  const placing = placingOf(options, compiler);
  if ((hour ?? epochSeconds) !== undefined) return Time.fromStamp(statedStamp(statement, placing, zone));
  return prolepticDate(statedDay(statement, GREGORIAN, placing, zone));
}

export function timesInText(compiler: Compiler, text: string, options: FindOptions | undefined): FoundTime[] {
  checkText(text, options?.limit ?? Infinity);
  const zone = zoneOption(options) ?? compiler.settings.zone ?? HOST;
  const placing = placingOf(options, compiler);
  // Checked at once, since a search takes any later error for text that is no date.
  if (placing.now !== undefined) toStamp(placing.now, UTC);
  directionOf(placing.prefer);
  const place = (statement: Statement) => {
    // One present for the whole text.
    placing.now ??= Date.now();
    return unlessRefused(() => statedStamp(statement, placing, zone));
  };
  const found: FoundTime[] = [];
  let lineStart = 0;
  const take = ({ start, end, statement }: Match) => {
    const index = lineStart + start;
    const written = text.slice(index, lineStart + end);
    const t = statement ? place(statement) : quickIso(written, zone);
    if (t) found.push({ index, text: written, time: Time.fromStamp(t) });
    return !!t;
  };
  if (options?.template !== undefined) {
    const readers = readersOf(
      programsOf(compiler, options.template, options.syntax),
      options,
      compiler.settings,
    );
    const search = (line: string) => searchByTemplates(line, readers, isStrictIn(options), take);
    if (readers.some(({ template }) => /\n|%n/.test(template))) search(text);
    else forEachLine(search);
  } else {
    const [vocabulary, order] = [
      vocabularyFor(options, compiler.settings.locale),
      checkOrder(options?.order),
    ];
    forEachLine((line) => searchLine(line, vocabulary, order, take));
  }
  return found;

  function forEachLine(search: (line: string) => void): void {
    const after = (mark: string) => (text.indexOf(mark, lineStart) + 1 || text.length + 1) - 1;
    let [feed, carriage] = [-1, -1];
    for (lineStart = 0; lineStart < text.length; lineStart = Math.min(feed, carriage) + 1) {
      if (feed < lineStart) feed = after('\n');
      if (carriage < lineStart) carriage = after('\r');
      search(text.slice(lineStart, Math.min(feed, carriage)));
    }
  }
}
