import { Cache } from '../../cache.js';
import { DateError } from '../../errors.js';
import { MAX_ZONES } from '../../limits.js';
import { describe } from '../../quoting.js';
import type { Zone } from '../calendar/stamp.js';
import { clampInstant } from '../calendar/stamp.js';
import { basicZone } from './basic.js';

/** Two days. The closest transitions lie three apart (Africa/Freetown, 1939), so none is missed. */
const SAMPLE_STEP = 172_800;
/** Offsets are learnt 32 days at a time, at the cost of 17 questions to `Intl`. */
const PAGE_LENGTH = 2_764_800;
const QUESTIONS = 16;
/** A power of two: 180 years of pages in 32 kB. A page takes the place of one that far from it. */
const SLOTS = 2048;
/** Added to a page's number, so that none is the 0 of an empty slot. */
const PAGE_SHIFT = 2 ** 24;

type Sampler = (epoch: number) => number;

/** Finds by bisection the first second in (low, high] at which the offset is no longer `offset`. */
export function transitionBetween(sample: Sampler, offset: number, low: number, high: number): number {
  if (high - low <= 1) return high;
  const middle = Math.floor((low + high) / 2);
  return sample(middle) === offset
    ? transitionBetween(sample, offset, middle, high)
    : transitionBetween(sample, offset, low, middle);
}

/** The offset at a page's start, the second of the page from which it has another, and that. Undefined if it has a third. */
function learnPage(sample: Sampler, start: number): number[] | undefined {
  const before = sample(start);
  let after = before;
  let change = start;
  for (let low = start; low < start + PAGE_LENGTH; low += SAMPLE_STEP) {
    const offset = sample(low + SAMPLE_STEP);
    if (offset === after) continue;
    if (after !== before) return undefined;
    after = offset;
    change = transitionBetween(sample, before, low, low + SAMPLE_STEP);
  }
  return [before, change - start, after];
}

export const unknownZone = (name: unknown): DateError =>
  new DateError(
    'INVALID_ZONE',
    `Unknown time zone ${describe(name)}: expected "UTC", "local", an IANA name or "±HH:MM"`,
  );

function createZone(name: string): Zone {
  const { intl, offsetAt } = basicZone(name) ?? {};
  if (!intl || !offsetAt) throw unknownZone(name);
  // Reading `format` is itself a call into the engine.
  const { format } = intl;
  // A zone has few offsets, and finding one's text costs less than reading it.
  const offsets = new Map<string, number>();
  const sample = (epoch: number) => {
    const text = format(clampInstant(epoch) * 1000);
    return offsets.get(text) ?? (offsets.set(text, offsetAt(epoch)).get(text) as number);
  };
  // For each slot: its page, and what was learnt of that.
  const pages = new Int32Array(SLOTS * 4);
  const questions = new Uint8Array(SLOTS);
  const ask = (epoch: number, page: number, slot: number) => {
    // A page has earned its learning when single questions have cost as much.
    const learnt =
      ++(questions[slot / 4] as number) % QUESTIONS ? undefined : learnPage(sample, page * PAGE_LENGTH);
    if (learnt) pages.set([page + PAGE_SHIFT, ...learnt], slot);
    return sample(epoch);
  };
  const canonical = intl.resolvedOptions().timeZone;
  return {
    // Intl mends the letter case, but would also turn Asia/Kolkata into Asia/Calcutta.
    id: canonical.toLowerCase() === name.toLowerCase() ? canonical : name,
    offsetAt(epoch) {
      const page = Math.floor(epoch / PAGE_LENGTH) | 0;
      const slot = (page & (SLOTS - 1)) * 4;
      if (pages[slot] !== page + PAGE_SHIFT) return ask(epoch, page, slot);
      return pages[slot + (epoch - page * PAGE_LENGTH < (pages[slot + 2] as number) ? 1 : 3)] as number;
    },
  };
}

const zones = /* @__PURE__ */ new Cache<string, Zone>(MAX_ZONES);

export const namedZone = (name: string): Zone => zones.get(name) ?? zones.add(name, createZone(name));
