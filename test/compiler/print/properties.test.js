import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, compileParser, convert, eztime, format, strftime } from '../../../src/index.js';
import { anyTemplate, TOKEN_NAMES, template, text, time } from '../../support/arbitraries.js';
import { BACKENDS } from '../../support/backends.js';
import { unlessRefused } from '../../support/errors.js';

test.each([undefined, 'tr', 'pl', 'ar-u-nu-arab'])(
  'all back ends print the same in locale %s',
  async (locale) => {
    const templates = [...TOKEN_NAMES.map((name) => `:${name}`), ...fc.sample(template)];
    const values = [...fc.sample(time, 6), '2003-12-20'];
    const outputs = [];
    for (const compileAll of Object.values(BACKENDS)) {
      const formatters = await compileAll(templates, { locale });
      outputs.push(formatters.map((print) => [print.template, ...values.map(print)]));
    }
    expect(outputs[1]).toEqual(outputs[0]);
    expect(outputs[2]).toEqual(outputs[0]);
  },
);

test('text never becomes code', async () => {
  const plain = fc.array(text, { maxLength: 12 }).map((list) => list.join('').replace(/[%:]/g, ''));
  const texts = [...fc.sample(plain), '");process.exit(1);("', '`+process.exit(1)+`', '*/process.exit(1)/*'];
  for (const compileAll of Object.values(BACKENDS)) {
    const formatters = await compileAll(texts.map((typed) => `${typed}%m${typed}%d%b${typed}`));
    const expected = texts.map((typed) => `${typed}12${typed}20Dec${typed}`);
    expect(formatters.map((print) => print('2003-12-20'))).toEqual(expected);
  }
});

test('convert never changes what a template prints', () => {
  const converted = { strftime: 0, eztime: 0 };
  fc.assert(
    fc.property(
      template,
      time,
      fc.constantFrom(undefined, 'fr', 'pl', 'tr', 'hi-u-nu-deva'),
      (source, t, locale) => {
        for (const [syntax, print] of Object.entries({ strftime, eztime })) {
          const other = unlessRefused(() => convert(source, syntax));
          if (other === undefined) continue;
          converted[syntax]++;
          expect(print(other, t, { locale })).toBe(format(source, t, { locale }));
        }
      },
    ),
  );
  expect(Math.min(converted.strftime, converted.eztime)).toBeGreaterThan(50);
});

test('any template gives a result or one of our errors', () => {
  const source = fc.oneof(
    anyTemplate,
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'%:{}_-0^#EOzsdy1') }),
  );
  fc.assert(
    fc.property(source, fc.constantFrom('mixed', 'strftime', 'eztime'), time, (typed, syntax, t) => {
      const printed = unlessRefused(() => compile(typed, { syntax })(t));
      expect(printed ?? '').not.toMatch(/undefined|NaN/);
      unlessRefused(() => compileParser(typed, { syntax })(printed));
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 5 },
  );
});
