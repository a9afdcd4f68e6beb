import { Cache } from '../../cache.js';
import { strftime } from '../../index.js';
import { invalidOption } from '../invalid-option.js';

/** A number is minutes west of UTC. LiquidJS also takes the names that only ICU has, such as `PST`. */
export function liquidZone(zone: unknown): string | undefined {
  if (typeof zone === 'string' && zone.length === 3 && /^(?!UTC|GMT)[a-z]+$/i.test(zone))
    return icuZone(zone);
  if (typeof zone !== 'number') return zone as string | undefined;
  if (!(Math.abs(zone) < 24 * 60)) throw invalidOption('The zone', 'minutes west of UTC, within a day', zone);
  return strftime(zone > 0 ? '-%T' : '+%T', Math.abs(zone) * 60_000, { timeZone: 'UTC' });
}

const icuZones = new Cache<string, string>(64);

const succeeded = <Result>(action: () => Result): Result | undefined => {
  try {
    return action();
  } catch {
    return undefined;
  }
};

/** A name that eztime takes is kept, and so is one that nobody does, to be refused where it is used. */
function icuZone(timeZone: string): string {
  const find = () =>
    succeeded(() => strftime(timeZone, 0, { timeZone })) ??
    succeeded(() => new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone);
  return icuZones.get(timeZone) ?? icuZones.add(timeZone, find() ?? timeZone);
}
