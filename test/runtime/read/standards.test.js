import fc from 'fast-check';
import { expect, test } from 'vitest';
import { format } from '../../../src/index.js';
import { statedStamp } from '../../../src/runtime/read/assemble.js';
import { readStandard } from '../../../src/runtime/read/standards/forms.js';
import { standardStamp } from '../../../src/runtime/read/standards/quick.js';
import { timeBetween, ZONES } from '../../support/arbitraries.js';
import { unlessRefused } from '../../support/errors.js';

const MAIL = ['%a, %d %b %Y %T GMT', '%a, %-d %b %Y %T %z', '%-d %b %Y %T %z', '%d %b %Y %T GMT'];
const ISO = ['%F', '%FT%T', '%FT%T.%L%:z'];

const shown = (t) => t && [t.days, t.seconds, t.nsec, t.offset, t.zone];

test.each([
  ['rfc2822', MAIL],
  ['httpdate', MAIL],
  ['iso8601', ISO],
  ['xmlschema', ISO],
  ['jisx0301', ISO],
])(
  'the usual spellings of %s, whole or with one character changed, are read as by its patterns',
  (standard, forms) => {
    const change = fc.option(fc.tuple(fc.nat(30), fc.constantFrom(...'039 ,-:x', '')), { freq: 2 });
    const time = fc.oneof(timeBetween(0, 2e9), timeBetween(-6e10, 0));
    fc.assert(
      fc.property(
        fc.constantFrom(...forms),
        time,
        change,
        fc.constantFrom(...ZONES),
        (form, t, edit, timeZone) => {
          const letters = [...format(form, t)];
          if (edit) letters[edit[0] % letters.length] = edit[1];
          const [text, options] = [letters.join(''), { timeZone }];
          expect(shown(unlessRefused(() => standardStamp(standard, text, options))), text).toEqual(
            shown(unlessRefused(() => statedStamp(readStandard(standard, text, options), options))),
          );
        },
      ),
    );
  },
);

test.each([
  ['2018-11-04', 'America/Sao_Paulo'],
  ['2023-11-05', 'America/Havana'],
  ['2011-12-30', 'Pacific/Apia'],
  ['1919-03-31', 'America/Toronto'],
])('%s, whose midnight is odd in %s, starts as by the patterns', (text, timeZone) => {
  expect(shown(standardStamp('iso8601', text, { timeZone }))).toEqual(
    shown(statedStamp(readStandard('iso8601', text, { timeZone }), { timeZone })),
  );
});
