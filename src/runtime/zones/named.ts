import { Cache } from '../../cache.js';
import { DateError } from '../../errors.js';
import { MAX_ZONES } from '../../limits.js';
import { describe } from '../../quoting.js';
import type { Zone } from '../calendar/stamp.js';
import { basicZone } from './basic.js';

/** Two days. The closest transitions lie three apart (Africa/Freetown, 1939), so none is missed. */
const SAMPLE_STEP = 172_800;
/** Offsets are learnt 32 days at a time, at the cost of 17 questions to `Intl`. */
const PAGE_LENGTH = 2_764_800;
/** Shared by all zones: about 6 MB, or 30 years of 190 zones. */
const MAX_PAGES = 65_536;

/** A power of two: 45 years of pages in 4 kB. */
const SLOTS = 512;

interface Interval {
  offset: number;
  /** The first second with another offset, if that comes before the page ends. */
  until: number;
  next: Interval | undefined;
}

type Sampler = (epoch: number) => number;

/** Finds by bisection the first second in (low, high] at which the offset is no longer `offset`. */
export function transitionBetween(sample: Sampler, offset: number, low: number, high: number): number {
  if (high - low <= 1) return high;
  const middle = Math.floor((low + high) / 2);
  return sample(middle) === offset
    ? transitionBetween(sample, offset, middle, high)
    : transitionBetween(sample, offset, low, middle);
}

function learnIntervals(sample: Sampler, start: number, end: number): Interval {
  const offset = sample(start);
  for (let low = start; low < end; low += SAMPLE_STEP) {
    const high = Math.min(low + SAMPLE_STEP, end);
    if (sample(high) === offset) continue;
    const until = transitionBetween(sample, offset, low, high);
    return { offset, until, next: learnIntervals(sample, until, end) };
  }
  return { offset, until: Infinity, next: undefined };
}

const filledTables = /* @__PURE__ */ new Set<Map<number, Interval>>();
let pageCount = 0;

function learnPage(table: Map<number, Interval>, page: number, sample: Sampler): Interval {
  if (++pageCount > MAX_PAGES) {
    for (const filled of filledTables) filled.clear();
    filledTables.clear();
    pageCount = 1;
  }
  const intervals = learnIntervals(sample, page * PAGE_LENGTH, (page + 1) * PAGE_LENGTH);
  filledTables.add(table.set(page, intervals));
  return intervals;
}

export const unknownZone = (name: unknown): DateError =>
  new DateError(
    'INVALID_ZONE',
    `Unknown time zone ${describe(name)}: expected "UTC", "local", an IANA name or "±HH:MM"`,
  );

function createZone(name: string): Zone {
  const sample = basicZone(name)?.offsetAt;
  if (!sample) throw unknownZone(name);
  const table = new Map<number, Interval>();
  // Pairs of a page with no transition and its offset, found faster than in the map. No page is 2 ** 30.
  const steady = new Int32Array(SLOTS * 2).fill(2 ** 30);
  const canonical = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone;
  return {
    // Intl mends the letter case, but would also turn Asia/Kolkata into Asia/Calcutta.
    id: canonical.toLowerCase() === name.toLowerCase() ? canonical : name,
    offsetAt(epoch) {
      const page = Math.floor(epoch / PAGE_LENGTH) | 0;
      const slot = (page & (SLOTS - 1)) * 2;
      if (steady[slot] === page) return steady[slot + 1] as number;
      let interval = table.get(page) ?? learnPage(table, page, sample);
      if (!interval.next) steady.set([page, interval.offset], slot);
      while (interval.next && epoch >= interval.until) interval = interval.next;
      return interval.offset;
    },
  };
}

const zones = /* @__PURE__ */ new Cache<string, Zone>(MAX_ZONES);

export const namedZone = (name: string): Zone => zones.get(name) ?? zones.add(name, createZone(name));
