// The static methods of `Time` that bring a reader with them.

import { Time } from '../classes/classes.js';
import { statedStamp } from '../read/assemble.js';
import { statementOf } from '../read/fields.js';
import { asInstant, freeFormStamp } from '../read/free-form/reader.js';
import type { Standard } from '../read/standards/forms.js';
import { standardStamp } from '../read/standards/quick.js';
import { fallbackFor, fallbackForArgument, maker } from '../values/fallback.js';
import { zoneOption } from '../values/options.js';
import { HOST } from '../zones/host.js';

export const fromFields: typeof Time.fromFields = /* @__PURE__ */ maker(
  fallbackForArgument,
  (fields, options) => Time.fromStamp(statedStamp(statementOf(fields), options)),
);

export const parse: typeof Time.parse = /* @__PURE__ */ maker(fallbackFor, (text, options) => {
  const home = zoneOption(options) ?? HOST;
  return Time.fromStamp(asInstant(freeFormStamp(text, options, options, home, statedStamp), home));
});

const readerOf = (standard: Standard): typeof Time.parse =>
  maker(fallbackFor, (text, options) => Time.fromStamp(standardStamp(standard, text, options)));

export const iso8601 = /* @__PURE__ */ readerOf('iso8601');
export const rfc3339 = /* @__PURE__ */ readerOf('rfc3339');
export const rfc2822 = /* @__PURE__ */ readerOf('rfc2822');
export const httpdate = /* @__PURE__ */ readerOf('httpdate');
export const jisx0301 = /* @__PURE__ */ readerOf('jisx0301');
export const xmlschema = /* @__PURE__ */ readerOf('xmlschema');
