import { Cache } from '../../cache.js';
import { MAX_ZONES } from '../../limits.js';
import { DAY, epochSeconds, type Stamp, type Zone } from '../calendar/stamp.js';
import { LABELS, ZONES } from './abbreviations.generated.js';
import { zoneOf } from './find.js';
import { zoneName } from './id.js';
import { hashOfName } from './name-hash.js';
import { offsetText } from './offset.js';
import { offsetWithinYear, winterOffset } from './seasons.js';

/** What a zone calls one of its offsets, from `since` until a later label for the same offset. */
interface Label {
  offset: number;
  abbreviation: string;
  isDst: boolean;
  since: number;
}

function readLabels(zone: string): Label[] {
  const wanted = hashOfName(zone);
  const row = ZONES.split('\n').findIndex((hashes) => hashes.match(/.../g)?.includes(wanted));
  const labels = (LABELS.split('\n')[row] ?? '').matchAll(/(-?[\d.]+)([^*@ ]*)(\*?)@?(\w*):?(\d*)/g);
  return [...labels].map(([, hours, abbreviation = '', star, since, minutes]) => ({
    offset: Math.round(Number(hours) * 3600),
    abbreviation,
    isDst: !!star,
    since: since ? Number.parseInt(since.padEnd(4, '0'), 36) * 3600 + Number(minutes) * 60 : -Infinity,
  }));
}

const labelsByZone = /* @__PURE__ */ new Cache<string, Label[]>(MAX_ZONES);

/** All that a zone has called its offsets since 1970. */
export const labelsOf = (name: string): Label[] =>
  labelsByZone.get(name) ?? labelsByZone.add(name, readLabels(name));

/** 2023. Every supported host knows the rules until then; after it, the table or the host may be the newer. */
const RULES_AGREE_UNTIL = 1_672_531_200;

/** Whether the host has the rule that a label belongs to. */
function hostHasRule(label: Label, labels: Label[], zone: Zone, epoch: number): boolean {
  const { offset } = label;
  if (!label.isDst) {
    const winter = winterOffset(zone, epoch, offset);
    // Ireland's standard time is its summer.
    return winter === offset || labels.some((other) => other.offset === winter && other.isDst);
  }
  // Daylight saving comes to an end, if only by becoming standard time.
  const isRenamedSoon = labels.some(
    (next) => next.offset === offset && next.since > epoch && next.since < epoch + 366 * DAY,
  );
  return isRenamedSoon || offsetWithinYear(zone, epoch, 1, (other) => other !== offset) !== undefined;
}

function labelOf(t: Stamp, name: string): Label | undefined {
  const labels = labelsOf(name);
  const epoch = epochSeconds(t);
  return labels.findLast(
    (label) =>
      label.offset === t.offset &&
      label.since <= epoch &&
      (epoch < RULES_AGREE_UNTIL || hostHasRule(label, labels, zoneOf(t), epoch)),
  );
}

/** The tz database's abbreviation, which for many zones is the offset: `CEST`, `-03`, `+0530`. */
export function zoneAbbreviation(t: Stamp): string {
  const zone = zoneName(t);
  if (!zone) return offsetText(t.offset, 1);
  return labelOf(t, zone)?.abbreviation || offsetText(t.offset, 3).replaceAll(':', '');
}

export function isDst(t: Stamp): boolean {
  const zone = zoneName(t);
  return zone !== undefined && labelOf(t, zone)?.isDst === true;
}
