import { IN_HOST_ZONE, type Zone } from '../calendar/stamp.js';
import { basicZone } from './basic.js';

/** March 1972: Liberia had just given up the last offset that had seconds. */
const WHOLE_MINUTES_SINCE = 7e7;

/** Setting a date costs less than making one. */
const spare = /* @__PURE__ */ new Date(0);

/** Asks `Date` every time, so that a change of `TZ` is seen. */
export const HOST: Zone = {
  id: IN_HOST_ZONE,
  offsetAt(epoch, date = spare) {
    if (date === spare) date.setTime(epoch * 1000);
    // This getter is twice as fast as the others, but may drop an offset's seconds.
    const rough = (date.getTimezoneOffset() * -60) | 0;
    if (epoch > WHOLE_MINUTES_SINCE) return rough;
    // The clock's minutes and seconds give the offset but for whole hours.
    const exact = date.getMinutes() * 60 + date.getSeconds() - epoch;
    return exact - Math.round((exact - rough) / 3600) * 3600;
  },
};

const PROBES = [/* @__PURE__ */ new Date(1.7e12), /* @__PURE__ */ new Date(1.72e12)] as const;

let known:
  | { variable: string | undefined; winter: number; summer: number; name: string | undefined }
  | undefined;

/** The host zone's IANA name, if it has one. Asking `Intl` is slow, so it waits for a sign of change. */
export function hostZoneName(): string | undefined {
  // Deno asks for a permission to read it.
  const variable = 'Deno' in globalThis ? undefined : globalThis.process?.env?.TZ;
  const winter = PROBES[0].getHours() * 60 + PROBES[0].getMinutes();
  const summer = PROBES[1].getHours() * 60 + PROBES[1].getMinutes();
  if (!known || known.variable !== variable || known.winter !== winter || known.summer !== summer) {
    const name: string | undefined = new Intl.DateTimeFormat().resolvedOptions().timeZone;
    // Under TZ=GMT+3, which is three hours west, `Intl` reports a name that means three hours east.
    const zone = /^(?!Etc\/Unknown)[A-Z]/.test(name ?? '') ? basicZone(name as string) : undefined;
    const isTrue = PROBES.every((date) => zone?.offsetAt(+date / 1000) === HOST.offsetAt(+date / 1000));
    known = { variable, winter, summer, name: isTrue ? name : undefined };
  }
  return known.name;
}
