import { weekdayOf } from '../calendar/days.js';
import { DAY, IN_HOST_ZONE, type Zone } from '../calendar/stamp.js';

/** March 1972: Liberia had just given up the last offset that had seconds. */
const WHOLE_MINUTES_SINCE = 7e7;

/** Asks `Date` every time, so that a change of `TZ` is seen. */
export const HOST: Zone = {
  id: IN_HOST_ZONE,
  offsetAt(epoch, date = new Date(epoch * 1000)) {
    // This getter is twice as fast as the others, but drops an offset's seconds.
    if (epoch > WHOLE_MINUTES_SINCE) return (date.getTimezoneOffset() * -60) | 0;
    const days = Math.floor(epoch / DAY);
    const daysAhead = ((date.getDay() - weekdayOf(days | 0) + 8) % 7) - 1;
    return (
      (days + daysAhead) * DAY + date.getHours() * 3600 + date.getMinutes() * 60 + date.getSeconds() - epoch
    );
  },
};

const PROBES = [/* @__PURE__ */ new Date(1.7e12), /* @__PURE__ */ new Date(1.72e12)] as const;

let known:
  | { variable: string | undefined; winter: number; summer: number; name: string | undefined }
  | undefined;

/** The host zone's IANA name, if it has one. Asking `Intl` is slow, so it waits for a sign of change. */
export function hostZoneName(): string | undefined {
  const variable = globalThis.process?.env?.TZ;
  const winter = PROBES[0].getHours() * 60 + PROBES[0].getMinutes();
  const summer = PROBES[1].getHours() * 60 + PROBES[1].getMinutes();
  if (!known || known.variable !== variable || known.winter !== winter || known.summer !== summer) {
    const name: string | undefined = new Intl.DateTimeFormat().resolvedOptions().timeZone;
    known = { variable, winter, summer, name: /^(?!Etc\/Unknown)[A-Z]/.test(name ?? '') ? name : undefined };
  }
  return known.name;
}
