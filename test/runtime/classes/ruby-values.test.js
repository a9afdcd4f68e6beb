import { expect, test } from 'vitest';
import { CivilDate, strftime, Time } from '../../../src/index.js';
import { unlessRefused } from '../../support/errors.js';
import { recorded } from '../../support/files.js';

const names = (text) => text.split(/\s+/);

/** The first few rows on which `ours` differs from what was recorded. */
function differences(rows, ours) {
  return rows
    .map((row) => [{ ...row, ...ours(row) }, row])
    .filter(([actual, expected]) => JSON.stringify(actual) !== JSON.stringify(expected))
    .slice(0, 5);
}

function expectAgreement(rows, ours) {
  expect(rows.length).toBeGreaterThan(3000);
  const found = differences(rows, ours);
  expect(found.map(([actual]) => actual)).toEqual(found.map(([, expected]) => expected));
}

const { template, dates, made } = recorded('civil-dates');

test("CivilDate reads, prints and moves as Ruby's Date does, in all four calendars", () => {
  const readers = names(`year month day wday yday cwyear cweek cwday jd mjd ld isLeap isJulian isGregorian
    isMonday isSunday ajd amjd dayFraction`);
  const formats = names('toString iso8601 rfc3339 rfc2822 httpdate jisx0301 asctime');
  const moves = names('nextDay prevDay nextMonth prevMonth nextYear prevYear');
  expectAgreement(dates, ({ calendar, jd, n }) => {
    const date = CivilDate.jd(jd, CivilDate[calendar]);
    return {
      readers: readers.map((name) => date[name]),
      formats: [...formats.map((name) => date[name]()), strftime(template, date)],
      moves: moves.map((name) => date[name](n).jd),
    };
  });
});

test('CivilDate makes and refuses the dates that Ruby does', () => {
  const checks = { civil: 'isValidCivil', ordinal: 'isValidOrdinal', commercial: 'isValidCommercial' };
  const rows = made.map(([calendar, form, parts, jd]) => ({
    calendar,
    form,
    parts,
    jd,
    isValid: jd !== null,
  }));
  expectAgreement(rows, ({ calendar, form, parts }) => ({
    jd: unlessRefused(() => CivilDate[form](...parts, CivilDate[calendar]).jd) ?? null,
    isValid: CivilDate[checks[form]](...parts, CivilDate[calendar]),
  }));
});

test("Time reads, prints and moves as Ruby's does", () => {
  const readers = names(`year month day hour minute second usec nsec wday yday utcOffset isDst isUtc isFriday
    epochSeconds subsec zone`);
  expectAgreement(recorded('times').times, ({ zone, nanoseconds, digits, step }) => {
    const t = Time.fromEpochNanoseconds(BigInt(nanoseconds), { timeZone: zone });
    const moved = [t.plus(step), t.minus(step), t.round(digits), t.floor(digits), t.ceil(digits), t.toUtc()];
    const withDigits = [t.iso8601(digits), t.rfc3339(digits)];
    return {
      readers: [...readers.map((name) => t[name]), t.toCivilDate().toString()],
      formats: [
        `${t}`,
        t.iso8601(),
        ...withDigits,
        t.rfc2822(),
        t.httpdate(),
        t.jisx0301(digits),
        t.asctime(),
      ],
      moves: moved.map((time) => time.iso8601(9)),
    };
  });
});
