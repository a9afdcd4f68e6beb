// The static methods of `CivilDate` that bring a reader with them.

import { calendarFrom } from '../calendar/reform.js';
import type { NowOptions } from '../caller-types.js';
import { dateWithin } from '../classes/arithmetic.js';
import { CivilDate, type StartOptions } from '../classes/classes.js';
import { statedDay } from '../read/assemble.js';
import { statementOf } from '../read/fields.js';
import { readFreeForm } from '../read/free-form/reader.js';
import { readStandard, type Standard } from '../read/standards/forms.js';
import type { Statement } from '../read/statement.js';
import { fallbackFor, fallbackForArgument, maker } from '../values/fallback.js';

function stated(statement: Statement, options: (NowOptions & StartOptions) | undefined): CivilDate {
  const calendar = calendarFrom(options?.start);
  return CivilDate.fromStamp(dateWithin(statedDay(statement, calendar, options), calendar));
}

export const fromFields: typeof CivilDate.fromFields = /* @__PURE__ */ maker(
  fallbackForArgument,
  (fields, options) => stated(statementOf(fields), options),
);

export const parse: typeof CivilDate.parse = /* @__PURE__ */ maker(fallbackFor, (text, options) =>
  stated(readFreeForm(text, options), options),
);

const readerOf = (standard: Standard): typeof CivilDate.parse =>
  maker(fallbackFor, (text, options) => stated(readStandard(standard, text, options), options));

export const iso8601 = /* @__PURE__ */ readerOf('iso8601');
export const rfc3339 = /* @__PURE__ */ readerOf('rfc3339');
export const rfc2822 = /* @__PURE__ */ readerOf('rfc2822');
export const httpdate = /* @__PURE__ */ readerOf('httpdate');
export const jisx0301 = /* @__PURE__ */ readerOf('jisx0301');
export const xmlschema = /* @__PURE__ */ readerOf('xmlschema');
