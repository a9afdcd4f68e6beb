// Times around real changes of offset, for Temporal and Luxon to judge.
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect } from 'vitest';

/** Among them: a skipped midnight, a skipped day, a half-hour shift, and a skip that starts before midnight. */
const TRANSITIONS = [
  ['America/New_York', 2021],
  ['America/Sao_Paulo', 2017],
  ['Pacific/Apia', 2011],
  ['Australia/Lord_Howe', 2019],
  ['America/Havana', 2020],
  ['Asia/Beirut', 2022],
  ['Pacific/Chatham', 2015],
  ['America/Toronto', 1919],
  ['Europe/Berlin', 2024],
].flatMap(([zone, year]) => {
  const found = [Temporal.ZonedDateTime.from(`${year}-01-01[${zone}]`)];
  while (found.length < 4) found.push(found.at(-1).getTimeZoneTransition('next'));
  return found.slice(1);
});

export const near = (size) => fc.integer({ min: -size, max: size });
export const zoned = fc
  .tuple(
    fc.constantFrom(...TRANSITIONS),
    fc.constantFrom(0, 0, 0, 1, -1, 7, -28, 30, -31, 365),
    near(12),
    fc.constantFrom(0, 1, -1),
  )
  .map(([at, days, quarters, nanoseconds]) =>
    at
      .add({ hours: days * 24 })
      .add({ minutes: quarters * 15 })
      .add({ nanoseconds }),
  );

export const same = (ours, theirs) =>
  expect([ours.epochNanoseconds, ours.zoneId], `${theirs}`).toEqual([
    theirs.epochNanoseconds,
    theirs.timeZoneId,
  ]);
export const holds = (...args) => fc.assert(fc.property(...args), { numRuns: 1500 });
export const counts = (limits) =>
  fc.record(
    Object.fromEntries(Object.entries(limits).map(([key, [min, max]]) => [key, fc.integer({ min, max })])),
    { requiredKeys: [] },
  );
