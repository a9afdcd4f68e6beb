// The free-form reader's rules for the time of day and its zone.
import { FRACTION, MONTH, WEEKDAY } from './groups.js';
import { MERIDIAN, rule, WORD_END } from './rule.js';
import { OFFSET_PATTERN, ZONE_ID_PATTERN, ZONE_NAME_PATTERN } from './zone-text.js';

const { raw } = String;

const AT = '(?:at )?';
const WITH_MERIDIAN = raw`\s*(?<meridian>${MERIDIAN})`;
const CLOCK = raw`(?<hour>\d\d?):(?<minute>\d\d?)(?::(?<second>\d\d?)${FRACTION})?(?!\d)`;

const clock = rule('clock', `${AT}${CLOCK}(?:${WITH_MERIDIAN})?`);
const clockAfterT = rule('clock', `t${CLOCK}`, { follows: ['date'], mayTouch: true });
const hourWithMeridian = rule('clock', raw`${AT}(?<hour>\d\d?)${WITH_MERIDIAN}`);
const clockWithUnits = rule(
  'clock',
  raw`${AT}(?<hour>\d\d?)h(?:\s*(?<minute>\d\d?)m(?:\s*(?<second>\d\d?)s)?)?(?![a-z\d])`,
);
const packedClock = rule(
  'clock',
  raw`(?<=^\s*)(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)[.,](?<fraction>\d+)`,
);

// A lone a or p is more likely a meridian than a military zone.
const OTHER_WORD = `${MONTH}|${WEEKDAY}|(?:[ap]|at|on|the)${WORD_END}`.replace(/\?<\w+>/g, '?:');
const ZONE = `(?<zone>${OFFSET_PATTERN}|(?!${OTHER_WORD})(?:${ZONE_NAME_PATTERN}))`;
const zone = rule('zone', ZONE, { follows: ['clock'], mayTouch: true });
/** As git and OpenSSL print it. */
const zoneAfterYear = rule('zone', ZONE, { follows: ['year'] });

/** Ruby takes any word there for a zone, and so gives another day. */
const monthAfterClock = rule('date', MONTH, {
  follows: ['clock'],
  read: ({ statement }) =>
    statement.failExpecting('a comma between the time and the month', statement.positionOf('month')),
});

const zoneId = rule('remark', raw`\[(?<zoneId>${ZONE_ID_PATTERN})]`, { follows: ['zone'], mayTouch: true });
/** `String(new Date())` and mail add the zone's name in brackets, and Go without. */
const zoneRemark = rule('remark', raw`\([^()]{1,64}\)|(?<=\d )(?:[a-z]{1,4}t|utc)(?=\s*$)`, {
  follows: ['zone'],
});

export const CLOCK_RULES = [
  clock,
  clockAfterT,
  hourWithMeridian,
  clockWithUnits,
  packedClock,
  zone,
  zoneAfterYear,
  monthAfterClock,
  zoneId,
  zoneRemark,
];
